#pragma once

#include "figure/drag.h"

namespace steradian::app {

/// Swings a solid or an assembly round the observer, so that it keeps showing them the same side. If it is
/// selected, or is part of an assembly that is, then all selected solids and assemblies swing as one.
void swingRoundObserver(const Drag& drag, Scene& scene, const Selection& selection);

} // namespace steradian::app
