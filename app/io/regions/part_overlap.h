#pragma once

#include "io/regions/region_reading.h"

namespace steradian::app {

/// Whether some of the points that are tried on the boundary of `hole` lie in `part`, leaving aside the holes that
/// it has already. Outlines have great circles for edges. It is true where that cannot be told so simply.
[[nodiscard]] bool reachesInto(const RegionPart& hole, const RegionPart& part);

} // namespace steradian::app
