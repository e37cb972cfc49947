#include "tracing/traced_edges.h"

#include <steradian/stop.h>

#include <array>

namespace steradian {
namespace {

/// The circle that a loop runs along, with the loop's left inside it.
std::optional<Cone> circleAlong(const TracedChain& loop) {
    // Three corners that lie far apart.
    const Vec3 first = loop.front().from;
    const auto furthest = [&](const auto& distanceOf) {
        return std::max_element(loop.begin(), loop.end(), [&](const TracedEdge& a, const TracedEdge& b) {
            return distanceOf(a.from - first) < distanceOf(b.from - first);
        });
    };
    const auto opposite = furthest([](const Vec3& offset) { return norm(offset); });
    const auto aside = furthest([&](const Vec3& offset) { return norm(cross(offset, opposite->from - first)); });
    const Vec3 second = std::min(opposite, aside)->from - first;
    const Vec3 third = std::max(opposite, aside)->from - first;
    const Vec3 normal = cross(second, third);
    if (norm(normal) == 0) {
        return std::nullopt;
    }
    const Vec3 radial =
        cross(normal, dot(second, second) * third - dot(third, third) * second) / (2 * dot(normal, normal));
    // The plane of a small circle is poorly known, and so is the direction of a large one's centre.
    const Vec3 centre = first - radial;
    const Direction axis = Direction::along(norm(centre) > 0.5 ? dot(centre, normal) * centre : normal);
    const Cone cone{axis, angleBetween(axis, Direction::along(first))};
    const auto isOnRim = [&](const Vec3& point) {
        return magnitude(angleBetween(axis, Direction::along(point)) - cone.halfAngle).inRadians() <
               1e-9 * norm(radial) + 4 * resolution;
    };
    const bool isCircle = std::all_of(loop.begin(), loop.end(), [&](const TracedEdge& edge) {
        return isOnRim(edge.from) && isOnRim(edge.middle());
    });
    return isCircle ? std::optional(cone) : std::nullopt;
}

Region insideOfRing(const TracedRing& ring) {
    const auto* cone = std::get_if<Cone>(&ring);
    return cone != nullptr ? Region(*cone) : Region(Polygon(std::get<std::vector<Direction>>(ring), Side::Smaller));
}

/// A ring round its smaller side. Such sides are nested or apart.
struct NestedRing {
    TracedRing ring;
    double area = 0;
    bool isHole = false;
    /// A cone that holds it.
    Cone extent;
    /// A point of it that is on no other ring, and the way that it runs there.
    Direction probe;
    Direction heading;
    /// The smallest ring round it.
    std::optional<std::size_t> parent;
};

NestedRing nestedRingOf(const Cone& left) {
    const bool isHole = left.halfAngle > quarterTurn + Angle::radians(regionTolerance);
    const Cone cone = isHole ? complement(left) : left;
    // Circles seldom touch at a bearing of one radian.
    const Pose probe = Pose::facingNorth(cone.axis).turned(Angle::radians(1)).advanced(cone.halfAngle);
    return {cone, solidAngle(cone), isHole, cone, probe.position(), Direction::along(probe.left())};
}

NestedRing nestedRingOf(const std::vector<Vec3>& corners) {
    std::vector<Direction> vertices(corners.size());
    std::transform(corners.begin(), corners.end(), vertices.begin(), Direction::along);
    const Polygon polygon(vertices, Side::Smaller);
    if (!polygon.insideIsLeft()) {
        std::reverse(vertices.begin(), vertices.end());
    }
    const std::size_t longest = longestEdgeOf(corners);
    const Vec3& from = corners[longest];
    const Vec3& to = corners[(longest + 1) % corners.size()];
    return {vertices,
            solidAngle(polygon),
            !polygon.insideIsLeft(),
            enclosingCone(vertices),
            Direction::along(from + to),
            Direction::along(cross(crossOfUnits(from, to), from + to))};
}

/// Sorts the rings with the largest first, and finds their parents.
void nestRings(std::vector<NestedRing>& rings) {
    std::sort(rings.begin(), rings.end(), [](const NestedRing& a, const NestedRing& b) { return a.area > b.area; });
    std::vector<Box> boxes;
    std::vector<Region> insides;
    for (const NestedRing& each : rings) {
        const auto& [axis, size] = each.extent;
        boxes.push_back(size < quarterTurn ? Box::around(axis.vector(), axis.vector(), 1.01 * size.inRadians())
                                           : Box::wholeSpace());
        insides.push_back(insideOfRing(each.ring));
    }
    const BoxIndex index(boxes);
    std::vector<std::size_t> around;
    for (std::size_t ring = 0; ring < rings.size(); ++ring) {
        throwIfStopped();
        const Direction& probe = rings[ring].probe;
        index.findOverlapping({probe.vector(), probe.vector()}, around);
        std::sort(around.rbegin(), around.rend());
        const auto parent = std::find_if(around.begin(), around.end(), [&](std::size_t other) {
            return other < ring && rings[other].isHole != rings[ring].isHole && contains(insides[other], probe);
        });
        rings[ring].parent = parent == around.end() ? std::nullopt : std::optional(*parent);
    }
}

class SphereTracer {
public:
    SphereTracer(const TraceLimits& limits, TracedCircles circles) : m_limits(limits), m_circles(circles) {}

    /// `halvings` counts the cuts that were made for the region's size, and `depth` all cuts.
    void trace(const Region& region, TracedHoles holes, std::size_t halvings, int depth) {
        constexpr int deepest = 200;
        if (depth > deepest) {
            throw TooManyVertices();
        }
        const RegionMeasure measured = measure(region);
        std::vector<NestedRing> rings = ringsOf(measured);
        nestRings(rings);
        const bool isOutside = rings.empty() ? measured.solidAngle.value > 2 * pi : rings.front().isHole;
        if ((isOutside && m_circles == TracedCircles::AsPolygons) ||
            std::any_of(rings.begin(), rings.end(), hasNoSmallerSide)) {
            constexpr std::array<Vec3, 3> normals{{{0, 0, 1}, {0, 1, 0}, {1, 0, 0}}};
            traceHalves(region, Direction::along(normals.at(halvings % 3)), holes, halvings + 1, depth);
            return;
        }
        for (const Family& family : familiesOf(rings, isOutside)) {
            const bool isAllowed = holes == TracedHoles::Any || (holes == TracedHoles::Empty && !family.hasIsland);
            if (isAllowed || family.part.holes.empty() || isAnnulus(family.part)) {
                m_parts.push_back(family.part);
            } else {
                traceHalves(insideOf(family.part), family.cutNormals[family.cutNormals.size() / 2],
                            TracedHoles::None, halvings, depth);
            }
        }
    }

    std::vector<TracedPart> takeParts() { return std::move(m_parts); }

private:
    struct Family {
        TracedPart part;
        /// Of a great circle through each hole.
        std::vector<Direction> cutNormals;
        bool hasIsland = false;
    };

    static bool hasNoSmallerSide(const NestedRing& each) {
        return !std::holds_alternative<Cone>(each.ring) && each.area > 0.999 * 2 * pi;
    }

    static Region insideOf(const TracedPart& part) {
        std::vector<Region> holes;
        std::transform(part.holes.begin(), part.holes.end(), std::back_inserter(holes), insideOfRing);
        return differenceOf(insideOfRing(part.outline), std::move(holes));
    }

    static std::vector<Family> familiesOf(const std::vector<NestedRing>& rings, bool isOutside) {
        std::vector<Family> families;
        std::vector<std::size_t> familyOfRing(rings.size());
        // All that is outside a circle is a circle too.
        const Cone* first = isOutside && !rings.empty() ? std::get_if<Cone>(&rings.front().ring) : nullptr;
        if (isOutside) {
            families.push_back({{first != nullptr ? complement(*first) : Cone{northPole(), halfTurn}}});
        }
        for (std::size_t index = first != nullptr ? 1 : 0; index < rings.size(); ++index) {
            const NestedRing& ring = rings[index];
            const std::size_t outer = ring.parent ? familyOfRing[*ring.parent] : 0;
            familyOfRing[index] = ring.isHole ? outer : families.size();
            if (ring.isHole) {
                families[outer].part.holes.push_back(ring.ring);
                families[outer].cutNormals.push_back(ring.heading);
                continue;
            }
            if (ring.parent && (first == nullptr || *ring.parent != 0)) {
                families[outer].hasIsland = true;
            }
            families.push_back({{ring.ring}});
        }
        return families;
    }

    void traceHalves(const Region& region, const Direction& normal, TracedHoles holes, std::size_t halvings,
                     int depth) {
        for (const Direction& pole : {normal, -normal}) {
            trace(intersectionOf({region, Region(Cone{pole, quarterTurn})}), holes, halvings, depth + 1);
        }
    }

    std::vector<NestedRing> ringsOf(const RegionMeasure& measured) {
        std::vector<TracedChain> loops = loopsToTrace(measured, TraceChart::Sphere);
        weldCorners(loops);
        if (!m_allowance) {
            m_allowance = allowanceOfEdges(loops, TraceChart::Sphere, m_limits.tolerance);
        }
        std::vector<NestedRing> rings;
        std::vector<TracedChain> others;
        for (TracedChain& loop : loops) {
            if (const std::optional<Cone> circle =
                    m_circles == TracedCircles::Kept ? circleAlong(loop) : std::nullopt) {
                rings.push_back(nestedRingOf(*circle));
            } else {
                others.push_back(std::move(loop));
            }
        }
        straighten(others, TraceChart::Sphere, *m_allowance, m_limits.mostVertices);
        for (const TracedChain& loop : others) {
            std::vector<Vec3> corners(loop.size());
            std::transform(loop.begin(), loop.end(), corners.begin(), std::mem_fn(&TracedEdge::from));
            for (const std::vector<Vec3>& simple : simpleRingsOf(corners)) {
                rings.push_back(nestedRingOf(simple));
            }
        }
        // The side of a ring that is no wider than rounding is not to be trusted.
        std::erase_if(rings, [](const NestedRing& each) {
            return each.area <= resolution * each.extent.halfAngle.inRadians();
        });
        return rings;
    }

    TraceLimits m_limits;
    TracedCircles m_circles;
    /// That of the whole boundary holds for its pieces too.
    std::optional<double> m_allowance;
    std::vector<TracedPart> m_parts;
};

} // namespace

std::vector<TracedPart> traceOnSphere(const Region& region, const TraceLimits& limits, TracedCircles circles,
                                      TracedHoles holes) {
    SphereTracer tracer(limits, circles);
    tracer.trace(region, holes, 0, 0);
    return tracer.takeParts();
}

bool isAnnulus(const TracedPart& part) {
    const Cone* outer = std::get_if<Cone>(&part.outline);
    const Cone* inner = part.holes.size() == 1 ? std::get_if<Cone>(&part.holes.front()) : nullptr;
    return outer != nullptr && inner != nullptr &&
           angleBetween(outer->axis, inner->axis).inRadians() < regionTolerance;
}

} // namespace steradian
