#pragma once

#include "authoring/draft.h"

// A task's words must not ask for one number while its check wants another.

namespace steradian::app {

/// Returns the unit that students see after the question's answer, or after the value of one of the task's checks.
[[nodiscard]] QString unitOfGoal(const DraftStep& step, const KeyPath& goal);

/// Returns a sentence such as "Make Ω equal to 3.14 sr.", for the task's first goal.
[[nodiscard]] QString usualTaskText(const DraftStep& step);

/// Rewrites the task's text for the step's goal, if it is still the usual one for the goal that it had `before`.
void followGoal(DraftStep& step, const DraftStep& before);

/// Returns a sentence if the task's text names amounts in the goal's unit, and none of them would do the task.
[[nodiscard]] QString doubtOfTaskText(const DraftStep& step);

} // namespace steradian::app
