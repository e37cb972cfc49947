#pragma once

#include "authoring/step_page.h"

namespace steradian::app {

/// The prediction or the number that a step asks for first.
class QuestionPage : public StepPage {
    Q_OBJECT

public:
    explicit QuestionPage(LessonEditor& lessonEditor);

private:
    /// In the order of the list.
    enum class Sort { None, Choices, Number };

    void chooseSort(Sort sort);
    void addChoices(QBoxLayout& part);
    void removeChoice(int index);
    void addNumber(QBoxLayout& part);
};

} // namespace steradian::app
