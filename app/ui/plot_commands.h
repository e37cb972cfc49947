#pragma once

#include "model/document.h"
#include "model/sweep.h"

class QAction;
class QDockWidget;

namespace steradian::app {

class ExportCommands;
class PlotPanel;

/// Shows the plot in its dock, and exports it. The panel is made when it is first wanted, to keep the start quick.
class PlotCommands : public QObject {
    Q_OBJECT

public:
    PlotCommands(Document& document, ExportCommands& exports, QDockWidget* dock);

    [[nodiscard]] QAction* toggleAction() const { return m_toggle; }
    /// Hides the plot if there is none to show.
    void show(const std::optional<PlotSpec>& spec);

private:
    PlotPanel& panel();
    [[nodiscard]] QWidget* makeExportButton();

    Document& m_document;
    ExportCommands& m_exports;
    QDockWidget* m_dock;
    QAction* m_toggle;
    PlotPanel* m_panel = nullptr;
};

} // namespace steradian::app
