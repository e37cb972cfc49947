#pragma once

#include <steradian/vec3.h>

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace steradian {

/// Fills the convex hull of points in the xy plane with triangles that run counter-clockwise, by adding the
/// shortest edges that fit. The `fixed` edges, which must not cross, are among theirs. No other edge passes within
/// `clearance` of a point.
[[nodiscard]] std::vector<std::array<std::uint32_t, 3>>
greedyTriangles(std::span<const Vec3> points, std::vector<std::array<std::uint32_t, 2>> fixed, double clearance);

/// The share of the way along a segment at which it passes that close to a point, strictly between its ends.
[[nodiscard]] std::optional<double> sharePassing(const Vec3& from, const Vec3& to, const Vec3& point,
                                                 double clearance);

} // namespace steradian
