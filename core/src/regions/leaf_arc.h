#pragma once

#include "polygons/hull.h"
#include "sphere/box_index.h"

#include <steradian/cone.h>
#include <steradian/region_measure.h>

namespace steradian {

/// The most that is ever taken for coincidence, which boxes must leave room for.
inline constexpr double coarsestTolerance = 1024 * regionTolerance;

/// A whole rim, or one edge of a loop: counter-clockwise about `axis`, at no more than a right angle from it.
struct LeafArc {
    [[nodiscard]] static LeafArc rimOf(const Cone& narrowCone, std::size_t leaf);
    [[nodiscard]] static LeafArc edgeBetween(const Direction& from, const Direction& to, std::size_t leaf);

    /// About the distance from the arc's circle, positive on the left.
    [[nodiscard]] double heightOf(const Vec3& point) const;
    /// Where a point of the circle lies along it: in [0, 2π] for a rim, and in [−π, π] for an edge.
    [[nodiscard]] double parameterOf(const Vec3& point) const;
    /// Whether a parameter is on the arc, or no further than `slack` radians of the sphere beyond an end.
    [[nodiscard]] bool covers(double t, double slack) const {
        return isRim || (t >= -slack && t <= arc.sweep + slack);
    }
    /// An edge's ends come back exactly.
    [[nodiscard]] Vec3 at(double t) const { return !isRim && t == arc.sweep ? end : arc.at(t); }
    /// The geodesic curvature, cot θ.
    [[nodiscard]] double curvature() const { return size.cos / size.sin; }
    /// Of a part of it, with room for the margin and for the curve that it may stand for.
    [[nodiscard]] Box boxOf(double from, double to) const;
    /// False only if it stays more than `margin` away.
    [[nodiscard]] bool mayMeet(const Hull& hull, double margin) const;
    /// Whether it is an edge that stays more than `margin` to one side of the other's circle.
    [[nodiscard]] bool staysClearOf(const LeafArc& circle, double margin) const;

    Arc arc;
    Direction axis;
    Angle radius;
    SinCos size;
    Vec3 end;
    bool isRim;
    std::size_t leaf;
    /// If this is a chord of a curve: see Chord.
    double sliver = 0;
    double sagitta = 0;
};

/// The part of a rim that lies inside a cap: where (p − the rim's centre)·towards is above `level`.
struct Shadow {
    std::size_t leaf;
    Vec3 towards;
    double level;
};

/// How two arcs lie.
struct Meeting {
    /// They are on one circle, and may overlap.
    bool shareCircle = false;
    /// Where they cross or touch, and each end of one that lies on the other.
    std::array<Vec3, 6> points{};
    std::size_t count = 0;
    /// On each of two rims, that of the other's cap, if they are so alike that a test of a point could go either
    /// way.
    std::optional<std::array<Shadow, 2>> shadows;
};

/// What is within `tolerance` radians coincides or touches.
[[nodiscard]] Meeting meetingOf(const LeafArc& one, const LeafArc& other, double tolerance);

} // namespace steradian
