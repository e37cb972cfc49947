#pragma once

#include "document/workspace.h"

class QAction;
class QMenu;

namespace steradian::app {

/// "Mollweide", with a mnemonic.
/// Which views are shown, and how their graticule is numbered.
class ProjectionCommands : public QObject {
    Q_OBJECT

public:
    ProjectionCommands(Workspace& workspace, QWidget* window);

    void fill(QMenu& viewMenu) const;
    /// Returns the actions of the bar under the views: the layouts, once there is a solid, and the menu of
    /// projections.
    [[nodiscard]] QList<QAction*> barActions() const;

private:
    void makeLayoutActions();
    void makeProjectionActions();
    void makeGraticuleActions();
    void choose(Projection projection);
    void follow();
    void followGraticule();

    Workspace& m_workspace;
    QMenu* m_projectionMenu;
    QMenu* m_graticuleMenu;
    QMenu* m_frameMenu;
    QList<QAction*> m_layouts;
    QMap<Projection, QAction*> m_projections;
    QAction* m_besideGlobe = nullptr;
    /// In the order of `Graticule`.
    QList<QAction*> m_graticules;
    /// It comes back when the space view no longer stands alone.
    Projection m_ofSphere = Projection::Globe;
};

} // namespace steradian::app
