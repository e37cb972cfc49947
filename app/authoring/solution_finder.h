#pragma once

#include "authoring/draft.h"

namespace steradian::app {

/// Finds the one or two numbers that turn the step's scene into `solved`, and prefers the step's own controls.
/// Returns none if no number differs. Throws a Problem, whose cause is a sentence, if two numbers are not enough.
[[nodiscard]] QList<QuantityValue> findSolution(const DraftStep& step, const Scene& solved);

} // namespace steradian::app
