#pragma once

#include "solids/tolerances.h"

#include <steradian/angle.h>

#include <algorithm>
#include <array>

// What balls and cylinders share.

namespace steradian {

/// The distances, in order, at which a ray meets a sphere about the origin. With z = 0 it is a circle. A ray that
/// starts within `levelWithin` of it starts on it.
[[nodiscard]] inline std::array<double, 2> distancesToSphere(const Vec3& origin, const Vec3& unit, double radius,
                                                             double levelWithin) {
    const double abreast = -dot(origin, unit);
    const double height = norm(origin) - radius;
    if (std::abs(height) <= levelWithin) {
        return {std::min(0.0, 2 * abreast), std::max(0.0, 2 * abreast)};
    }
    // From the closest approach: b² − 4ac has no digits left for a small, far sphere.
    const double miss = norm(origin + abreast * unit);
    if (miss > radius) {
        return {endless, endless};
    }
    const double halfChord = std::sqrt((radius - miss) * (radius + miss));
    const double far = abreast + std::copysign(halfChord, abreast);
    const double near = height * (height + 2 * radius) / far;
    return {std::min(near, far), std::max(near, far)};
}

/// The length of a tangent to a circle, from a point at that distance from its centre.
[[nodiscard]] inline double tangentLength(double distance, double radius) {
    return std::sqrt((distance - radius) * (distance + radius));
}

/// The solid angle of a disc from its axis. 1 − cos θ, which cancels, is tan² θ / (sec θ (1 + sec θ)).
[[nodiscard]] inline double discOnAxis(double radius, double height) {
    const double slant = std::hypot(radius, height);
    return 2 * pi * (radius / slant) * (radius / (slant + std::abs(height)));
}
/// Its relative error, from some ten operations that do not cancel.
inline constexpr double discOnAxisError = 16 * epsilon;

} // namespace steradian
