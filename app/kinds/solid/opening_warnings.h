#pragma once

#include "measure/measurement.h"

namespace steradian::app {

/// Warns of an opening that makes no hole, or that looks into a solid from the side of the observer or the source.
/// Any other solid has no such warnings.
[[nodiscard]] Warnings openingWarnings(const MeasuredScene& measured, std::size_t opening);
/// The same for the matrix, which has no observer. It looks at a solid from outside if the solid's front counts.
[[nodiscard]] Warnings openingWarningsOfMatrix(const MeasuredScene& measured, std::size_t opening);

} // namespace steradian::app
