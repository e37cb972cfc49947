#include "view_factors/greedy_triangles.h"

#include "solids/sweep_triangles.h"

#include <steradian/stop.h>

#include <algorithm>
#include <tuple>

namespace steradian {
namespace {

using PointPair = std::array<std::uint32_t, 2>;

bool edgesClash(std::span<const Vec3> points, const PointPair& one, const PointPair& other) {
    const auto straddles = [&](const PointPair& ends, const PointPair& line) {
        return turnInPlane(points[line[0]], points[line[1]], points[ends[0]]) *
                   turnInPlane(points[line[0]], points[line[1]], points[ends[1]]) <
               0;
    };
    // Two that lie apart on one line straddle each other as rounding has it, so their extents are compared too.
    const auto [least, most] =
        std::minmax({dot(points[other[0]] - points[one[0]], points[one[1]] - points[one[0]]),
                     dot(points[other[1]] - points[one[0]], points[one[1]] - points[one[0]])});
    return one == other ||
           (most >= 0 && least <= dot(points[one[1]] - points[one[0]], points[one[1]] - points[one[0]]) &&
            straddles(one, other) && straddles(other, one));
}

void addShortestEdges(std::span<const Vec3> points, std::vector<PointPair>& edges, double clearance) {
    std::vector<std::pair<double, PointPair>> candidates;
    for (std::uint32_t to = 0; to < points.size(); ++to) {
        for (std::uint32_t from = 0; from < to; ++from) {
            candidates.emplace_back(norm(points[to] - points[from]), PointPair{from, to});
        }
    }
    std::sort(candidates.begin(), candidates.end());
    for (const auto& candidate : candidates) {
        throwIfStopped();
        const PointPair& edge = candidate.second;
        if (std::none_of(edges.begin(), edges.end(),
                         [&](const PointPair& other) { return edgesClash(points, edge, other); }) &&
            std::none_of(points.begin(), points.end(), [&](const Vec3& point) {
                return sharePassing(points[edge[0]], points[edge[1]], point, clearance).has_value();
            })) {
            edges.push_back(edge);
        }
    }
}

} // namespace

std::optional<double> sharePassing(const Vec3& from, const Vec3& to, const Vec3& point, double clearance) {
    const Vec3 along = to - from;
    const double share = dot(point - from, along) / dot(along, along);
    return share > 0 && share < 1 && point != to && norm(point - from - share * along) <= clearance
               ? std::optional(share)
               : std::nullopt;
}

std::vector<std::array<std::uint32_t, 3>> greedyTriangles(std::span<const Vec3> points,
                                                          std::vector<PointPair> fixed, double clearance) {
    std::vector<PointPair> edges = std::move(fixed);
    for (PointPair& edge : edges) {
        std::sort(edge.begin(), edge.end());
    }
    std::sort(edges.begin(), edges.end());
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    addShortestEdges(points, edges, clearance);
    std::sort(edges.begin(), edges.end());
    std::vector<std::vector<std::pair<double, std::uint32_t>>> fans(points.size());
    for (const auto& [from, to] : edges) {
        const Vec3 along = points[to] - points[from];
        fans[from].emplace_back(std::atan2(along.y, along.x), to);
        fans[to].emplace_back(std::atan2(-along.y, -along.x), from);
    }
    std::vector<std::array<std::uint32_t, 3>> triangles;
    for (std::uint32_t a = 0; a < fans.size(); ++a) {
        std::sort(fans[a].begin(), fans[a].end());
        for (std::size_t spoke = 0; spoke < fans[a].size(); ++spoke) {
            const std::uint32_t b = fans[a][spoke].second;
            const std::uint32_t c = fans[a][(spoke + 1) % fans[a].size()].second;
            if (a < b && a < c && turnInPlane(points[a], points[b], points[c]) > 0 &&
                std::binary_search(edges.begin(), edges.end(), PointPair{std::min(b, c), std::max(b, c)})) {
                triangles.push_back({a, b, c});
            }
        }
    }
    return triangles;
}

} // namespace steradian
