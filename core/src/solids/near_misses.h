#pragma once

#include "solids/viewpoint.h"

// What may be meant to touch, but is too far apart for the rounding. Sight's functions of these names say more.

namespace steradian {

struct NearMiss {
    std::uint32_t solid;
    double depth;
};

/// The solid that an observer with that normal is just behind, if there is one.
[[nodiscard]] std::optional<NearMiss> surfaceJustAhead(const Viewpoint& viewpoint, const Vec3& normal);

[[nodiscard]] std::optional<double> depthUnderEarlierSolid(const Viewpoint& viewpoint, std::uint32_t solid);

} // namespace steradian
