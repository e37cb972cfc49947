#pragma once

#include "io/view_factor_table.h"
#include "measure/measurement.h"

namespace steradian::app {

struct MatrixOptions {
    FaceGrouping grouping = FaceGrouping::Together;
    double tolerance = surfaceTolerance;
};

/// Finds the view factors between a scene's opaque solids, or between their faces. The observer plays no part. It
/// reports to the thread's Job, which can stop it. Throws a Problem at once if there would be no rows or too many.
[[nodiscard]] ViewFactorTable viewFactorTableOf(const MeasuredScene& measured, const MatrixOptions& options = {});

} // namespace steradian::app
