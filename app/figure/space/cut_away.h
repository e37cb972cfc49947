#pragma once

#include "measure/measurement.h"

namespace steradian::app {

/// The solids that enclose the observer or the source, as a room does, even one with a door or with no roof. Their
/// faces between the camera and a point inside are not drawn.
struct CutAway {
    /// A mesh with more is not taken for one of the separate walls of a room.
    static constexpr std::size_t mostTrianglesOfWall = 200;

    /// For each solid of the space.
    std::vector<bool> solids;
    /// The point observer, or a point just off the middle of the source.
    Vec3 inside{};

    /// Whether it removes a point of a solid, whose normal is on the camera's side.
    [[nodiscard]] bool removes(std::size_t solid, const Vec3& point, const Vec3& normal) const {
        return solids[solid] && dot(normal, inside - point) < 0;
    }
};

[[nodiscard]] CutAway cutAwayOf(const MeasuredScene& measured);

/// A few points spread over the source. Those of a surface stand a little off it, on the side that counts.
[[nodiscard]] std::vector<Observer> pointsBeforeSource(const Source& source);

} // namespace steradian::app
