#include "ui/sphere_view.h"

#include "figure/theme.h"
#include "paint/drawing_painter.h"
#include "view3d/drawing_window.h"

#include <QMouseEvent>
#include <QPainter>
#include <QVBoxLayout>

namespace steradian::app {
SphereView::SphereView(Controller& controller, ViewRenderer renderer, QWidget* parent)
    : QWidget(parent), m_controller(controller) {
    setObjectName("sphereView");
    setAccessibleName(tr("The sphere"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(240, 200);
    if (renderer == ViewRenderer::Qt3D) {
        m_surface = new DrawingWindow([&controller]() -> const Drawing& { return controller.frame().drawing; });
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

Pointer SphereView::pointerOf(const QMouseEvent& event) const {
    return {event.position() / m_magnification, event.modifiers()};
}

void SphereView::setMagnification(double magnification) {
    m_magnification = magnification;
    m_controller.setViewSize(QSizeF(size()) / magnification);
}

void SphereView::focusInEvent(QFocusEvent* event) {
    if (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason) {
        m_controller.setKeysInUse(true);
    }
}

void SphereView::focusOutEvent(QFocusEvent* /*event*/) {
    m_controller.setKeysInUse(false);
}

bool SphereView::focusNextPrevChild(bool next) {
    return m_controller.tab(next ? Way::Forwards : Way::Backwards) || QWidget::focusNextPrevChild(next);
}

void SphereView::refresh() {
    if (hasFocus()) {
        setAccessibleDescription(m_controller.hint());
    }
    if (cursor().shape() != m_controller.cursor()) {
        setCursor(m_controller.cursor());
    }
    if (m_surface != nullptr) {
        m_surface->invalidate();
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
        painter.scale(m_magnification, m_magnification);
        paintDrawing(painter, m_controller.frame().drawing);
    }
}

void SphereView::resizeEvent(QResizeEvent* /*event*/) {
    setMagnification(m_magnification);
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
    m_controller.zoom(event->position() / m_magnification, std::pow(1.25, notches));
}

void SphereView::keyPressEvent(QKeyEvent* event) {
    followModifiers(*event);
    if (m_controller.wantsKey(event->key())) {
        m_controller.pressKey(event->key(), event->modifiers());
    } else if (event->key() == Qt::Key_Tab || event->key() == Qt::Key_Backtab) {
        QWidget::focusNextPrevChild(event->key() == Qt::Key_Tab); // With Ctrl: past all the handles at once.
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
        m_controller.selectAt(QPointF(event->pos()) / m_magnification);
    }
    emit menuRequested(event->globalPos());
}

} // namespace steradian::app
