#pragma once

#include "document/workspace.h"

class QWidget;

namespace steradian::app {

class ExportCommands;

/// Writes the lesson that is being written or played as a web page. Without one it writes the scene, with the
/// sliders that the user chooses.
void exportWebPage(const Workspace& workspace, ExportCommands& exports, QWidget* window);

} // namespace steradian::app
