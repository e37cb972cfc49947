#pragma once

#include "model/measurement.h"
#include "model/number_text.h"

namespace steradian::app {

/// For people: a line for each shape, in the given notation.
[[nodiscard]] QString valuesAsText(const MeasuredScene& measured, const Notation& notation);

/// For programs: steradians and radians with round-trip precision. A shape without a value has null.
[[nodiscard]] QString valuesAsJson(const MeasuredScene& measured);

/// For spreadsheets, with round-trip precision. Text that one would run as a formula gets a leading apostrophe.
[[nodiscard]] QString valuesAsCsv(const MeasuredScene& measured);

} // namespace steradian::app
