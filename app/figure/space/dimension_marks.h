#pragma once

#include "figure/drawing.h"
#include "measure/snapshot.h"

namespace steradian::app {

struct ShownDimension {
    DimensionLine line;
    /// Among the scene's annotations.
    qsizetype index = 0;
    bool isLit = false;
};

/// Draws it with its extension lines, arrowheads and number. It is left out if one of its solids is hidden, or if
/// it is seen end on.
void addDimensionLine(Drawing& drawing, const SpaceCamera& camera, const Snapshot& snapshot,
                      const ShownDimension& shown);

} // namespace steradian::app
