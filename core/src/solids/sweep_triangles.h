#pragma once

#include <steradian/vec3.h>

#include <array>
#include <optional>
#include <span>
#include <vector>

namespace steradian {

/// Twice the signed area of a triangle in the xy plane.
[[nodiscard]] inline double turnInPlane(const Vec3& a, const Vec3& b, const Vec3& c) {
    return cross(b - a, c - a).z;
}

/// A corner that turns by less, in radians, is straight: the corners have been turned into a plane, at some fifty
/// roundings each.
inline constexpr double leastTurn = 1e-14;

[[nodiscard]] inline double roundingOfTurn(const Vec3& a, const Vec3& b, const Vec3& c) {
    return leastTurn * norm(b - a) * norm(c - a);
}

/// Divides a polygon that runs counter-clockwise in the xy plane into triangles of its corners, by Hertel and
/// Mehlhorn's sweep. That takes a time of n log n however jagged it is. It may give nothing for a polygon that
/// touches itself, and always does for one that crosses itself.
[[nodiscard]] std::optional<std::vector<std::array<std::size_t, 3>>>
trianglesBySweep(std::span<const Vec3> corners);

} // namespace steradian
