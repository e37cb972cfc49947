#pragma once

#include <steradian/vec3.h>

#include <algorithm>
#include <array>
#include <span>

namespace steradian {

/// A convex quadrilateral of the sphere round a few points, and so round the shortest arcs between them. It lies
/// along them and tapers with them, so it keeps apart long thin neighbours whose boxes would all overlap.
///
/// Points too far apart get one of zero vectors, which excludes nothing and which nothing excludes.
struct Hull {
    static constexpr std::size_t mostPoints = 9;

    [[nodiscard]] static Hull around(std::span<const Vec3> points);

    /// Whether the points, and all between them, lie more than `margin` outside one side.
    template <std::size_t count>
    [[nodiscard]] bool excludes(const std::array<Vec3, count>& points, double margin) const {
        return std::any_of(sides.begin(), sides.end(), [&](const Vec3& side) {
            return std::all_of(points.begin(), points.end(),
                               [&](const Vec3& point) { return dot(side, point) < -margin; });
        });
    }

    /// Whether it lies more than `margin` behind a plane through the origin.
    [[nodiscard]] bool liesBehind(const Vec3& normal, double margin) const {
        return std::all_of(corners.begin(), corners.end(),
                           [&](const Vec3& corner) { return dot(normal, corner) < -margin; });
    }

    [[nodiscard]] bool mayMeet(const Hull& other, double margin) const {
        return !excludes(other.corners, margin) && !other.excludes(corners, margin);
    }

    std::array<Vec3, 4> corners{};
    /// Unit normals, pointing inwards.
    std::array<Vec3, 4> sides{};
};

} // namespace steradian
