#pragma once

#include <steradian/polygon.h>
#include <steradian/pose.h>

#include <array>

// Outlines as maps and catalogues give them.

namespace steradian {

/// How often a closed chain goes round the poles eastwards, with each edge the short way round. It is not empty.
[[nodiscard]] int windingsOf(std::span<const LonLat> vertices);

/// What a LonLatPolygon of these vertices would give, found without making it. Nothing is checked: the chain must
/// not be empty, nor cross itself.
[[nodiscard]] double lonLatSolidAngle(std::span<const LonLat> vertices, Side side);

/// What tells the vertices of an outline from points in no order.
struct Raggedness {
    /// The share of the points at which the chain turns by more than 100°.
    double reversals = 0;
    /// The median step, over the root-mean-square distance of the points from their mean.
    double step = 0;
};

/// Of the closed chain through the points, with straight steps in space.
[[nodiscard]] Raggedness raggednessOf(std::span<const Direction> points);

/// Counter-clockwise. The sides are great circles that pass at `halfLength` ahead of and behind the centre, and at
/// `halfWidth` beside it. Both are under 90°.
[[nodiscard]] std::array<Direction, 4> rectangleCorners(const Pose& centre, Angle halfLength, Angle halfWidth);

/// A counter-clockwise polygon that cuts a sector from the circle of `radius` about its first vertex. The sector
/// begins straight ahead and turns left by `sweep`, which is under 360°. The radius is under 90°.
[[nodiscard]] std::vector<Direction> wedgeCorners(const Pose& centre, Angle sweep, Angle radius);

} // namespace steradian
