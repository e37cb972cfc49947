#pragma once

#include "solids/conics.h"

#include <functional>

namespace steradian {

/// Where a cylinder's wall meets a sphere or another wall, in the frame of the first. That is a curve of the fourth
/// degree, so it is followed afresh for each eye, as finely as that eye needs.
struct WallCut {
    double radius;
    /// The z of the point halfway along the wall.
    double middle;
    double halfLength;
    Vec3 otherCentre;
    /// The other wall's axis, which is not along z. It is zero for a sphere.
    Vec3 otherAxis;
    double otherRadius;
    double otherHalfLength;
    /// How far the two surfaces may be from where they are taken to be.
    double error;

    /// How deep each surface goes through the other. They do not meet if it is negative.
    [[nodiscard]] double penetration() const;

    /// Calls `visit(arc, error)` with parabolas that keep within `radians` of the curve, seen from `eye`.
    void follow(const Vec3& eye, double radians, const std::function<void(const ConicArc&, double)>& visit) const;
};

} // namespace steradian
