#include "regions/region_leaves.h"

#include "curves/curve_outline.h"
#include "regions/shared_parallels.h"
#include "solids/conics.h"

#include <steradian/stop.h>

#include <algorithm>

namespace steradian {
namespace {

/// Far from other boundaries a chord is kept or dropped whole, and its sliver makes it exact.
/// The crowded ones are divided, and what they may still be out by is added to `error`.
std::vector<Chord> dividedChords(const Curve& curve, const std::function<bool(std::size_t)>& isCrowded,
                                 double& error) {
    const CurveData& data = curve.data();
    const double finest = std::max(4e-9 * data.fit.size, 1e-12);
    std::vector<Chord> chords;
    for (std::size_t edge = 0; edge < curve.outline().vertices().size(); ++edge) {
        const std::size_t index = curve.outline().givenIndex(edge);
        const Chord& chord = data.outline.chords[index];
        if (isCrowded(edge)) {
            appendParts(chords, data.fit, chord,
                        static_cast<std::size_t>(std::ceil(std::sqrt(chord.sagitta / finest))));
            error += std::min(finest, chord.sagitta) * (data.distances[index + 1] - data.distances[index]);
        } else {
            chords.push_back(chord);
        }
    }
    return chords;
}

/// The same for the outline of a round solid.
std::vector<Chord> dividedChords(const LoopLeaf& loop, const std::function<bool(std::size_t)>& isCrowded,
                                 double& error) {
    std::vector<ConicArc> parts;
    for (std::size_t edge = 0; edge < loop.polygon.vertices().size(); ++edge) {
        const ConicArc& conic = loop.conics[loop.polygon.givenIndex(edge)];
        const double sagitta = sagittaOf(conic);
        const double finest = isCrowded(edge) ? std::max(sagitta / 2500, 1e-14) : sagitta + 1;
        appendConicParts(parts, conic, finest);
        error += isCrowded(edge) ? std::min(finest, sagitta) * norm(conic.to - conic.from) : 0;
    }
    std::vector<Chord> chords;
    chords.reserve(parts.size());
    for (const ConicArc& part : parts) {
        chords.push_back({Direction::along(part.from), 0, 0, 1, sliverOf(part).solidAngle, sagittaOf(part)});
    }
    return chords;
}

Side sideOf(const Leaf& leaf) {
    return leaf.loop->polygon.insideIsLeft() ? Side::Left : Side::Right;
}

} // namespace

RegionLeaves::RegionLeaves(const RegionCircuit& circuit) : m_leafOfGate(circuit.gates().size()) {
    std::size_t arcs = 0;
    for (std::size_t gate = 0; gate < circuit.gates().size(); ++gate) {
        if (const RegionNode* node = circuit.gates()[gate].node; circuit.gates()[gate].isLeaf) {
            m_leafOfGate[gate] = m_leaves.size();
            m_leaves.push_back(
                {gate, node, std::get_if<CapLeaf>(&node->content), std::get_if<LoopLeaf>(&node->content)});
            arcs += m_leaves.back().loop != nullptr ? m_leaves.back().loop->polygon.vertices().size() : 1;
        }
    }
    shareParallels();
    m_arcs.reserve(arcs);
    for (std::size_t leaf = 0; leaf < m_leaves.size(); ++leaf) {
        addArcs(leaf, {});
    }
}

void RegionLeaves::shareParallels() {
    SharedParallels parallels;
    for (const Leaf& leaf : m_leaves) {
        if (leaf.hasLonLatChords()) {
            parallels.add(*leaf.loop->lonLat);
        }
    }
    for (Leaf& leaf : m_leaves) {
        if (std::optional<LonLatChords> rim =
                leaf.cap != nullptr ? parallels.rimOf(leaf.cap->cone) : std::nullopt) {
            parallels.add(*rim);
            replaceChords(leaf, *std::move(rim), Side::Left);
        }
    }
    for (Leaf& leaf : m_leaves) {
        if (auto cut = leaf.hasLonLatChords() ? parallels.cutAlike(*leaf.loop->lonLat) : std::nullopt) {
            replaceChords(leaf, *std::move(cut), sideOf(leaf));
        }
    }
}

void RegionLeaves::replaceChords(Leaf& leaf, LonLatChords chords, Side side) {
    LoopLeaf loop{.polygon = leaf.loop != nullptr ? polygonNear(solidAngle(leaf.loop->polygon), chords, side)
                                                  : polygonOf(chords, side),
                  .crossesItself = leaf.loop != nullptr && leaf.loop->crossesItself};
    if (loop.crossesItself) {
        // The even-odd rule has no left, so the finer loop is matched to the other at a point far from both.
        const Polygon::Landmark& landmark = leaf.loop->polygon.landmark();
        if (contains(loop.polygon, landmark.place) != landmark.isInside) {
            loop.polygon = polygonOf(chords, loop.polygon.insideIsLeft() ? Side::Right : Side::Left);
        }
    }
    loop.lonLat = std::make_shared<const LonLatChords>(std::move(chords));
    leaf.node = &m_standIns.emplace_back(regionOf(std::move(loop), leaf.node->label)).node();
    leaf.cap = nullptr;
    leaf.loop = &std::get<LoopLeaf>(leaf.node->content);
    leaf.sagitta = 0;
}

double RegionLeaves::curveError() const {
    double error = m_curveError + m_lonLatError;
    for (const Leaf& leaf : m_leaves) {
        if (leaf.hasLonLatChords() && !leaf.loop->crossesItself) {
            // Chords that still run the wrong way round their loop count it negatively.
            const double sliver = sliverOf(*leaf.loop->lonLat);
            const double area = solidAngle(leaf.loop->polygon) + (sideOf(leaf) == Side::Left ? sliver : -sliver);
            error += 2 * std::max({0.0, -area, area - wholeSphere});
        }
    }
    return error;
}

bool RegionLeaves::mayDivideChords() const {
    if (m_divisions > 0) {
        constexpr std::size_t fewArcs = 20'000;
        return m_divisions == 1 ? m_lonLatError > 0
                                : m_divisions == 2 && m_lonLatError > 1e-11 && m_arcs.size() < fewArcs;
    }
    return std::any_of(m_leaves.begin(), m_leaves.end(), [](const Leaf& leaf) {
        return leaf.loop != nullptr && leaf.loop->hasChords() && (!leaf.loop->lonLat || leaf.sagitta > 0);
    });
}

void RegionLeaves::divideLonLatChords(Leaf& leaf, const std::vector<bool>& crowded) {
    constexpr int parts = 16;
    const LonLatChords& chords = *leaf.loop->lonLat;
    std::vector<bool> marked(chords.size());
    for (std::size_t edge = 0; edge < leaf.arcCount; ++edge) {
        const std::size_t index = leaf.loop->polygon.givenIndex(edge);
        marked[index] = crowded[leaf.firstArc + edge];
        if (marked[index]) {
            const double length = norm(chords[index].end().vector() - chords[index].start.vector());
            m_lonLatError += std::max(chords[index].sagitta / (parts * parts), resolution) * length;
        }
    }
    if (std::find(marked.begin(), marked.end(), true) != marked.end()) {
        replaceChords(leaf, dividedInto(chords, parts, [&](std::size_t index) { return marked[index]; }),
                      sideOf(leaf));
    }
}

void RegionLeaves::divideChords(const std::vector<bool>& crowded) {
    ++m_divisions;
    m_lonLatError = 0;
    const std::vector<LeafArc> earlier = std::exchange(m_arcs, {});
    for (std::size_t index = 0; index < m_leaves.size(); ++index) {
        Leaf& leaf = m_leaves[index];
        const RegionNode* before = leaf.node;
        if (leaf.hasLonLatChords()) {
            divideLonLatChords(leaf, crowded);
        }
        if (leaf.node != before || (m_divisions == 1 && !leaf.hasLonLatChords())) {
            addArcs(index, crowded);
        } else {
            const std::span arcs =
                std::span(earlier).subspan(std::exchange(leaf.firstArc, m_arcs.size()), leaf.arcCount);
            m_arcs.insert(m_arcs.end(), arcs.begin(), arcs.end());
        }
    }
}

void RegionLeaves::addArcs(std::size_t leafIndex, const std::vector<bool>& crowded) {
    Leaf& leaf = m_leaves[leafIndex];
    const std::size_t earlierFirstArc = std::exchange(leaf.firstArc, m_arcs.size());
    if (leaf.cap != nullptr) {
        m_arcs.push_back(LeafArc::rimOf(leaf.cap->cone, leafIndex));
        leaf.arcCount = 1;

        return;
    }
    const Polygon* polygon = &leaf.loop->polygon;
    leaf.locator = &leaf.node->locator();
    std::vector<Chord> chords;
    if (leaf.loop->hasChords() && !leaf.loop->lonLat) {
        const std::optional<Curve>& curve = leaf.loop->curve;
        const auto isCrowded = [&](std::size_t edge) {
            return !crowded.empty() && crowded[earlierFirstArc + edge];
        };
        chords = curve ? dividedChords(*curve, isCrowded, m_curveError)
                       : dividedChords(*leaf.loop, isCrowded, m_curveError);
        if (!crowded.empty()) {
            std::vector<Direction> vertices = startsOf(chords);
            if (curve) {
                std::transform(vertices.begin(), vertices.end(), vertices.begin(), curve->rotation());
                m_curveError += curve->data().solidAngle.error;
            }
            const auto& fine = m_fineOutlines.emplace_back(std::make_unique<FineOutline>(
                Polygon(vertices, polygon->insideIsLeft() ? Side::Left : Side::Right)));
            polygon = &fine->polygon;
            leaf.locator = &fine->locator;
        }
    }
    const std::vector<Direction>& vertices = polygon->vertices();
    for (std::size_t edge = 0; edge < vertices.size(); ++edge) {
        throwIfStopped();
        LeafArc& arc = m_arcs.emplace_back(
            LeafArc::edgeBetween(vertices[edge], vertices[(edge + 1) % vertices.size()], leafIndex));
        const auto standFor = [&](const auto& chord) {
            arc.sliver = chord.sliver;
            arc.sagitta = chord.sagitta;
            leaf.sagitta = std::max(leaf.sagitta, arc.sagitta);
        };
        if (leaf.loop->lonLat) {
            standFor((*leaf.loop->lonLat)[polygon->givenIndex(edge)]);
        } else if (!chords.empty()) {
            standFor(chords[crowded.empty() ? edge : polygon->givenIndex(edge)]);
        }
    }
    leaf.arcCount = vertices.size();
}

} // namespace steradian
