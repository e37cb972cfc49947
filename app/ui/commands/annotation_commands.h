#pragma once

#include "tools/controllers.h"

class QAction;
class QMenu;

namespace steradian::app {

/// Adds, edits and deletes text and dimension lines.
class AnnotationCommands : public QObject {
    Q_OBJECT

public:
    /// Its commands go at the end of `addMenu`.
    AnnotationCommands(Workspace& workspace, Controllers& controllers, QMenu& addMenu, QWidget* window);

    /// Shows the context menu of a view. That is the selected annotation's own, or else the one that `showOthers`
    /// shows, with the actions that it is given.
    void showMenu(QPoint globalPosition, Projection projection,
                  const std::function<void(const QList<QAction*>&)>& showOthers);

private:
    /// Groups and arrays are among them.
    [[nodiscard]] QList<ShapeId> selectedSolids() const;
    /// Between the last two solids that are selected, or from the observer to the one.
    [[nodiscard]] DimensionLine lineTo(DimensionEnd::Place place) const;
    [[nodiscard]] ViewController& controllerOf(Projection projection) const;
    void updateActions();
    void addSizes();
    void addLines(const QList<DimensionLine>& lines);
    void addText();
    void add(const QString& description, const QList<Annotation>& annotations);
    void edit(qsizetype index);

    Workspace& m_workspace;
    Controllers& m_controllers;
    QWidget* m_window;
    QMenu* m_dimensionMenu;
    QAction* m_text;
    QAction* m_sizes;
    /// Those that need a selected solid, group or array.
    QList<QAction*> m_solidActions;
    /// The view whose context menu is open.
    std::optional<Projection> m_menuView;
};

} // namespace steradian::app
