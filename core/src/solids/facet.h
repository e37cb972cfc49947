#pragma once

#include "solids/tolerances.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>

namespace steradian {

/// A triangle of a mesh, or the square round a ring. Its corners run counter-clockwise about its normal.
struct Facet {
    std::array<Vec3, 4> points;
    std::size_t count;
    Vec3 normal;
    /// Its index in its form's mesh, if that has one.
    std::uint32_t triangle = 0;
    /// The `face` that a SurfaceHit on it has.
    std::uint32_t face = 0;

    [[nodiscard]] std::span<const Vec3> corners() const { return std::span(points).first(count); }
    [[nodiscard]] const Vec3& after(std::size_t corner) const { return points[(corner + 1) % count]; }
    [[nodiscard]] double heightOf(const Vec3& point) const { return dot(normal, point - points[0]); }
    /// The distance to its nearest point, which may be on its edge.
    [[nodiscard]] double distanceTo(const Vec3& point) const;

    /// Whether all corners of another are in its plane, if its own corners and theirs may be `gap` off. Its plane
    /// is less certain far from it.
    [[nodiscard]] bool holdsInItsPlane(const Facet& other, double gap) const;

    /// Its least height, which says how well its plane is known.
    [[nodiscard]] double width() const {
        return norm(cross(points[1] - points[0], points[2] - points[0])) /
               std::max({norm(points[1] - points[0]), norm(points[2] - points[1]), norm(points[2] - points[0]),
                         leastDivisor});
    }
};

/// Whether they overlap in more than a strip along an edge, and are nowhere more than `gap` apart there.
[[nodiscard]] bool lieOnEachOther(const Facet& one, const Facet& other, double gap);

} // namespace steradian
