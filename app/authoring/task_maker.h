#pragma once

#include "authoring/draft.h"

namespace steradian::app {

/// Returns the step with the task of bringing `expression` to the value that it has in `solved`. The numbers that
/// differ there become the solution and the first controls. The start fails the task, and the sliders' nearest
/// stops pass it. Texts that the user has written stay. Throws a Problem, whose cause is a sentence.
[[nodiscard]] DraftStep withTask(DraftStep step, const QString& expression, const MeasuredScene& solved);

} // namespace steradian::app
