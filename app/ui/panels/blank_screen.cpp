#include "ui/panels/blank_screen.h"

#include <QKeyEvent>
#include <QPainter>

namespace steradian::app {

BlankScreen::BlankScreen(QWidget& window, QWidget& views) : QWidget(&window), m_views(views) {
    setObjectName("blankScreen");
    setAccessibleName(tr("The screen is blank. Press any key."));
    setCursor(Qt::BlankCursor);
    hide();
}

void BlankScreen::setBlank(bool isBlank) {
    if (isBlank != isHidden()) {
        return;
    }
    if (isBlank) {
        m_earlierFocus = window()->focusWidget();
        setGeometry(parentWidget()->rect());
        raise();
        show();
        setFocus();
    }
    QSizePolicy policy = m_views.sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    m_views.setSizePolicy(policy);
    m_views.setVisible(!isBlank);
    if (!isBlank) {
        (m_earlierFocus.isNull() ? &m_views : m_earlierFocus.data())->setFocus();
        hide();
    }
}

bool BlankScreen::event(QEvent* event) {
    const auto* key = dynamic_cast<const QKeyEvent*>(event);
    if ((event->type() == QEvent::KeyPress && key != nullptr && !key->isAutoRepeat()) ||
        event->type() == QEvent::MouseButtonPress) {
        setBlank(false);
    } else if (key == nullptr) {
        return QWidget::event(event);
    }
    event->accept(); // No key is a shortcut meanwhile.
    return true;
}

void BlankScreen::paintEvent(QPaintEvent* /*event*/) {
    QPainter(this).fillRect(rect(), Qt::black);
}

} // namespace steradian::app
