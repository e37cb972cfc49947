#pragma once

namespace steradian::app {

/// Rounds to so many significant decimal digits. The usual twelve drop the rounding errors of a sum or a product.
[[nodiscard]] double toDigits(double value, int digits = 12);

/// The least of 1, 2 or 5 times a power of ten that is at least as large.
[[nodiscard]] double roundStepFrom(double least);

} // namespace steradian::app
