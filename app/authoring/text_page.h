#pragma once

#include "authoring/step_page.h"

namespace steradian::app {

/// The step's title and text.
class TextPage : public StepPage {
    Q_OBJECT

public:
    explicit TextPage(LessonEditor& lessonEditor);
};

} // namespace steradian::app
