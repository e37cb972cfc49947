#include "figure/clipping.h"

#include <algorithm>
#include <array>

namespace steradian::app {
namespace {

struct HalfPlane {
    QPointF inwards;
    QPointF edgePoint;

    [[nodiscard]] double depthOf(QPointF point) const { return QPointF::dotProduct(inwards, point - edgePoint); }

    /// Where a segment with one end on each side passes the edge.
    [[nodiscard]] QPointF crossing(QPointF a, QPointF b) const {
        return a + (b - a) * (depthOf(a) / (depthOf(a) - depthOf(b)));
    }
};

std::array<HalfPlane, 4> sidesOf(const QRectF& window) {
    return {{{{1, 0}, window.topLeft()},
             {{0, 1}, window.topLeft()},
             {{-1, 0}, window.bottomRight()},
             {{0, -1}, window.bottomRight()}}};
}

bool liesWithin(const QPolygonF& points, const QRectF& window) {
    return std::all_of(points.begin(), points.end(), [&](QPointF point) { return window.contains(point); });
}

void appendPiecesWithin(std::vector<QPolygonF>& pieces, const QPolygonF& line, const HalfPlane& side) {
    bool wasInside = false;
    for (qsizetype index = 0; index < line.size(); ++index) {
        const bool inside = side.depthOf(line[index]) >= 0;
        if (inside && !wasInside) {
            pieces.emplace_back();
        }
        if (index > 0 && inside != wasInside) {
            pieces.back().append(side.crossing(line[index - 1], line[index]));
        }
        if (inside) {
            pieces.back().append(line[index]);
        }
        wasInside = inside;
    }
}

} // namespace

QPolygonF clippedContour(const QPolygonF& contour, const QRectF& window) {
    if (liesWithin(contour, window)) {
        return contour;
    }
    // Sutherland and Hodgman: what goes out comes back along the edge.
    QPolygonF rest = contour;
    for (const HalfPlane& side : sidesOf(window)) {
        if (rest.isEmpty()) {
            break;
        }
        std::vector<QPolygonF> pieces;
        appendPiecesWithin(pieces, rest + QPolygonF{{rest.first()}}, side);
        rest.clear();
        for (const QPolygonF& piece : pieces) {
            rest += piece;
        }
    }
    return rest;
}

std::vector<QPolygonF> clippedLine(const QPolygonF& line, const QRectF& window) {
    std::vector<QPolygonF> pieces{line};
    if (liesWithin(line, window)) {
        return pieces;
    }
    for (const HalfPlane& side : sidesOf(window)) {
        for (const QPolygonF& piece : std::exchange(pieces, {})) {
            appendPiecesWithin(pieces, piece, side);
        }
    }
    return pieces;
}

} // namespace steradian::app
