#pragma once

#include "tools/controllers.h"
#include "ui/drawing_view.h"

#include <QSplitter>

namespace steradian::app {

/// The middle of the window: the sphere, and once there is a solid the space view beside it.
class ViewArea : public QSplitter {
    Q_OBJECT

public:
    ViewArea(Workspace& workspace, Controllers& controllers, ViewRenderer renderer);

    /// Makes lines, handles and labels so many times as large.
    void setMagnification(double magnification);
    /// The last of the views in the window's Tab order.
    [[nodiscard]] QWidget& sphereView() const { return *m_sphere; }

signals:
    /// Other views are shown than were.
    void arranged();
    void menuRequested(QPoint globalPosition);

private:
    void makeSpaceView();
    void arrange();

    Workspace& m_workspace;
    Controllers& m_controllers;
    ViewRenderer m_renderer;
    double m_magnification = 1;
    QList<Projection> m_shown{Projection::Globe};
    DrawingView* m_sphere;
    /// Null until it is first shown, so that a scene of cones never pays for it.
    DrawingView* m_space = nullptr;
};

} // namespace steradian::app
