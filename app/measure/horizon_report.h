#pragma once

#include "measure/measurement.h"

namespace steradian::app {

/// Says how much lies below the horizon, where that is a tenth or more and could surprise. The open sky counts what
/// is below the level of the observer. A solid's projected value leaves out what is behind their normal. It is
/// empty for other shapes, and for a mean.
[[nodiscard]] QString belowHorizonSentence(const MeasuredScene& measured, const Shape& shape, Measure measure);

} // namespace steradian::app
