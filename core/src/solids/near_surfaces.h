#pragma once

#include <steradian/vec3.h>

#include <vector>

namespace steradian {

/// A face or a round wall that a point is on, or very near.
struct NearSurface {
    /// A unit vector, on either side.
    Vec3 normal;
    /// The height of the point over it, along that normal.
    double height;
    /// The distance from the point to the nearest place on it, which may be on its edge.
    double distance;
};

/// The move that puts the point on the nearest of them, and on their edge or corner if they make one.
[[nodiscard]] Vec3 moveOnto(std::vector<NearSurface> surfaces);

} // namespace steradian
