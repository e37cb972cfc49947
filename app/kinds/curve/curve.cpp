#include "kinds/curve/curve.h"

#include "kinds/curve/curve_fields.h"
#include "kinds/loops/loop_measurement.h"
#include "kinds/polygon/polygon.h"
#include "scene/edits.h"
#include "scene/reframing.h"
#include "text/json_text.h"

namespace steradian::app {
namespace {

class CurveKind final : public Kind {
public:
    CurveKind() : Kind({.type = "curve", .name = Text::tr("Curve"), .idLetters = "K", .fields = curveFields()}) {}

    [[nodiscard]] Geometry blank() const override { return CurveShape{}; }

    [[nodiscard]] Measurement measure(const MeasuredScene& /*measured*/, const Shape& shape,
                                      const MeasuredScene& earlier) const override {
        const auto& given = shape.geometry.get<CurveShape>();
        const Scene& before = earlier.scene();
        const bool isFitted = before.has(shape.id) && before.shape(shape.id).geometry.is<CurveShape>() &&
                              before.get<CurveShape>(shape.id).formula == given.formula;
        const auto curve = std::make_shared<MeasuredCurve>(
            isFitted ? earlier.detail<MeasuredCurve>(shape.id).unaimed : curveOf(shape.id, given.formula),
            given.pose());
        const auto where = [&](const Direction& crossing) {
            const CurvePoint point = curve->shape.pointAt(curve->shape.shareNearest(crossing));
            return Text::tr("Seen from the origin, the curve crosses itself, in piece %1 near t = %2.")
                .arg(point.piece + 1)
                .arg(point.t, 0, 'g', 4);
        };
        return measureLoop(curve, shape.id, curve->crossings.empty() ? QString() : where(curve->crossings.front()));
    }

    [[nodiscard]] bool isQuickToMeasure(const Shape& /*shape*/) const override { return false; }

    void moveAside(Shape& shape, const Rotation& rotation, AngleUnit unit) const override {
        auto& curve = shape.geometry.get<CurveShape>();
        curve.aim(rotation(curve.pose()), unit);
    }

    [[nodiscard]] bool convert(Shape& shape, const Scene& /*before*/, FrameChange change,
                               AngleUnit unit) const override {
        auto& curve = shape.geometry.get<CurveShape>();
        curve.roll = convertedRoll(curve.axis, curve.roll, change, unit);
        curve.axis = convertedPlace(curve.axis, change, unit);
        return true;
    }
};

} // namespace

const Kind& CurveShape::kind() {
    static const CurveKind kind;
    return kind;
}

void CurveShape::aim(const Pose& pose, AngleUnit unit) {
    axis = coordinatesFor(pose.position(), unit);
    roll = Pose::facingNorth(directionOf(axis)).bearingOf(pose.ahead(quarterTurn)).convertedTo(unit);
}

void CurveShape::addParameter(const QString& name, double value, const std::optional<Range>& range) {
    parameterNames << name;
    formula.parameters[name] = value;
    if (range) {
        ranges[name] = *range;
    }
}

MeasuredCurve::MeasuredCurve(Curve fitted, const Pose& pose)
    : unaimed(std::move(fitted)), shape(unaimed.rotated(Rotation::ofAxesTo(pose))),
      crossings(shape.selfCrossings()) {}

QStringList MeasuredCurve::jsonMembers() const {
    if (!crossings.empty()) {
        return {};
    }
    const CurveTerms terms = shape.terms();
    QStringList turns;
    for (const CurveCorner& corner : terms.corners) {
        turns << json::of(corner.turn.value);
    }
    return {termsMember(terms.totalTurn, terms.curvatureIntegral, json::member("turns", json::list(turns)))};
}

Range rangeOf(const CurveShape& curve, const QString& parameter) {
    return rangeAround(curve.formula.parameters.value(parameter),
                       curve.ranges.contains(parameter) ? std::optional(curve.ranges[parameter]) : std::nullopt);
}

ShapeId inscribePolygon(Scene& scene, const ShapeId& id, const Curve& curve, qsizetype vertices, AngleUnit unit) {
    PolygonShape polygon{{}, scene.get<CurveShape>(id).formula.side};
    for (const Direction& vertex : inscribedVertices(curve, static_cast<std::size_t>(vertices))) {
        polygon.vertices.append(coordinatesFor(vertex, unit));
    }
    scene.shape(id).visible = false;
    return addShape(scene, polygon);
}

} // namespace steradian::app
