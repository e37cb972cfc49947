#pragma once

#include "lessons/step_controls.h"

// The entries of a step's lists `values` and `controls`, with the labels, units and ranges that the reader
// suggests.

namespace steradian::app {

inline constexpr qsizetype mostValueEntries = 4;
inline constexpr std::array textPaths{"text",      "question/text", "question/hint", "question/explanation",
                                      "task/text", "task/hint",     "task/success"};

/// Gives the step the values and controls that these keys say, or the usual ones. Throws a Problem.
void readParts(QJsonObject keys, LessonStep& step);

/// Writes the step's values and controls into the keys.
void addEntries(QJsonObject& keys, const LessonStep& step);

/// Returns −1 if no entry has that text under the key.
[[nodiscard]] qsizetype indexOfEntry(const QJsonArray& entries, const QString& key, const QString& text);

/// Both throw a Problem if the step's scene has no such number. A control's range holds the step's solution.
[[nodiscard]] QJsonObject valueEntry(const QString& expression, LessonStep step);
[[nodiscard]] QJsonObject controlEntry(const QString& name, LessonStep step);

/// Drops rounding errors only from a round number, so that an end such as π stays where it is.
[[nodiscard]] double withoutResidue(double value);

} // namespace steradian::app
