#pragma once

#include "document/display.h"

namespace steradian::app {

/// Turns and zooms each view back to where a step has it.
void restoreViewpoints(Display& display, const ViewState& ofStep);

} // namespace steradian::app
