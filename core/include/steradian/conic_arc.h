#pragma once

#include <steradian/arc.h>

#include <span>
#include <vector>

namespace steradian {

/// A straight segment, or an arc of a conic as a rational quadratic Bézier curve. Every outline of a solid is made
/// of these, in space and in perspective alike.
struct ConicArc {
    Vec3 from;
    Vec3 to;
    /// Where the tangents at the ends meet.
    Vec3 control{};
    /// Of the control point. It is 0 for a segment, which has none.
    double weight = 0;

    [[nodiscard]] bool isStraight() const { return weight == 0; }

    /// For s from 0 to 1.
    [[nodiscard]] Vec3 at(double s) const;
    /// The derivative of that.
    [[nodiscard]] Vec3 velocityAt(double s) const;
    [[nodiscard]] ConicArc part(double first, double last) const;
    [[nodiscard]] ConicArc reversed() const { return {to, from, control, weight}; }
};

/// Seen from the origin, each arc ends where the next begins, with a region on its left.
using ConicLoop = std::vector<ConicArc>;

/// The loops as arcs of circles on the sphere, for drawing. Straight edges and the outlines of balls are exact, and
/// the rest is within 1e-6 of its loop's size.
[[nodiscard]] Boundary boundaryOf(std::span<const ConicLoop> loops);

} // namespace steradian
