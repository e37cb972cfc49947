#pragma once

#include "lessons/lesson_player.h"

class QAction;
class QMainWindow;
class QMenu;

namespace steradian::app {

/// The commands of quiet lessons: exploring and progress. In a quiet step it also leaves in the menu bar, and on
/// the keys, only those commands that leave the step as its author meant it.
class QuietCommands : public QObject {
    Q_OBJECT

public:
    /// The window has all its menus already.
    QuietCommands(QMainWindow& window, LessonPlayer& player, QMenu& teachMenu);

private:
    [[nodiscard]] QAction* actionNamed(const QString& name) const;
    [[nodiscard]] QAction* makeMenu(const QString& title, const QStringList& actionNames) const;
    void followStep();
    void showProgress(const QMenu& lessonMenu);

    QMainWindow& m_window;
    LessonPlayer& m_player;
    QAction* m_explore;
    QAction* m_forget;
    /// The entries of the menu bar.
    QList<QAction*> m_usualMenus;
    QList<QAction*> m_quietMenus;
};

} // namespace steradian::app
