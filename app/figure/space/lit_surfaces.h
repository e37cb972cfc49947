#pragma once

#include "figure/space/space_figure.h"

// The two surfaces of a view factor, while its cell in the matrix is pointed at.

namespace steradian::app {

/// Paints them over all solids, so that they show even behind a wall.
void addLitSurfaces(const Snapshot& snapshot, SpaceFrame& frame);

} // namespace steradian::app
