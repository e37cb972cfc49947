#pragma once

#include "figure/space/stage.h"

#include <steradian/space.h>

namespace steradian::app {

/// The triangles of a solid as it is drawn among the others: with its holes cut out. An opening that makes a hole
/// has no triangles. A round solid has so many steps to a turn.
[[nodiscard]] SurfaceMesh drawnSurfaceOf(const Space& space, std::size_t solid, int steps);

/// Whether a solid that is the same in both spaces has the same holes in both, and makes the same.
[[nodiscard]] bool hasSameHoles(const Space& space, const Space& other, std::size_t solid);

/// Takes a solid's holes out of some of its triangles.
[[nodiscard]] SurfaceMesh withHolesCut(SurfaceMesh mesh, const Space& space, std::size_t solid);

} // namespace steradian::app
