#include "widgets/magnifier.h"

#include <QEvent>
#include <QGraphicsProxyWidget>

namespace steradian::app {

Magnifier::Magnifier(QWidget* content) : m_content(content) {
    setObjectName("magnifier");
    setScene(new QGraphicsScene(this));
    setFrameShape(QFrame::NoFrame);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing | QPainter::SmoothPixmapTransform);
    // A fraction of a pixel would be left over from a part that is painted alone.
    setViewportUpdateMode(QGraphicsView::FullViewportUpdate);
    content->setObjectName("magnified");
    content->setAttribute(Qt::WA_StyledBackground);
    content->hide();
    scene()->addWidget(content);
    content->installEventFilter(this);
}

void Magnifier::setMagnification(double magnification) {
    m_magnification = magnification;
    setTransform(QTransform::fromScale(magnification, magnification));
    fitContent();
    updateGeometry();
}

QSize Magnifier::sizeHint() const {
    return m_magnification * m_content->sizeHint();
}

bool Magnifier::eventFilter(QObject* watched, QEvent* event) {
    if (watched == m_content && event->type() == QEvent::LayoutRequest) {
        updateGeometry();
        fitContent();
    }
    return QGraphicsView::eventFilter(watched, event);
}

void Magnifier::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    fitContent();
}

void Magnifier::showEvent(QShowEvent* event) {
    m_content->show();
    // What changed in it while it was hidden has not been laid out yet.
    QMetaObject::invokeMethod(this, &Magnifier::updateGeometry, Qt::QueuedConnection);
    fitContent();
    QGraphicsView::showEvent(event);
}

void Magnifier::hideEvent(QHideEvent* /*event*/) {
    m_content->hide();
}

void Magnifier::fitContent() {
    const QSizeF room = QSizeF(viewport()->size()) / m_magnification;
    // Qt unmaps a window that has no size, and would never paint the content's changes again.
    m_content->setFixedSize(
        QSize(static_cast<int>(room.width()), static_cast<int>(room.height())).expandedTo({1, 1}));
    setSceneRect({QPointF(), room});
}

} // namespace steradian::app
