#include "scene/length_fields.h"

#include "scene/observer.h"
#include "text/json_text.h"
#include "text/text.h"

namespace steradian::app {
namespace {

class LengthsField : public Field {
public:
    /// With a `group` it is a list.
    LengthsField(QString key, QString group, Number::Role role, std::vector<SizeSpec> items)
        : m_key(std::move(key)), m_group(std::move(group)), m_role(role), m_items(std::move(items)) {}

    [[nodiscard]] QStringList keys() const override { return {m_key}; }

    void read(const JsonNode& object, const FieldReader& reader, FieldOwner& owner) const override {
        const JsonNode node = object[m_key];
        if (!node.exists() && m_items.front().presence == Presence::Optional) {
            return;
        }
        if (isList() && node.value().toArray().size() != std::ssize(m_items)) {
            throw node.mismatch(m_items.size() == 2 ? "[x, y]" : "[x, y, z]");
        }
        qsizetype index = 0;
        for (const SizeSpec& item : m_items) {
            item.member.in(owner) =
                reader.number(isList() ? node.item(index++) : node, item.key, Dimension::Length);
        }
    }

    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& writer) const override {
        QStringList lengths;
        for (const SizeSpec& item : m_items) {
            lengths << writer.number(item.member.of(owner), item.key);
        }
        return {json::member(m_key, isList() ? json::list(lengths) : lengths.first())};
    }

    void validate(const FieldOwner& owner) const override {
        for (const SizeSpec& item : m_items) {
            const double length = item.member.of(owner);
            if (length < 0 && m_role != Number::Role::Position) {
                throw Problem(ProblemCode::OutOfRange, placeOf(owner.ownerId(), m_key),
                              m_role == Number::Role::Size ? Text::tr("a size cannot be negative")
                                                           : Text::tr("it cannot be negative"));
            }
            if (std::abs(length) > greatestLength) {
                throw Problem(ProblemCode::OverLimit, placeOf(owner.ownerId(), m_key),
                              Text::tr("%1 is past the limit of %2 for a length")
                                  .arg(exactText(length), exactText(greatestLength)));
            }
        }
    }

    [[nodiscard]] QList<Number> numbers(const FieldOwner& owner) const override {
        QList<Number> numbers;
        for (const SizeSpec& item : m_items) {
            const double length = item.member.of(owner);
            numbers.append({.key = item.key,
                            .label = item.label,
                            .dimension = Dimension::Length,
                            .role = m_role,
                            .range = {0, length > 0 ? roundedLength(2 * length, length, 2) : 0},
                            .get = [&item](const Scene&, const FieldOwner& each,
                                           AngleUnit) { return Estimate{item.member.of(each)}; },
                            .set = [&item](Scene&, FieldOwner& each, double value,
                                           AngleUnit) { item.member.in(each) = value; },
                            .group = m_group,
                            .labelInGroup = item.labelInGroup,
                            .noun = item.noun,
                            .wording = item.wording});
        }
        return numbers;
    }

    void forEachAngle(const FieldOwner& /*owner*/, const std::function<void(Angle)>& /*visit*/) const override {}

private:
    [[nodiscard]] bool isList() const { return !m_group.isEmpty(); }

    QString m_key;
    QString m_group;
    Number::Role m_role;
    std::vector<SizeSpec> m_items;
};

} // namespace

std::shared_ptr<const Field> sizeField(const SizeSpec& spec) {
    return std::make_shared<LengthsField>(spec.key, QString(), Number::Role::Size, std::vector{spec});
}

std::shared_ptr<const Field> settingField(const SizeSpec& spec) {
    return std::make_shared<LengthsField>(spec.key, QString(), Number::Role::Setting, std::vector{spec});
}

std::shared_ptr<const Field> sizesField(const QString& key, const QString& label,
                                        const std::vector<SizeSpec>& specs) {
    return std::make_shared<LengthsField>(key, label, Number::Role::Size, specs);
}

std::shared_ptr<const Field> pointField(const QString& key, const QString& label, const Member<Vec3>& member,
                                        const Whose& whose) {
    std::vector<SizeSpec> items;
    for (const auto& [component, axis] :
         {std::pair(Component::X, &Vec3::x), {Component::Y, &Vec3::y}, {Component::Z, &Vec3::z}}) {
        items.push_back({keyOf(component, whose),
                         label + u' ' + keyOf(component),
                         {member, axis},
                         Presence::Optional,
                         keyOf(component)});
    }
    return std::make_shared<LengthsField>(key, label, Number::Role::Position, std::move(items));
}

} // namespace steradian::app
