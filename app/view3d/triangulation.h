#pragma once

#include <QPolygonF>

#include <vector>

namespace steradian::app {

/// Corners, in threes, of triangles that cover what the contours enclose by the even-odd rule.
[[nodiscard]] std::vector<QPointF> triangulate(const std::vector<QPolygonF>& contours);

} // namespace steradian::app
