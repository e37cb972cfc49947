#pragma once

#include "solids/cuts.h"
#include "solids/holes.h"

#include <steradian/space.h>

namespace steradian {

/// All that is known of a Space.
struct SpaceData {
    std::vector<Solid> solids;
    Rounding rounding;
    std::vector<PlacedSolid> placed;
    BoxTree tree;
    std::vector<std::shared_ptr<const SolidCut>> cuts;
    /// For each solid, the contact edges of all its cuts and the edges of its pierced faces, sorted.
    std::vector<std::vector<std::uint32_t>> contactEdges;
    Holes holes;

    /// The cut of two solids, or null if they have none.
    [[nodiscard]] const SolidCut* cutOf(std::uint32_t one, std::uint32_t other) const;
};

/// A hit on one of a space's solids.
struct SolidHit {
    SurfaceHit surface;
    std::uint32_t solid = 0;
    /// The cosine of the angle between the ray and the surface's normal.
    double cosine = 0;
    double tolerance = 0;

    /// Another surface coincided with it.
    bool wasTied = false;
    /// What a cell with this hit is named after: the solid, or a part of a FaceIndex.
    std::uint32_t part = solid;
    /// The side that is met is one that counts, so it wins a tie against one that does not.
    bool isCounted = true;
};

struct HitOrder {
    bool isInFront;
    /// The two are too close for their distances alone to say so.
    bool isTied;
};

/// Whether a hit is in front of another along the same ray. The other may be a miss.
[[nodiscard]] HitOrder orderOf(const SpaceData& space, const SolidHit& hit, const SolidHit& other);

} // namespace steradian
