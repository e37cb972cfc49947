#include "kinds/cone/cone.h"

#include "scene/fields.h"
#include "scene/reframing.h"
#include "text/problem.h"

namespace steradian::app {
namespace {

class ConeKind final : public Kind {
public:
    ConeKind()
        : Kind({.type = "cone",
                .name = Text::tr("Cone"),
                .idLetters = "ABCDEFGH",
                .fields = {directionField("axis", {}, &ConeShape::axis),
                           angleField({.key = "halfAngle",
                                       .label = Text::tr("Half-angle θ"),
                                       .limits = {{Angle(), halfTurn}},
                                       .noun = Text::tr("half-angle")},
                                      &ConeShape::halfAngle)},
                .colours = {0, 1, 2, 4, 5, 3},
                .defersToUsers = true}) {}

    [[nodiscard]] Geometry blank() const override { return ConeShape{}; }

    [[nodiscard]] Measurement measure(const MeasuredScene& /*measured*/, const Shape& shape,
                                      const MeasuredScene& /*earlier*/) const override {
        const auto& given = shape.geometry.get<ConeShape>();
        const Cone cone{directionOf(given.axis), given.halfAngle};
        Measurement measurement =
            withPromisedValue(std::make_shared<MeasuredCone>(cone), Region(cone, shape.id.toStdString()));
        measurement.centre = cone.axis;
        return measurement;
    }

    [[nodiscard]] bool isQuickToMeasure(const Shape& /*shape*/) const override { return true; }

    void moveAside(Shape& shape, const Rotation& rotation, AngleUnit unit) const override {
        Coordinates& axis = shape.geometry.get<ConeShape>().axis;
        axis = coordinatesFor(rotation(directionOf(axis)), unit);
    }

    [[nodiscard]] bool convert(Shape& shape, const Scene& /*before*/, FrameChange change,
                               AngleUnit unit) const override {
        Coordinates& axis = shape.geometry.get<ConeShape>().axis;
        axis = convertedPlace(axis, change, unit);
        return true;
    }

    [[nodiscard]] QList<Number> derivedNumbers(const Scene& /*scene*/, const Shape& /*shape*/) const override {
        const auto get = [](const Scene&, const FieldOwner& owner, AngleUnit) {
            const Angle halfAngle = as<ConeShape>(owner).halfAngle;
            return withPromisedError(coneSolidAngle(halfAngle), 2 * pi * sinCos(halfAngle).sin);
        };
        const auto set = [](Scene&, FieldOwner& owner, double steradians, AngleUnit unit) {
            if (steradians < 0 || steradians > wholeSphere) {
                throw Problem(ProblemCode::OutOfRange,
                              Text::tr("a solid angle must be from 0 to the whole sphere, 4π sr"));
            }
            as<ConeShape>(owner).halfAngle = tidied(halfAngleFor(steradians), unit);
        };
        return {{"solidAngle",
                 Text::tr("Solid angle Ω"),
                 Dimension::SolidAngle,
                 Number::Role::Alternative,
                 {0, wholeSphere},
                 get,
                 set}};
    }
};

} // namespace

const Kind& ConeShape::kind() {
    static const ConeKind kind;
    return kind;
}

Cone coneOf(const Scene& scene, const ShapeId& id) {
    const auto& cone = scene.get<ConeShape>(id);
    return {directionOf(cone.axis), cone.halfAngle};
}

Quantity halfAngleOf(const ShapeId& id) {
    return {id, "halfAngle", Dimension::Angle};
}

QList<ShapeId> conesAmong(const Scene& scene, QList<ShapeId> ids) {
    ids.removeIf([&](const ShapeId& id) { return !scene.shape(id).geometry.is<ConeShape>(); });
    return ids;
}

} // namespace steradian::app
