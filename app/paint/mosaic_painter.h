#pragma once

#include "figure/drawing.h"

class QPainter;

namespace steradian::app {

/// As pixels on a device of pixels, and otherwise as paths.
void paintMosaic(QPainter& painter, const Drawing& drawing);

} // namespace steradian::app
