#include "regions/region_circuit.h"

#include "regions/region_node.h"
#include "regions/seen_regions.h"
#include "regions/true_edges.h"
#include "solids/ray_check.h"
#include "solids/sight_data.h"

#include <unordered_set>
#include <utility>

namespace steradian {
namespace {

using Gate = RegionCircuit::Gate;

/// Round the points of the sphere within a chord's length of the axis.
Box boxOfCap(const Direction& axis, double chord) {
    const double cosine = 1 - chord * chord / 2;
    const double sine = chord * std::sqrt(1 - chord * chord / 4);
    const auto highest = [&](double along, double a, double b) {
        return 2 * plainMargin + (along >= cosine ? 1 : along * cosine + std::sqrt(a * a + b * b) * sine);
    };
    const auto [x, y, z] = axis.vector();
    return {{-highest(-x, y, z), -highest(-y, x, z), -highest(-z, x, y)},
            {highest(x, y, z), highest(y, x, z), highest(z, x, y)}};
}

void findReachOfLoop(Gate& gate, const LoopLeaf& loop) {
    const Direction centre = meanDirection(loop.polygon.vertices());
    double square = 0;
    for (const Direction& vertex : loop.polygon.vertices()) {
        square = std::max(square, dot(vertex.vector() - centre.vector(), vertex.vector() - centre.vector()));
    }
    const double chord = std::sqrt(square) * (loop.hasChords() ? 1.01 : 1); // A curve strays from its outline.
    // A cap holds the edges between its points only if it is narrower than a hemisphere.
    gate.reach = chord < 1.4 ? boxOfCap(centre, chord) : Box::wholeSpace();
    gate.beyond = chord < 1.4 && contains(loop.polygon, -centre);
}

class CircuitBuilder {
public:
    explicit CircuitBuilder(std::vector<Gate>& gates) : m_gates(gates) {}

    void countUses(const RegionNode& node) {
        const auto* combination = std::get_if<Combination>(&node.content);
        if (combination != nullptr && ++m_uses[&node] == 1) {
            for (const Region& operand : combination->operands) {
                countUses(operand.node());
            }
        }
    }

    std::size_t add(const RegionNode& node) {
        if (const auto known = m_indices.find(&node); known != m_indices.end()) {
            m_gates[known->second].isShared = true;
            return known->second;
        }
        Gate gate{&node};
        if (const auto* cap = std::get_if<CapLeaf>(&node.content)) {
            gate.reach = boxOfCap(cap->cone.axis, std::sqrt(cap->chordSquared));
        } else if (const auto* loop = std::get_if<LoopLeaf>(&node.content)) {
            findReachOfLoop(gate, *loop);
        } else if (const auto* solid = std::get_if<SeenLeaf>(&node.content)) {
            gate.reach = reachOf(*solid);
        } else {
            const auto& combination = std::get<Combination>(node.content);
            gate.isLeaf = false;
            gate.decisive = combination.rule != Combination::Rule::All;
            gate.decided = combination.rule == Combination::Rule::Any;
            Distinct seen(combination.operands.size());
            addInputs(gate, combination, seen);
            indexInputs(gate);
        }
        m_gates.push_back(std::move(gate));
        return m_indices[&node] = m_gates.size() - 1;
    }

private:
    struct Likeness {
        std::size_t operator()(const RegionNode* node) const { return node->fingerprint; }
        bool operator()(const RegionNode* one, const RegionNode* other) const { return areTwins(*one, *other); }
    };
    using Distinct = std::unordered_set<const RegionNode*, Likeness, Likeness>;

    void addInputs(Gate& gate, const Combination& combination, Distinct& seen) {
        const Combination::Rule merged = gate.decisive ? Combination::Rule::Any : Combination::Rule::All;
        for (const Region& operand : combination.operands) {
            const RegionNode& node = operand.node();
            const auto* inner = std::get_if<Combination>(&node.content);
            if (inner != nullptr && inner->rule == merged && m_uses[&node] == 1) {
                addInputs(gate, *inner, seen);
            } else if (seen.insert(&node).second) {
                gate.inputs.push_back(add(node));
            }
        }
    }

    void indexInputs(Gate& gate) const {
        std::vector<InputIndex::Entry> entries;
        entries.reserve(gate.inputs.size());
        std::optional<Box> undecided;
        for (const std::size_t index : gate.inputs) {
            const Gate& input = m_gates[index];
            const bool decidesBeyond = input.beyond == gate.decisive;
            entries.push_back({decidesBeyond ? Box::wholeSpace() : input.reach, index});
            gate.reach = gate.reach.joined(input.reach);
            if (decidesBeyond) {
                undecided = undecided.value_or(input.reach).sharedWith(input.reach);
            }
        }
        gate.reach = undecided.value_or(gate.reach);
        gate.beyond = undecided.has_value() == gate.decided;
        gate.index = InputIndex(std::move(entries));
    }

    std::vector<Gate>& m_gates;
    std::unordered_map<const RegionNode*, std::size_t> m_uses;
    std::unordered_map<const RegionNode*, std::size_t> m_indices;
};

} // namespace

RegionCircuit::RegionCircuit(const RegionNode& root) {
    CircuitBuilder builder(m_gates);
    builder.countUses(root);
    builder.add(root);
}

bool RegionCircuit::contains(const Vec3& point, const TrueEdges* edges) const {
    // One ray answers for all the solids of a sight.
    const SightData* castIn = nullptr;
    std::vector<std::uint32_t> seenThere;
    const auto holdsPoint = [&](const RegionNode& leaf) {
        if (const auto* seen = std::get_if<SeenLeaf>(&leaf.content)) {
            if (std::exchange(castIn, leaf.onlySight) != leaf.onlySight) {
                seenThere = seenByRay(castIn->viewpoint, point);
            }
            return std::binary_search(seenThere.begin(), seenThere.end(), seen->solid);
        }
        const auto* cap = std::get_if<CapLeaf>(&leaf.content);
        return cap != nullptr ? cap->contains(point) : leaf.locator().contains(point);
    };
    return sidesAt(root(), point, [&](std::size_t gate) {
               const bool inside =
                   holdsPoint(*m_gates[gate].node) != (edges != nullptr && edges->overrule(gate, point));
               return sidesOf(inside, inside);
           }) == Sides::Both;
}

} // namespace steradian
