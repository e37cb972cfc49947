#pragma once

#include "document/workspace.h"

class QAction;
class QDockWidget;

namespace steradian::app {

class ExportCommands;
class MatrixPanel;

/// Shows and hides the matrix of view factors. Its panel is made when it is first asked for.
class MatrixCommands : public QObject {
    Q_OBJECT

public:
    MatrixCommands(Workspace& workspace, ExportCommands& exports, QDockWidget* dock);

    [[nodiscard]] QAction* toggleAction() const { return m_toggle; }
    void show();
    /// False if there was none.
    bool stopLongWork();

private:
    Workspace& m_workspace;
    ExportCommands& m_exports;
    QDockWidget* m_dock;
    QAction* m_toggle;
    MatrixPanel* m_panel = nullptr;
};

} // namespace steradian::app
