#pragma once

#include <steradian/vec3.h>

#include <span>

namespace steradian {

/// The signed triangles from one origin to each edge of a loop.
/// They add up to the solid angle on its left, less 4π if the origin's antipode lies there.
struct Fan {
    /// Takes an origin whose antipode, where Eq 27 is 0/0, is well away from every vertex.
    explicit Fan(std::span<const Vec3> unitVertices);

    [[nodiscard]] double leftSolidAngle() const;
    [[nodiscard]] double rightSolidAngle() const;

    Vec3 origin{};
    /// Whether the whole loop lies within the origin's hemisphere.
    bool isCompact = false;
    double sum = 0;
};

} // namespace steradian
