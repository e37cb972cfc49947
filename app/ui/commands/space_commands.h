#pragma once

#include "tools/space_controller.h"

class QAction;
class QMenu;

namespace steradian::app {

/// The top, front and side views, and the commands that line solids up. They appear once there is a solid.
class SpaceCommands : public QObject {
    Q_OBJECT

public:
    SpaceCommands(Workspace& workspace, SpaceController& controller, QWidget* window);

    [[nodiscard]] QMenu* lookMenu() const { return m_lookMenu; }
    [[nodiscard]] QMenu* alignMenu() const { return m_alignMenu; }

private:
    void makeLookMenu();
    void makeAlignMenu();
    void lookFrom(const LonLat& direction, bool isParallel);
    void arrange(const QString& description, const Edit& change);
    void follow();

    Workspace& m_workspace;
    SpaceController& m_controller;
    QMenu* m_lookMenu;
    QMenu* m_alignMenu;
    QAction* m_perspective = nullptr;
    QAction* m_gridAtZero = nullptr;
    /// These need one selected solid, and those two.
    QList<QAction*> m_forOne;
    QList<QAction*> m_forSeveral;
};

} // namespace steradian::app
