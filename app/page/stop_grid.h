#pragma once

#include "lessons/task_search.h"

namespace steradian::app {

/// A control with the stops that it has on a page.
struct PageSlider {
    Control control;
    QList<double> stops;
    qsizetype start = 0;
    /// It is the start if the step has no solution, or that leaves this slider alone.
    qsizetype solution = 0;
};

/// Every combination of the stops of a step's sliders. Each is a frame, and the first slider runs fastest.
class StopGrid {
public:
    /// It has the start and the `solution` among its stops, and leaves out others to have no more than
    /// `mostFrames`.
    StopGrid(const LessonStep& step, const QList<Task::Setting>& solution, qsizetype mostFrames);

    [[nodiscard]] const QList<PageSlider>& sliders() const { return m_sliders; }
    [[nodiscard]] qsizetype size() const { return strideOf(m_sliders.size()); }
    [[nodiscard]] qsizetype start() const { return frameAt(&PageSlider::start); }
    [[nodiscard]] qsizetype solution() const { return frameAt(&PageSlider::solution); }
    [[nodiscard]] QList<qsizetype> startAndCorners() const;

    [[nodiscard]] qsizetype stopOf(qsizetype frame, qsizetype slider) const;
    /// The frame that differs from another only in one slider's stop.
    [[nodiscard]] qsizetype withStop(qsizetype frame, qsizetype slider, qsizetype stop) const;
    [[nodiscard]] QList<QuantityValue> valuesOf(qsizetype frame) const;

private:
    [[nodiscard]] qsizetype strideOf(qsizetype slider) const;
    [[nodiscard]] qsizetype frameAt(qsizetype PageSlider::* stop) const;

    QList<PageSlider> m_sliders;
};

/// Values of the controls that do the step's task: its solution, or else some that are searched for. The list is
/// empty if there is no task, or none are found.
[[nodiscard]] QList<Task::Setting> solutionWithControls(const LessonStep& step);

} // namespace steradian::app
