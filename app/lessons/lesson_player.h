#pragma once

#include "lessons/lesson.h"
#include "model/document.h"

namespace steradian::app {

/// Steps through a lesson in a borrowed Document.
class LessonPlayer : public QObject {
    Q_OBJECT

public:
    explicit LessonPlayer(Document& document, QObject* parent = nullptr);

    void start(const Lesson& lesson, bool hasSequel);
    /// Gives the user's own scene back.
    void leave();
    /// Sets the step's scene afresh. An index past either end does nothing.
    void goTo(qsizetype index);
    void showSolution();

    /// Null when no lesson is running.
    [[nodiscard]] const LessonStep* step() const {
        return m_lesson.steps.isEmpty() ? nullptr : &m_lesson.steps[m_index];
    }
    [[nodiscard]] const Lesson& lesson() const { return m_lesson; }
    [[nodiscard]] bool hasSequel() const { return m_hasSequel; }
    [[nodiscard]] qsizetype index() const { return m_index; }
    [[nodiscard]] Document& document() const { return m_document; }

signals:
    void stepChanged();

private:
    Document& m_document;
    Lesson m_lesson;
    qsizetype m_index = 0;
    bool m_hasSequel = false;
};

} // namespace steradian::app
