#include <steradian/lon_lat_polygon.h>

#include "lon_lat/lon_lat_area.h"
#include "lon_lat/slits.h"
#include "regions/region_node.h"

#include <steradian/region_measure.h>
#include <steradian/stop.h>

#include <algorithm>

namespace steradian {

struct LonLatData {
    struct ChordLoop {
        std::shared_ptr<const LonLatChords> chords;
        Polygon polygon;
        double leftSolidAngle = 0;
    };

    struct OwnRegion {
        explicit OwnRegion(const LonLatPolygon& polygon) : region(regionOf(polygon)) {}

        Region region;
    };

    explicit LonLatData(std::span<const LonLat> given) : vertices(given.begin(), given.end()), area(given) {}

    std::vector<LonLat> vertices;
    LonLatArea area;
    bool insideIsLeft = true;
    FrameChange change;
    /// What bounds it: mostly one loop, but two for a band, and none for the whole sphere.
    std::vector<ChordLoop> loops;
    std::vector<SelfCrossing> crossings;
    Lazy<OwnRegion> region;
};

namespace {

using ChordLoop = LonLatData::ChordLoop;

constexpr std::size_t mostCrossingsKept = 100;
/// Each nests the region one deeper.
constexpr std::size_t mostLoopsBetweenSlits = 50;

void requireThreeDifferent(std::span<const LonLat> vertices) {
    std::vector<LonLat> different;
    for (std::size_t index = 0; index < vertices.size() && different.size() < 3; ++index) {
        if (std::find(different.begin(), different.end(), vertices[index]) == different.end()) {
            different.push_back(vertices[index]);
        }
    }
    if (different.size() < 3) {
        throw InvalidPolygon(InvalidPolygon::Fault::TooFewVertices, 0);
    }
}

LonLatChords chordsOf(const EdgeLoop& loop, FrameChange change) {
    LonLatChords chords;
    for (const auto& [edge, index] : loop) {
        throwIfStopped();
        appendChordsOf(chords, edge, index, change);
    }
    return chords;
}

LonLatArea areaOf(const EdgeLoop& loop) {
    std::vector<LonLat> vertices;
    for (const auto& [edge, index] : loop) {
        vertices.insert(vertices.end(), {edge.from, edge.at(0.5), edge.to});
    }
    return LonLatArea(vertices);
}

/// Those of a loop that is thinner than they stray, as one that curls round a pole is, can enclose nothing or run
/// round it the wrong way.
bool missTheirLoop(const LonLatChords& chords, const LonLatArea& area) {
    return std::abs(sliverOf(chords)) > std::min(area.left(), area.right()) / 2 + resolution * area.length;
}

/// Chords can cross where their edges only come close, so those are divided until they part. All are divided while
/// they miss their loop. Nothing if it encloses nothing.
std::optional<ChordLoop> chordLoopOf(const EdgeLoop& edges, const LonLatArea& area, FrameChange change,
                                     std::vector<SelfCrossing>& crossings) {
    constexpr int rounds = 16;
    LonLatChords chords = chordsOf(edges, change);
    const std::size_t chordBudget = chords.size() + 20'000;
    if (chords.size() < 3 && missTheirLoop(chords, area)) {
        chords = dividedInto(chords, 4, [](std::size_t) { return true; });
    }
    for (int round = 1; chords.size() >= 3; ++round) {
        Polygon polygon = polygonNear(area.left(), chords, Side::Left);
        std::vector<SelfCrossing> found = selfCrossings(polygon, 20 * mostCrossingsKept);
        const bool areTooCoarse = found.empty() && missTheirLoop(chords, area);
        std::vector<bool> crossed(chords.size(), areTooCoarse);
        bool isSettled = (found.empty() && !areTooCoarse) || round == rounds || chords.size() > chordBudget;
        for (SelfCrossing& crossing : found) {
            const std::size_t first = polygon.givenIndex(crossing.firstEdge);
            const std::size_t second = polygon.givenIndex(crossing.secondEdge);
            isSettled = isSettled || trulyMeet(chords[first], chords[second]);
            crossed[first] = true;
            crossed[second] = true;
            crossing = {chords[first].edge, chords[second].edge, crossing.point};
        }
        if (isSettled) {
            found.resize(std::min(found.size(), mostCrossingsKept));
            crossings.insert(crossings.end(), found.begin(), found.end());
            return ChordLoop{std::make_shared<const LonLatChords>(std::move(chords)), std::move(polygon),
                             area.left()};
        }
        chords = dividedInto(chords, 4, [&](std::size_t index) { return crossed[index]; });
    }
    return std::nullopt;
}

Region leafOf(const ChordLoop& loop, bool crossesItself, const std::string& label) {
    return regionOf(LoopLeaf{.polygon = loop.polygon, .crossesItself = crossesItself, .lonLat = loop.chords},
                    label);
}

/// A slit has the left side on both of its banks, or on neither. The solid angles tell which.
Region leftOfLoops(const std::vector<ChordLoop>& loops, const std::string& label) {
    Region region = leafOf(loops.front(), false, label);
    double area = loops.front().leftSolidAngle;
    for (const ChordLoop& loop : std::span(loops).subspan(1)) {
        area += loop.leftSolidAngle;
        const bool overlap = area > wholeSphere;
        region = (overlap ? intersectionOf : unionOf)({region, leafOf(loop, false, label)});
        area -= overlap ? wholeSphere : 0;
    }
    return region;
}

void findLoops(LonLatData& data, const EdgeLoop& outline) {
    const std::vector<EdgeLoop> parts = withoutSlits(outline);
    for (const EdgeLoop& edges : parts) {
        if (std::optional<ChordLoop> loop =
                chordLoopOf(edges, parts.size() > 1 && !edges.empty() ? areaOf(edges) : data.area, data.change,
                            data.crossings)) {
            data.loops.push_back(*std::move(loop));
        }
    }
    // Loops that cross each other enclose something else than the closed form says.
    if (data.loops.size() > 1 && (!data.crossings.empty() || data.loops.size() > mostLoopsBetweenSlits ||
                                  std::abs(solidAngle(leftOfLoops(data.loops, {})) - data.area.left()) > 1e-10)) {
        data.loops.clear();
        data.crossings.clear();
        if (std::optional<ChordLoop> whole = chordLoopOf(outline, data.area, data.change, data.crossings)) {
            data.loops.push_back(*std::move(whole));
        }
    }
}

EdgeLoop edgesOf(const LonLatPolygon& polygon) {
    EdgeLoop edges;
    for (std::size_t index = 0; index < polygon.vertices().size(); ++index) {
        const LonLatEdge edge = polygon.edge(index);
        if (edge.from.lat != edge.to.lat ||
            (edge.from.lon != edge.to.lon && magnitude(edge.to.lat) != quarterTurn)) {
            edges.push_back({edge, index});
        }
    }
    return edges;
}

/// A parallel is a circle, so it needs no chords.
Loop arcsOf(const LonLatChords& chords) {
    Loop arcs;
    for (std::size_t index = 0; index < chords.size(); ++index) {
        const LonLatChord& chord = chords[index];
        const double east = (chord.to.lon - chord.from.lon).inRadians();
        if (!chord.isParallel()) {
            arcs.push_back(Arc::between(chord.start, chord.end()));
        } else if (index > 0 && chords[index - 1].edge == chord.edge && chords[index - 1].isParallel()) {
            arcs.back().sweep += std::abs(east);
        } else {
            const auto [x, y, z] = Direction(chord.from).vector();
            arcs.push_back(
                chord.change(Arc{{0, 0, z}, {x, y, 0}, std::copysign(1.0, east) * Vec3{-y, x, 0}, std::abs(east)}));
        }
    }
    return arcs;
}

} // namespace

LonLatEdge LonLatEdge::between(const LonLat& from, const LonLat& to) {
    const Angle apart = to.lon - from.lon;
    const double turns = magnitude(apart) <= halfTurn ? 0 : std::round(apart.inDegrees() / 360);
    return {from, {turns == 0 ? to.lon : to.lon - turns * fullTurn, to.lat}};
}

LonLat LonLatEdge::at(double share) const {
    return {from.lon + share * eastwards(), from.lat + share * northwards()};
}

std::vector<Arc> arcsOf(const LonLatEdge& edge) {
    return arcsOf(chordsOf({{edge, 0}}, {}));
}

LonLatPolygon::LonLatPolygon(std::span<const LonLat> vertices, Side side) : LonLatPolygon(vertices, side, {}) {}

LonLatPolygon::LonLatPolygon(std::span<const LonLat> vertices, Side side, FrameChange change) {
    requireThreeDifferent(vertices);
    const auto data = std::make_shared<LonLatData>(vertices);
    data->insideIsLeft = isLeft(side, data->area.left() <= 2 * pi * (1 + 1e-14));
    data->change = change;
    m_data = data;
    findLoops(*data, edgesOf(*this));
}

FrameChange LonLatPolygon::frameChange() const {
    return m_data->change;
}

const std::vector<LonLat>& LonLatPolygon::vertices() const {
    return m_data->vertices;
}

LonLatEdge LonLatPolygon::edge(std::size_t vertex) const {
    return LonLatEdge::between(vertices().at(vertex), vertices()[(vertex + 1) % vertices().size()]);
}

bool LonLatPolygon::insideIsLeft() const {
    return m_data->insideIsLeft;
}

int LonLatPolygon::windings() const {
    return m_data->area.windings;
}

Estimate LonLatPolygon::edgeSum() const {
    const LonLatArea& area = m_data->area;
    return {area.edgeSum, withPromisedError(std::abs(area.edgeSum) + std::abs(area.sum), area.length).error};
}

const std::vector<SelfCrossing>& LonLatPolygon::selfCrossings() const {
    return m_data->crossings;
}

Estimate estimateSolidAngle(const LonLatPolygon& polygon) {
    if (!polygon.selfCrossings().empty()) {
        return measure(regionOf(polygon)).solidAngle;
    }
    const LonLatArea& area = polygon.data().area;
    return withPromisedError(polygon.insideIsLeft() ? area.left() : area.right(), area.length);
}

double solidAngle(const LonLatPolygon& polygon) {
    return estimateSolidAngle(polygon).value;
}

Region regionOf(const LonLatPolygon& polygon, const std::string& label) {
    const std::vector<ChordLoop>& loops = polygon.data().loops;
    if (loops.empty()) {
        return solidAngle(polygon) > 2 * pi ? intersectionOf({}) : unionOf({});
    }
    if (!polygon.selfCrossings().empty()) {
        return smallerPartOf(leafOf(loops.front(), true, label));
    }
    if (loops.size() == 1 && !polygon.insideIsLeft()) {
        // Unlike a complement, a leaf has a box by which it is found among many others.
        return leafOf(
            {loops.front().chords, polygonNear(polygon.data().area.right(), *loops.front().chords, Side::Right)},
            false, label);
    }
    const Region left = leftOfLoops(loops, label);
    return polygon.insideIsLeft() ? left : complement(left);
}

bool contains(const LonLatPolygon& polygon, const Direction& direction) {
    return contains(polygon.data().region.madeFrom(polygon).region, direction);
}

Boundary boundary(const LonLatPolygon& polygon) {
    if (!polygon.selfCrossings().empty()) {
        return boundary(regionOf(polygon));
    }
    Boundary loops;
    for (const ChordLoop& loop : polygon.data().loops) {
        Loop& arcs = loops.emplace_back(arcsOf(*loop.chords));
        if (!polygon.insideIsLeft()) {
            std::reverse(arcs.begin(), arcs.end());
            std::transform(arcs.begin(), arcs.end(), arcs.begin(),
                           [](const Arc& arc) { return arc.part(arc.sweep, 0); });
        }
    }
    return loops;
}

std::vector<Sliver> sliversOf(const LonLatPolygon& polygon) {
    if (!polygon.selfCrossings().empty()) {
        return measure(regionOf(polygon)).slivers;
    }
    std::vector<Sliver> slivers;
    for (const ChordLoop& loop : polygon.data().loops) {
        for (const LonLatChord& chord : *loop.chords) {
            if (const Direction end = chord.end(); chord.sliver != 0 && !chord.isParallel()) {
                slivers.push_back({midpoint(chord.start, end).vector(),
                                   polygon.insideIsLeft() ? chord.sliver : -chord.sliver,
                                   norm(end.vector() - chord.start.vector())});
            }
        }
    }
    return slivers;
}

Loop pathOf(const LonLatPolygon& polygon) {
    return arcsOf(chordsOf(edgesOf(polygon), polygon.frameChange()));
}

LonLatOutline insideOnMap(std::span<const LonLat> vertices) {
    LonLatOutline outline;
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        const LonLatEdge edge{vertices[index], vertices[(index + 1) % vertices.size()]};
        const double quarters = std::min(std::abs(edge.eastwards().inDegrees()) / 90, 16.0);
        const int parts = quarters < 2 ? 1 : static_cast<int>(std::ceil(quarters));
        outline.vertices.push_back(edge.from);
        for (int part = 1; part < parts; ++part) {
            outline.vertices.push_back(edge.at(1.0 * part / parts));
        }
    }
    if (!vertices.empty()) {
        // A plain map shows the sphere from outside, so counter-clockwise is the same on both.
        const double area = LonLatArea(outline.vertices).sum;
        outline.side = area < 0 ? Side::Right : Side::Left;
        outline.side = std::abs(area) < pi ? Side::Smaller : outline.side;
    }
    return outline;
}

} // namespace steradian
