#pragma once

#include "regions/leaf_arc.h"
#include "regions/region_node.h"

namespace steradian {

/// A shape at the bottom of a region's recipe.
struct Leaf {
    std::size_t gate;
    const RegionNode* node;
    const CapLeaf* cap;
    const LoopLeaf* loop;
    /// Its arcs stand together, in order.
    std::size_t firstArc = 0;
    std::size_t arcCount = 0;
    /// Holds all that is inside it.
    Box box{};
    const PolygonLocator* locator = nullptr;

    [[nodiscard]] bool contains(const Vec3& point) const {
        return cap != nullptr ? cap->contains(point) : locator->contains(point);
    }
};

/// The leaves of a region and all their arcs. A curve's chords are divided wherever another boundary comes near.
class RegionLeaves {
public:
    explicit RegionLeaves(const RegionCircuit& circuit);

    [[nodiscard]] const std::vector<Leaf>& leaves() const { return m_leaves; }
    [[nodiscard]] const std::vector<LeafArc>& arcs() const { return m_arcs; }
    /// What standing chords in for curves can do to the solid angle.
    [[nodiscard]] double curveError() const { return m_curveError; }

    /// Calls `visit` once for each pair of arcs that may meet, the lower index first.
    void forNearPairs(const std::function<void(std::size_t, std::size_t)>& visit) const;

private:
    struct FineOutline {
        explicit FineOutline(Polygon made) : polygon(std::move(made)), locator(polygon) {}

        Polygon polygon;
        PolygonLocator locator;
    };

    void addArcs(std::size_t leafIndex, const std::vector<bool>& crowded);
    [[nodiscard]] std::vector<bool> crowdedChords() const;

    std::vector<Leaf> m_leaves;
    std::vector<LeafArc> m_arcs;
    std::vector<std::unique_ptr<FineOutline>> m_fineOutlines;
    double m_curveError = 0;
};

} // namespace steradian
