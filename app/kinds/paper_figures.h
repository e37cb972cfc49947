#pragma once

#include "scene/sweep.h"

namespace steradian::app {

/// The scene of the first start: two cones as in the paper's Figure 1.
[[nodiscard]] Scene figureOne();

/// Cones of 0.6 and 0.2 of the sphere, as in Figure 3, and its plot.
[[nodiscard]] Scene figureThree();
[[nodiscard]] PlotSpec figureThreePlot(AngleUnit unit);

} // namespace steradian::app
