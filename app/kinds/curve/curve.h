#pragma once

#include "kinds/curve/curve_formula.h"
#include "measure/measurement.h"
#include "scene/kind.h"

namespace steradian::app {

struct CurveShape {
    CurveFormula formula;
    /// The names of the formula's parameters, in their author's order.
    QStringList parameterNames;
    QMap<QString, Range> ranges;
    /// Where the formula's z axis points. Its x axis points north from there, turned counter-clockwise by `roll`.
    Coordinates axis = Vec3{0, 0, 1};
    Angle roll;
    /// The point that shows s, τ and u, as a share of the curve's length.
    double marker = 0.125;

    [[nodiscard]] static const Kind& kind();
    void addParameter(const QString& name, double value, const std::optional<Range>& range);
    [[nodiscard]] Pose pose() const { return Pose::facingNorth(directionOf(axis)).turned(roll); }
    /// Gives it the axis and the roll of a pose.
    void aim(const Pose& pose, AngleUnit unit);

    friend bool operator==(const CurveShape&, const CurveShape&) = default;
};

struct MeasuredCurve final : Detail {
    MeasuredCurve(Curve fitted, const Pose& pose);

    [[nodiscard]] QStringList jsonMembers() const override;

    /// The curve as the formula gives it. It is kept so that aiming the curve elsewhere needs no new fit.
    Curve unaimed;
    Curve shape;
    std::vector<Direction> crossings;
};

/// Returns the key of a parameter's Number.
[[nodiscard]] inline QString parameterKey(const QString& name) {
    return "parameters." + name;
}

/// Returns the range that was given for a parameter, or else one that suits its value.
[[nodiscard]] Range rangeOf(const CurveShape& curve, const QString& parameter);

/// Hides the curve of that id, and adds a polygon on the same side of it.
ShapeId inscribePolygon(Scene& scene, const ShapeId& id, const Curve& curve, qsizetype vertices, AngleUnit unit);

} // namespace steradian::app
