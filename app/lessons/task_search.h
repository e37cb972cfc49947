#pragma once

#include "lessons/lesson.h"

namespace steradian::app {

/// The step's scene with its controls at some values. Throws a Problem if it cannot have them.
[[nodiscard]] MeasuredScene measuredWith(const LessonStep& step, const QList<QuantityValue>& values);

[[nodiscard]] bool passes(const LessonStep& step, const Task& task, const QList<QuantityValue>& values);

/// Returns the control's stops, with the nearest to the value first. There are at least two.
[[nodiscard]] QList<double> stopsNear(const Control& control, double value);

/// Whether the sliders can do the task at the stops on either side of its solution, with no number typed.
[[nodiscard]] bool passesAtStops(const LessonStep& step, const Task& task);

/// Searches the control's range for a value that does the task, and returns it with as few digits as still do. The
/// other controls are at their `held` values, or else at the start.
[[nodiscard]] std::optional<Task::Setting> passingSetting(const LessonStep& step, const Task& task,
                                                          const Control& control,
                                                          const QList<QuantityValue>& held = {});

} // namespace steradian::app
