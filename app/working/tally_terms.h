#pragma once

#include "measure/sampling.h"
#include "working/working.h"

namespace steradian::app {

/// The four rows of a Monte Carlo check: the estimate, the exact value, how far apart they are, and the hits.
/// There is no `exact` value if the shape cannot be checked.
[[nodiscard]] QList<Term> tallyTerms(const Snapshot& snapshot, const SampleTally& tally,
                                     const std::optional<Estimate>& exact, const QColor& colour);

} // namespace steradian::app
