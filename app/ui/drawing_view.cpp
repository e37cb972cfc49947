#include "ui/drawing_view.h"

#include "figure/theme.h"
#include "paint/drawing_painter.h"

#include <QMouseEvent>
#include <QPainter>
#include <QVBoxLayout>

namespace steradian::app {

DrawingView::DrawingView(ViewController& controller, ViewRenderer renderer, DrawingWindow::Content content)
    : m_controller(controller) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(100, 80); // Two must fit in the room that the smallest window leaves, or they would overlap.
    if (renderer == ViewRenderer::Qt3D) {
        m_surface = new DrawingWindow([&controller]() -> const Drawing& { return controller.drawing(); }, content);
        QWidget* container = createWindowContainer(m_surface, this);
        container->setAttribute(Qt::WA_TransparentForMouseEvents);
        container->setAcceptDrops(false);
        container->setFocusPolicy(Qt::NoFocus);
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(container);
    }
    connect(&controller, &ViewController::changed, this, &DrawingView::refresh);
}

Pointer DrawingView::pointerOf(const QMouseEvent& event) const {
    return {event.position() / m_magnification, event.modifiers()};
}

void DrawingView::setMagnification(double magnification) {
    m_magnification = magnification;
    m_controller.setViewSize(QSizeF(size()) / magnification);
}

void DrawingView::focusInEvent(QFocusEvent* event) {
    if (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason) {
        m_controller.setKeysInUse(true);
    }
}

void DrawingView::focusOutEvent(QFocusEvent* /*event*/) {
    m_controller.setKeysInUse(false);
}

bool DrawingView::focusNextPrevChild(bool next) {
    return m_controller.tab(next ? Way::Forwards : Way::Backwards) || QWidget::focusNextPrevChild(next);
}

void DrawingView::refresh() {
    if (!isVisible()) {
        return;
    }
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

bool DrawingView::event(QEvent* event) {
    if (const auto* key = dynamic_cast<QKeyEvent*>(event);
        event->type() == QEvent::ShortcutOverride && key != nullptr && m_controller.wantsKey(key->key())) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void DrawingView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme().background);
    if (m_surface == nullptr) {
        painter.scale(m_magnification, m_magnification);
        paintDrawing(painter, m_controller.drawing());
    }
}

void DrawingView::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void DrawingView::resizeEvent(QResizeEvent* /*event*/) {
    setMagnification(m_magnification);
}

void DrawingView::mousePressEvent(QMouseEvent* event) {
    if (event->buttons() == event->button()) {
        m_controller.release(); // The last release may have gone to another window.
    }
    m_controller.press(pointerOf(*event), event->button());
}

void DrawingView::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() == Qt::NoButton && m_controller.isPressed()) {
        m_controller.release();
    }
    m_controller.move(pointerOf(*event));
}

void DrawingView::mouseReleaseEvent(QMouseEvent* event) {
    if (!event->buttons().testAnyFlags(Qt::LeftButton | Qt::MiddleButton)) {
        m_controller.release();
    }
}

void DrawingView::mouseDoubleClickEvent(QMouseEvent* event) {
    // The first click has selected an annotation, if there is one.
    if (event->button() == Qt::LeftButton && m_controller.annotations().selected()) {
        m_controller.pressKey(Qt::Key_Return, {});
    } else {
        m_controller.doubleClick(pointerOf(*event), event->button());
    }
}

void DrawingView::wheelEvent(QWheelEvent* event) {
    const double notches = event->angleDelta().y() / static_cast<double>(QWheelEvent::DefaultDeltasPerStep);
    m_controller.zoom(event->position() / m_magnification, std::pow(1.25, notches));
}

void DrawingView::keyPressEvent(QKeyEvent* event) {
    followModifiers(*event);
    if (m_controller.wantsKey(event->key())) {
        m_controller.pressKey(event->key(), event->modifiers());
    } else if (event->key() == Qt::Key_Tab || event->key() == Qt::Key_Backtab) {
        QWidget::focusNextPrevChild(event->key() == Qt::Key_Tab); // With Ctrl: past all the handles at once.
    } else {
        QWidget::keyPressEvent(event);
    }
}

void DrawingView::keyReleaseEvent(QKeyEvent* event) {
    followModifiers(*event);
    QWidget::keyReleaseEvent(event);
}

void DrawingView::followModifiers(const QKeyEvent& event) {
    // Snapping starts and stops with the key, without waiting for the pointer to move.
    if (event.key() == Qt::Key_Control) {
        m_controller.setModifiers(event.modifiers().setFlag(Qt::ControlModifier, event.type() == QEvent::KeyPress));
    }
}

void DrawingView::leaveEvent(QEvent* /*event*/) {
    m_controller.leave();
}

void DrawingView::contextMenuEvent(QContextMenuEvent* event) {
    if (m_controller.isPressed() || m_controller.isDrawingPolygon()) {
        return;
    }
    QString label;
    m_controller.setMenuPixel(std::nullopt);
    if (event->reason() == QContextMenuEvent::Mouse) {
        const QPointF pixel = QPointF(event->pos()) / m_magnification;
        label = m_controller.labelKeyAt(pixel);
        m_controller.setMenuPixel(pixel);
        if (!m_controller.annotations().selectAt(pixel)) {
            m_controller.selectAt(pixel);
        }
    }
    emit menuRequested(event->globalPos(), m_controller.projection(), label);
}

} // namespace steradian::app
