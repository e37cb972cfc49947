#include "lessons/lesson_widgets.h"

#include <QPushButton>
#include <QStyle>

namespace steradian::app {

void styleLessonButton(QPushButton& button, ButtonRole role) {
    static const QStringList roleNames{"link", "lesson", "leading", "choice"};
    button.setProperty("role", roleNames[static_cast<qsizetype>(role)]);
    button.setCursor(Qt::PointingHandCursor);
    button.setFocusPolicy(Qt::TabFocus);
    button.setAutoDefault(true); // So that Enter presses it too.
}

QPushButton* makeLessonButton(ButtonRole role, const char* name, const QString& text) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    styleLessonButton(*button, role);
    return button;
}

void setStyleFlag(QWidget& widget, const char* name, bool value) {
    if (widget.property(name) != value) {
        widget.setProperty(name, value);
        widget.style()->polish(&widget);
        widget.update();
    }
}

} // namespace steradian::app
