#pragma once

#include "figure/space/space_figure.h"

// The two surfaces of a view factor, while its cell in the matrix is pointed at.

namespace steradian::app {

struct LitSurface {
    std::size_t solid;
    /// Nothing for the whole solid.
    std::optional<std::size_t> face;
};

/// The highlight that lights one surface, or one and the surface that it looks at.
[[nodiscard]] Symbol highlightOfSurfaces(const QList<LitSurface>& surfaces);
/// Empty for any other highlight.
[[nodiscard]] QList<LitSurface> litSurfacesOf(const Symbol& highlight);

/// Paints them over all solids, so that they show even behind a wall.
void addLitSurfaces(const Snapshot& snapshot, SpaceFrame& frame);

} // namespace steradian::app
