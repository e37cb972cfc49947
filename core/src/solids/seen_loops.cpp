#include "solids/seen_loops.h"

#include "solids/conics.h"

#include <steradian/estimate.h>
#include <steradian/polygon.h>
#include <steradian/stop.h>

#include <algorithm>
#include <functional>
#include <limits>
#include <utility>

namespace steradian {
namespace {

/// The ends of two borders that meet come from different windows, and can be this many radians apart.
constexpr double usualGap = 100 * resolution;
/// A shorter border could be joined at either end, and is left to its neighbours.
constexpr double leastBorder = 3 * usualGap;
/// A shorter loop is made mostly of its gaps.
constexpr double leastLoop = 100 * usualGap;

Vec3 unitAlong(const Vec3& vector) {
    return vector / norm(vector);
}

/// The same directions, with its ends on the unit sphere.
ConicArc withUnitEnds(const ConicArc& arc) {
    const double scale = std::sqrt(norm(arc.from) * norm(arc.to));
    return {unitAlong(arc.from), unitAlong(arc.to), arc.control / scale, arc.weight};
}

class BorderJoiner {
public:
    static constexpr std::size_t unjoined = std::numeric_limits<std::size_t>::max();

    explicit BorderJoiner(const std::vector<ConicArc>& arcs)
        : m_next(arcs.size(), unjoined), m_isTaken(arcs.size()) {
        std::vector<std::pair<double, std::size_t>> order;
        order.reserve(arcs.size());
        for (const ConicArc& arc : arcs) {
            order.emplace_back(keyOf(arc.from), order.size());
        }
        std::sort(order.begin(), order.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
        m_keys.reserve(arcs.size());
        m_arcs.reserve(arcs.size());
        for (const auto& [key, index] : order) {
            m_keys.push_back(key);
            m_arcs.push_back(arcs[index]);
        }
    }

    /// In the order that `successors` speaks of.
    [[nodiscard]] const std::vector<ConicArc>& arcs() const { return m_arcs; }

    std::vector<std::size_t> successors() {
        std::size_t left = m_arcs.size();
        for (int round = 0; left > 0; ++round) {
            const double reach = usualGap * std::pow(16, round);
            for (std::size_t arc = 0; arc < m_arcs.size(); ++arc) {
                if (m_next[arc] == unjoined && joinWithin(arc, reach)) {
                    --left;
                }
            }
        }
        return std::move(m_next);
    }

private:
    [[nodiscard]] static double keyOf(const Vec3& point) { return dot(point, {0.48, 0.6, 0.64}); }

    bool joinWithin(std::size_t arc, double reach) {
        throwIfStopped();
        const Vec3& end = m_arcs[arc].to;
        const auto first = std::lower_bound(m_keys.begin(), m_keys.end(), keyOf(end) - reach);
        std::size_t& best = m_next[arc];
        for (auto other = static_cast<std::size_t>(first - m_keys.begin());
             other < m_arcs.size() && m_keys[other] <= keyOf(end) + reach; ++other) {
            // Where two regions touch, the sharpest left turn keeps the loop round one of them.
            if (!m_isTaken[other] && norm(m_arcs[other].from - end) <= reach &&
                (best == unjoined || turnInto(arc, other) > turnInto(arc, best))) {
                best = other;
            }
        }
        if (best != unjoined) {
            m_isTaken[best] = true;
        }
        return best != unjoined;
    }

    [[nodiscard]] double turnInto(std::size_t before, std::size_t after) const {
        const Vec3& corner = m_arcs[before].to;
        const Vec3 in = cross(corner, m_arcs[before].at(1) - m_arcs[before].at(0.9));
        const Vec3 out = cross(corner, m_arcs[after].at(0.1) - m_arcs[after].at(0));
        return std::atan2(dot(corner, cross(in, out)), dot(in, out));
    }

    /// They are sorted by the `keyOf` their starts. The keys are kept apart, so that a search stays in the cache.
    std::vector<ConicArc> m_arcs;
    std::vector<double> m_keys;
    std::vector<std::size_t> m_next;
    std::vector<bool> m_isTaken;
};

bool isInLine(const ConicArc& before, const ConicArc& after) {
    // An edge of more than 120° would fix its plane poorly.
    constexpr double leastCosine = -0.5;
    // Each of the three points is a unit vector with a rounding of its own.
    constexpr double mostOffLine = 3 * resolution;
    const Vec3 normal = cross(before.from, after.to - before.from);
    return before.isStraight() && after.isStraight() && dot(before.from, after.to) > leastCosine &&
           dot(before.to - before.from, after.to - after.from) > 0 &&
           std::abs(dot(normal, after.from - before.from)) <= mostOffLine * norm(normal);
}

ConicLoop withLongEdges(const ConicLoop& loop) {
    ConicLoop edges;
    for (const ConicArc& arc : loop) {
        if (!edges.empty() && isInLine(edges.back(), arc)) {
            edges.back().to = arc.to;
        } else {
            edges.push_back(arc);
        }
    }
    if (edges.size() > 3 && isInLine(edges.back(), edges.front())) {
        edges.front().from = edges.back().from;
        edges.pop_back();
    }
    for (std::size_t index = 0; index < edges.size(); ++index) {
        edges[index].to = edges[index].isStraight() ? edges[(index + 1) % edges.size()].from : edges[index].to;
    }
    return edges;
}

bool isSpeck(const ConicLoop& loop) {
    double length = 0;
    double gaps = 0;
    for (std::size_t index = 0; index < loop.size(); ++index) {
        length += norm(loop[index].to - loop[index].from);
        gaps += norm(loop[(index + 1) % loop.size()].from - loop[index].to);
    }
    return gaps > length / 4 || length < leastLoop;
}

} // namespace

std::vector<ConicLoop> loopsOfBorders(std::vector<ConicArc> arcs) {
    std::transform(arcs.begin(), arcs.end(), arcs.begin(), withUnitEnds);
    std::erase_if(arcs, [](const ConicArc& arc) { return norm(arc.to - arc.from) < leastBorder; });
    BorderJoiner joiner(arcs);
    std::vector<std::size_t> next = joiner.successors();
    std::vector<ConicLoop> loops;
    ConicLoop loop;
    for (std::size_t first = 0; first < arcs.size(); ++first) {
        loop.clear();
        for (std::size_t at = first; next[at] != BorderJoiner::unjoined;
             at = std::exchange(next[at], BorderJoiner::unjoined)) {
            loop.push_back(joiner.arcs()[at]);
        }
        if (isSpeck(loop)) {
            continue;
        }
        ConicLoop edges = withLongEdges(loop);
        if (edges.size() >= 3 || !std::all_of(edges.begin(), edges.end(), std::mem_fn(&ConicArc::isStraight))) {
            loops.push_back(std::move(edges));
        }
    }
    return loops;
}

double signedAreaOf(const ConicLoop& loop) {
    std::vector<Vec3> corners;
    double area = 0;
    for (const ConicArc& arc : loop) {
        corners.push_back(arc.from);
        area += sliverOf(arc).solidAngle;
    }
    return std::remainder(area + polygonSolidAngle(corners), wholeSphere);
}

} // namespace steradian
