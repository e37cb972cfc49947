#pragma once

#include "figure/drawing.h"

class QPainter;

namespace steradian::app {

/// Paints the surfaces, without their edges: as shapes in a vector drawing, and otherwise as pixels. Too many
/// triangles are pixels in either.
void paintStage(QPainter& painter, const SolidLayer& layer);

/// Through a depth buffer, `scale` pixels to one of the camera's.
void paintStageInPixels(QPainter& painter, const SolidLayer& layer, double scale);

} // namespace steradian::app
