#pragma once

#include "regions/exposed_spans.h"

#include <functional>

namespace steradian {

using PairVisitor = std::function<void(std::size_t, std::size_t)>;

/// Calls `visit` once for each pair of arcs whose exposed spans may meet, the lower index first.
void forNearPairs(const RegionLeaves& leaves, const ExposedSpans& exposed, const PairVisitor& visit);

/// For each arc, whether it is a chord and another boundary comes within the reach of its curve.
[[nodiscard]] std::vector<bool> crowdedChords(const RegionLeaves& leaves, const ExposedSpans& exposed);

} // namespace steradian
