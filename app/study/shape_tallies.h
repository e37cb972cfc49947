#pragma once

#include "io/value_table.h"

namespace steradian::app {

/// Checks each shape that has a value with `samples` random points, on all cores.
[[nodiscard]] Tallies talliesOfShapes(const MeasuredScene& measured, Measure measure, Seed seed,
                                      std::uint64_t samples);

} // namespace steradian::app
