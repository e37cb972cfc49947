#pragma once

#include "solids/local_eye.h"

namespace steradian {

inline constexpr double endless = std::numeric_limits<double>::infinity();

/// Where a ray meets a body, in the body's frame.
struct SurfaceHit {
    /// Endless for a miss.
    double distance = endless;
    /// A unit vector, on either side.
    Vec3 normal{};
    /// A mesh's triangle, or the axis of any other flat face.
    std::uint32_t face = 0;
    /// The sum of the two principal ones, positive where the surface bends away from the eye.
    double curvature = 0;

    [[nodiscard]] bool isMet() const { return distance < endless; }
};

/// The nearest hit past `after`, along a unit vector in the body's frame. One past `before` may be missed.
[[nodiscard]] SurfaceHit firstHitOn(const Body& body, const LocalEye& eye, const Vec3& direction, double after = 0,
                                    double before = endless);

} // namespace steradian
