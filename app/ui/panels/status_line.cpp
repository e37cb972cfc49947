#include "ui/panels/status_line.h"

#include "figure/theme.h"

namespace steradian::app {

StatusLine::StatusLine(Controllers& controllers, QWidget* parent)
    : ElidedLabel(parent), m_controllers(controllers) {
    setObjectName("statusLine");
    setContentsMargins(10, 1, 10, 1);
    m_newsTimer.setSingleShot(true);
    m_newsTimer.setInterval(std::chrono::seconds(4));
    connect(&m_newsTimer, &QTimer::timeout, this, &StatusLine::showHint);
    for (const ViewController* controller : controllers.all()) {
        connect(controller, &ViewController::changed, this, [this, controller] {
            // The other may not have heard of a change of the scene yet.
            if (controller == &m_controllers.inUse()) {
                showHint();
            } else {
                QTimer::singleShot(0, this, &StatusLine::showHint);
            }
        });
        connect(controller, &ViewController::pointerMoved, this, &StatusLine::showHint);
        connect(controller, &ViewController::refused, this, &StatusLine::showRefusal);
    }
    connect(&controllers.sphere, &Controller::drawingPolygonChanged, this, [this] {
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
        setText(m_controllers.inUse().hint());
        setColour(theme().quiet);
    }
}

} // namespace steradian::app
