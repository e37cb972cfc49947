#include "widgets/combo_box.h"

#include <QAbstractItemView>
#include <QEvent>
#include <QGuiApplication>

namespace steradian::app {

void ComboBox::showPopup() {
    if (QGuiApplication::platformName().startsWith("wayland")) {
        view()->window()->installEventFilter(this);
    }
    QComboBox::showPopup();
}

bool ComboBox::eventFilter(QObject* watched, QEvent* event) {
    if (QWidget* list = view()->window(); watched == list && event->type() == QEvent::Show) {
        const int lowest = window()->mapToGlobal(QPoint(0, window()->height())).y() - list->height();
        list->move(list->x(), std::min(list->y(), lowest));
    }
    return QComboBox::eventFilter(watched, event);
}

} // namespace steradian::app
