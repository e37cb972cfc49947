#pragma once

#include <QPolygonF>

#include <vector>

// A close-up puts most of a figure billions of pixels away, where floats and painters fail. So all is cut to the
// view while it is still in doubles.

namespace steradian::app {

/// A closed contour that encloses the same points of `window`, and stays within it.
[[nodiscard]] QPolygonF clippedContour(const QPolygonF& contour, const QRectF& window);

/// The pieces of an open line that lie within `window`.
[[nodiscard]] std::vector<QPolygonF> clippedLine(const QPolygonF& line, const QRectF& window);

} // namespace steradian::app
