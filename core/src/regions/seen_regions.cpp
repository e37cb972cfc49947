#include "regions/seen_regions.h"

#include "solids/conics.h"
#include "solids/seen_loops.h"
#include "solids/sight_data.h"

#include <steradian/stop.h>

#include <algorithm>
#include <functional>
#include <unordered_map>

namespace steradian {
namespace {

struct OutlineLoop {
    Region inside;
    double area;
    /// A point of it that no other loop goes through, and a ball round all of it.
    Direction probe;
    double chord;
    bool holdsRegion;
    std::size_t depth = 0;
};

std::optional<OutlineLoop> outlineLoopOf(const ConicLoop& loop, const std::string& label) {
    double size = 0;
    for (const ConicArc& arc : loop) {
        size = std::max(size, norm(arc.at(0.5) - loop.front().from));
    }
    // How far the chords may stray from the arcs, as a share of the size.
    constexpr double sagittaShare = 1e-5;
    std::vector<ConicArc> edges;
    for (const ConicArc& arc : loop) {
        appendConicParts(edges, arc, sagittaShare * size + 4 * resolution);
    }
    std::vector<Direction> vertices;
    vertices.reserve(edges.size());
    for (const ConicArc& edge : edges) {
        vertices.push_back(Direction::along(edge.from));
    }
    const auto longest = std::max_element(edges.begin(), edges.end(), [](const ConicArc& a, const ConicArc& b) {
        return norm(a.to - a.from) < norm(b.to - b.from);
    });
    const Direction probe = Direction::along(longest->at(offMiddle));
    double chord = 0;
    for (const Direction& vertex : vertices) {
        chord = std::max(chord, norm(vertex.vector() - probe.vector()));
    }
    if (std::all_of(edges.begin(), edges.end(), std::mem_fn(&ConicArc::isStraight))) {
        edges.clear();
    }
    try {
        const Polygon polygon(vertices, Side::Smaller);
        // The loop may touch itself, so its inside is found by the even-odd rule.
        return OutlineLoop{regionOf(LoopLeaf{polygon, std::nullopt, true, std::move(edges)}, label),
                           solidAngle(polygon), probe, chord, polygon.insideIsLeft()};
    } catch (const InvalidPolygon&) {
        return std::nullopt; // It is no wider than rounding.
    }
}

/// The smaller sides of the loops are nested or apart, and are in and out of the region by turns.
Region regionWithin(const SeenPart& part, const std::string& label) {
    std::vector<OutlineLoop> loops;
    for (const ConicLoop& loop : part.outline) {
        if (std::optional<OutlineLoop> made = outlineLoopOf(loop, label)) {
            loops.push_back(*std::move(made));
        }
    }
    std::sort(loops.begin(), loops.end(),
              [](const OutlineLoop& a, const OutlineLoop& b) { return a.area > b.area; });
    std::vector<std::vector<Region>> levels;
    for (auto loop = loops.begin(); loop != loops.end(); ++loop) {
        throwIfStopped();
        const auto around =
            std::find_if(std::make_reverse_iterator(loop), loops.rend(), [&](const OutlineLoop& larger) {
                return (larger.chord > 1.3 ||
                        norm(larger.probe.vector() - loop->probe.vector()) <= 1.01 * larger.chord) &&
                       contains(larger.inside, loop->probe);
            });
        loop->depth = around == loops.rend() ? 0 : around->depth + 1;
        levels.resize(std::max(levels.size(), loop->depth + 1));
        levels[loop->depth].push_back(loop->inside);
    }
    Region inner = unionOf({});
    for (auto level = levels.rbegin(); level != levels.rend(); ++level) {
        inner = level == levels.rbegin() ? unionOf(*level) : differenceOf(unionOf(*level), {inner});
    }
    const bool isOutside = loops.empty() ? part.values.solidAngle.value > 2 * pi : !loops.front().holdsRegion;
    return isOutside ? complement(inner) : inner;
}

/// How much the gaps that were bridged, and the specks that were dropped, have changed the area of its loops.
double outlineErrorOf(const SeenPart& part) {
    double area = 0;
    for (const ConicLoop& loop : part.outline) {
        area += signedAreaOf(loop);
    }
    return std::abs(std::remainder(area - part.values.solidAngle.value, wholeSphere));
}

bool isUnionOfLeaves(const RegionNode& node) {
    return node.height == 1 && std::get<Combination>(node.content).rule == Combination::Rule::Any;
}

/// The labels of the cells that lie in a region that is made only of what this sight sees.
std::vector<CellLabel> labelsWithin(const RegionCircuit& circuit, const SightData& sight) {
    std::vector<CellLabel> labels;
    for (CellLabel label = 0; label < sight.partition.sums.size(); ++label) {
        throwIfStopped();
        const Vec3& sample = sight.partition.sums[label].sample;
        const auto sidesOfLeaf = [&](std::size_t gate) {
            const bool isSeen =
                sight.isSeenIn(label, std::get<SeenLeaf>(circuit.gates()[gate].node->content).solid);
            return sidesOf(isSeen, isSeen);
        };
        if (sample != Vec3{} && circuit.sidesAt(circuit.root(), sample, sidesOfLeaf) == Sides::Both) {
            labels.push_back(label);
        }
    }
    return labels;
}

class SolidOutliner {
public:
    Region outlined(const Region& region) {
        const RegionNode& node = region.node();
        if (!node.hasSolids) {
            return region;
        }
        if (const auto known = m_done.find(&node); known != m_done.end()) {
            return known->second;
        }
        return m_done.emplace(&node, node.onlySight != nullptr ? loopsOf(node) : rebuilt(node)).first->second;
    }

    [[nodiscard]] double error() const { return m_error; }

private:
    Region loopsOf(const RegionNode& node) {
        const SeenPart part = seenPartOf(node);
        m_error += part.values.solidAngle.error + 2 * outlineErrorOf(part);
        const RegionNode* named = &node;
        while (const auto* combination = std::get_if<Combination>(&named->content)) {
            named = &combination->operands.front().node();
        }
        return regionWithin(part, named->label);
    }

    Region rebuilt(const RegionNode& node) {
        Combination combination = std::get<Combination>(node.content);
        for (Region& operand : combination.operands) {
            operand = outlined(operand);
        }
        return regionOf(std::move(combination), node.label);
    }

    std::unordered_map<const RegionNode*, Region> m_done;
    double m_error = 0;
};

} // namespace

SeenPart seenPartOf(const RegionNode& node) {
    const SightData& sight = *node.onlySight;
    if (const auto* leaf = std::get_if<SeenLeaf>(&node.content)) {
        return {sight.seen[leaf->solid], sight.outlineOf(sight.labelsOf[leaf->solid])};
    }
    std::vector<CellLabel> labels;
    std::vector<std::uint32_t> solids;
    if (isUnionOfLeaves(node)) { // An array is one, and needs no test of each label.
        for (const Region& operand : std::get<Combination>(node.content).operands) {
            solids.push_back(std::get<SeenLeaf>(operand.node().content).solid);
            labels.insert(labels.end(), sight.labelsOf[solids.back()].begin(), sight.labelsOf[solids.back()].end());
        }
        std::sort(labels.begin(), labels.end());
        labels.erase(std::unique(labels.begin(), labels.end()), labels.end());
    } else {
        labels = labelsWithin(node.circuit(), sight);
        for (const RegionCircuit::Gate& gate : node.circuit().gates()) {
            if (const auto* leaf = std::get_if<SeenLeaf>(&gate.node->content)) {
                solids.push_back(leaf->solid);
            }
        }
    }
    double perimeter = 0;
    for (const std::uint32_t solid : solids) {
        perimeter +=
            2 * pi *
            (solid == sight.skyIndex() ? 1 : sight.space.data().placed[solid].sineFrom(sight.viewpoint.position()));
    }
    return {sight.partition.valuesOf(labels, perimeter), sight.outlineOf(labels)};
}

OutlinedRegion withSolidsOutlined(const Region& region) {
    SolidOutliner outliner;
    const Region outlined = outliner.outlined(region);
    return {outlined, outliner.error()};
}

Box reachOf(const SeenLeaf& leaf) {
    if (leaf.solid == leaf.sight->skyIndex()) {
        return Box::wholeSpace();
    }
    const PlacedSolid& placed = leaf.sight->space.data().placed[leaf.solid];
    const Vec3& eye = leaf.sight->viewpoint.position();
    const double sine = placed.sineFrom(eye);
    const Vec3 axis = Direction::of(placed.anchor - eye).value_or(Direction()).vector();
    return sine < 1 ? Box::around(axis, axis, std::asin(sine) + plainMargin) : Box::wholeSpace();
}

Region Sight::regionOf(std::size_t solid, const std::string& label) const {
    if (solid >= m_data->skyIndex()) {
        throw std::out_of_range("there is no such solid");
    }
    return steradian::regionOf(SeenLeaf{m_data, static_cast<std::uint32_t>(solid)}, label);
}

Region Sight::skyRegion(const std::string& label) const {
    return steradian::regionOf(SeenLeaf{m_data, m_data->skyIndex()}, label);
}

std::optional<SeenPart> Sight::partOf(const Region& region) const {
    return region.node().onlySight == m_data.get() ? std::optional(seenPartOf(region.node())) : std::nullopt;
}

} // namespace steradian
