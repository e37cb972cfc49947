#pragma once

#include "presenters/presenter.h"
#include "tools/controller.h"
#include "widgets/actions.h"

class QAction;
class QMenu;
class QToolBar;

namespace steradian::app {

struct AssemblyEdit;

/// A submenu of this name in the Edit menu is in a shape's context menu too.
inline constexpr const char* copyOutlineMenuName = "copyOutline";

/// The Edit and Add menus.
class EditCommands : public QObject {
    Q_OBJECT

public:
    EditCommands(Workspace& workspace, Controller& controller, QAction* importMesh, QWidget* window);

    [[nodiscard]] QMenu* editMenu() const { return m_editMenu; }
    [[nodiscard]] QMenu* addMenu() const { return m_addMenu; }
    [[nodiscard]] QMenu* colourMenu() const { return m_colourMenu; }
    void fill(QToolBar& toolBar) const;

    /// What can be done to the selection, or else what can be added.
    void showContextMenu(QPoint globalPosition, const QList<QAction*>& first = {},
                         const QList<QAction*>& last = {});

signals:
    void refused(const QString& reason);
    void renameRequested();

private:
    void makeHistoryActions();
    void makeSelectionActions();
    void makeAssemblyActions();
    void updateAssemblyActions();
    void makeSourceActions();
    void updateSourceActions();
    void makeColourMenu();
    void makeAddActions(QAction* importMesh);
    [[nodiscard]] QAction* makeAddAction(const AddCommand& command, const QString& description, bool addsSolids);
    void updateActions();

    void apply(const QString& description, const Edit& change);
    void applyToSelected(const QString& description, const std::function<void(Shape&)>& change);
    /// Groups or ungroups the selection, and selects the result.
    void regroup(const QString& description, AssemblyEdit (*change)(Scene&, const QList<ShapeId>&, AngleUnit));
    void duplicate();
    void remove();
    [[nodiscard]] VisibleArea visibleArea() const;

    Workspace& m_workspace;
    Controller& m_controller;
    QWidget* m_window;
    QMenu* m_editMenu;
    QMenu* m_addMenu;
    QMenu* m_colourMenu;
    QList<QAction*> m_historyActions;
    QList<QAction*> m_selectionActions;
    /// To repeat, to group and to ungroup.
    QList<QAction*> m_assemblyActions;
    /// To observe from the selection's surface, from its volume, from its floor, and from a point.
    QList<QAction*> m_sourceActions;
    QList<QAction*> m_toolBarActions;
    /// The actions that take one shape, and those that combine several.
    QList<QAction*> m_unaryActions;
    QList<QAction*> m_combineActions;
    QAction* m_hide = nullptr;
    QAction* m_delete = nullptr;
};

} // namespace steradian::app
