#pragma once

#include <steradian/cone_pair.h>

namespace steradian {

/// The part of a cone on one side of a plane through its apex: where p·(cos γ t − sin γ a) ≥ 0.
/// a is the axis, and t the tangent there that points north, turned counter-clockwise by `roll`.
/// γ lies in [−π/2, π/2]; 0 halves the cone.
struct Segment {
    Cone cone;
    Angle gamma;
    Angle roll;
};

/// Eq 41, for any half-angle, within `withPromisedError`. A plane that misses the rim is allowed.
[[nodiscard]] double segmentSolidAngle(Angle theta, Angle gamma);
[[nodiscard]] double solidAngle(const Segment& segment);

/// On the axis, facing along t. The plane's middle line is γ ahead.
[[nodiscard]] Pose poseOf(const Segment& segment);

/// The cone and the hemisphere on the kept side of the plane.
[[nodiscard]] ConePair asPair(const Segment& segment);
[[nodiscard]] PairAngles anglesOf(const Segment& segment);

[[nodiscard]] bool contains(const Segment& segment, const Direction& direction);
[[nodiscard]] Boundary boundary(const Segment& segment);

} // namespace steradian
