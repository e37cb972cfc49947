#pragma once

#include "figure/space/stage.h"

#include <steradian/sight.h>

namespace steradian::app {

// Pictures of what the observer sees of one solid. They are good to a pixel, and no value comes from them.

/// The part of its `surface` that is seen, as finely as suits the `steps` in which that was tessellated.
[[nodiscard]] SurfaceMesh seenPartOfSurface(const Sight& sight, std::size_t solid, const SurfaceMesh& surface,
                                            int steps);

/// Where the rays along a loop of its visible region end on it.
struct Footprint {
    std::vector<Vec3> points;
    /// The indices of those at corners.
    std::vector<std::size_t> corners;
    /// Otherwise it only touches the solid at its points.
    bool isOnSurface = true;
};
[[nodiscard]] std::vector<Footprint> footprintsOf(const Sight& sight, std::size_t solid, const Boundary& boundary);

/// The wall that those rays make.
[[nodiscard]] SurfaceMesh coneOfRays(const Vec3& observer, const std::vector<Footprint>& footprints);
/// The points at which the least convex cone round them all touches. They must be within a quarter turn of `axis`.
[[nodiscard]] Footprint envelopeOf(const Vec3& observer, const Direction& axis,
                                   const std::vector<Footprint>& footprints);

} // namespace steradian::app
