#pragma once

#include "measure/snapshot.h"

#include <QObject>

namespace steradian::app {

/// How the scene is shown. Changing any of it is no edit.
class Display : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] const ViewState& view() const { return m_view; }
    [[nodiscard]] const Notation& notation() const { return m_notation; }
    [[nodiscard]] const Symbol& highlight() const { return m_highlight; }
    [[nodiscard]] const QList<Sample>& samples() const { return m_samples; }

    /// Takes the view of another scene. The user's unit of solid angles and number of digits stay.
    void load(const ViewState& view, AngleUnit angleUnit);

    /// Takes the view that an imported file has picked. The space view stays, and so does a graticule with numbers.
    void adopt(const ViewState& picked);

    void setViewpoint(const Viewpoint& viewpoint, Projection projection = Projection::Globe);
    /// Sets the globe's viewpoint, and lets the maps' viewpoints follow from it again.
    void resetViewpoints(const Viewpoint& viewpoint);
    void forgetViewpointOf(Projection map) { m_view.mapViewpoints.remove(map); }
    void setHiddenScenery(QFlags<Scenery> hidden);
    /// Places a label. Without a `placing`, the label is placed automatically again.
    void placeLabel(Projection projection, const QString& key, const std::optional<LabelPlacing>& placing);
    void resetLabels();
    void setGraticule(Graticule graticule);
    void setSpaceViewpoint(const SpaceViewpoint& viewpoint);
    void setGridAtZero(bool isAtZero);
    /// Without one, the slice faces the camera.
    void setSlice(const std::optional<Slice>& slice);
    void setProjections(const QList<Projection>& projections);
    void setMeasure(Measure measure);
    void setOverlays(Overlays overlays);
    /// Notes what the plot has come to show, so that it is saved.
    void notePlot(const std::optional<PlotSpec>& plot, bool isShown);
    void setNotation(const Notation& notation);
    void setHighlight(const Symbol& symbol);
    void setSamples(QList<Sample> samples);

signals:
    void viewChanged();
    /// Only the space view's viewpoint has changed, so the globe need not be drawn again.
    void spaceViewpointChanged();
    /// The notation or the measure has changed.
    void notationChanged();
    /// The highlight or the samples have changed.
    void marksChanged();
    void plotNoted();

private:
    ViewState m_view;
    Notation m_notation;
    Symbol m_highlight;
    QList<Sample> m_samples;
};

} // namespace steradian::app
