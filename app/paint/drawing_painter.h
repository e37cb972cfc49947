#pragma once

#include "figure/drawing.h"

class QPainter;

namespace steradian::app {

/// Paints no background.
void paintDrawing(QPainter& painter, const Drawing& drawing);

/// About the painter's origin. It stays within a few pixels of `Glyph::bounds`.
void paintGlyph(QPainter& painter, const Glyph& glyph);

} // namespace steradian::app
