#pragma once

#include "io/regions/region_assembly.h"
#include "text/problem.h"

// Where the author of a file may have meant other edges, or the other side.

namespace steradian::app {

/// `measured` is the scene of those outlines. Nothing is said of what the options have settled.
[[nodiscard]] QList<Assumption> doubtsAbout(const RegionReading& reading, const OutlineOptions& options,
                                            const QList<AssembledOutline>& outlines, const MeasuredScene& measured);

/// Of the first outline whose holes take less from it than their own areas.
[[nodiscard]] QList<Assumption> doubtsAboutHoles(const RegionAssembly& assembly, const MeasuredScene& measured);

/// The reason why an assembly cannot be measured, with the outline's place and any edges that would mend it.
[[nodiscard]] Problem tracedToOutline(const Problem& problem, const RegionAssembly& assembly);

} // namespace steradian::app
