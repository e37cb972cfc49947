#pragma once

#include "working/working_writer.h"

namespace steradian::app {

/// Explains the shape's mean over the scene's source, which there must be. It ends with the heading under which the
/// working from the probe follows.
void writeMeanWorking(const WorkingWriter& writer);

} // namespace steradian::app
