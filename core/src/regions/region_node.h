#pragma once

#include "lon_lat/lon_lat_chords.h"
#include "polygons/polygon_locator.h"
#include "regions/region_circuit.h"
#include "sphere/lazy.h"

#include <steradian/conic_arc.h>
#include <steradian/region.h>

#include <utility>
#include <variant>

namespace steradian {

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
    /// Of a round solid's outline: what each edge that the polygon was given stands for.
    std::vector<ConicArc> conics;
    /// The same of a LonLatPolygon's.
    std::shared_ptr<const LonLatChords> lonLat;

    [[nodiscard]] bool hasChords() const { return curve || !conics.empty() || lonLat; }
};

struct SightData;

/// Where one solid is seen, or with the index after the solids' the sky.
struct SeenLeaf {
    std::shared_ptr<const SightData> sight;
    std::uint32_t solid;
};

struct Combination {
    enum class Rule { All, Any, None };

    Rule rule;
    std::vector<Region> operands;
};

struct RegionNode {
    using Content = std::variant<CapLeaf, LoopLeaf, SeenLeaf, Combination>;

    RegionNode(Content made, std::string named);

    [[nodiscard]] const RegionCircuit& circuit() const { return m_circuit.madeFrom(*this); }
    /// Of a LoopLeaf.
    [[nodiscard]] const PolygonLocator& locator() const {
        return m_locator.madeFrom(std::get<LoopLeaf>(content).polygon);
    }

    Content content;
    std::string label;
    /// 0 for a leaf, and otherwise one more than its highest operand's.
    std::size_t height = 0;
    /// Equal for nodes that were made alike.
    std::size_t fingerprint = 0;
    /// Whether any leaf is a SeenLeaf, and the sight if all are of one.
    bool hasSolids = false;
    const SightData* onlySight = nullptr;

private:
    Lazy<RegionCircuit> m_circuit;
    Lazy<PolygonLocator> m_locator;
};

[[nodiscard]] Region regionOf(RegionNode::Content content, const std::string& label = {});

/// The region or its complement.
[[nodiscard]] Region smallerPartOf(const Region& region);

/// Whether two shapes were made from the very same numbers, as when a field is observed again and again.
[[nodiscard]] bool areTwins(const RegionNode& one, const RegionNode& other);

} // namespace steradian
