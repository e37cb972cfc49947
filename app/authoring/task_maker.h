#pragma once

#include "authoring/draft.h"

namespace steradian::app {

/// Returns the step with the task of bringing `expression` to the value that it has in `solved`. The numbers that
/// differ there become the solution and the first controls. The start fails the task, and the sliders' nearest
/// stops pass it. Texts that the user has written stay, and so do goals that `solved` meets. Throws a Problem,
/// whose cause is a sentence.
[[nodiscard]] DraftStep withTask(DraftStep step, const QString& expression, const MeasuredScene& solved);

/// Returns the step with a solution that meets its task's present goals, and with sliders that are fine enough for
/// it. Throws a Problem if no slider gives one.
[[nodiscard]] DraftStep withFoundSolution(DraftStep step);

} // namespace steradian::app
