#pragma once

#include <steradian/region.h>

#include <variant>

// A region's boundary as the polygons and circles that other programs take.

namespace steradian {

class TooManyVertices : public std::length_error {
public:
    TooManyVertices() : std::length_error("the outline needs too many vertices") {}
};

struct TraceLimits {
    /// About how many steradians may lie between the true boundary and the polygons, on both of its sides together.
    double tolerance = 0;
    std::size_t mostVertices = 1'000'000;
};

/// A circle, or a simple polygon of great circles that runs counter-clockwise round less than a hemisphere.
using TracedRing = std::variant<Cone, std::vector<Direction>>;

struct TracedPart {
    TracedRing outline;
    std::vector<TracedRing> holes;
};

/// Without circles there is no ring for the whole sphere, so a part that no polygon can hold is cut into several.
enum class TracedCircles { Kept, AsPolygons };

/// A part that has a hole which is not allowed is cut into several. A circle may always have one concentric hole.
enum class TracedHoles {
    Any,
    /// No other part lies in a hole.
    Empty,
    None
};

/// The parts do not overlap. Edges that are great circles stay as they are, and the others get vertices along them.
/// Throws TooManyVertices and TooManyCrossings.
[[nodiscard]] std::vector<TracedPart> traceOnSphere(const Region& region, const TraceLimits& limits,
                                                    TracedCircles circles, TracedHoles holes);

[[nodiscard]] bool isAnnulus(const TracedPart& part);

/// An outline that runs counter-clockwise, and then its holes, which run clockwise. No ring repeats a vertex.
using MapPolygon = std::vector<std::vector<LonLat>>;

/// The region on a plain map from −180° to 180°, with edges that are straight in longitude and latitude. It is cut
/// at the map's borders, and closed along them. Throws TooManyVertices and TooManyCrossings.
[[nodiscard]] std::vector<MapPolygon> traceOnMap(const Region& region, const TraceLimits& limits);

/// In degrees. What is within a few roundings of a number with nine decimals becomes that number.
[[nodiscard]] double tidyDegrees(Angle angle);
[[nodiscard]] LonLat tidyLonLat(const Direction& direction);

} // namespace steradian
