#pragma once

#include "page/frame_drafter.h"

#include <QHash>

namespace steradian::app {

/// All the frames of one step. An element that several frames share is kept once.
class StepFilm {
public:
    /// Draws them on all cores. It may take long, and can be stopped.
    StepFilm(const FrameDrafter& drafter, StopGrid grid);

    [[nodiscard]] const StopGrid& grid() const { return m_grid; }
    [[nodiscard]] const QList<Projection>& views() const { return m_views; }
    /// That of one frame, if the step has a plot.
    [[nodiscard]] const std::optional<PlotData>& plot() const { return m_plot; }
    /// One for each frame whose values the scene cannot have.
    [[nodiscard]] const QList<Problem>& refusals() const { return m_refusals; }
    [[nodiscard]] bool isDoneAt(qsizetype frame) const { return m_done[frame]; }

    [[nodiscard]] bool has(const QString& region) const { return m_regions.contains(region); }
    [[nodiscard]] bool changes(const QString& region) const;
    [[nodiscard]] QString markupAtStart(const QString& region) const;

    /// The regions that change, the handles and the stops, as the compressed JSON that `film.js` reads.
    [[nodiscard]] QByteArray packed() const;

private:
    void add(qsizetype frame, const Regions& regions);
    /// The frame whose plot has the same curves: the plot's own quantity only moves the marker.
    [[nodiscard]] qsizetype curvesFrameOf(qsizetype frame, const PlotSpec& spec) const;
    void addPlots(const FrameDrafter& drafter, const PlotSpec& spec, const QMap<qsizetype, PlotPoint>& markers);
    [[nodiscard]] QJsonObject handleJson(qsizetype index) const;

    StopGrid m_grid;
    QList<Projection> m_views;
    QStringList m_elements;
    QHash<QString, int> m_indexOfElement;
    /// For each frame, the indices of the region's elements.
    QMap<QString, QList<QList<int>>> m_regions;
    QList<bool> m_done;
    QList<DragHandle> m_handles;
    /// For each frame, one for each handle.
    QList<QList<std::optional<QPointF>>> m_handlePlaces;
    QList<Problem> m_refusals;
    std::optional<PlotData> m_plot;
};

} // namespace steradian::app
