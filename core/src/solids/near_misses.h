#pragma once

#include "solids/viewpoint.h"

// These find surfaces that were probably meant to touch, but are further apart than the rounding allows. Sight's
// `depthBehind` and `depthUnderEarlierSolid` say more.

namespace steradian {

struct NearMiss {
    std::uint32_t solid;
    double depth;
};

/// The solid that an observer with that normal is just behind, if there is one.
[[nodiscard]] std::optional<NearMiss> surfaceJustAhead(const Viewpoint& viewpoint, const Vec3& normal);

/// A few places on a solid's flat faces, or none if no earlier opaque solid is near enough to just hide it.
[[nodiscard]] std::vector<Vec3> placesNearEarlierSolids(const SpaceData& space, std::uint32_t solid);
/// It looks towards each of those places.
[[nodiscard]] std::optional<double> depthUnderEarlierSolid(const Viewpoint& viewpoint, std::uint32_t solid,
                                                           std::span<const Vec3> places);

} // namespace steradian
