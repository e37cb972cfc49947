#pragma once

#include "sources/source_rules.h"

namespace steradian {

/// Takes an arc from one solid's frame into another's, with no loss of digits far from the origin.
[[nodiscard]] ConicArc arcInFrameOf(const SpaceData& space, std::uint32_t solid, std::uint32_t from,
                                    const ConicArc& arc);

/// Finds the curves along which a solid of a source is cut into tiles, in that solid's frame.
///
/// Where other solids touch or cut it, values and coverage jump. Under the edges of solids that are merely near,
/// values change quickly or have a kink, so those are worth a cut too while they are few.
class DividingCurves {
public:
    DividingCurves(const SourceRules& rules, std::uint32_t solid, SourceKind kind);

    [[nodiscard]] std::vector<ConicArc> onSurface(const SurfacePatch& patch) const;
    /// The rims of the holes in a patch. It must be cut along these, however many they are.
    [[nodiscard]] std::vector<ConicArc> rimsOn(const SurfacePatch& patch) const;
    /// For its ground plan.
    [[nodiscard]] std::vector<ConicArc> inVolume() const;
    /// Whether its z axis grazes a round surface within it. The depth there changes as a square root.
    [[nodiscard]] bool hasRoundOutline() const { return m_hasRoundOutline; }

private:
    [[nodiscard]] ConicArc broughtFrom(std::uint32_t solid, const ConicArc& arc) const;
    void addCut(const SolidCut& cut);
    void addOutlineAlongZ(std::uint32_t solid);
    /// Those of all opaque solids, of the holes in other solids and of the source's own, within a margin of a box.
    [[nodiscard]] std::vector<ConicArc> edgesNear(const Box& box, double margin) const;

    const SourceRules& m_rules;
    const SpaceData& m_space;
    std::uint32_t m_solid;
    SourceKind m_kind;
    std::vector<ConicArc> m_cuts;
    bool m_hasRoundOutline = false;
};

} // namespace steradian
