#include "figure/simplify.h"

#if defined(__clang__) && __clang_major__ >= 16 && __clang_major__ < 20
#pragma clang diagnostic ignored "-Wenum-constexpr-conversion" // In Boost's MPL, up to 1.80.
#endif
#include <boost/geometry/algorithms/simplify.hpp>
#include <boost/geometry/geometries/linestring.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/strategies/strategies.hpp>

BOOST_GEOMETRY_REGISTER_POINT_2D_GET_SET(QPointF, double, boost::geometry::cs::cartesian, x, y, setX, setY)

namespace steradian::app {

void simplify(QPolygonF& line, double tolerancePixels) {
    // In batches, since a zigzag takes quadratic time.
    constexpr std::size_t batchSize = 64;
    boost::geometry::model::linestring<QPointF> batch{line.first()};
    boost::geometry::model::linestring<QPointF> kept;
    QPolygonF result{{line.first()}};
    for (qsizetype index = 1; index < line.size(); ++index) {
        const QPointF point = line.at(index);
        const bool isLast = index + 1 == line.size();
        if (isLast || (point - batch.back()).manhattanLength() > 0.5) {
            batch.push_back(point);
        }
        if (isLast || batch.size() > batchSize) {
            boost::geometry::simplify(batch, kept, tolerancePixels);
            // Boost gives one point for a line whose ends meet.
            std::copy(kept.begin() + (kept.size() > 1 ? 1 : 0), kept.end(), std::back_inserter(result));
            batch.assign(1, point);
        }
    }
    line = result;
}

} // namespace steradian::app
