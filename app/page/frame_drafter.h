#pragma once

#include "page/drag_handles.h"
#include "page/page_content.h"
#include "plot/plot_data.h"

namespace steradian::app {

/// The parts of a step that can change with its sliders. Each has a name, and is a list of whole elements.
using Regions = QMap<QString, QStringList>;

/// All that a step shows at one combination of its stops.
struct PageFrame {
    Regions regions;
    /// One for each of the step's handles.
    QList<std::optional<QPointF>> handlePlaces;
    bool isDone = false;
    /// Why the scene cannot have these values, if it cannot.
    std::optional<Problem> refusal;
    /// Absent if the step has no plot, or the scene cannot have these values.
    std::optional<PlotPoint> marker;
};

/// Draws the frames of one step, on any thread.
class FrameDrafter {
public:
    /// The cameras and the handles are chosen to suit the whole grid.
    FrameDrafter(const PageContent& content, qsizetype index, const StopGrid& grid);

    [[nodiscard]] const PageContent& content() const { return m_content; }
    [[nodiscard]] const LessonStep& step() const { return m_content.lesson.steps[m_index]; }
    [[nodiscard]] const QList<Projection>& views() const { return m_views; }
    [[nodiscard]] const QList<DragHandle>& handles() const { return m_handles; }
    [[nodiscard]] std::optional<PlotSpec> plot() const;

    [[nodiscard]] PageFrame frameWith(const QList<QuantityValue>& values) const;

private:
    [[nodiscard]] Snapshot snapshotOf(const MeasuredScene& measured) const;
    void addTexts(Regions& regions, const MeasuredScene& measured) const;
    void addValues(Regions& regions, const Snapshot& snapshot) const;
    void addPictures(PageFrame& frame, const Snapshot& snapshot) const;

    const PageContent& m_content;
    qsizetype m_index;
    QList<Projection> m_views;
    ViewState m_view;
    QList<DragHandle> m_handles;
};

} // namespace steradian::app
