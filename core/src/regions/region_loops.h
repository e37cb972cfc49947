#pragma once

#include "regions/region_pieces.h"

namespace steradian {

using PieceLoop = std::vector<BoundaryPiece>;

/// Joins each piece's end to the nearest start that is free.
///
/// Where boundaries graze, rounding can lose or add a very short piece. A sum over loose pieces would be out by
/// that piece's length. A closed loop bridges the gap, and is out only by the area of the bridge.
[[nodiscard]] std::vector<PieceLoop> joinedIntoLoops(const std::vector<BoundaryPiece>& pieces);

/// The turn from the end of one piece to the start of another, in [−π, π].
[[nodiscard]] double turnBetween(const BoundaryPiece& before, const BoundaryPiece& after);

} // namespace steradian
