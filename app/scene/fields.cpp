#include "scene/fields.h"

#include "scene/reframing.h"
#include "text/json_text.h"
#include "text/text.h"

namespace steradian::app {
namespace {

/// Labels a longitude or a latitude as its frame does. `whose` is such as "Centre", and may be empty.
decltype(Number::wording) wordingInFrame(Component component, const QString& whose) {
    return [component, whose](const Scene& scene, const FieldOwner& owner) -> std::optional<Number::Wording> {
        const std::optional<SkyFrame> frame = frameOfNumbers(scene, owner);
        if (!frame) {
            return std::nullopt;
        }
        const CoordinateWords words =
            component == Component::Longitude ? longitudeWordsOf(*frame) : latitudeWordsOf(*frame);
        return Number::Wording{whose.isEmpty() ? words.label : whose + u' ' + words.symbol, words.symbol};
    };
}

/// One angle, or several in a list.
class AnglesField : public Field {
public:
    struct Item {
        AngleSpec spec;
        Member<Angle> member;
    };

    AnglesField(QString key, std::vector<Item> items, Presence presence)
        : m_key(std::move(key)), m_items(std::move(items)), m_presence(presence) {}

    [[nodiscard]] QStringList keys() const override { return {m_key}; }

    void read(const JsonNode& object, const FieldReader& reader, FieldOwner& owner) const override {
        const JsonNode node = object[m_key];
        if (!node.exists() && m_presence == Presence::Optional) {
            return;
        }
        if (isList() && node.value().toArray().size() != std::ssize(m_items)) {
            throw node.mismatch(u'[' + m_items.front().spec.key + ", " + m_items.back().spec.key + u']');
        }
        qsizetype index = 0;
        for (const auto& [spec, member] : m_items) {
            member.in(owner) = reader.angle(isList() ? node.item(index++) : node, spec.key, spec.dimension);
        }
    }

    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& writer) const override {
        QStringList angles;
        for (const auto& [spec, member] : m_items) {
            angles << writer.angle(member.of(owner), spec.key);
        }
        return {json::member(m_key, isList() ? json::list(angles) : angles.first())};
    }

    void validate(const FieldOwner& owner) const override {
        for (const auto& [spec, member] : m_items) {
            if (const auto fault =
                    spec.limits ? rangeFault(spec.noun, member.of(owner), spec.limits->first, spec.limits->second)
                                : std::nullopt) {
                throw Problem(ProblemCode::OutOfRange, placeOf(owner.ownerId(), m_key), *fault);
            }
        }
    }

    [[nodiscard]] QList<Number> numbers(const FieldOwner& /*owner*/) const override {
        QList<Number> numbers;
        for (const Item& item : m_items) {
            const auto [low, high] = item.spec.limits.value_or(std::pair(-halfTurn, halfTurn));
            numbers.append({item.spec.key,
                            item.spec.label,
                            item.spec.dimension,
                            item.spec.role,
                            {low.inDegrees(), high.inDegrees()},
                            [&item](const Scene&, const FieldOwner& owner, AngleUnit unit) {
                                return typedValue(item.member.of(owner), unit);
                            },
                            [&item](Scene&, FieldOwner& owner, double value, AngleUnit unit) {
                                item.member.in(owner) = {value, unit};
                            }});
            if (item.spec.coordinate) {
                numbers.last().wording = wordingInFrame(*item.spec.coordinate, item.spec.label);
            }
        }
        return numbers;
    }

    void forEachAngle(const FieldOwner& owner, const std::function<void(Angle)>& visit) const override {
        for (const Item& item : m_items) {
            visit(item.member.of(owner));
        }
    }

private:
    [[nodiscard]] bool isList() const { return m_items.size() > 1; }

    QString m_key;
    std::vector<Item> m_items;
    Presence m_presence;
};

class DirectionField : public Field {
public:
    DirectionField(QString key, QString label, Member<Coordinates> member, Presence presence, Whose whose,
                   QString noun)
        : m_key(std::move(key)), m_label(std::move(label)), m_member(std::move(member)), m_presence(presence),
          m_whose(std::move(whose)), m_noun(std::move(noun)) {}

    [[nodiscard]] QStringList keys() const override { return {m_key}; }

    void read(const JsonNode& object, const FieldReader& reader, FieldOwner& owner) const override {
        if (const JsonNode node = object[m_key]; node.exists() || m_presence == Presence::Required) {
            m_member.in(owner) = reader.coordinates(node, m_whose);
        }
    }

    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& writer) const override {
        return {json::member(m_key, writer.coordinates(m_member.of(owner), m_whose))};
    }

    void validate(const FieldOwner& owner) const override {
        validateDirection(owner, m_key, m_member.of(owner), m_whose);
    }

    void restoreForm(FieldOwner& owner, const FieldOwner& before) const override {
        if (const auto* vector = std::get_if<Vec3>(&m_member.of(before));
            vector != nullptr && isBoundAsVector(owner, m_whose) &&
            std::holds_alternative<LonLat>(m_member.of(owner))) {
            m_member.in(owner) = vectorLike(*vector, directionOf(m_member.of(owner)));
        }
    }

    [[nodiscard]] QList<Number> numbers(const FieldOwner& owner) const override {
        QList<Number> numbers;
        for (std::size_t component = 0; component < componentKeys.size(); ++component) {
            numbers << coordinateNumber(
                static_cast<Component>(component), m_label,
                [this](const FieldOwner& each) { return m_member.of(each); },
                [this](FieldOwner& each, const Coordinates& coordinates, AngleUnit) {
                    m_member.in(each) = coordinates;
                },
                m_whose);
            numbers.last().group = m_whose.prefix.isEmpty() ? QString() : m_label;
            numbers.last().noun = m_noun.isEmpty() ? QString() : m_noun + u' ' + numbers.last().labelInGroup;
            const bool isOfVector = static_cast<Component>(component) >= Component::X;
            numbers.last().role = isOfVector == isBoundAsVector(owner, m_whose) && m_presence != Presence::Unlisted
                                      ? Number::Role::Position
                                      : Number::Role::Unlisted;
        }
        return numbers;
    }

    void forEachAngle(const FieldOwner& owner, const std::function<void(Angle)>& visit) const override {
        forEachAngleOf(m_member.of(owner), visit);
    }

private:
    QString m_key;
    QString m_label;
    Member<Coordinates> m_member;
    Presence m_presence;
    Whose m_whose;
    QString m_noun;
};

class SideField : public ChoiceField {
public:
    explicit SideField(Member<Side> member) : m_member(std::move(member)) {}

    [[nodiscard]] QStringList keys() const override { return {"side"}; }
    [[nodiscard]] int fileVersionFor(const FieldOwner& owner) const override {
        return m_member.of(owner) == Side::Larger ? 2 : 1;
    }

    void read(const JsonNode& object, const FieldReader& /*reader*/, FieldOwner& owner) const override {
        if (object["side"].exists()) {
            choose(owner, static_cast<int>(object["side"].choice(m_sideKeys)));
        }
    }

    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& /*writer*/) const override {
        return {json::member("side", json::of(m_sideKeys[chosen(owner)]))};
    }

    [[nodiscard]] Words words() const override {
        return {"side",
                Text::tr("Side"),
                {Text::tr("The smaller"), Text::tr("Left of the edges"), Text::tr("Right of the edges"),
                 Text::tr("The larger")},
                Text::tr("Left is the inside of a loop that runs counter-clockwise, seen from outside the sphere."),
                Text::tr("Choose a Side")};
    }

    [[nodiscard]] int chosen(const FieldOwner& owner) const override {
        return static_cast<int>(m_member.of(owner));
    }
    void choose(FieldOwner& owner, int option) const override { m_member.in(owner) = static_cast<Side>(option); }

private:
    /// In the order of `Side`.
    const QStringList m_sideKeys{"smaller", "left", "right", "larger"};
    Member<Side> m_member;
};

} // namespace

std::shared_ptr<const Field> angleField(const AngleSpec& spec, const Member<Angle>& member, Presence presence) {
    return std::make_shared<AnglesField>(spec.key, std::vector<AnglesField::Item>{{spec, member}}, presence);
}

std::shared_ptr<const Field> anglePairField(const QString& key, const std::array<AngleSpec, 2>& specs,
                                            const std::array<Member<Angle>, 2>& members) {
    return std::make_shared<AnglesField>(
        key, std::vector<AnglesField::Item>{{specs[0], members[0]}, {specs[1], members[1]}}, Presence::Required);
}

std::shared_ptr<const Field> directionField(const QString& key, const QString& label,
                                            const Member<Coordinates>& member, Presence presence,
                                            const Whose& whose, const QString& noun) {
    return std::make_shared<DirectionField>(key, label, member, presence, whose, noun);
}

std::shared_ptr<const Field> sideField(const Member<Side>& member) {
    return std::make_shared<SideField>(member);
}

Number coordinateNumber(Component component, const QString& label,
                        const std::function<Coordinates(const FieldOwner&)>& get,
                        const std::function<void(FieldOwner&, const Coordinates&, AngleUnit)>& set,
                        const Whose& whose) {
    Number number{keyOf(component, whose)};
    number.get = [=](const Scene&, const FieldOwner& owner, AngleUnit unit) {
        return componentOf(get(owner), component, unit);
    };
    number.set = [=](Scene&, FieldOwner& owner, double value, AngleUnit unit) {
        set(owner, withComponent(get(owner), component, value, unit), unit);
    };
    number.role = Number::Role::Position;
    if (component == Component::Longitude) {
        number.label = label.isEmpty() ? Text::tr("Longitude") : Text::tr("%1 lon.").arg(label);
        number.labelInGroup = Text::tr("lon.");
        number.title = [](const QString& name) { return Text::tr("Longitude of %1").arg(name); };
        number.dimension = Dimension::Longitude;
        number.range = {-180, 180};
    } else if (component == Component::Latitude) {
        number.label = label.isEmpty() ? Text::tr("Latitude") : Text::tr("%1 lat.").arg(label);
        number.labelInGroup = Text::tr("lat.");
        number.title = [](const QString& name) { return Text::tr("Latitude of %1").arg(name); };
        number.dimension = Dimension::Angle;
        number.range = {-90, 90};
    } else {
        number.label = (label.isEmpty() ? Text::tr("Axis") : label) + u' ' + keyOf(component);
        number.labelInGroup = keyOf(component);
        number.range = {-10, 10};
    }
    number.wording = component < Component::X ? wordingInFrame(component, label) : nullptr;
    number.title = whose.prefix.isEmpty() ? number.title : nullptr;
    return number;
}

bool isBoundAsVector(const FieldOwner& owner, const Whose& whose) {
    const auto has = [&](Component component) { return owner.expressions.contains(keyOf(component, whose)); };
    return !owner.expressions.isEmpty() && (has(Component::X) || has(Component::Y) || has(Component::Z));
}

void validateDirection(const FieldOwner& owner, const QString& key, const Coordinates& coordinates,
                       const Whose& whose) {
    std::optional<QString> fault = faultOf(coordinates);
    if (isBoundAsVector(owner, whose) && (owner.expressions.contains(keyOf(Component::Longitude, whose)) ||
                                          owner.expressions.contains(keyOf(Component::Latitude, whose)))) {
        fault = Text::tr(
            "a direction takes expressions for x, y and z, or for its longitude and latitude, but not both");
    }
    if (fault) {
        throw Problem(
            ProblemCode::OutOfRange,
            placeOf(owner.ownerId(), whose.item ? Text::tr("%1, item %2").arg(key).arg(*whose.item) : key), *fault)
            .withPath(dataPathOf(owner.ownerId(), key));
    }
}

void forEachAngleOf(const Coordinates& coordinates, const std::function<void(Angle)>& visit) {
    if (const auto* place = std::get_if<LonLat>(&coordinates)) {
        visit(place->lon);
        visit(place->lat);
    }
}

} // namespace steradian::app
