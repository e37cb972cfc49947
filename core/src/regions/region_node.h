#pragma once

#include "polygons/polygon_locator.h"

#include <steradian/region.h>

#include <mutex>
#include <utility>
#include <variant>

namespace steradian {

/// A value that is made when it is first asked for, by whichever thread asks.
template <typename Value>
class Lazy {
public:
    template <typename Source>
    const Value& madeFrom(const Source& source) const {
        std::call_once(m_once, [&] { m_value = std::make_unique<const Value>(source); });
        return *m_value;
    }

private:
    mutable std::once_flag m_once;
    mutable std::unique_ptr<const Value> m_value;
};

/// A cone no wider than a hemisphere, and wider than nothing.
struct CapLeaf {
    explicit CapLeaf(const Cone& narrow)
        : cone(narrow), chordSquared(std::pow(2 * sinCos(narrow.halfAngle / 2).sin, 2)) {}

    /// By the chord, since the cosine of a narrow cone has no digits.
    [[nodiscard]] bool contains(const Vec3& point) const {
        const Vec3 chord = point - cone.axis.vector();
        return dot(chord, chord) <= chordSquared;
    }

    Cone cone;
    double chordSquared;
};

/// A polygon, or a curve and its outline.
struct LoopLeaf {
    Polygon polygon;
    std::optional<Curve> curve;
    bool crossesItself = false;
};

struct Combination {
    enum class Rule { All, Any, None };

    Rule rule;
    std::vector<Region> operands;
};

/// The nodes that a region is made of, each once, and each after its operands. The last is the region itself.
struct RegionCircuit {
    struct Gate {
        const RegionNode* node;
        std::vector<std::size_t> inputs;
        std::vector<std::size_t> outputs;
    };

    explicit RegionCircuit(const RegionNode& root);

    std::vector<Gate> gates;
};

struct RegionNode {
    using Content = std::variant<CapLeaf, LoopLeaf, Combination>;

    RegionNode(Content made, std::string named) : content(std::move(made)), label(std::move(named)) {}

    [[nodiscard]] const RegionCircuit& circuit() const { return m_circuit.madeFrom(*this); }
    /// Of a LoopLeaf.
    [[nodiscard]] const PolygonLocator& locator() const {
        return m_locator.madeFrom(std::get<LoopLeaf>(content).polygon);
    }

    Content content;
    std::string label;

private:
    Lazy<RegionCircuit> m_circuit;
    Lazy<PolygonLocator> m_locator;
};

[[nodiscard]] Region regionOf(RegionNode::Content content, const std::string& label = {});

/// What a rule gives when so many of its operands hold a point.
[[nodiscard]] constexpr bool holds(Combination::Rule rule, std::size_t holding, std::size_t operands) {
    if (rule == Combination::Rule::All) {
        return holding == operands;
    }
    return (holding > 0) == (rule == Combination::Rule::Any);
}

} // namespace steradian
