#pragma once

#include "polygons/edge_tree.h"
#include "sphere/lazy.h"

#include <steradian/polygon.h>

#include <cstdint>

namespace steradian {

/// The shortest arc from a polygon's landmark to a point.
class SightLine {
public:
    SightLine(const Direction& from, const Vec3& to)
        : m_from(from.vector()), m_to(to), m_normal(crossOfUnits(m_from, to)) {}

    /// A vertex on the line's plane counts for one side only, so its two edges never both count.
    [[nodiscard]] bool crosses(const Vec3& a, const Vec3& b) const {
        const double heightA = dot(m_normal, a - m_to);
        const double heightB = dot(m_normal, b - m_to);
        if ((heightA > 0) == (heightB > 0)) {
            return false;
        }
        const Vec3 onPlane = std::abs(heightB) * a + std::abs(heightA) * b;
        return dot(cross(m_from, onPlane), m_normal) > 0 && dot(cross(onPlane, m_to), m_normal) > 0;
    }

private:
    Vec3 m_from;
    Vec3 m_to;
    Vec3 m_normal;
};

/// For many inside tests of one polygon, which must outlive it. The edges are filed by their bearing from the
/// landmark, so a test looks only at those that its sight line could cross. Where those are many, as in a star, it
/// asks the tree.
class PolygonLocator {
public:
    explicit PolygonLocator(const Polygon& polygon);

    [[nodiscard]] const Direction& landmark() const { return m_polygon.landmark().place; }

    [[nodiscard]] const EdgeTree& tree() const { return m_tree.madeFrom(m_polygon); }

    /// By the even-odd rule. For a point on the `skippedEdges`, it tells of their side that faces the landmark.
    [[nodiscard]] bool contains(const Vec3& point, std::span<const std::size_t> skippedEdges = {}) const;

private:
    [[nodiscard]] double bearingOf(const Vec3& point) const;
    [[nodiscard]] std::size_t bucketOf(double bearing) const;
    template <typename Visit>
    void forBucketsOfEdges(const std::vector<double>& bearings, const Visit& visit) const;

    const Polygon& m_polygon;
    Lazy<EdgeTree> m_tree;
    /// Bearings are from the first of these towards the second.
    Vec3 m_forward{};
    Vec3 m_left{};
    double m_least = 0;
    double m_spread = 0;
    std::size_t m_buckets = 1;
    /// The edges of bucket i are from `m_starts[i]` up to `m_starts[i + 1]`. A few edges need no buckets.
    std::vector<std::size_t> m_starts;
    std::vector<std::uint32_t> m_edges;
};

} // namespace steradian
