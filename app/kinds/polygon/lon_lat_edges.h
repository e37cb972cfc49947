#pragma once

#include "kinds/polygon/polygon.h"

#include <steradian/lon_lat_polygon.h>

// What is different about a polygon whose edges are straight in longitude and latitude.

namespace steradian::app {

struct MeasuredLonLatPolygon final : Detail {
    explicit MeasuredLonLatPolygon(LonLatPolygon polygon);

    LonLatPolygon shape;
    /// Its vertices without their repeats, and where each stood in the list.
    std::vector<Direction> corners;
    std::vector<std::size_t> givenIndices;
};

[[nodiscard]] std::shared_ptr<const Field> edgesField();

/// Throws InvalidPolygon.
[[nodiscard]] Measurement measureWithLonLatEdges(const PolygonShape& polygon, const ShapeId& id,
                                                 FrameChange change);

/// The mean of its vertices on a map, which moves as far as they do.
[[nodiscard]] LonLat middleOnMap(const PolygonShape& polygon);

/// Shifts a polygon as on a map, so that parallels stay parallels. The shift stops at a pole.
void shiftOnMap(PolygonShape& polygon, Angle east, Angle north, AngleUnit unit);

} // namespace steradian::app
