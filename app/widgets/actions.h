#pragma once

#include <QAction>

#include <functional>

class QToolBar;

namespace steradian::app {

struct ActionSpec {
    /// The object name, and the icon's too if there is one of that name.
    const char* name;
    QString text;
    QList<QKeySequence> shortcuts;
    /// Under the toolbar's icon, where it differs from the menu's text.
    QString shortText;
    QString tip;
};

[[nodiscard]] QAction* makeAction(QObject* owner, const ActionSpec& spec, const std::function<void()>& handler);

/// An action with a menu opens it at a click.
void addToToolBar(QToolBar& toolBar, QAction* action);

} // namespace steradian::app
