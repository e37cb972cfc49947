#include <steradian/crossings.h>

#include "polygons/edge_tree.h"
#include "sphere/box_index.h"

#include <steradian/stop.h>

#include <algorithm>

namespace steradian {
namespace {

struct Edge {
    Vec3 from;
    Vec3 to;
    Vec3 normal;

    Edge(const Direction& start, const Direction& end)
        : from(start.vector()), to(end.vector()), normal(Direction::along(crossOfUnits(from, to)).vector()) {}

    [[nodiscard]] double heightOf(const Vec3& point) const { return dot(normal, point - from); }

    /// Whether a point of this edge's great circle lies between its ends.
    [[nodiscard]] bool spans(const Vec3& point) const {
        return dot(cross(normal, from), point - from) >= -resolution &&
               dot(cross(to, normal), point - to) >= -resolution && dot(point, from + to) > 0;
    }

    [[nodiscard]] bool touches(const Vec3& point) const {
        return std::abs(heightOf(point)) <= resolution && spans(point);
    }

    [[nodiscard]] Box box() const {
        const Vec3 chord = to - from;
        // The arc bulges from its chord by 1 − cos(length / 2), which is less than this.
        return Box::around(from, to, dot(chord, chord) / 4 + 2 * resolution);
    }
};

std::optional<Vec3> meetingPoint(const Edge& one, const Edge& other) {
    for (const auto& [edge, visitor] : {std::pair(&one, &other), std::pair(&other, &one)}) {
        for (const Vec3& end : {visitor->from, visitor->to}) {
            if (edge->touches(end)) {
                return end;
            }
        }
    }
    const double fromHeight = one.heightOf(other.from);
    const double toHeight = one.heightOf(other.to);
    if ((fromHeight > 0) == (toHeight > 0)) {
        return std::nullopt;
    }
    const Vec3 point = Direction::along(std::abs(toHeight) * other.from + std::abs(fromHeight) * other.to).vector();
    return one.spans(point) ? std::optional(point) : std::nullopt;
}

} // namespace

std::vector<SelfCrossing> selfCrossings(const Polygon& polygon, std::size_t limit) {
    const std::vector<Direction>& vertices = polygon.vertices();
    const std::size_t count = vertices.size();
    std::vector<Edge> edges;
    std::vector<Box> boxes;
    edges.reserve(count);
    boxes.reserve(count);
    for (std::size_t index = 0; index < count; ++index) {
        throwIfStopped();
        boxes.push_back(edges.emplace_back(vertices[index], vertices[(index + 1) % count]).box());
    }

    const EdgeTree tree(polygon);
    std::vector<SelfCrossing> crossings;
    // The later edges near the present run, which share one search.
    std::vector<std::size_t> nearby;
    for (std::size_t first = 0; first < count && crossings.size() < limit; ++first) {
        throwIfStopped();
        if (first % EdgeTree::edgesInRun == 0) {
            const Hull& run = tree.hullOfRunAt(first);
            nearby.clear();
            tree.search(
                [&](const EdgeTree::Branch& branch) {
                    return branch.end > first &&
                           (branch.first <= first || branch.hull.mayMeet(run, 4 * resolution));
                },
                [&](std::size_t edge) { nearby.push_back(edge); });
        }
        for (const std::size_t second : nearby) {
            // An edge meets its neighbours anyway, and the first edge's neighbour is the last.
            if (second < first + 2 || second - first == count - 1 || !boxes[first].meets(boxes[second])) {
                continue;
            }
            if (const auto point = meetingPoint(edges[first], edges[second]); point && crossings.size() < limit) {
                crossings.push_back({first, second, Direction::along(*point)});
            }
        }
    }
    return crossings;
}

} // namespace steradian
