#pragma once

#include "solids/contours.h"

#include <steradian/sight.h>

namespace steradian {

// One solid, with no others in the way.

[[nodiscard]] Estimate solidAngleAlone(const Viewpoint& viewpoint, std::uint32_t solid,
                                       std::span<const Contour> contours);

/// The sine of the half-angle of a cone about the way to its anchor that holds it, or 1 if there is none.
[[nodiscard]] inline double sineAround(const Body& body, const Vec3& eye) {
    const double reach = body.reach + body.tolerance;
    return reach / std::max(reach, norm(body.anchor - eye) + 1e-300);
}

} // namespace steradian
