#pragma once

#include "figure/drawing.h"
#include "measure/snapshot.h"

namespace steradian::app {

/// Draws the scene's dimension lines with their extension lines, arrowheads and numbers. One is left out if one of
/// its solids is hidden, or if it is seen end on. `selected` is an index among the annotations, and is lit.
void addDimensionLines(Drawing& drawing, const SpaceCamera& camera, const Snapshot& snapshot,
                       std::optional<qsizetype> selected);

/// Returns the points that a view must hold for the dimension lines to stand where they best would. Only lines
/// between things that the camera shows count.
[[nodiscard]] std::vector<Vec3> extremesOfDimensionLines(const SpaceCamera& camera, const MeasuredScene& measured);

} // namespace steradian::app
