#pragma once

#include "regions/region_node.h"

#include <steradian/sight.h>

namespace steradian {

// How the regions of solids take part in set operations.

/// Of a node that has an `onlySight`. Its cells are added up, so boundaries that its operands share cost nothing.
[[nodiscard]] SeenPart seenPartOf(const RegionNode& node);

struct OutlinedRegion {
    Region region;
    /// Of the parts that were replaced.
    double error = 0;
};
/// The same region, with each greatest part that is made only of one Sight's solids replaced by its loops.
[[nodiscard]] OutlinedRegion withSolidsOutlined(const Region& region);

/// Round the directions in which it may be seen.
[[nodiscard]] Box reachOf(const SeenLeaf& leaf);

} // namespace steradian
