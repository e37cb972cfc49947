#pragma once

#include "io/view_factor_table.h"
#include "measure/measurement.h"

namespace steradian::app {

/// Says what in a scene's matrix is likely to be unintended, and how to mend it.
[[nodiscard]] Warnings warningsOfMatrix(const MeasuredScene& measured, const ViewFactorTable& table,
                                        bool isWithinTolerance);

} // namespace steradian::app
