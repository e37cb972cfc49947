#pragma once

#include "view_factors/labelled_mesh.h"

#include <cmath>

namespace steradian {

/// A mesh whose points are each moved a little at random, onto a grid.
///
/// Real models are full of edges that lie in one plane, and lines in such a plane touch any number of them. After
/// the move no four points are coplanar, so there are no special cases, and the grid lets a volume be found exactly
/// however flat it is.
class JoggledMesh {
public:
    /// The most that a coordinate is moved.
    static constexpr double joggle = 0x1p-33;

    /// A triangle, as it stands on one of its edges.
    struct Wing {
        std::uint32_t triangle;
        std::uint32_t apex;
        /// Of the side on which `volume(from, to, apex, ·)` is positive, and of the other.
        std::array<SideLabel, 2> labels;
        /// The triangle runs against the edge.
        bool isReversed;
    };

    struct Edge {
        std::uint32_t from;
        std::uint32_t to;
        std::vector<Wing> wings;

        [[nodiscard]] bool has(std::uint32_t point) const { return from == point || to == point; }
    };

    struct Triangle : LabelledMesh::Triangle {
        /// The one from each corner to the next.
        std::array<std::uint32_t, 3> edges;
    };

    JoggledMesh(const LabelledMesh& mesh, std::uint64_t seed);

    [[nodiscard]] const std::vector<Vec3>& points() const { return m_points; }
    [[nodiscard]] const std::vector<Edge>& edges() const { return m_edges; }
    [[nodiscard]] const std::vector<Triangle>& triangles() const { return m_triangles; }

    /// (b − a) × (c − a) · (d − a), to ten digits or more, and exactly 0 if two of them are the same.
    [[nodiscard]] double volume(std::uint32_t a, std::uint32_t b, std::uint32_t c, std::uint32_t d) const {
        const Vec3& origin = m_points[a];
        const double rough = dot(cross(m_points[b] - origin, m_points[c] - origin), m_points[d] - origin);
        return std::abs(rough) > leastRoughVolume ? rough : exactVolume(a, b, c, d);
    }

    /// Whether an edge goes through a triangle. The sum over pairs of edges would then be wrong.
    [[nodiscard]] bool cutsItself() const;

private:
    /// The rounding of a volume in doubles is about 1e-15.
    static constexpr double leastRoughVolume = 1e-5;

    [[nodiscard]] double exactVolume(std::uint32_t a, std::uint32_t b, std::uint32_t c, std::uint32_t d) const;

    std::vector<Vec3> m_points;
    std::vector<std::array<std::int64_t, 3>> m_gridPoints;
    std::vector<Edge> m_edges;
    std::vector<Triangle> m_triangles;
};

} // namespace steradian
