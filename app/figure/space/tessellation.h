#pragma once

#include "figure/space/stage.h"

namespace steradian::app {

/// A round one is inscribed, with so many steps to a turn.
[[nodiscard]] SurfaceMesh tessellated(const Solid& solid, int steps);

} // namespace steradian::app
