#include "ui/panels/status_line.h"

#include "figure/theme.h"

namespace steradian::app {

StatusLine::StatusLine(const Controller& controller, QWidget* parent)
    : ElidedLabel(parent), m_controller(controller) {
    setObjectName("statusLine");
    setContentsMargins(10, 1, 10, 1);
    m_newsTimer.setSingleShot(true);
    m_newsTimer.setInterval(std::chrono::seconds(4));
    connect(&m_newsTimer, &QTimer::timeout, this, &StatusLine::showHint);
    connect(&controller, &Controller::changed, this, &StatusLine::showHint);
    connect(&controller, &Controller::refused, this, &StatusLine::showRefusal);
    connect(&controller, &Controller::drawingPolygonChanged, this, [this] {
        m_newsTimer.stop();
        showHint();
    });
    showHint();
}

void StatusLine::showNews(const QString& text) {
    showFor(text, theme().ink);
}

void StatusLine::showRefusal(const QString& reason) {
    showFor(reason, theme().warning);
}

void StatusLine::showFor(const QString& text, const QColor& colour) {
    setText(text);
    setColour(colour);
    m_newsTimer.start();
}

void StatusLine::showHint() {
    if (!m_newsTimer.isActive()) {
        setText(m_controller.hint());
        setColour(theme().quiet);
    }
}

} // namespace steradian::app
