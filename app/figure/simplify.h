#pragma once

#include <QPolygonF>

namespace steradian::app {

/// Drops points that make no difference on the screen, as most of a very large polygon's do. The ends stay.
void simplify(QPolygonF& line, double tolerancePixels);

} // namespace steradian::app
