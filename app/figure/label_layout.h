#pragma once

#include "figure/drawing.h"

namespace steradian::app {

/// Adds each label to the drawing near its anchor: inside the view, on no other sprite, and on as few lines as
/// can be. A label for which there is no room is left out.
void placeLabels(const std::vector<Label>& labels, const Camera& camera, Drawing& drawing);

} // namespace steradian::app
