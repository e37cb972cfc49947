#pragma once

#include "tools/controllers.h"
#include "ui/commands/projection_commands.h"
#include "widgets/actions.h"

class QAction;
class QMenu;
class QToolBar;

namespace steradian::app {

class SpaceCommands;

/// The View menu, and the overlays' switches.
class ViewCommands : public QObject {
    Q_OBJECT

public:
    ViewCommands(Workspace& workspace, Controllers& controllers, QWidget* window);

    [[nodiscard]] QMenu* menu() const { return m_menu; }
    void fill(QToolBar& toolBar) const;
    void fillEditMenu(QMenu& menu) const;
    [[nodiscard]] QToolBar* makeOverlayBar() const;
    /// Returns the actions of a view's context menu. `key` is that of the label under the pointer, or is empty.
    [[nodiscard]] QList<QAction*> actionsForMenu(Projection projection, const QString& key);

private:
    [[nodiscard]] QAction* makeViewAction(const ActionSpec& spec, const std::function<void()>& handler) {
        return makeAction(this, spec, handler, CommandScope::View);
    }
    void makeCameraActions();
    void zoomBy(double factor);
    void makeShowMenu();
    void makeMeasureMenu();
    void makeOverlayActions();
    void makeDigitsMenu();
    void makeThemeMenu();
    void updateOverlayActions();

    Workspace& m_workspace;
    Controllers& m_controllers;
    QMenu* m_menu;
    ProjectionCommands* m_projections;
    SpaceCommands* m_space;
    QAction* m_standHere = nullptr;
    /// What it would do.
    std::optional<Edit> m_standing;
    QAction* m_hideLabel = nullptr;
    /// The one that it would hide.
    std::pair<Projection, QString> m_label;
    QList<QAction*> m_toolBarActions;
    /// In the order of `overlayKeys`.
    std::vector<QAction*> m_overlayActions;
};

} // namespace steradian::app
