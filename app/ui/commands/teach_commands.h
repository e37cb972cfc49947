#pragma once

#include "lessons/lesson_player.h"

class QAction;
class QMenu;
class QToolBar;

namespace steradian::app {

class FileCommands;

/// The Teach menu: lessons and examples.
class TeachCommands : public QObject {
    Q_OBJECT

public:
    TeachCommands(LessonPlayer& player, FileCommands& files, QWidget* window);

    [[nodiscard]] QMenu* menu() const { return m_menu; }
    void fill(QToolBar& toolBar) const;

    /// The next step. After the last it is the next of the program's own lessons, or else the user's scene.
    /// While presenting, the very last step stays.
    void goOn();
    void goBack();

    /// They follow the examples.
    void addWritingActions(const QList<QAction*>& actions);
    /// Asks about what has been built in the steps of a running lesson. False if the user wants to stay with it.
    [[nodiscard]] bool mayLeave();
    /// Of the running lesson.
    [[nodiscard]] const QString& lessonPath() const { return m_path; }

signals:
    /// Only the editor can open it.
    void unfinishedLessonFound(const QByteArray& bytes, const QString& path);

private:
    enum class Entry { AtStart, AtEnd };

    void addCourse(const QString& heading, const QString& files, const QByteArray& actionName);
    void startOwn(qsizetype index, Entry entry = Entry::AtStart);
    void startFile(const QByteArray& bytes, const QString& path, Entry entry);

    LessonPlayer& m_player;
    QWidget* m_window;
    QMenu* m_menu;
    QMenu* m_lessonMenu;
    QAction* m_examples;
    QStringList m_ownLessons;
    QString m_path;
    /// −1 for a lesson from a file.
    qsizetype m_ownIndex = -1;
};

} // namespace steradian::app
