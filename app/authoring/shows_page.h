#pragma once

#include "authoring/offered_numbers.h"
#include "authoring/step_page.h"

namespace steradian::app {

/// What the step shows besides its text: views, values, sliders, the working and the plot.
class ShowsPage : public StepPage {
    Q_OBJECT

public:
    explicit ShowsPage(LessonEditor& lessonEditor);

private:
    void addEntries(NumberUse use);
    void addEntry(NumberUse use, qsizetype index);
    /// An index past the end adds an entry.
    void chooseNumber(NumberUse use, qsizetype index, const QString& expression);
    void addDigits();
    void addAngleUnit();
    void addViews();
    void addWorking();
    void addPlot();
    void showPlot(bool isShown);
};

} // namespace steradian::app
