#include "scene/reframing.h"

#include "scene/grouping.h"
#include "scene/kind.h"
#include "scene/variables.h"
#include "text/json_text.h"

#include <steradian/stop.h>

namespace steradian::app {
namespace {

class OwnFrameField final : public Field {
public:
    explicit OwnFrameField(Member<std::optional<SkyFrame>> member) : m_member(std::move(member)) {}

    [[nodiscard]] QStringList keys() const override { return {"frame"}; }
    [[nodiscard]] int firstFileVersion() const override { return 3; }
    [[nodiscard]] int fileVersionFor(const FieldOwner& owner) const override { return m_member.of(owner) ? 3 : 1; }

    void read(const JsonNode& object, const FieldReader& /*reader*/, FieldOwner& owner) const override {
        if (object["frame"].exists()) {
            m_member.in(owner) = static_cast<SkyFrame>(object["frame"].choice(skyFrameKeys));
        }
    }

    [[nodiscard]] QStringList write(const FieldOwner& owner, const FieldWriter& /*writer*/) const override {
        const std::optional<SkyFrame> frame = m_member.of(owner);
        return frame ? QStringList(json::member("frame", json::of(skyFrameKeys[static_cast<qsizetype>(*frame)])))
                     : QStringList();
    }

    void validate(const FieldOwner& /*owner*/) const override {}
    [[nodiscard]] QList<Number> numbers(const FieldOwner& /*owner*/) const override { return {}; }
    void forEachAngle(const FieldOwner& /*owner*/, const std::function<void(Angle)>& /*visit*/) const override {}

private:
    Member<std::optional<SkyFrame>> m_member;
};

/// An angle that is converted there and back should be the short number that was typed, and a pole should be a
/// pole.
Angle shortIfNear(Angle angle, double radians, AngleUnit unit) {
    const Angle round(std::round(angle.in(unit) * 1e9) / 1e9 + 0.0, unit);
    return magnitude(round - angle).inRadians() <= radians ? round : angle.convertedTo(unit);
}

/// What a few conversions may add up to, in radians.
constexpr double conversionNoise = 4 * resolution;

/// A number that follows variables would go back to its old value, which is another place in the new frame.
void requireVariablesUndisturbed(const Scene& before, const Scene& after) {
    after.forEachOwner([&](const FieldOwner& owner) {
        for (const auto& [key, expression] : owner.expressions.asKeyValueRange()) {
            const std::optional<Number> number =
                isBound(after, expression) ? findNumber(after, owner, key) : std::nullopt;
            if (number && !number->isAt(after, owner,
                                        number->get(before, before.owner(owner.ownerId()), expression.unit).value,
                                        expression.unit)) {
                throw Problem(
                    ProblemCode::Conflict,
                    Text::tr(
                        "%1 is %2, which would be another place in the new frame; type = and a number there first")
                        .arg(quantityName(before, {owner.ownerId(), key, expression.dimension}),
                             inQuotes(expression.text)));
            }
        }
    });
}

/// The observer and the solids turn as one about the origin.
void convertSpace(Scene& scene, FrameChange change, AngleUnit unit) {
    QList<ShapeId> placed;
    for (const Shape& shape : std::as_const(scene.shapes)) {
        if (shape.kind().traits().hasParts()) {
            placed << shape.id;
        }
    }
    if (!placed.isEmpty()) {
        moveShapes(scene, placed, RigidMotion::turnAbout({}, rotationBetween(change.from, change.to)), unit);
    }
    scene.observer.position = change(scene.observer.position) + Vec3{}; // Without negative zeros.
    scene.observer.normal = convertedPlace(scene.observer.normal, change, unit);
}

/// What has a frame of its own would move if the scene had none.
void dropOwnFrames(Scene& scene, SkyFrame frame) {
    const auto require = [frame](std::optional<SkyFrame> own, const QString& name) {
        if (own && *own != frame) {
            throw Problem(ProblemCode::Conflict,
                          Text::tr("%1 keeps its own frame, %2, and has no place in a scene without one")
                              .arg(labelText(name), nameOf(*own)));
        }
    };
    for (const Shape& shape : std::as_const(scene.shapes)) {
        require(shape.kind().ownFrame(shape), shape.displayName());
    }
    for (Catalogue& catalogue : scene.catalogues) {
        require(std::exchange(catalogue.frame, std::nullopt), catalogue.name);
    }
}

} // namespace

QString frameTitleOf(const Scene& scene) {
    if (!scene.frame) {
        return scene.otherFrame;
    }
    return QString("%1, %2 (%3)")
        .arg(longitudeWordsOf(*scene.frame).symbol, latitudeWordsOf(*scene.frame).symbol, nameOf(*scene.frame));
}

std::optional<SkyFrame> frameOfNumbers(const Scene& scene, const FieldOwner& owner) {
    const auto* shape = dynamic_cast<const Shape*>(&owner);
    const std::optional<SkyFrame> own = shape != nullptr ? shape->kind().ownFrame(*shape) : std::nullopt;
    return own ? own : scene.frame;
}

std::optional<SkyFrame> frameOfLongitude(const Scene& scene, const Quantity& quantity) {
    return scene.frame && quantity.owner && quantity.dimension == Dimension::Longitude
               ? frameOfNumbers(scene, scene.owner(*quantity.owner))
               : std::nullopt;
}

Estimate shownValue(const Scene& scene, const Quantity& quantity, Estimate value, AngleUnit unit) {
    // The ends of a range are left as they are, since −180° to 180° is not 180° to 180°.
    if (value.value < -value.error && frameOfLongitude(scene, quantity) &&
        quantity.key.contains(keyOf(Component::Longitude), Qt::CaseInsensitive)) {
        const double turn = fullTurn.in(unit);
        return {value.value - turn * std::floor(value.value / turn), value.error + turn * resolution};
    }
    return value;
}

FrameChange changeToScene(const Scene& scene, const Shape& shape) {
    const std::optional<SkyFrame> own = shape.kind().ownFrame(shape);
    if (!own) {
        return {};
    }
    if (!scene.frame) {
        throw Problem(ProblemCode::Conflict, placeOf(shape.id, "frame"),
                      Text::tr("a shape can have a frame of its own only in a scene that has one"));
    }
    return own == scene.frame ? FrameChange() : FrameChange{*own, *scene.frame};
}

std::shared_ptr<const Field> ownFrameField(const Member<std::optional<SkyFrame>>& member) {
    return std::make_shared<OwnFrameField>(member);
}

LonLat convertedPlace(const Coordinates& place, FrameChange change, AngleUnit unit) {
    const auto [lon, lat] = change(directionOf(place)).lonLat();
    const double fromAxis = sinCos(lat).cos;
    if (fromAxis <= conversionNoise) {
        return {{0, unit}, (lat > Angle() ? quarterTurn : -quarterTurn).convertedTo(unit)};
    }
    const Angle east = shortIfNear(lon, conversionNoise / fromAxis, unit);
    return {east < Angle() ? shortIfNear(east + fullTurn, resolution, unit) : east,
            shortIfNear(lat, conversionNoise, unit)};
}

Angle convertedRoll(const Coordinates& place, Angle roll, FrameChange change, AngleUnit unit) {
    const Direction ahead = change(Pose::facingNorth(directionOf(place)).turned(roll).ahead(quarterTurn));
    const Angle bearing = Pose::facingNorth(Direction(convertedPlace(place, change, unit))).bearingOf(ahead);
    return shortIfNear(bearing, conversionNoise, unit);
}

std::optional<SkyFrame> keptFrame(std::optional<SkyFrame> own, FrameChange change) {
    const SkyFrame frame = own.value_or(change.from);
    return frame == change.to ? std::nullopt : std::optional(frame);
}

void convertScene(Scene& scene, std::optional<SkyFrame> frame, AngleUnit unit) {
    if (frame && !scene.otherFrame.isEmpty()) {
        throw Problem(
            ProblemCode::UnsupportedFormat,
            Text::tr("the scene is in %1, which cannot be converted; if its numbers are really in another "
                     "frame, choose None first")
                .arg(scene.otherFrame));
    }
    scene.reindex();
    const Scene before = scene;
    scene.frame = frame;
    scene.otherFrame.clear();
    if (!before.frame || before.frame == frame) {
        return;
    }
    if (!frame) {
        dropOwnFrames(scene, *before.frame);
        return;
    }
    const FrameChange change{*before.frame, *frame};
    for (Shape& shape : scene.shapes) {
        throwIfStopped();
        if (!shape.kind().convert(shape, before, change, unit)) {
            throw Problem(ProblemCode::Conflict,
                          Text::tr("%1 cannot be converted to another frame").arg(labelText(shape.displayName())));
        }
    }
    convertSpace(scene, change, unit);
    for (Catalogue& catalogue : scene.catalogues) {
        catalogue.frame = catalogue.frame.value_or(change.from);
    }
    requireVariablesUndisturbed(before, scene);
}

} // namespace steradian::app
