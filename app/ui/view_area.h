#pragma once

#include "tools/controllers.h"
#include "ui/drawing_view.h"

#include <QSplitter>

namespace steradian::app {

/// The middle of the window: the globe, a map or the space view, alone or two side by side.
class ViewArea : public QSplitter {
    Q_OBJECT

public:
    ViewArea(Workspace& workspace, Controllers& controllers, ViewRenderer renderer);

    /// Makes lines, handles and labels so many times as large.
    void setMagnification(double magnification);

signals:
    void menuRequested(QPoint globalPosition, steradian::app::Projection projection, const QString& label);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void shareRoom();
    DrawingView* makeView(ViewController& controller, DrawingWindow::Content content, const char* name,
                          const QString& accessibleName);
    /// Returns the view of a projection that is to be shown, and makes it if need be.
    DrawingView* viewOf(Projection projection);
    [[nodiscard]] QList<DrawingView*> views() const;
    void arrange();

    Workspace& m_workspace;
    Controllers& m_controllers;
    ViewRenderer m_renderer;
    double m_magnification = 1;
    QList<Projection> m_shown{Projection::Globe};
    DrawingView* m_sphere = nullptr;
    /// Null until they are first shown, so that a scene of cones never pays for them.
    DrawingView* m_secondSphere = nullptr;
    DrawingView* m_space = nullptr;
};

} // namespace steradian::app
