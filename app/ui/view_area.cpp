#include "ui/view_area.h"

namespace steradian::app {

ViewArea::ViewArea(Workspace& workspace, Controllers& controllers, ViewRenderer renderer)
    : m_workspace(workspace), m_controllers(controllers), m_renderer(renderer),
      m_sphere(new DrawingView(controllers.sphere, renderer, DrawingWindow::Content::Flat)) {
    setObjectName("viewArea");
    setChildrenCollapsible(false);
    setHandleWidth(1);
    m_sphere->setObjectName("sphereView");
    m_sphere->setAccessibleName(tr("The sphere"));
    addWidget(m_sphere);
    setFocusProxy(m_sphere);
    connect(m_sphere, &DrawingView::menuRequested, this, &ViewArea::menuRequested);
    connect(&controllers.sphere, &Controller::drawingPolygonChanged, this, [this](bool isDrawing) {
        if (isDrawing && !m_shown.contains(Projection::Globe)) {
            m_workspace.display().setProjections({Projection::Space, Projection::Globe});
        }
        m_sphere->setFocus();
    });
    connect(&workspace, &Workspace::changed, this, &ViewArea::arrange);
    connect(&workspace.display(), &Display::viewChanged, this, &ViewArea::arrange);
}

void ViewArea::makeSpaceView() {
    m_space = new DrawingView(m_controllers.space, m_renderer, DrawingWindow::Content::Solids);
    m_space->setObjectName("spaceView");
    m_space->setAccessibleName(tr("The solids and the observer in space"));
    m_space->setMagnification(m_magnification);
    connect(m_space, &DrawingView::menuRequested, this, &ViewArea::menuRequested);
    insertWidget(0, m_space);
    // Qt can only put a widget after another.
    setTabOrder(m_sphere, m_space);
    setTabOrder(m_space, m_sphere);
}

void ViewArea::arrange() {
    const QList<Projection> shown = m_workspace.shownProjections();
    if (std::exchange(m_shown, shown) == shown) {
        return;
    }
    if (m_space == nullptr) {
        makeSpaceView();
    }
    const bool hadFocus = m_sphere->hasFocus() || m_space->hasFocus();
    insertWidget(0, shown.first() == Projection::Globe ? m_sphere : m_space);
    DrawingView* leading = shown.contains(Projection::Globe) ? m_sphere : m_space;
    leading->show();
    setFocusProxy(leading);
    if (hadFocus) {
        leading->setFocus(); // First, or hiding the other would pass it on as Tab does.
    }
    m_space->setVisible(shown.contains(Projection::Space));
    m_sphere->setVisible(shown.contains(Projection::Globe));
    QList<int> shares{4200, 4200};
    shares[indexOf(m_space)] = 5800;
    setSizes(shares);
    setMagnification(m_magnification);
    emit arranged();
}

void ViewArea::setMagnification(double magnification) {
    m_magnification = magnification;
    // Two views share the room that one would have.
    const double each = m_shown.size() > 1 ? std::max(1.0, 0.72 * magnification) : magnification;
    for (DrawingView* view : {m_sphere, m_space}) {
        if (view != nullptr) {
            view->setMagnification(each);
        }
    }
}

} // namespace steradian::app
