#pragma once

#include "lessons/lesson.h"

// The controls that a step has when it names none, and how their numbers are written.

namespace steradian::app {

inline constexpr qsizetype mostControls = 2;
inline constexpr double mostStops = 10'000;

/// The numbers that the solution sets, but for those of a vertex's two that it leaves as they are.
[[nodiscard]] QList<Task::Setting> settingsOf(const LessonStep& step);

/// Its range is the quantity's own, widened to hold the start and the solution. Throws a Problem if the number is
/// worked out from a variable.
[[nodiscard]] Control controlOf(const Quantity& quantity, const LessonStep& step);
/// What the solution sets, and then the scene's variables.
[[nodiscard]] QList<Control> defaultControls(const LessonStep& step);
/// The same control between other ends. It keeps the quantity's own step, and otherwise gets a round one.
[[nodiscard]] Control withRange(Control control, double from, double to, const LessonStep& step);

/// A value with the control's unit. A stop has as many decimals as the step has, so that it does not jump about.
[[nodiscard]] QString controlText(const Control& control, double value);

} // namespace steradian::app
