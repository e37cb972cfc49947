#pragma once

#include <QAction>

#include <functional>

class QToolBar;

namespace steradian::app {

enum class CommandScope {
    Scene,
    /// It changes only how things are shown.
    View,
};

/// The window, which hears of every command of its actions just before it is carried out.
class CommandHost {
public:
    CommandHost() = default;
    virtual ~CommandHost() = default;
    Q_DISABLE_COPY_MOVE(CommandHost)

    virtual void prepareFor(CommandScope scope) = 0;
};

struct ActionSpec {
    /// The object name, and the icon's too if there is one of that name.
    const char* name;
    QString text;
    QList<QKeySequence> shortcuts;
    /// Under the toolbar's icon, where it differs from the menu's text.
    QString shortText;
    QString tip;
};

/// Every command is made here, so that none can miss the CommandHost that its owner belongs to.
[[nodiscard]] QAction* makeAction(QObject* owner, const ActionSpec& spec, const std::function<void()>& handler,
                                  CommandScope scope = CommandScope::Scene);

/// An action with a menu opens it at a click.
void addToToolBar(QToolBar& toolBar, QAction* action);

} // namespace steradian::app
