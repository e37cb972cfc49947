#pragma once

#include "text/number_text.h"

namespace steradian::app {

/// Such as "7.87 ± 0.10". The standard uncertainty has two digits, and the value ends at the same place, or
/// earlier if its own error allows no more.
[[nodiscard]] QString uncertainText(const Estimate& value, double uncertainty);

/// The same in a measure, with its unit. With an uncertainty of 0 it is `measureText`.
[[nodiscard]] QString uncertainText(const std::optional<Estimate>& value, double uncertainty, Measure measure,
                                    const Notation& notation);

} // namespace steradian::app
