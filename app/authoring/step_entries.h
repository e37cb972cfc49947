#pragma once

#include "lessons/step_controls.h"

// The entries of a step's lists `values` and `controls`, with the labels, units and ranges that the reader
// suggests.

namespace steradian::app {

inline constexpr qsizetype mostValueEntries = 4;

/// Gives the step the values and controls that these keys say, or the usual ones. Throws a Problem.
void readParts(QJsonObject keys, LessonStep& step);

/// Writes the step's values and controls into the keys.
void addEntries(QJsonObject& keys, const LessonStep& step);

/// Both throw a Problem if the step's scene has no such number. A control's range holds the step's solution.
[[nodiscard]] QJsonObject valueEntry(const QString& expression, LessonStep step);
[[nodiscard]] QJsonObject controlEntry(const QString& name, LessonStep step);

/// Drops the rounding errors of a sum or a product.
[[nodiscard]] double toDigits(double value, int digits = 12);

} // namespace steradian::app
