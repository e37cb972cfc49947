#pragma once

#include "authoring/draft.h"

// What a teacher types into a field for a number. A text that is no number stays text, which the check points at.

namespace steradian::app {

/// Reads a number of the control that the path leads into, in any unit.
[[nodiscard]] QJsonValue typedAmount(const QString& text, const DraftStep& step, const KeyPath& path);

/// Reads a number or a formula, which may end with the goal's unit. A solid angle may be in % or deg² too.
[[nodiscard]] QJsonValue typedRightValue(const QString& text, const DraftStep& step, const KeyPath& goal);

/// A percentage is of the right value, unless that is a percentage itself.
[[nodiscard]] QJsonValue typedTolerance(const QString& text, const DraftStep& step, const KeyPath& goal);

/// If the question's answer is a text such as "20 cm", makes it a number and the question's unit.
void splitUnitOffAnswer(DraftStep& step);

} // namespace steradian::app
