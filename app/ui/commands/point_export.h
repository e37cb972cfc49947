#pragma once

#include "document/workspace.h"

class QWidget;

namespace steradian::app {

class ExportCommands;

/// Asks for a path, and writes the catalogue's rows with a column for each selected shape that says which are in
/// it.
void exportPoints(const Workspace& workspace, const Catalogue& catalogue, ExportCommands& exports, QWidget* window);

} // namespace steradian::app
