#pragma once

#include "sphere/box_index.h"

#include <steradian/region_measure.h>
#include <steradian/tracing.h>

#include <functional>
#include <tuple>
#include <utility>

namespace steradian {

/// Where edges are straight. A place on the Sphere is a unit vector, and one on the Map is (lon, lat, 0) in
/// degrees.
enum class TraceChart { Sphere, Map };

/// A part of a boundary, and the straight edge that stands in for it.
struct TracedEdge {
    Arc arc;
    /// The arc is not the boundary itself, but has the same ends and encloses the same area as a part of a curve.
    bool isFitted = false;
    /// Places in the chart.
    Vec3 from{};
    Vec3 to{};

    [[nodiscard]] TracedEdge part(double first, double last) const { return {arc.part(first, last), isFitted}; }
    [[nodiscard]] Vec3 middle() const { return arc.at(arc.sweep / 2); }
};

/// Each edge ends where the next begins.
using TracedChain = std::vector<TracedEdge>;

/// Corners that are closer than this, in radians, are one.
inline constexpr double weldingReach = 2 * regionTolerance;

/// The boundary's loops, in arcs that are short enough to be compared with their chords. They have no places yet.
[[nodiscard]] std::vector<TracedChain> loopsToTrace(const RegionMeasure& measured, TraceChart chart);

/// Gives each edge of the loops its places on the Sphere, which are the very same where loops touch.
void weldCorners(std::vector<TracedChain>& loops);

/// The place on the Map of a point of the edge, which must not cross the antimeridian.
[[nodiscard]] Vec3 mapPlaceOf(const Vec3& point, const TracedEdge& edge);

/// The area that each edge may cut off, if all together are to cut off `tolerance` with the fewest vertices.
[[nodiscard]] double allowanceOfEdges(const std::vector<TracedChain>& chains, TraceChart chart, double tolerance);

/// Divides edges until each is within the allowance and none crosses another. Throws TooManyVertices.
void straighten(std::vector<TracedChain>& chains, TraceChart chart, double allowance, std::size_t mostVertices);

/// Splits a ring wherever it comes back to a vertex. What has fewer than three vertices is dropped.
[[nodiscard]] std::vector<std::vector<Vec3>> simpleRingsOf(const std::vector<Vec3>& ring);

/// The first vertex of a ring's longest edge. Rings touch only at vertices, so its middle is on no other ring.
[[nodiscard]] std::size_t longestEdgeOf(const std::vector<Vec3>& ring);

[[nodiscard]] inline bool isBeforeInOrder(const Vec3& a, const Vec3& b) {
    return std::tie(a.x, a.y, a.z) < std::tie(b.x, b.y, b.z);
}

} // namespace steradian
