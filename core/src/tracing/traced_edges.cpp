#include "tracing/traced_edges.h"

#include <steradian/stop.h>

#include <map>

namespace steradian {
namespace {

/// What the conversion of a unit vector can do to a number of degrees.
constexpr double roundingOfDegrees = 1.2e-13;

double roundIfWithin(double degrees, double reach) {
    const double round = std::round(degrees * 1e9) / 1e9;
    return (std::abs(round - degrees) <= reach ? round : degrees) + 0.0;
}

/// The arc of a circle that has the chord's ends, and whose left side gains `sliver` over the chord's.
Arc bentBy(const Arc& chord, double sliver) {
    const double curvature = 12 * sliver / std::pow(chord.sweep, 3);
    if (!(std::abs(curvature * chord.sweep) < 0.2)) {
        return chord; // Only a crumb of a chord, which has been cut next to its end, would bend so much.
    }
    const Arc onwards = chord.part(chord.sweep / 2, chord.sweep);
    const Vec3 left = cross(onwards.radial, onwards.tangent);
    const double radius = 1 / std::hypot(1.0, curvature);
    const double halfSweep = std::asin(std::sin(chord.sweep / 2) / radius);
    const double towardsMiddle = curvature * radius / std::cos(chord.sweep / 2);
    const double towardsLeft = radius * std::cos(halfSweep) / std::cos(chord.sweep / 2);
    const Arc fromMiddle{curvature * radius * (towardsMiddle * onwards.radial + towardsLeft * left),
                         radius * (towardsLeft * onwards.radial - towardsMiddle * left), radius * onwards.tangent,
                         halfSweep};
    return fromMiddle.part(-halfSweep, halfSweep);
}

bool isStraightOnSphere(const TracedEdge& edge) {
    return norm(edge.arc.centre) < resolution;
}

Vec3 pointOfStraightEdge(const TracedEdge& edge, TraceChart chart, double share) {
    const Vec3 place = edge.from + share * (edge.to - edge.from);
    return chart == TraceChart::Sphere ? place / norm(place)
                                       : Direction({Angle::degrees(place.x), Angle::degrees(place.y)}).vector();
}

/// The area between the arc and the straight edge, by Simpson's rule.
double areaCutOffBy(const TracedEdge& edge, TraceChart chart) {
    if (chart == TraceChart::Sphere && isStraightOnSphere(edge)) {
        return 0;
    }
    const double radius = norm(edge.arc.radial);
    const Vec3 axis = cross(edge.arc.radial / radius, edge.arc.tangent / radius);
    const auto heightAt = [&](double share) {
        const Vec3 point = pointOfStraightEdge(edge, chart, share);
        const double height = radius * dot(point, axis) - dot(edge.arc.centre, axis) * norm(cross(point, axis));
        // A fitted arc winds about its curve, which may well be the straight edge itself.
        return edge.isFitted ? height : std::abs(height);
    };
    const double meanHeight = std::abs(2 * heightAt(0.25) + heightAt(0.5) + 2 * heightAt(0.75)) / 6;
    return meanHeight > 2 * resolution ? meanHeight * edge.arc.length() : 0;
}

class EdgeStraightener {
public:
    EdgeStraightener(TraceChart chart, double allowance, std::size_t mostVertices)
        : m_chart(chart), m_allowance(allowance), m_spareVertices(static_cast<double>(mostVertices)) {}

    void divideAll(std::vector<TracedChain>& chains) {
        for (TracedChain& chain : chains) {
            spend(static_cast<double>(chain.size()));
            for (const TracedEdge& edge : std::exchange(chain, {})) {
                append(chain, edge, 1);
            }
        }
    }

    /// In a cusp or a narrow gap, a straight edge can cross the other side. False if none does.
    bool divideCrossing(std::vector<TracedChain>& chains) {
        const std::vector<bool> isCrossing = crossingEdgesOf(chains);
        auto mark = isCrossing.begin();
        for (TracedChain& chain : chains) {
            for (const TracedEdge& edge : std::exchange(chain, {})) {
                appendParts(chain, edge, *mark++ ? 2 : 1);
            }
        }
        return std::find(isCrossing.begin(), isCrossing.end(), true) != isCrossing.end();
    }

private:
    void spend(double vertices) {
        m_spareVertices -= vertices;
        if (!(m_spareVertices >= 0)) {
            throw TooManyVertices();
        }
    }

    void append(TracedChain& chain, const TracedEdge& edge, double slack) {
        throwIfStopped();
        const double area = areaCutOffBy(edge, m_chart);
        // Each of n parts cuts off 1/n³ as much.
        appendParts(chain, edge, area > slack * m_allowance ? std::ceil(std::cbrt(area / m_allowance)) : 1);
    }

    void appendParts(TracedChain& chain, const TracedEdge& edge, double count) {
        if (count == 1) {
            chain.push_back(edge);
            return;
        }
        // The parts of an edge next to a pole are far from alike, so they are looked at again.
        const int parts = static_cast<int>(count > 64 ? std::min(std::sqrt(count), 64.0) : count);
        spend(parts - 1);
        Vec3 from = edge.from;
        for (int index = 1; index <= parts; ++index) {
            const double last = edge.arc.sweep * index / parts;
            TracedEdge part = edge.part(edge.arc.sweep * (index - 1) / parts, last);
            part.to = index == parts ? edge.to : placeOf(edge.arc.at(last), edge);
            part.from = std::exchange(from, part.to);
            append(chain, part, 1.3);
        }
    }

    [[nodiscard]] Vec3 placeOf(const Vec3& point, const TracedEdge& edge) const {
        return m_chart == TraceChart::Sphere ? point / norm(point) : mapPlaceOf(point, edge);
    }

    [[nodiscard]] bool straddles(const TracedEdge& line, const TracedEdge& edge) const {
        const Vec3 up = m_chart == TraceChart::Sphere ? line.from : Vec3{0, 0, 1};
        const auto heightOf = [&](const Vec3& end) { return dot(up, cross(line.to - line.from, end - line.from)); };
        return heightOf(edge.from) * heightOf(edge.to) < 0;
    }

    /// Marks the one that strays further of each two that cross.
    [[nodiscard]] std::vector<bool> crossingEdgesOf(const std::vector<TracedChain>& chains) const {
        std::vector<const TracedEdge*> edges;
        std::vector<Box> boxes;
        for (const TracedChain& chain : chains) {
            for (const TracedEdge& edge : chain) {
                const Vec3 step = edge.to - edge.from;
                edges.push_back(&edge);
                boxes.push_back(
                    Box::around(edge.from, edge.to, m_chart == TraceChart::Sphere ? dot(step, step) / 4 : 0));
            }
        }
        const auto strayOf = [&](std::size_t edge) {
            return areaCutOffBy(*edges[edge], m_chart) / edges[edge]->arc.length();
        };
        const BoxIndex index(boxes);
        std::vector<bool> isCrossing(edges.size());
        std::vector<std::size_t> nearby;
        for (std::size_t one = 0; one < edges.size(); ++one) {
            throwIfStopped();
            index.findOverlapping(boxes[one], nearby);
            isCrossing[one] = std::any_of(nearby.begin(), nearby.end(), [&](std::size_t other) {
                return straddles(*edges[one], *edges[other]) && straddles(*edges[other], *edges[one]) &&
                       strayOf(one) > 0 && strayOf(one) >= strayOf(other);
            });
        }
        return isCrossing;
    }

    TraceChart m_chart;
    double m_allowance;
    double m_spareVertices;
};

} // namespace

double tidyDegrees(Angle angle) {
    return roundIfWithin(angle.inDegrees(), roundingOfDegrees);
}

LonLat tidyLonLat(const Direction& direction) {
    const LonLat place = direction.lonLat();
    const double lat = tidyDegrees(place.lat);
    const double lon = roundIfWithin(place.lon.inDegrees(), roundingOfDegrees / sinCos(Angle::degrees(lat)).cos);
    return {Angle::degrees(std::abs(lat) == 90 ? 0 : lon), Angle::degrees(lat)};
}

std::vector<TracedChain> loopsToTrace(const RegionMeasure& measured, TraceChart chart) {
    // Even the smallest hole looks round. An edge of nearly 180° would not say which way it goes.
    constexpr double longestBend = 0.1;
    constexpr double longestGreatCircle = 2.2;
    std::vector<TracedChain> loops;
    // The slivers are in the order of their chords, and each lies at the middle of its own.
    auto sliver = measured.slivers.begin();
    for (const Loop& loop : measured.boundary) {
        TracedChain& chain = loops.emplace_back();
        for (const Arc& arc : loop) {
            throwIfStopped();
            TracedEdge edge{arc};
            if (sliver != measured.slivers.end() && norm(sliver->place - edge.middle()) < 10 * resolution) {
                edge = {bentBy(arc, sliver->solidAngle), true};
                ++sliver;
            }
            const bool isStraight = chart == TraceChart::Sphere && isStraightOnSphere(edge);
            const int parts =
                1 + static_cast<int>(edge.arc.sweep / (isStraight ? longestGreatCircle : longestBend));
            for (int part = 0; part < parts; ++part) {
                chain.push_back(edge.part(edge.arc.sweep * part / parts, edge.arc.sweep * (part + 1) / parts));
            }
        }
    }
    return loops;
}

void weldCorners(std::vector<TracedChain>& loops) {
    std::vector<Box> corners;
    for (const TracedChain& loop : loops) {
        for (const TracedEdge& edge : loop) {
            corners.push_back({edge.arc.start(), edge.arc.start()});
        }
    }
    const BoxIndex index(corners);
    std::vector<std::size_t> nearby;
    std::size_t corner = 0;
    for (TracedChain& loop : loops) {
        for (TracedEdge& edge : loop) {
            throwIfStopped();
            index.findOverlapping(Box::around(edge.arc.start(), edge.arc.start(), weldingReach), nearby);
            edge.from = corners[*std::min_element(nearby.begin(), nearby.end())].low;
            corners[corner++].low = edge.from;
        }
        for (std::size_t edge = 0; edge < loop.size(); ++edge) {
            loop[edge].to = loop[(edge + 1) % loop.size()].from;
        }
        std::erase_if(loop, [](const TracedEdge& edge) { return edge.from == edge.to; });
    }
    std::erase_if(loops, [](const TracedChain& loop) { return loop.empty(); });
}

Vec3 mapPlaceOf(const Vec3& point, const TracedEdge& edge) {
    const LonLat place = tidyLonLat(Direction::along(point));
    const double lon = place.lon.inDegrees();
    return {point.x < 0 ? std::copysign(lon, edge.middle().y) : lon, place.lat.inDegrees(), 0};
}

double allowanceOfEdges(const std::vector<TracedChain>& chains, TraceChart chart, double tolerance) {
    // An edge that cuts off A needs ∛(A/ε) parts, which together cut off ∛(A ε²).
    double sum = 0;
    for (const TracedChain& chain : chains) {
        for (const TracedEdge& edge : chain) {
            throwIfStopped();
            sum += std::cbrt(areaCutOffBy(edge, chart));
        }
    }
    return sum > 0 ? std::pow(tolerance / sum, 1.5) : tolerance;
}

void straighten(std::vector<TracedChain>& chains, TraceChart chart, double allowance, std::size_t mostVertices) {
    constexpr int mostRounds = 30;
    EdgeStraightener straightener(chart, allowance, mostVertices);
    straightener.divideAll(chains);
    for (int round = 0; round < mostRounds && straightener.divideCrossing(chains); ++round) {
    }
}

std::vector<std::vector<Vec3>> simpleRingsOf(const std::vector<Vec3>& ring) {
    std::vector<std::vector<Vec3>> rings;
    std::vector<Vec3> open;
    std::map<Vec3, std::ptrdiff_t, decltype(&isBeforeInOrder)> indices(isBeforeInOrder);
    for (const Vec3& vertex : ring) {
        throwIfStopped();
        if (const auto earlier = indices.find(vertex); earlier != indices.end()) {
            const auto first = open.begin() + earlier->second;
            std::for_each(first, open.end(), [&](const Vec3& closed) { indices.erase(closed); });
            rings.emplace_back(first, open.end());
            open.erase(first, open.end());
        }
        indices.emplace(vertex, std::ssize(open));
        open.push_back(vertex);
    }
    rings.push_back(std::move(open));
    std::erase_if(rings, [](const std::vector<Vec3>& each) { return each.size() < 3; });
    return rings;
}

std::size_t longestEdgeOf(const std::vector<Vec3>& ring) {
    const auto lengthOf = [&](std::size_t edge) { return norm(ring[(edge + 1) % ring.size()] - ring[edge]); };
    std::size_t longest = 0;
    for (std::size_t edge = 1; edge < ring.size(); ++edge) {
        longest = lengthOf(edge) > lengthOf(longest) ? edge : longest;
    }
    return longest;
}

} // namespace steradian
