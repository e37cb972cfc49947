#include <steradian/crossings.h>

#include "sphere/box_index.h"

#include <algorithm>
#include <functional>
#include <numeric>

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

/// Edges that follow each other lie close together, so they share an entry of the index and a search of it.
constexpr std::size_t edgesInRun = 8;

std::vector<Box> boxesOfRuns(std::span<const Box> boxes) {
    std::vector<Box> runs;
    for (std::size_t first = 0; first < boxes.size(); first += edgesInRun) {
        const std::span<const Box> run = boxes.subspan(first, std::min(edgesInRun, boxes.size() - first));
        runs.push_back(std::accumulate(run.begin(), run.end(), run.front(), std::mem_fn(&Box::joined)));
    }
    return runs;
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
        boxes.push_back(edges.emplace_back(vertices[index], vertices[(index + 1) % count]).box());
    }

    const std::vector<Box> runs = boxesOfRuns(boxes);
    const BoxIndex index(runs);
    std::vector<SelfCrossing> crossings;
    std::vector<std::size_t> nearby;
    for (std::size_t first = 0; first < count && crossings.size() < limit; ++first) {
        if (first % edgesInRun == 0) {
            index.findOverlapping(runs[first / edgesInRun], nearby);
            std::sort(nearby.begin(), nearby.end());
        }
        // An edge meets its neighbours anyway, and the first edge's neighbour is the last.
        const std::size_t end = first == 0 ? count - 1 : count;
        for (const std::size_t run : nearby) {
            for (std::size_t second = std::max(first + 2, run * edgesInRun);
                 second < std::min(end, (run + 1) * edgesInRun) && crossings.size() < limit; ++second) {
                if (!boxes[first].meets(boxes[second])) {
                    continue;
                }
                if (const auto point = meetingPoint(edges[first], edges[second])) {
                    crossings.push_back({first, second, Direction::along(*point)});
                }
            }
        }
    }
    return crossings;
}

} // namespace steradian
