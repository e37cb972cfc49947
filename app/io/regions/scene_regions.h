#pragma once

#include "io/regions/region_reading.h"
#include "measure/measurement.h"

namespace steradian::app {

/// A scene as a file of regions, so that it can be imported into another. Its parts are the shapes that no other is
/// made from, with their present numbers. Throws a Problem if it has solids.
[[nodiscard]] RegionReading regionsOfScene(const MeasuredScene& measured, Graticule graticule);

} // namespace steradian::app
