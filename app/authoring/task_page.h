#pragma once

#include "authoring/step_page.h"

namespace steradian::app {

class NumberButton;

/// Makes a task from a value, with the window's picture as its solution, and holds its words and its goal.
class TaskPage : public StepPage {
    Q_OBJECT

public:
    explicit TaskPage(LessonEditor& lessonEditor);

    void refreshNumbers() override;

private:
    void addBeginning();
    void addGoal(QBoxLayout& part, qsizetype index);
    [[nodiscard]] bool hasTask() const { return editor().value("task").isObject(); }
    /// The task's own, the one that was chosen here, or else the step's first.
    [[nodiscard]] QString expression() const;
    [[nodiscard]] QString solutionText() const;
    /// Says how the window's picture differs from the step's.
    [[nodiscard]] QString differenceText() const;

    /// It holds for this scene of a step.
    QString m_chosen;
    std::weak_ptr<const StepScene> m_chosenFor;
    QLabel* m_difference;
    QPushButton* m_make;
};

} // namespace steradian::app
