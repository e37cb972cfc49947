#pragma once

#include "solids/body.h"

#include <algorithm>

namespace steradian {

/// A triangle of a mesh, or the square round a ring. Its corners run counter-clockwise about its normal.
struct Facet {
    std::array<Vec3, 4> points;
    std::size_t count;
    Vec3 normal;
    std::uint32_t triangle = 0;

    [[nodiscard]] std::span<const Vec3> corners() const { return std::span(points).first(count); }
    [[nodiscard]] const Vec3& after(std::size_t corner) const { return points[(corner + 1) % count]; }
    [[nodiscard]] double heightOf(const Vec3& point) const { return dot(normal, point - points[0]); }

    /// Its least height, which says how well its plane is known.
    [[nodiscard]] double width() const {
        return norm(cross(points[1] - points[0], points[2] - points[0])) /
               std::max(
                   {norm(points[1] - points[0]), norm(points[2] - points[1]), norm(points[2] - points[0]), 1e-300});
    }
};

template <typename Visit>
void forFacetsNear(const Body& body, const Box& box, const Visit& visit) {
    if (body.mesh != nullptr) {
        forTrianglesNear(body, box, [&](std::uint32_t triangle) {
            const auto [a, b, c] = body.cornersOf(triangle);
            visit(Facet{{a, b, c}, 3, body.mesh->normals[triangle], triangle});
        });
    } else if (body.type == Body::Type::Drum && body.radii[0] > body.radii[1]) {
        const double r = body.radii[0];
        for (const double z : body.ends()) {
            visit(Facet{{{{-r, -r, z}, {r, -r, z}, {r, r, z}, {-r, r, z}}}, 4, {0, 0, 1}});
        }
    }
}

/// Whether they overlap in more than a strip along an edge, and are nowhere more than `gap` apart there.
[[nodiscard]] bool lieOnEachOther(const Facet& one, const Facet& other, double gap);

} // namespace steradian
