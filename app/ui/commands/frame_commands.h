#pragma once

#include "document/workspace.h"

class QAction;
class QMenu;

namespace steradian::app {

/// The menu that says or changes which frame of the sky the scene is in.
class FrameCommands : public QObject {
    Q_OBJECT

public:
    FrameCommands(Workspace& workspace, QWidget* window);

    [[nodiscard]] QMenu* menu() const { return m_menu; }

private:
    void choose(std::optional<SkyFrame> frame);
    void follow();
    void keepInSight(FrameChange change);

    Workspace& m_workspace;
    QWidget* m_window;
    QMenu* m_menu;
    /// The frame that the viewpoints are in.
    std::optional<SkyFrame> m_shown;
    bool m_isOpening = false;
};

} // namespace steradian::app
