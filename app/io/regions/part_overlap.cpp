#include "io/regions/part_overlap.h"

#include "kinds/cone/cone.h"
#include "kinds/polygon/polygon.h"

#include <steradian/region.h>
#include <steradian/stop.h>

namespace steradian::app {
namespace {

template <typename Shape>
const Shape* shapeOfPart(const RegionPart& part) {
    const auto* geometry = std::get_if<Geometry>(&part.content);
    return geometry != nullptr && geometry->is<Shape>() ? &geometry->get<Shape>() : nullptr;
}

/// Empty unless it is a polygon.
std::vector<Direction> cornersOfPart(const RegionPart& part) {
    if (const auto* outline = std::get_if<RegionPart::Outline>(&part.content)) {
        std::vector<Direction> corners = directionsOf(outline->vertices);
        std::transform(corners.begin(), corners.end(), corners.begin(), outline->change);
        return corners;
    }
    const auto* polygon = shapeOfPart<PolygonShape>(part);
    return polygon != nullptr ? directionsOf(polygon->vertices) : std::vector<Direction>();
}

std::vector<Direction> pointsOnBoundaryOf(const RegionPart& part) {
    constexpr std::size_t count = 8;
    const std::vector<Direction> corners = cornersOfPart(part);
    const auto* circle = shapeOfPart<ConeShape>(part);
    std::vector<Direction> points;
    for (std::size_t index = 0; index < count; ++index) {
        if (circle != nullptr) {
            const Cone cone{directionOf(circle->axis), circle->halfAngle};
            points.push_back(Pose::facingNorth(cone.axis)
                                 .turned(static_cast<double>(index) / count * fullTurn)
                                 .ahead(cone.halfAngle));
        } else if (!corners.empty()) {
            points.push_back(corners[index * corners.size() / count]);
        }
    }
    return points;
}

std::optional<Region> simpleRegionOf(const RegionPart& part) {
    if (const auto* circle = shapeOfPart<ConeShape>(part)) {
        return Region(Cone{directionOf(circle->axis), circle->halfAngle});
    }
    try {
        const std::vector<Direction> corners = cornersOfPart(part);
        return corners.empty() ? std::nullopt : std::optional(Region(Polygon(corners, Side::Smaller)));
    } catch (const InvalidPolygon&) {
        return std::nullopt; // It is reported when the scene is made.
    }
}

} // namespace

bool reachesInto(const RegionPart& hole, const RegionPart& part) {
    throwIfStopped();
    if (const auto* combined = std::get_if<RegionPart::Combined>(&part.content)) {
        return combined->operation == Operation::Difference ? reachesInto(hole, combined->operands.front())
                                                            : combined->operation != Operation::Complement;
    }
    const std::vector<Direction> points = pointsOnBoundaryOf(hole);
    const std::optional<Region> region = simpleRegionOf(part);
    return points.empty() || !region || std::any_of(points.begin(), points.end(), [&](const Direction& each) {
               return contains(*region, each);
           });
}

} // namespace steradian::app
