#include "ui/view_area.h"

namespace steradian::app {
namespace {

/// Two views are larger one under the other in a narrow window. A wide map is so unless the window is wide too.
bool standsStacked(const QList<Projection>& shown, QSize size) {
    const double widest = shown.contains(Projection::Mollweide) && size.height() > 440 ? 1.4 : 0.85;
    return shown.size() > 1 && size.width() < widest * size.height();
}

} // namespace

ViewArea::ViewArea(Workspace& workspace, Controllers& controllers, ViewRenderer renderer)
    : m_workspace(workspace), m_controllers(controllers), m_renderer(renderer) {
    setObjectName("viewArea");
    setChildrenCollapsible(false);
    setHandleWidth(1);
    setMinimumSize(220, 200); // The smallest window has no more between its panels.
    m_sphere = makeView(controllers.sphere, DrawingWindow::Content::Flat, "sphereView", tr("The sphere"));
    setFocusProxy(m_sphere);
    connect(&controllers.sphere, &Controller::drawingPolygonChanged, this, [this](bool isDrawing) {
        if (isDrawing && !m_controllers.sphere.isShown()) {
            m_workspace.display().setProjections({Projection::Space, Projection::Globe});
        }
        if (m_secondSphere == nullptr || !m_secondSphere->hasFocus()) {
            m_sphere->setFocus();
        }
    });
    connect(&workspace, &Workspace::changed, this, &ViewArea::arrange);
    connect(&workspace.display(), &Display::viewChanged, this, &ViewArea::arrange);
}

DrawingView* ViewArea::makeView(ViewController& controller, DrawingWindow::Content content, const char* name,
                                const QString& accessibleName) {
    auto* view = new DrawingView(controller, m_renderer, content);
    view->setObjectName(name);
    view->setAccessibleName(accessibleName);
    connect(view, &DrawingView::menuRequested, this, &ViewArea::menuRequested);
    addWidget(view);
    return view;
}

DrawingView* ViewArea::viewOf(Projection projection) {
    if (projection == Projection::Space) {
        if (m_space == nullptr) {
            m_space = makeView(m_controllers.space, DrawingWindow::Content::Solids, "spaceView",
                               tr("The solids and the observer in space"));
            // Qt can only put a widget after another.
            setTabOrder(m_sphere, m_space);
            setTabOrder(m_space, m_sphere);
        }
        return m_space;
    }
    if (projection == m_controllers.sphere.projection()) {
        return m_sphere;
    }
    if (m_secondSphere == nullptr) {
        m_secondSphere = makeView(m_controllers.secondSphere, DrawingWindow::Content::Flat, "mapView",
                                  tr("The map of the sphere"));
        setTabOrder(m_sphere, m_secondSphere);
    }
    return m_secondSphere;
}

QList<DrawingView*> ViewArea::views() const {
    QList<DrawingView*> made{m_sphere, m_secondSphere, m_space};
    made.removeAll(nullptr);
    return made;
}

void ViewArea::arrange() {
    const QList<Projection> shown = m_workspace.shownProjections();
    if (std::exchange(m_shown, shown) == shown) {
        return;
    }
    const QList<DrawingView*> before = views();
    const bool hadFocus = std::any_of(before.begin(), before.end(), std::mem_fn(&QWidget::hasFocus));
    QList<DrawingView*> panes;
    for (const Projection projection : shown) {
        panes << viewOf(projection);
    }
    insertWidget(0, panes.first());
    DrawingView* leading = panes.contains(m_sphere) ? m_sphere : m_space;
    leading->show();
    setFocusProxy(leading);
    if (hadFocus) {
        leading->setFocus(); // First, or hiding another would pass it on as Tab does.
    }
    for (DrawingView* view : views()) {
        view->setVisible(panes.contains(view));
    }
    shareRoom();
    setMagnification(m_magnification);
}

void ViewArea::shareRoom() {
    setOrientation(standsStacked(m_shown, size()) ? Qt::Vertical : Qt::Horizontal);
    QList<int> shares(count());
    for (const Projection projection : std::as_const(m_shown)) {
        shares[indexOf(viewOf(projection))] =
            orientation() == Qt::Vertical ? 10'000 : qRound(10'000 * widthWeightOf(projection));
    }
    setSizes(shares);
}

void ViewArea::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    if (standsStacked(m_shown, size()) != (orientation() == Qt::Vertical)) {
        shareRoom();
    }
}

void ViewArea::setMagnification(double magnification) {
    m_magnification = magnification;
    // Two views share the room that one would have.
    const double each = m_shown.size() > 1 ? std::max(1.0, 0.72 * magnification) : magnification;
    for (DrawingView* view : views()) {
        view->setMagnification(each);
    }
}

} // namespace steradian::app
