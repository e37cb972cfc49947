#pragma once

#include <steradian/rounding.h>

#include <algorithm>
#include <limits>

// What several files assume about rounding. A tolerance that only one file needs is named there.

namespace steradian {

inline constexpr double epsilon = std::numeric_limits<double>::epsilon();
inline constexpr double endless = std::numeric_limits<double>::infinity();
/// It stands in for a divisor of 0. Any length divided by it is still finite.
inline constexpr double leastDivisor = 1e-200;

/// The distance to a surface that is met at a smaller cosine has only half of its digits, or fewer.
inline constexpr double grazingCosine = 1e-9;

/// Whether two unit normals have the same horizon. The lune between two that are so close has a projected solid
/// angle of 1e-24, which is far less than any bound.
[[nodiscard]] inline bool haveSameHorizon(const Vec3& normal, const Vec3& other) {
    constexpr double mostAngle = 1e-12;
    return dot(normal - other, normal - other) <= mostAngle * mostAngle;
}

[[nodiscard]] inline double sumOfMagnitudes(const Vec3& point) {
    return std::abs(point.x) + std::abs(point.y) + std::abs(point.z);
}

/// Surfaces coincide if they are this close, and their coordinates are as large as `reach`. A place that was worked
/// out by turning and moving is a few roundings off, and the manual promises 32.
[[nodiscard]] inline double toleranceOfSurface(double reach) {
    return 32 * epsilon * reach;
}

/// What the eye's coordinates add to that. The sum of three magnitudes is about twice the distance.
[[nodiscard]] inline double toleranceOfEye(const Vec3& eye) {
    return 16 * epsilon * sumOfMagnitudes(eye);
}

/// How far behind a surface another can lie, along the normal, and still coincide with it. Each of the two may be
/// off by its tolerance, and by the rounding of a file's coordinates.
[[nodiscard]] inline double tieDepth(double tolerance, Rounding rounding) {
    return 2 * (tolerance + rounding.widestGap());
}

/// How far a ray must be followed to find all that may coincide with a hit. The depth is doubled, since the other
/// surface may have the greater tolerance.
[[nodiscard]] inline double endOfTies(double distance, double cosine, double tolerance, Rounding rounding) {
    return distance * (1 + grazingCosine) + 2 * tieDepth(tolerance, rounding) / std::max(cosine, leastDivisor);
}

/// How far a point can move as it is taken from one frame to another: a rounding each for the subtraction, the
/// products with the axes and their sum.
[[nodiscard]] inline double errorOfTurning(double reach) {
    return 3 * epsilon * reach;
}

} // namespace steradian
