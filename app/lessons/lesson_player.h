#pragma once

#include "document/workspace.h"
#include "lessons/lesson.h"

namespace steradian::app {

/// Steps through a lesson in a borrowed Document.
class LessonPlayer : public QObject {
    Q_OBJECT

public:
    explicit LessonPlayer(Workspace& workspace, QObject* parent = nullptr);

    /// Whether lessons of the same course come before and after one.
    struct Neighbours {
        bool before = false;
        bool after = false;
    };

    /// What is built in each step is kept, with its history, until `leave`. That holds for lessons that are started
    /// meanwhile too, which `source` tells apart.
    void start(const Lesson& lesson, const QByteArray& source, Neighbours neighbours, qsizetype index = 0);
    /// Gives the user's own scene back.
    void leave();
    /// An index past either end does nothing.
    void goTo(qsizetype index);
    /// Both can be undone.
    void resetStep();
    void showSolution();

    [[nodiscard]] bool isStepChanged() const;
    [[nodiscard]] bool hasAnyWork() const;

    /// Null when no lesson is running.
    [[nodiscard]] const LessonStep* step() const {
        return m_lesson.steps.isEmpty() ? nullptr : &m_lesson.steps[m_index];
    }
    [[nodiscard]] const Lesson& lesson() const { return m_lesson; }
    [[nodiscard]] Neighbours neighbours() const { return m_neighbours; }
    [[nodiscard]] qsizetype index() const { return m_index; }
    [[nodiscard]] Workspace& workspace() const { return m_workspace; }

signals:
    void stepChanged();

private:
    void keepWork();
    void show(qsizetype index);

    Workspace& m_workspace;
    Lesson m_lesson;
    qsizetype m_index = 0;
    QByteArray m_source;
    Neighbours m_neighbours;
    /// By lesson and step.
    QMap<std::pair<QByteArray, qsizetype>, Work> m_works;
};

} // namespace steradian::app
