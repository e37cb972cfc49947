#include "regions/region_leaves.h"

#include "curves/curve_outline.h"

#include <algorithm>

namespace steradian {
namespace {

Box boxOfCap(const Direction& axis, double chord) {
    return Box::around(axis.vector(), axis.vector(), chord + 2 * coarsestTolerance);
}

Box boxOfInside(const Polygon& polygon) {
    const Direction centre = meanDirection(polygon.vertices());
    double chord = 0;
    for (const Direction& vertex : polygon.vertices()) {
        chord = std::max(chord, norm(vertex.vector() - centre.vector()));
    }
    // A cap holds the edges between its points only if it is narrower than a hemisphere.
    return boxOfCap(centre, chord < 1.4 && !contains(polygon, -centre) ? chord : 2);
}

/// Whether the other's circle comes within the reach of the curve that a chord stands for.
bool crowds(const LeafArc& other, const LeafArc& chord) {
    const auto [low, high] =
        std::minmax({other.heightOf(chord.arc.start()), other.heightOf(chord.at(chord.arc.sweep / 2)),
                     other.heightOf(chord.end)});
    const double reach = 3 * (chord.sagitta + other.sagitta) + (high - low) / 4;
    return low <= reach && high >= -reach;
}

/// Far from other boundaries a chord is kept or dropped whole, and its sliver makes it exact.
/// The crowded ones are divided, and what they may still be out by is added to `error`.
std::vector<Chord> dividedChords(const Curve& curve, const std::function<bool(std::size_t)>& isCrowded,
                                 double& error) {
    const CurveBody& body = curve.body();
    const double finest = std::max(4e-9 * body.fit.size, 1e-12);
    std::vector<Chord> chords;
    for (std::size_t edge = 0; edge < curve.outline().vertices().size(); ++edge) {
        const std::size_t index = curve.outline().givenIndex(edge);
        const Chord& chord = body.outline.chords[index];
        if (isCrowded(edge)) {
            appendParts(chords, body.fit, chord,
                        static_cast<std::size_t>(std::ceil(std::sqrt(chord.sagitta / finest))));
            error += std::min(finest, chord.sagitta) * (body.distances[index + 1] - body.distances[index]);
        } else {
            chords.push_back(chord);
        }
    }
    return chords;
}

} // namespace

RegionLeaves::RegionLeaves(const RegionCircuit& circuit) {
    for (std::size_t gate = 0; gate < circuit.gates.size(); ++gate) {
        const RegionNode* node = circuit.gates[gate].node;
        if (!std::holds_alternative<Combination>(node->content)) {
            m_leaves.push_back(
                {gate, node, std::get_if<CapLeaf>(&node->content), std::get_if<LoopLeaf>(&node->content)});
            addArcs(m_leaves.size() - 1, {});
        }
    }
    if (std::any_of(m_leaves.begin(), m_leaves.end(),
                    [](const Leaf& leaf) { return leaf.loop != nullptr && leaf.loop->curve; })) {
        const std::vector<bool> crowded = crowdedChords();
        m_arcs.clear();
        for (std::size_t leaf = 0; leaf < m_leaves.size(); ++leaf) {
            addArcs(leaf, crowded);
        }
    }
}

void RegionLeaves::addArcs(std::size_t leafIndex, const std::vector<bool>& crowded) {
    Leaf& leaf = m_leaves[leafIndex];
    const std::size_t earlierFirstArc = std::exchange(leaf.firstArc, m_arcs.size());
    if (leaf.cap != nullptr) {
        m_arcs.push_back(LeafArc::rimOf(leaf.cap->cone, leafIndex));
        leaf.arcCount = 1;
        leaf.box = boxOfCap(leaf.cap->cone.axis, std::sqrt(leaf.cap->chordSquared));
        return;
    }
    const Polygon* polygon = &leaf.loop->polygon;
    leaf.locator = &leaf.node->locator();
    std::vector<Chord> chords;
    if (const std::optional<Curve>& curve = leaf.loop->curve) {
        const CurveBody& body = curve->body();
        chords = dividedChords(
            *curve, [&](std::size_t edge) { return !crowded.empty() && crowded[earlierFirstArc + edge]; },
            m_curveError);
        if (!crowded.empty()) {
            std::vector<Direction> vertices = startsOf(chords);
            std::transform(vertices.begin(), vertices.end(), vertices.begin(), curve->rotation());
            const auto& fine = m_fineOutlines.emplace_back(
                std::make_unique<FineOutline>(Polygon(vertices, body.insideIsLeft ? Side::Left : Side::Right)));
            polygon = &fine->polygon;
            leaf.locator = &fine->locator;
            m_curveError += body.solidAngle.error;
        }
    }
    const std::vector<Direction>& vertices = polygon->vertices();
    for (std::size_t edge = 0; edge < vertices.size(); ++edge) {
        LeafArc& arc = m_arcs.emplace_back(
            LeafArc::edgeBetween(vertices[edge], vertices[(edge + 1) % vertices.size()], leafIndex));
        if (!chords.empty()) {
            arc.sliver = chords[polygon->givenIndex(edge)].sliver;
            arc.sagitta = chords[polygon->givenIndex(edge)].sagitta;
        }
    }
    leaf.arcCount = vertices.size();
    leaf.box = boxOfInside(*polygon);
}

std::vector<bool> RegionLeaves::crowdedChords() const {
    std::vector<bool> crowded(m_arcs.size());
    forNearPairs([&](std::size_t first, std::size_t second) {
        for (const auto& [chord, near] : {std::pair(first, second), std::pair(second, first)}) {
            crowded[chord] = crowded[chord] || (m_arcs[chord].sagitta > 0 && crowds(m_arcs[near], m_arcs[chord]));
        }
    });
    return crowded;
}

void RegionLeaves::forNearPairs(const std::function<void(std::size_t, std::size_t)>& visit) const {
    std::vector<Box> boxes(m_arcs.size());
    std::transform(m_arcs.begin(), m_arcs.end(), boxes.begin(), [](const LeafArc& arc) { return arc.box(); });
    const BoxIndex index(boxes);
    std::vector<std::size_t> nearby;
    for (std::size_t first = 0; first < m_arcs.size(); ++first) {
        const Leaf& leaf = m_leaves[m_arcs[first].leaf];
        const std::size_t last = leaf.firstArc + leaf.arcCount - 1;
        const bool crossesItself = leaf.loop != nullptr && leaf.loop->crossesItself;
        index.findOverlapping(boxes[first], nearby);
        for (const std::size_t second : nearby) {
            // Neighbours meet only at their vertex, unless one doubles back along the other.
            const bool follows = second == first + 1 || (first == leaf.firstArc && second == last);
            const auto doublesBack = [&] {
                return dot(m_arcs[first].axis.vector(), m_arcs[second].axis.vector()) < 0;
            };
            if (second > last || (second > first && crossesItself && (!follows || doublesBack()))) {
                visit(first, second);
            }
        }
    }
}

} // namespace steradian
