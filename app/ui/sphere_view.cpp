#include "ui/sphere_view.h"

#include "figure/theme.h"
#include "paint/drawing_painter.h"
#include "view3d/drawing_window.h"

#include <QMouseEvent>
#include <QPainter>
#include <QVBoxLayout>

namespace steradian::app {
namespace {

Pointer pointerOf(const QMouseEvent& event) {
    return {event.position(), event.modifiers()};
}

} // namespace

SphereView::SphereView(Controller& controller, ViewRenderer renderer, QWidget* parent)
    : QWidget(parent), m_controller(controller) {
    setObjectName("sphereView");
    setAccessibleName(tr("The sphere"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(240, 200);
    if (renderer == ViewRenderer::Qt3D) {
        m_surface = new DrawingWindow([&controller]() -> const Drawing& { return controller.sight().drawing; });
        QWidget* container = createWindowContainer(m_surface, this);
        container->setAttribute(Qt::WA_TransparentForMouseEvents);
        container->setAcceptDrops(false);
        container->setFocusPolicy(Qt::NoFocus);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(container);
    }
    connect(&controller, &Controller::changed, this, &SphereView::refresh);
    connect(&controller, &Controller::drawingPolygonChanged, this, [this] { setFocus(); });
}

void SphereView::refresh() {
    if (cursor().shape() != m_controller.cursor()) {
        setCursor(m_controller.cursor());
    }
    if (m_surface != nullptr) {
        m_surface->requestUpdate();
    } else {
        update();
    }
}

bool SphereView::event(QEvent* event) {
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        event->type() == QEvent::ShortcutOverride && key != nullptr && m_controller.wantsKey(key->key())) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void SphereView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().background);
    if (m_surface == nullptr) {
        paintDrawing(painter, m_controller.sight().drawing);
    }
}

void SphereView::resizeEvent(QResizeEvent* /*event*/) {
    m_controller.setViewSize(size());
}

void SphereView::mousePressEvent(QMouseEvent* event) {
    if (event->buttons() == event->button()) {
        m_controller.release(); // The last release may have gone to another window.
    }
    m_controller.press(pointerOf(*event), event->button());
}

void SphereView::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() == Qt::NoButton && m_controller.isPressed()) {
        m_controller.release();
    }
    m_controller.move(pointerOf(*event));
}

void SphereView::mouseReleaseEvent(QMouseEvent* event) {
    if (!event->buttons().testAnyFlags(Qt::LeftButton | Qt::MiddleButton)) {
        m_controller.release();
    }
}

void SphereView::mouseDoubleClickEvent(QMouseEvent* event) {
    m_controller.doubleClick(pointerOf(*event), event->button());
}

void SphereView::wheelEvent(QWheelEvent* event) {
    const double notches = event->angleDelta().y() / static_cast<double>(QWheelEvent::DefaultDeltasPerStep);
    m_controller.zoom(event->position(), std::pow(1.25, notches));
}

void SphereView::keyPressEvent(QKeyEvent* event) {
    followModifiers(*event);
    if (m_controller.wantsKey(event->key())) {
        m_controller.pressKey(event->key());
    } else {
        QWidget::keyPressEvent(event);
    }
}

void SphereView::keyReleaseEvent(QKeyEvent* event) {
    followModifiers(*event);
    QWidget::keyReleaseEvent(event);
}

void SphereView::followModifiers(const QKeyEvent& event) {
    // Snapping starts and stops with the key, without waiting for the pointer to move.
    if (event.key() == Qt::Key_Control) {
        m_controller.setModifiers(event.modifiers().setFlag(Qt::ControlModifier, event.type() == QEvent::KeyPress));
    }
}

void SphereView::leaveEvent(QEvent* /*event*/) {
    m_controller.leave();
}

void SphereView::contextMenuEvent(QContextMenuEvent* event) {
    if (m_controller.isPressed() || m_controller.isDrawingPolygon()) {
        return;
    }
    if (event->reason() == QContextMenuEvent::Mouse) {
        m_controller.selectAt(event->pos());
    }
    emit menuRequested(event->globalPos());
}

} // namespace steradian::app
