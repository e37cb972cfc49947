#include "tracing/traced_edges.h"

#include <steradian/stop.h>

#include <array>

namespace steradian {
namespace {

using RingOnMap = std::vector<Vec3>;

bool isAtMapPole(const Vec3& point) {
    return std::hypot(point.x, point.y) <= 2 * weldingReach;
}

bool isOnMapBorder(const Vec3& point) {
    return isAtMapPole(point) || (point.x < 0 && std::abs(point.y) <= 2 * weldingReach);
}

/// Where an arc passes a pole or the antimeridian, and last its end.
std::vector<double> borderStopsOf(const Arc& arc) {
    std::vector<double> stops = planeCrossings(arc, {0, 1, 0}, 0);
    // The prime meridian matters only next to a pole, where one arc may reach both.
    const auto isBehind = [&](double t) { return arc.at(t).x <= 2 * weldingReach; };
    if (!isBehind(0) && !isBehind(arc.sweep) && std::none_of(stops.begin(), stops.end(), isBehind)) {
        stops.clear();
    }
    for (const double sign : {1.0, -1.0}) {
        const double highest = std::atan2(sign * arc.tangent.z, sign * arc.radial.z);
        if (highest > 0 && highest < arc.sweep && isAtMapPole(arc.at(highest))) {
            stops.push_back(highest);
        }
    }
    std::sort(stops.begin(), stops.end());
    stops.push_back(arc.sweep);
    return stops;
}

void cutAtMapBorder(TracedChain& loop) {
    for (const TracedEdge& edge : std::exchange(loop, {})) {
        throwIfStopped();
        double first = 0;
        for (const double last : borderStopsOf(edge.arc)) {
            loop.push_back(edge.part(first, last));
            first = last;
        }
    }
}

/// `inwards` is the way that the edge leaves that end, which at a pole gives the longitude.
Vec3 mapPlaceOfEnd(const Vec3& end, const Vec3& inwards, const TracedEdge& edge) {
    if (isAtMapPole(end)) {
        return {mapPlaceOf({inwards.x, inwards.y, 0}, edge).x, std::copysign(90.0, end.z), 0};
    }
    return mapPlaceOf(isOnMapBorder(end) ? Vec3{end.x, 0, end.z} : end, edge);
}

bool isPlaceOnBorder(const Vec3& place) {
    return std::abs(place.x) == 180 || std::abs(place.y) == 90;
}

/// Appends the loop with its places on the map: whole, or as the chains that run from border to border.
void appendChainsOnMap(std::vector<TracedChain>& chains, TracedChain loop) {
    const auto startsOnBorder = [](const TracedEdge& edge) { return isOnMapBorder(edge.from); };
    std::rotate(loop.begin(), std::find_if(loop.begin(), loop.end(), startsOnBorder), loop.end());
    bool isOpen = false;
    for (TracedEdge edge : loop) {
        throwIfStopped();
        const bool endsOnBorder = isOnMapBorder(edge.to);
        if (startsOnBorder(edge) && endsOnBorder && isOnMapBorder(edge.middle())) {
            continue; // The walk along the border brings it back.
        }
        edge.from = mapPlaceOfEnd(edge.from, edge.arc.tangent, edge);
        edge.to = mapPlaceOfEnd(edge.to, edge.arc.part(edge.arc.sweep, 0).tangent, edge);
        (isOpen ? chains.back() : chains.emplace_back()).push_back(edge);
        isOpen = !endsOnBorder;
    }
}

/// Counter-clockwise. Each side of the map begins at its corner.
constexpr std::array<Vec3, 4> cornersOfMap{{{-180, -90, 0}, {180, -90, 0}, {180, 90, 0}, {-180, 90, 0}}};

/// Where a chain begins or ends.
struct BorderStop {
    BorderStop(const Vec3& place, const Vec3& neighbour, std::size_t ofChain, bool starts)
        : chain(ofChain), isStart(starts) {
        const std::array isOnSide{place.y == -90 && place.x < 180, place.x == 180 && place.y < 90,
                                  place.y == 90 && place.x > -180, true};
        side = static_cast<std::size_t>(std::find(isOnSide.begin(), isOnSide.end(), true) - isOnSide.begin());
        const Vec3 border = cornersOfMap.at((side + 1) % 4) - cornersOfMap.at(side);
        const Vec3 onwards = border / norm(border);
        along = dot(place, onwards);
        lean = -std::atan2(std::abs(cross(onwards, neighbour - place).z), dot(onwards, neighbour - place));
    }

    /// Those at one place are in the order in which they cross a border just inside the true one.
    [[nodiscard]] auto rank() const { return std::tuple(side, along, lean); }

    std::size_t chain;
    bool isStart;
    std::size_t side = 0;
    double along = 0;
    double lean = 0;
};

/// The region is on the left of each chain, so from its end the outline goes counter-clockwise along the border.
std::vector<RingOnMap> joinedAlongBorder(std::vector<RingOnMap> chains) {
    std::vector<BorderStop> stops;
    for (std::size_t index = 0; index < chains.size(); ++index) {
        const RingOnMap& chain = chains[index];
        stops.emplace_back(chain.front(), chain[1], index, true);
        stops.emplace_back(chain.back(), chain[chain.size() - 2], index, false);
    }
    std::sort(stops.begin(), stops.end(),
              [](const BorderStop& a, const BorderStop& b) { return a.rank() < b.rank(); });
    std::vector<std::size_t> successors(chains.size());
    for (std::size_t end = 0; end < stops.size(); ++end) {
        if (stops[end].isStart) {
            continue;
        }
        std::size_t next = end;
        while (!stops[next % stops.size()].isStart) {
            ++next;
        }
        const BorderStop& start = stops[next % stops.size()];
        successors[stops[end].chain] = start.chain;
        for (std::size_t side = stops[end].side + 1; side <= start.side + 4 * (next / stops.size()); ++side) {
            chains[stops[end].chain].push_back(cornersOfMap.at(side % 4));
        }
    }
    std::vector<RingOnMap> rings;
    for (std::size_t first = 0; first < chains.size(); ++first) {
        RingOnMap& ring = rings.emplace_back();
        for (std::size_t at = first; !chains[at].empty(); at = successors[at]) {
            ring.insert(ring.end(), chains[at].begin(), chains[at].end());
            chains[at].clear();
        }
    }
    return rings;
}

/// Positive if it runs counter-clockwise.
double signedAreaOnMap(const RingOnMap& ring) {
    double twice = 0;
    for (std::size_t index = 2; index < ring.size(); ++index) {
        twice += cross(ring[index - 1] - ring.front(), ring[index] - ring.front()).z;
    }
    return twice / 2;
}

bool enclosesOnMap(const RingOnMap& ring, const Vec3& place) {
    bool isInside = false;
    const Vec3* from = &ring.back();
    for (const Vec3& to : ring) {
        if ((from->y > place.y) != (to.y > place.y) &&
            (cross(to - *from, place - *from).z > 0) == (to.y > from->y)) {
            isInside = !isInside;
        }
        from = &to;
    }
    return isInside;
}

/// Leaves out the vertices along straight edges, such as parallels, except where rings touch. An edge stays under
/// 180° wide, so that no reader takes it the other way round.
void dropVerticesInLine(std::vector<RingOnMap>& rings) {
    RingOnMap all;
    for (const RingOnMap& ring : rings) {
        all.insert(all.end(), ring.begin(), ring.end());
    }
    std::sort(all.begin(), all.end(), isBeforeInOrder);
    const auto isNeedless = [&](const Vec3& before, const Vec3& vertex, const Vec3& after) {
        const Vec3 step = after - before;
        const auto [first, last] = std::equal_range(all.begin(), all.end(), vertex, isBeforeInOrder);
        return std::abs(cross(step, vertex - before).z) <= norm(step) * std::min(1e-12, 1e-9 * norm(step)) &&
               std::abs(step.x) < 180 && last - first == 1;
    };
    for (RingOnMap& ring : rings) {
        RingOnMap kept;
        for (std::size_t index = 0; index < ring.size(); ++index) {
            throwIfStopped();
            const Vec3& after = index + 1 < ring.size() || kept.empty() ? ring[(index + 1) % ring.size()] : kept[0];
            if (!isNeedless(kept.empty() ? ring.back() : kept.back(), ring[index], after)) {
                kept.push_back(ring[index]);
            }
        }
        ring = std::move(kept);
    }
    std::erase_if(rings, [](const RingOnMap& ring) { return signedAreaOnMap(ring) == 0; });
}

std::vector<RingOnMap> ringsOnMapOf(const std::vector<TracedChain>& chains, bool isMostOfSphere) {
    std::vector<RingOnMap> closed;
    std::vector<RingOnMap> open;
    for (const TracedChain& chain : chains) {
        RingOnMap places{chain.front().from};
        std::transform(chain.begin(), chain.end(), std::back_inserter(places), std::mem_fn(&TracedEdge::to));
        (isPlaceOnBorder(places.front()) ? open : closed).push_back(std::move(places));
    }
    // With nothing on the border, it is inside if the outermost rings are holes.
    double largest = closed.empty() && isMostOfSphere ? -1 : 0;
    for (const RingOnMap& ring : closed) {
        largest = std::max(largest, signedAreaOnMap(ring), [](double a, double b) { return a * a < b * b; });
    }
    std::vector<RingOnMap> joined = joinedAlongBorder(open);
    if (open.empty() && largest < 0) {
        joined.emplace_back(cornersOfMap.begin(), cornersOfMap.end());
    }
    joined.insert(joined.end(), closed.begin(), closed.end());
    std::vector<RingOnMap> rings;
    for (const RingOnMap& ring : joined) {
        std::ranges::move(simpleRingsOf(ring), std::back_inserter(rings));
    }
    return rings;
}

std::vector<LonLat> lonLatsOfRing(const RingOnMap& ring) {
    std::vector<LonLat> vertices(ring.size());
    std::transform(ring.begin(), ring.end(), vertices.begin(),
                   [](const Vec3& place) { return LonLat{Angle::degrees(place.x), Angle::degrees(place.y)}; });
    return vertices;
}

/// Gives each hole to the smallest outline round it.
std::vector<MapPolygon> mapPolygonsOf(const std::vector<RingOnMap>& rings) {
    std::vector<std::pair<double, const RingOnMap*>> sorted;
    sorted.reserve(rings.size());
    for (const RingOnMap& ring : rings) {
        sorted.emplace_back(signedAreaOnMap(ring), &ring);
    }
    std::sort(sorted.begin(), sorted.end(), [](const auto& a, const auto& b) { return a.first > b.first; });
    std::vector<MapPolygon> polygons;
    std::vector<Box> boxes;
    while (polygons.size() < sorted.size() && sorted[polygons.size()].first > 0) {
        const RingOnMap& outline = *sorted[polygons.size()].second;
        polygons.push_back({lonLatsOfRing(outline)});
        Box& box = boxes.emplace_back(Box{outline.front(), outline.front()});
        for (const Vec3& place : outline) {
            box = box.joined({place, place});
        }
    }
    const BoxIndex index(boxes);
    std::vector<std::size_t> around;
    for (const auto& [area, hole] : std::span(sorted).subspan(polygons.size())) {
        throwIfStopped();
        const std::size_t longest = longestEdgeOf(*hole);
        const Vec3 probe = ((*hole)[longest] + (*hole)[(longest + 1) % hole->size()]) / 2;
        index.findOverlapping({probe, probe}, around);
        std::sort(around.rbegin(), around.rend());
        const auto owner = std::find_if(around.begin(), around.end(), [&](std::size_t outline) {
            return around.size() == 1 || enclosesOnMap(*sorted[outline].second, probe);
        });
        if (owner != around.end()) {
            polygons[*owner].push_back(lonLatsOfRing(*hole));
        }
    }
    return polygons;
}

} // namespace

std::vector<MapPolygon> traceOnMap(const Region& region, const TraceLimits& limits) {
    const RegionMeasure measured = measure(region);
    std::vector<TracedChain> loops = loopsToTrace(measured, TraceChart::Map);
    std::for_each(loops.begin(), loops.end(), cutAtMapBorder);
    weldCorners(loops);
    std::vector<TracedChain> chains;
    for (TracedChain& loop : loops) {
        appendChainsOnMap(chains, std::move(loop));
    }
    straighten(chains, TraceChart::Map, allowanceOfEdges(chains, TraceChart::Map, limits.tolerance),
               limits.mostVertices);
    std::vector<RingOnMap> rings = ringsOnMapOf(chains, measured.solidAngle.value > 2 * pi);
    dropVerticesInLine(rings);
    return mapPolygonsOf(rings);
}

} // namespace steradian
