#pragma once

#include <steradian/arc.h>
#include <steradian/estimate.h>

#include <span>

namespace steradian {

/// The directions within `halfAngle` of `axis`. The half-angle, the paper's θ, lies in [0, π].
struct Cone {
    Direction axis;
    Angle halfAngle;
};

/// Eq 9, as 4π sin²(θ/2): 1 − cos θ has no digits left for a narrow cone.
[[nodiscard]] double coneSolidAngle(Angle halfAngle);
[[nodiscard]] double solidAngle(const Cone& cone);

/// The inverse of Eq 9, for a solid angle in [0, 4π].
[[nodiscard]] Angle halfAngleFor(double steradians);

/// All other directions: the cone about the opposite axis with the same rim.
[[nodiscard]] Cone complement(const Cone& cone);

[[nodiscard]] bool contains(const Cone& cone, const Direction& direction);
[[nodiscard]] Boundary boundary(const Cone& cone);

/// A cone, at most a little wider than need be, that holds all the directions. There must be at least one.
[[nodiscard]] Cone enclosingCone(std::span<const Direction> directions);

/// A cone that holds a region, given its boundary and its solid angle. It is quickly found, and may be much too
/// wide.
[[nodiscard]] Cone boundingCone(const Boundary& boundary, double solidAngle);

} // namespace steradian
