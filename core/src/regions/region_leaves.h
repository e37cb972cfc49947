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
    /// The greatest of its arcs'.
    double sagitta = 0;
    const PolygonLocator* locator = nullptr;

    [[nodiscard]] bool hasLonLatChords() const { return loop != nullptr && loop->lonLat; }
    [[nodiscard]] bool contains(const Vec3& point) const {
        return cap != nullptr ? cap->contains(point) : locator->contains(point);
    }
};

/// The leaves of a region and all their arcs.
class RegionLeaves {
public:
    explicit RegionLeaves(const RegionCircuit& circuit);

    [[nodiscard]] const std::vector<Leaf>& leaves() const { return m_leaves; }
    [[nodiscard]] const std::vector<LeafArc>& arcs() const { return m_arcs; }
    /// What standing chords in for curves can do to the solid angle.
    [[nodiscard]] double curveError() const;

    [[nodiscard]] const Leaf& leafAt(std::size_t gate) const { return m_leaves[m_leafOfGate[gate]]; }

    /// Curves are divided once. Lon–lat edges are divided again where they are still crowded, while that pays.
    [[nodiscard]] bool mayDivideChords() const;
    /// Divides the chords of curves that are marked, by their index among the arcs. That renumbers the arcs.
    void divideChords(const std::vector<bool>& crowded);

    /// Calls `visit(index)` for the arcs of a leaf: at least for those that come within the plain margin of `arc`.
    template <typename Visit>
    void forArcsNear(const Leaf& leaf, const LeafArc& arc, const Visit& visit) const {
        if (leaf.arcCount <= 2 * EdgeTree::edgesInRun) {
            for (std::size_t index = leaf.firstArc; index < leaf.firstArc + leaf.arcCount; ++index) {
                visit(index);
            }
            return;
        }
        const double margin = 2 * plainMargin + 3 * (leaf.sagitta + arc.sagitta);
        leaf.locator->tree().search(
            [&](const EdgeTree::Branch& branch) { return arc.mayMeet(branch.hull, margin); },
            [&](std::size_t edge) { visit(leaf.firstArc + edge); });
    }

private:
    struct FineOutline {
        explicit FineOutline(Polygon made) : polygon(std::move(made)), locator(polygon) {}

        Polygon polygon;
        PolygonLocator locator;
    };

    void shareParallels();
    /// Gives a leaf other lon–lat chords.
    void replaceChords(Leaf& leaf, LonLatChords chords, Side side);
    void divideLonLatChords(Leaf& leaf, const std::vector<bool>& crowded);
    void addArcs(std::size_t leafIndex, const std::vector<bool>& crowded);

    std::vector<Leaf> m_leaves;
    std::vector<std::size_t> m_leafOfGate;
    std::vector<LeafArc> m_arcs;
    std::vector<std::unique_ptr<FineOutline>> m_fineOutlines;
    /// The nodes that stand in for leaves whose chords have changed.
    std::vector<Region> m_standIns;
    double m_curveError = 0;
    /// Of the lon–lat chords that were last divided. Those that were left whole are exact.
    double m_lonLatError = 0;
    int m_divisions = 0;
};

} // namespace steradian
