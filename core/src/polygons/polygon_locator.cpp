#include "polygons/polygon_locator.h"

#include <algorithm>
#include <numeric>

namespace steradian {
namespace {

constexpr double bearingSlack = 1e-9;
constexpr std::size_t mostEntriesAnEdge = 8;
constexpr std::size_t mostEdgesUnfiled = 12;
constexpr std::size_t mostEdgesTried = 128;
/// More than a point on an edge can be off it.
constexpr double hullMargin = 1e-10;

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

PolygonLocator::PolygonLocator(const Polygon& polygon) : m_polygon(polygon), m_buckets(polygon.vertices().size()) {
    if (m_buckets <= mostEdgesUnfiled) {
        return;
    }
    const Pose facing = Pose::facing(landmark(), polygon.vertices().front());
    m_forward = facing.forward();
    m_left = facing.left();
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
    return std::atan2(dot(point, m_left), dot(point, m_forward));
}

std::size_t PolygonLocator::bucketOf(double bearing) const {
    const auto count = static_cast<double>(m_buckets);
    return static_cast<std::size_t>(std::clamp((bearing - m_least) / m_spread * count, 0.0, count - 1));
}

bool PolygonLocator::contains(const Vec3& point, std::span<const std::size_t> skippedEdges) const {
    const std::vector<Direction>& vertices = m_polygon.vertices();
    const SightLine sight(landmark(), point);
    bool inside = m_polygon.landmark().isInside;
    const auto crosses = [&](std::size_t from, std::size_t to) {
        return sight.crosses(vertices[from].vector(), vertices[to == vertices.size() ? 0 : to].vector());
    };
    const auto count = [&](std::size_t edge) {
        if (crosses(edge, edge + 1) &&
            std::find(skippedEdges.begin(), skippedEdges.end(), edge) == skippedEdges.end()) {
            inside = !inside;
        }
    };
    if (m_starts.empty()) {
        for (std::size_t edge = 0; edge < vertices.size(); ++edge) {
            count(edge);
        }
        return inside;
    }
    const std::size_t bucket = bucketOf(bearingOf(point));
    if (const std::span filed(m_edges.data() + m_starts[bucket], m_edges.data() + m_starts[bucket + 1]);
        filed.size() <= mostEdgesTried) {
        std::for_each(filed.begin(), filed.end(), count);
        return inside;
    }
    // With both ends of the sight line outside its hull, a chain counts as the one edge between its ends would.
    const auto holdsAnEnd = [&](const EdgeTree::Branch& branch) {
        if (!branch.hull.excludes(std::array{point}, hullMargin) ||
            !branch.hull.excludes(std::array{landmark().vector()}, hullMargin)) {
            return true;
        }
        inside = inside != crosses(branch.first, branch.end);
        return false;
    };
    tree().search(holdsAnEnd, count);
    return inside;
}

} // namespace steradian
