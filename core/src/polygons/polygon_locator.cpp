#include "polygons/polygon_locator.h"

#include <algorithm>
#include <numeric>

namespace steradian {
namespace {

constexpr double bearingSlack = 1e-9;
constexpr std::size_t mostEntriesAnEdge = 8;

} // namespace

/// Calls `visit(edge, first, last)` for each run of buckets that an edge belongs in.
template <typename Visit>
void PolygonLocator::forBucketsOfEdges(const std::vector<double>& bearings, const Visit& visit) const {
    for (std::size_t edge = 0; edge < bearings.size(); ++edge) {
        const auto [low, high] = std::minmax(bearings[edge], bearings[(edge + 1) % bearings.size()]);
        const std::size_t afterLow = bucketOf(low + bearingSlack);
        const std::size_t beforeHigh = bucketOf(high - bearingSlack);
        if (high - low < pi - bearingSlack) {
            visit(edge, bucketOf(low - bearingSlack), bucketOf(high + bearingSlack));
        } else if (high - low > pi + bearingSlack && afterLow < beforeHigh) {
            visit(edge, 0, afterLow);
            visit(edge, beforeHigh, m_buckets - 1);
        } else {
            visit(edge, 0, m_buckets - 1);
        }
    }
}

PolygonLocator::PolygonLocator(const Polygon& polygon)
    : m_polygon(polygon), m_landmark(Pose::facing(polygon.landmark().place, polygon.vertices().front())),
      m_buckets(polygon.vertices().size()) {
    std::vector<double> bearings;
    bearings.reserve(m_buckets);
    for (const Direction& vertex : polygon.vertices()) {
        bearings.push_back(bearingOf(vertex.vector()));
    }
    const auto [least, greatest] = std::minmax_element(bearings.begin(), bearings.end());
    m_least = *least;
    m_spread = *greatest - *least + bearingSlack;

    // Long edges go in many buckets, so a polygon full of them gets fewer.
    std::size_t entries = 0;
    for (;; m_buckets = (m_buckets + 1) / 2) {
        entries = 0;
        forBucketsOfEdges(bearings,
                          [&](std::size_t, std::size_t first, std::size_t last) { entries += last - first + 1; });
        if (entries <= mostEntriesAnEdge * bearings.size()) {
            break;
        }
    }
    m_starts.resize(m_buckets + 1);
    forBucketsOfEdges(bearings, [&](std::size_t, std::size_t first, std::size_t last) {
        for (std::size_t bucket = first; bucket <= last; ++bucket) {
            ++m_starts[bucket];
        }
    });
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    m_edges.resize(entries);
    forBucketsOfEdges(bearings, [&](std::size_t edge, std::size_t first, std::size_t last) {
        for (std::size_t bucket = first; bucket <= last; ++bucket) {
            m_edges[--m_starts[bucket]] = static_cast<std::uint32_t>(edge);
        }
    });
}

double PolygonLocator::bearingOf(const Vec3& point) const {
    return std::atan2(dot(point, m_landmark.left()), dot(point, m_landmark.forward()));
}

std::size_t PolygonLocator::bucketOf(double bearing) const {
    const auto count = static_cast<double>(m_buckets);
    return static_cast<std::size_t>(std::clamp((bearing - m_least) / m_spread * count, 0.0, count - 1));
}

bool PolygonLocator::contains(const Vec3& point, std::span<const std::size_t> skippedEdges) const {
    const std::vector<Direction>& vertices = m_polygon.vertices();
    const SightLine sight(m_landmark.position(), point);
    const std::size_t bucket = bucketOf(bearingOf(point));
    bool inside = m_polygon.landmark().isInside;
    for (std::size_t entry = m_starts[bucket]; entry < m_starts[bucket + 1]; ++entry) {
        const std::size_t edge = m_edges[entry];
        if (sight.crosses(vertices[edge].vector(), vertices[edge + 1 == vertices.size() ? 0 : edge + 1].vector()) &&
            std::find(skippedEdges.begin(), skippedEdges.end(), edge) == skippedEdges.end()) {
            inside = !inside;
        }
    }
    return inside;
}

} // namespace steradian
