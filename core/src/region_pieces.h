#pragma once

#include "region_leaves.h"

namespace steradian {

/// A part of a leaf's arc that has the region on its left and not on its right.
struct BoundaryPiece {
    const LeafArc* arc;
    /// It runs against the arc if `to` is the smaller.
    double from;
    double to;

    [[nodiscard]] double sense() const { return to > from ? 1 : -1; }
    [[nodiscard]] Pose poseAt(double t) const;
};

/// Cuts every arc where it meets another, and keeps the pieces that bound the region, in the order of their arcs.
/// Throws TooManyCrossings.
[[nodiscard]] std::vector<BoundaryPiece> boundaryPieces(const RegionCircuit& circuit, const RegionLeaves& leaves);

} // namespace steradian
