#pragma once

#include "sources/source_rules.h"

namespace steradian {

/// Whether some of its solids or their holes are discs or rings, and all others have flat faces.
[[nodiscard]] bool isRoundOnlyInDiscs(const SourceRules& rules);

/// The space with each of those discs replaced by a polygon that is inscribed in it. `sides` is even.
///
/// Nothing unless the polygons touch and cut the same things as the discs do. They do if nothing comes between a
/// rim and its chords, apart from circles about the same axis.
[[nodiscard]] std::optional<Space> withDiscsAsPolygons(const SourceRules& rules, std::uint32_t sides);

} // namespace steradian
