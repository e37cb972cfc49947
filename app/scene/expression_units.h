#pragma once

#include "scene/scene.h"

namespace steradian::app {

/// Returns the expression with its text rewritten for a place where bare angles are in `unit`. Unlike
/// `Expression::textIn`, it allows for variables that have a unit of their own, which no other unit may follow.
[[nodiscard]] Expression inAngleUnit(Expression expression, AngleUnit unit, const Scene& scene);

} // namespace steradian::app
