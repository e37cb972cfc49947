#include "ui/commands/quiet_commands.h"

#include "lessons/step_viewpoints.h"
#include "text/files.h"
#include "widgets/actions.h"

#include <QMainWindow>
#include <QMenuBar>

namespace steradian::app {

QuietCommands::QuietCommands(QMainWindow& window, LessonPlayer& player, QMenu& teachMenu)
    : QObject(&window), m_window(window), m_player(player),
      m_explore(makeAction(this, {"explore", tr("E&xplore Freely"), {Qt::Key_F8}},
                           [this] { m_player.setExploring(!m_player.isExploring()); })),
      m_forget(makeAction(
          this, {"forgetProgress", tr("&Forget My Progress")}, [this] { m_player.forgetProgress(); },
          CommandScope::View)),
      m_usualMenus(window.menuBar()->actions()) {
    m_explore->setCheckable(true);
    m_explore->setEnabled(false);
    teachMenu.insertAction(actionNamed("endLesson"), m_explore);
    window.addAction(m_explore);
    QMenu* lessonMenu = teachMenu.actions().constFirst()->menu();
    lessonMenu->addAction(m_forget);
    connect(lessonMenu, &QMenu::aboutToShow, this, [this, lessonMenu] { showProgress(*lessonMenu); });

    m_quietMenus = {
        makeMenu(tr("&File"), {"open", "quit"}), makeMenu(tr("&Edit"), {"undo", "redo"}),
        makeMenu(tr("&View"),
                 {"zoomIn", "zoomOut", "frame", "reset", {}, "lightTheme", "darkTheme", "contrastTheme"})};
    m_quietMenus += m_usualMenus.mid(m_usualMenus.indexOf(teachMenu.menuAction()));
    connect(&player, &LessonPlayer::stepChanged, this, &QuietCommands::followStep);
    connect(actionNamed("reset"), &QAction::triggered, this, [this] {
        if (m_player.isQuiet()) {
            restoreViewpoints(m_player.workspace().display(), m_player.step()->scene.view);
        }
    });
}

QAction* QuietCommands::actionNamed(const QString& name) const {
    return m_window.findChild<QAction*>(name);
}

/// An empty name stands for a separator.
QAction* QuietCommands::makeMenu(const QString& title, const QStringList& actionNames) const {
    auto* menu = new QMenu(title, &m_window);
    for (const QString& name : actionNames) {
        if (name.isEmpty()) {
            menu->addSeparator();
        } else {
            menu->addAction(actionNamed(name));
        }
    }
    return menu->menuAction();
}

void QuietCommands::followStep() {
    m_explore->setEnabled(m_player.canExplore());
    m_explore->setChecked(m_player.isExploring());
    actionNamed("play")->setVisible(!m_player.isQuiet());

    QMenuBar& bar = *m_window.menuBar();
    const QList<QAction*>& wanted = m_player.isQuiet() ? m_quietMenus : m_usualMenus;
    if (bar.actions() == wanted) {
        return;
    }
    // The window holds the same actions, so that their shortcuts work while the bar is hidden.
    for (QAction* entry : bar.actions()) {
        bar.removeAction(entry);
        for (QAction* action : entry->menu()->actions()) {
            m_window.removeAction(action);
        }
    }
    for (QAction* entry : wanted) {
        bar.addAction(entry);
        m_window.addActions(entry->menu()->actions());
    }
}

void QuietCommands::showProgress(const QMenu& lessonMenu) {
    m_forget->setEnabled(LessonProgress::isAnyKept());
    for (QAction* action : lessonMenu.actions()) {
        if (const QString path = action->data().toString(); !path.isEmpty()) {
            const LessonProgress progress(readBytes(path));
            const QString title = action->text().section(u'\t', 0, 0);
            const QString mark = progress.doneCount() == progress.stepCount()
                                     ? "✓"
                                     : tr("%1 of %2").arg(progress.doneCount()).arg(progress.stepCount());
            action->setText(progress.doneCount() > 0 ? title + u'\t' + mark : title);
        }
    }
}

} // namespace steradian::app
