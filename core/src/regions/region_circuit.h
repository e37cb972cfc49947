#pragma once

#include "regions/input_index.h"

#include <unordered_map>

namespace steradian {

struct RegionNode;
class TrueEdges;

/// What lies further than this from a boundary, in radians, is plainly on one side of it at every tolerance.
inline constexpr double plainMargin = 1e-10;

/// On which sides of a point of a boundary a region lies. Off any boundary it is on both or on neither.
enum class Sides : unsigned { Neither, Left, Right, Both };

[[nodiscard]] constexpr Sides sidesOf(bool left, bool right) {
    return static_cast<Sides>((left ? 1U : 0U) | (right ? 2U : 0U));
}

[[nodiscard]] constexpr Sides operator|(Sides a, Sides b) {
    return static_cast<Sides>(static_cast<unsigned>(a) | static_cast<unsigned>(b));
}

[[nodiscard]] constexpr Sides negatedIf(bool negated, Sides sides) {
    return static_cast<Sides>(static_cast<unsigned>(sides) ^ (negated ? 3U : 0U));
}

/// The nodes that a region is made of, each once, and each after its operands. The last is the region itself.
/// A union within a union is merged into it, as is an intersection within an intersection, and twins count once.
class RegionCircuit {
public:
    struct Gate {
        const RegionNode* node;
        bool isLeaf = true;
        /// It is an input of more than one gate.
        bool isShared = false;
        /// One input that is `decisive` at a point makes the gate `decided` there. With none it is the opposite.
        bool decisive = true;
        bool decided = true;
        /// All that is outside its `reach` is plainly inside it, or plainly outside, as `beyond` says.
        bool beyond = false;
        Box reach = Box::nothing();
        std::vector<std::size_t> inputs;
        /// By where they can be decisive.
        InputIndex index;
    };

    explicit RegionCircuit(const RegionNode& root);

    [[nodiscard]] const std::vector<Gate>& gates() const { return m_gates; }
    [[nodiscard]] std::size_t root() const { return m_gates.size() - 1; }

    /// Without `edges`, chords stand in for curves and lon–lat edges.
    [[nodiscard]] bool contains(const Vec3& point, const TrueEdges* edges = nullptr) const;

    /// `sidesOfLeaf(gate)` answers for the leaves, of which only those that matter are asked.
    template <typename SidesOfLeaf>
    [[nodiscard]] Sides sidesAt(std::size_t gate, const Vec3& point, const SidesOfLeaf& sidesOfLeaf) const {
        std::unordered_map<std::size_t, Sides> shared;
        return evaluate(gate, {point, point}, sidesOfLeaf, shared);
    }

private:
    template <typename SidesOfLeaf>
    Sides evaluate(std::size_t index, const Box& point, const SidesOfLeaf& sidesOfLeaf,
                   std::unordered_map<std::size_t, Sides>& shared) const {
        const Gate& gate = m_gates[index];
        if (!gate.reach.meets(point)) {
            return sidesOf(gate.beyond, gate.beyond);
        }
        if (gate.isLeaf) {
            return sidesOfLeaf(index);
        }
        if (const auto known = gate.isShared ? shared.find(index) : shared.end(); known != shared.end()) {
            return known->second;
        }
        Sides decided = Sides::Neither;
        gate.index.search(point, [&](std::size_t input) {
            decided = decided | negatedIf(!gate.decisive, evaluate(input, point, sidesOfLeaf, shared));
            return decided == Sides::Both;
        });
        const Sides sides = negatedIf(!gate.decided, decided);
        return gate.isShared ? shared[index] = sides : sides;
    }

    std::vector<Gate> m_gates;
};

} // namespace steradian
