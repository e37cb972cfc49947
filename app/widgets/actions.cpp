#include "widgets/actions.h"

#include "widgets/style.h"

#include <QFile>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>

namespace steradian::app {

QAction* makeAction(QObject* owner, const ActionSpec& spec, const std::function<void()>& handler,
                    CommandScope scope) {
    auto* action = new QAction(spec.text, owner);
    action->setObjectName(spec.name);
    action->setShortcuts(spec.shortcuts);
    action->setIconText(spec.shortText);
    if (QFile::exists(QString(":/icons/%1.svg").arg(spec.name))) {
        action->setIcon(icon(spec.name));
    }
    const QString tip = spec.tip.isEmpty() ? action->iconText() : spec.tip;
    action->setToolTip(
        spec.shortcuts.isEmpty() ? tip : tip + " (" + action->shortcut().toString(QKeySequence::NativeText) + ")");
    QObject::connect(action, &QAction::triggered, owner, [owner, handler, scope] {
        for (QObject* ancestor = owner; ancestor != nullptr; ancestor = ancestor->parent()) {
            if (auto* host = dynamic_cast<CommandHost*>(ancestor)) {
                host->prepareFor(scope);
            }
        }
        handler();
    });
    return action;
}

void addToToolBar(QToolBar& toolBar, QAction* action) {
    toolBar.addAction(action);
    if (auto* button = qobject_cast<QToolButton*>(toolBar.widgetForAction(action))) {
        button->setPopupMode(QToolButton::InstantPopup);
        if (const QMenu* menu = action->menu()) {
            // The button never hears that the pointer has left it for the menu, and would stay lit.
            QObject::connect(menu, &QMenu::aboutToHide, button, [button] {
                button->setAttribute(Qt::WA_UnderMouse, false);
                button->update();
            });
        }
    }
}

} // namespace steradian::app
