#pragma once

#include "scene/scene.h"

namespace steradian::app {

/// Throws a Problem, naming the shape and key, for the first thing that is wrong. Only the faults of a polygon or a
/// curve as a whole are left for `MeasuredScene` to find.
void validate(const Scene& scene);

} // namespace steradian::app
