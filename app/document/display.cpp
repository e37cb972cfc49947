#include "document/display.h"

namespace steradian::app {

void Display::load(const ViewState& view, AngleUnit angleUnit) {
    m_view = view;
    m_notation.angleUnit = angleUnit;
    m_highlight = {};
    emit viewChanged();
}

void Display::adopt(const ViewState& picked) {
    if (!picked.projections.isEmpty()) {
        const bool showsSpace = m_view.projections.isEmpty() || m_view.projections.contains(Projection::Space);
        m_view.projections = showsSpace ? QList{Projection::Space, picked.projections.first()} : picked.projections;
    }
    // Places on the Earth must not keep the sky's mirrored graticule.
    const bool keepsGraticule = picked.graticule == Graticule::Plain || m_view.graticule == Graticule::Compass;
    m_view.graticule = keepsGraticule ? m_view.graticule : picked.graticule;
    resetViewpoints(picked.viewpoint);
}

void Display::setViewpoint(const Viewpoint& viewpoint, Projection projection) {
    (projection == Projection::Globe ? m_view.viewpoint : m_view.mapViewpoints[projection]) = viewpoint;
    emit viewChanged();
}

void Display::resetViewpoints(const Viewpoint& viewpoint) {
    m_view.mapViewpoints.clear();
    setViewpoint(viewpoint);
}

void Display::setHiddenScenery(QFlags<Scenery> hidden) {
    m_view.hiddenScenery = hidden;
    emit viewChanged();
}

void Display::placeLabel(Projection projection, const QString& key, const std::optional<LabelPlacing>& placing) {
    if (placing) {
        m_view.labels[projection][key] = *placing;
    } else if (m_view.labels[projection].remove(key); m_view.labels[projection].isEmpty()) {
        m_view.labels.remove(projection);
    }
    emit viewChanged();
}

void Display::resetLabels() {
    m_view.labels.clear();
    emit viewChanged();
}

void Display::setGraticule(Graticule graticule) {
    // With a compass the maps are laid out otherwise.
    if (hasCompass(std::exchange(m_view.graticule, graticule)) || hasCompass(graticule)) {
        m_view.mapViewpoints.clear();
    }
    emit viewChanged();
}

void Display::setSpaceViewpoint(const SpaceViewpoint& viewpoint) {
    if (std::exchange(m_view.spaceViewpoint, viewpoint) != viewpoint) {
        emit spaceViewpointChanged();
    }
}

void Display::setGridAtZero(bool isAtZero) {
    m_view.hasGridAtZero = isAtZero;
    emit viewChanged();
}

void Display::setSlice(const std::optional<Slice>& slice) {
    m_view.slice = slice;
    emit viewChanged();
}

void Display::setProjections(const QList<Projection>& projections) {
    m_view.projections = projections;
    emit viewChanged();
}

void Display::setMeasure(Measure measure) {
    m_view.measure = measure;
    emit notationChanged();
}

void Display::setOverlays(Overlays overlays) {
    m_view.overlays = overlays;
    emit viewChanged();
}

void Display::notePlot(const std::optional<PlotSpec>& plot, bool isShown) {
    m_view.plot = plot;
    m_view.showsPlot = isShown;
    emit plotNoted();
}

void Display::setNotation(const Notation& notation) {
    m_notation = notation;
    emit notationChanged();
}

void Display::setHighlight(const Symbol& symbol) {
    if (std::exchange(m_highlight, symbol) != symbol) {
        emit marksChanged();
    }
}

void Display::setSamples(QList<Sample> samples) {
    m_samples = std::move(samples);
    emit marksChanged();
}

} // namespace steradian::app
