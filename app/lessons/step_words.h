#pragma once

#include "lessons/lesson.h"

// What the window and a web page both read from a step's words.

namespace steradian::app {

/// The step's own equation, and then those that its text names as "Eq 44".
[[nodiscard]] QList<int> equationsCitedBy(const LessonStep& step);

enum class Verdict { Right, Wrong, Shown };

/// The heading of a question that is closed, which gives its answer.
[[nodiscard]] QString verdictText(const LessonStep& step, Verdict verdict);

} // namespace steradian::app
