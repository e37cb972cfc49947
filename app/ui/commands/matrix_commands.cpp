#include "ui/commands/matrix_commands.h"

#include "ui/commands/export_commands.h"
#include "ui/commands/file_commands.h"
#include "ui/matrix/matrix_panel.h"
#include "widgets/actions.h"

#include <QDockWidget>

namespace steradian::app {

MatrixCommands::MatrixCommands(Workspace& workspace, ExportCommands& exports, QDockWidget* dock)
    : QObject(dock), m_workspace(workspace), m_exports(exports), m_dock(dock),
      m_toggle(makeAction(
          this,
          {"matrix", tr("View-Factor Matri&x"), {}, {}, tr("Show the view factors between all opaque solids")},
          [this] { m_dock->isHidden() ? show() : m_dock->hide(); }, CommandScope::View)) {
    m_toggle->setCheckable(true);
    connect(dock->toggleViewAction(), &QAction::toggled, m_toggle, &QAction::setChecked);
    connect(&exports.files(), &FileCommands::surfacesOpened, this, &MatrixCommands::show);
    connect(&workspace, &Workspace::opened, this, [this] {
        if (m_workspace.measured().space().solids().empty()) {
            m_dock->hide();
        }
    });
}

void MatrixCommands::show() {
    if (m_panel == nullptr) {
        m_panel = new MatrixPanel(m_workspace, m_exports);
        m_dock->setWidget(m_panel);
    }
    m_dock->show();
}

bool MatrixCommands::stopLongWork() {
    return m_panel != nullptr && m_panel->stopLongWork();
}

} // namespace steradian::app
