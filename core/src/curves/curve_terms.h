#pragma once

#include "curves/curve_fit.h"

namespace steradian {

/// For a walk with the inside on the left: forwards if `insideIsLeft`, and otherwise backwards.
[[nodiscard]] CurveTerms termsOf(const CurveFit& fit, bool insideIsLeft);

} // namespace steradian
