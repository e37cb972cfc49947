#include "kinds/solid/solid.h"

#include "kinds/solid/opening_warnings.h"
#include "kinds/solid/solid_fields.h"
#include "kinds/solid/well_fields.h"
#include "scene/observer.h"
#include "text/number_text.h"
#include "text/problem.h"

#include <steradian/openings.h>

namespace steradian::app {
namespace {

/// A power of ten, with room for places that are further apart than the one that was tried.
double roundingThatSpans(double gap) {
    return std::pow(10, std::ceil(std::log10(1.5 * gap)));
}

Warnings faceWarnings(const SolidShape& solid) {
    Warnings warnings;
    if (const std::size_t faces = solid.mesh.irregularFaces(); faces > 0) {
        warnings << Warning{
            WarningCode::FacesDivided,
            Text::tr("Faces that are not flat, or that cross themselves, were divided into triangles: %1 of them.")
                .arg(countText(static_cast<qint64>(faces))),
            {{"count", static_cast<qint64>(faces)}}};
    }
    return warnings;
}

class SolidKind final : public Kind {
public:
    SolidKind(SolidType type, const char* key, const QString& name, const char* idLetters)
        : Kind({.type = key,
                .name = name,
                .idLetters = idLetters,
                .fields = solidFields(type),
                .colours = {2, 4, 1, 0, 3, 5},
                .isSeen = true,
                .fileVersion = 2}),
          m_type(type) {}

    [[nodiscard]] Geometry blank() const override { return SolidShape{m_type}; }

    void validate(const Shape& shape) const override {
        const auto& solid = shape.geometry.get<SolidShape>();
        if (solid.innerRadius > solid.radius) {
            throw Problem(ProblemCode::OutOfRange, placeOf(shape.id, "innerRadius"),
                          Text::tr("the inner radius cannot be more than the radius"));
        }
        validateWell(shape);
        if (isTooSmall(solid.solid().form)) {
            const bool hasSides = m_type == SolidType::Rectangle || m_type == SolidType::Box;
            const char* sizeKey = hasSides ? "size" : "radius";
            throw Problem(
                ProblemCode::OutOfRange, placeOf(shape.id, m_type == SolidType::Mesh ? "scale" : sizeKey),
                Text::tr("a solid that is less than %1 across is too small to measure").arg(exactText(leastSize)));
        }
    }

    [[nodiscard]] std::vector<Part> partsOf(const Shape& shape, const RigidMotion& frame,
                                            std::span<const Part* const> /*ofOperands*/) const override {
        const auto& solid = shape.geometry.get<SolidShape>();
        return {{{shape.id}, frame(solid.solid()), solid.side}};
    }
    void move(Shape& shape, const RigidMotion& motion, AngleUnit unit) const override {
        auto& solid = shape.geometry.get<SolidShape>();
        solid.centre = movedPoint(solid.centre, motion);
        if (motion.turns() && m_type != SolidType::Ball) {
            solid.aim(motion(solid.pose()), unit);
        }
    }
    [[nodiscard]] qsizetype triangleCount(const Shape& shape) const override {
        return static_cast<qsizetype>(shape.geometry.get<SolidShape>().mesh.faces().triangleCount());
    }
    [[nodiscard]] bool isQuickToMeasure(const Shape& /*shape*/) const override { return true; }

    [[nodiscard]] Measurement measure(const MeasuredScene& measured, const Shape& shape,
                                      const MeasuredScene& /*earlier*/) const override {
        const Sight& sight = measured.sight();
        const std::size_t index = measured.parts().indicesOf(shape.id).front();
        Measurement measurement =
            measurementOfParts(std::make_shared<MeasuredSolid>(sight, index), measured, shape);
        if (measured.source() == nullptr) { // Where a probe stands changes no mean.
            measurement.warnings =
                observerWarnings(sight, index, measured.scene().lengthUnit, measured.scene().observer.subject());
        }
        for (Warning& warning : measurement.warnings) { // A room is meant to be seen from inside.
            if (warning.code == WarningCode::ObserverInside &&
                measured.parts().sides()[index] != SolidSide::Front) {
                warning.arguments["insideCounts"] = true;
            }
        }
        measurement.warnings += contactWarnings(sight, index, measured.scene().lengthUnit) +
                                openingWarnings(measured, index) + faceWarnings(shape.geometry.get<SolidShape>());
        return measurement;
    }

    void moveAside(Shape& shape, const Rotation& /*rotation*/, AngleUnit /*unit*/) const override {
        auto& solid = shape.geometry.get<SolidShape>();
        const double width = 2 * boundsOf(solid.solid()).halfSize.x;
        solid.centre =
            withoutRounding(solid.centre + roundedLength(1.2 * width, width, 2) * axesOf(solid.solid()).x,
                            width + norm(solid.centre));
    }

    [[nodiscard]] QList<Number> derivedNumbers(const Scene& scene, const Shape& shape) const override {
        return derivedNumbersOfSolid(scene, shape);
    }

private:
    SolidType m_type;
};

} // namespace

Warnings observerWarnings(const Sight& sight, std::size_t index, LengthUnit unit, const QString& observer) {
    const auto text = [&](double length) { return lengthText(length, unit, 2); };
    const QString rounding = text(sight.space().rounding().step);
    const Whereabouts whereabouts = sight.whereaboutsIn(index);
    Warnings warnings;
    if (whereabouts == Whereabouts::Inside) {
        warnings << Warning{WarningCode::ObserverInside,
                            Text::tr("%1 is inside it, and sees its inner side.").arg(observer)};
    } else if (whereabouts == Whereabouts::OnSurface) {
        warnings << Warning{
            WarningCode::ObserverOnSurface,
            Text::tr("%1 is on it. They see past the surface that they are on, and the rest of it counts.")
                .arg(observer)};
    }
    if (whereabouts == Whereabouts::OnSurface && sight.eye() != sight.observer().position) {
        warnings << Warning{
            WarningCode::ObserverSettled,
            Text::tr("%1 was put on it, since coordinates are taken as rounded to %2.").arg(observer, rounding),
            {{"rounding", sight.space().rounding().step}}};
    }
    if (const std::optional<double> depth = sight.depthBehind(index)) {
        warnings << Warning{
            WarningCode::ObserverJustBehind,
            Text::tr("%1 is just behind a surface of it, and the normal looks through that. If they are "
                     "meant to be on it, move them or set the rounding (under Observer, or with --rounding) to %2.")
                .arg(observer, text(roundingThatSpans(*depth))),
            {{"neededRounding", roundingThatSpans(*depth)}}};
    }
    return warnings;
}

Warnings contactWarnings(const Sight& sight, std::size_t index, LengthUnit unit) {
    const auto text = [&](double length) { return lengthText(length, unit, 2); };
    const QString rounding = text(sight.space().rounding().step);
    Warnings warnings;
    if (sight.space().coincidesByRounding(index)) {
        warnings << Warning{
            WarningCode::SolidsCoincide,
            Text::tr("It coincides with an earlier solid, and is the one seen there, since coordinates are taken "
                     "as rounded to %1.")
                .arg(rounding),
            {{"rounding", sight.space().rounding().step}}};
    }
    if (const std::optional<double> depth = sight.depthUnderEarlierSolid(index)) {
        warnings << Warning{
            WarningCode::SolidJustBehind,
            Text::tr("It lies just behind a surface of an earlier solid, which hides it. If the two are meant to "
                     "coincide, set the rounding (under Observer, or with --rounding) to %1.")
                .arg(text(roundingThatSpans(*depth))),
            {{"neededRounding", roundingThatSpans(*depth)}}};
    }
    return warnings;
}

const Kind& SolidShape::kind() const {
    using enum SolidType;
    static const std::array kinds{SolidKind(Ball, "ball", Text::tr("Ball"), "M"),
                                  SolidKind(Disc, "disc", Text::tr("Disc"), "D"),
                                  SolidKind(Rectangle, "rectangle", Text::tr("Rectangle"), "R"),
                                  SolidKind(Box, "box", Text::tr("Box"), "H"),
                                  SolidKind(Cylinder, "cylinder", Text::tr("Cylinder"), "T"),
                                  SolidKind(Mesh, "mesh", Text::tr("Mesh"), "G")};
    return kinds.at(static_cast<std::size_t>(type));
}

Solid SolidShape::solid() const {
    const std::array<SolidForm, 6> forms{Ball{radius},
                                         Disc{radius, innerRadius},
                                         Rectangle{size.x, size.y},
                                         Cuboid{size},
                                         Cylinder{radius, length, innerRadius, wellRadius, wellDepth},
                                         ScaledMesh{mesh, scale}};
    return {forms.at(static_cast<std::size_t>(type)),
            centre,
            directionOf(axis),
            roll,
            isOpaque && !isOpening,
            isOpening};
}

void SolidShape::aim(const Pose& pose, AngleUnit unit) {
    axis = coordinatesFor(pose.position(), unit);
    if (type != SolidType::Disc && type != SolidType::Cylinder) {
        roll = rollOf(pose, axis, unit);
    }
}

void MeasuredSolid::advanceWorking() const {
    const std::scoped_lock lock(m_finding);
    if (m_found == Found::Nothing) {
        m_hiders = sight.projectedHidersOf(index);
        m_found = Found::Hiders;
    } else if (m_found == Found::Hiders) {
        // The far field is that of a whole solid.
        if (sight.whereaboutsIn(index) == Whereabouts::Outside && !isPierced(sight.space(), index)) {
            m_farField = farFieldOf(solid(), sight.eye());
        }
        m_found = Found::All;
    }
}

Angle rollOf(const Pose& pose, const Coordinates& axis, AngleUnit unit) {
    const double bearing = Pose::facingNorth(directionOf(axis)).bearingOf(pose.ahead(quarterTurn)).in(unit);
    return {withoutNoise(bearing, Angle::radians(resolution).in(unit)), unit};
}

Vec3 movedPoint(const Vec3& point, const RigidMotion& motion) {
    return withoutRounding(motion(point), norm(point) + norm(motion.shift));
}

Vec3 withoutRounding(Vec3 point, double size) {
    for (const auto axis : {&Vec3::x, &Vec3::y, &Vec3::z}) {
        const double round = roundedLength(point.*axis, size, 10);
        point.*axis = std::abs(round - point.*axis) <= resolution * size ? round : point.*axis;
    }
    return point;
}

} // namespace steradian::app
