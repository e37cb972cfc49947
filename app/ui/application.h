#pragma once

#include <QString>

namespace steradian::app {

/// Runs the window until it is closed, and returns the exit status. `file` may be empty.
[[nodiscard]] int runWindow(char* programName, const QString& file);

} // namespace steradian::app
