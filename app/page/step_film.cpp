#include "page/step_film.h"

#include "lessons/step_controls.h"
#include "page/plot_frames.h"
#include "study/in_parallel.h"
#include "text/progress.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace steradian::app {
namespace {

constexpr qsizetype framesAtOnce = 32;

QJsonObject sliderJson(const PageSlider& slider) {
    QJsonArray texts;
    for (const double stop : slider.stops) {
        texts << controlText(slider.control, stop);
    }
    return {{"texts", texts}, {"solution", slider.solution}};
}

} // namespace

StepFilm::StepFilm(const FrameDrafter& drafter, StopGrid grid)
    : m_grid(std::move(grid)), m_views(drafter.views()), m_handles(drafter.handles()) {
    const std::optional<PlotSpec> spec = drafter.plot();
    QMap<qsizetype, PlotPoint> markers;
    Progress progress(drawingStage, (spec ? 2 : 1) * m_grid.size());
    for (qsizetype first = 0; first < m_grid.size(); first += framesAtOnce) {
        std::vector<PageFrame> frames(static_cast<std::size_t>(std::min(framesAtOnce, m_grid.size() - first)));
        progress.step(std::ssize(frames));
        inParallel(std::ssize(frames), [&](qsizetype index) {
            frames[static_cast<std::size_t>(index)] = drafter.frameWith(m_grid.valuesOf(first + index));
        });
        for (const PageFrame& frame : frames) {
            add(m_done.size(), frame.regions);
            if (frame.marker) {
                markers[m_done.size()] = *frame.marker;
            }
            if (frame.refusal) {
                m_refusals << *frame.refusal;
            }
            m_handlePlaces << frame.handlePlaces;
            m_done << frame.isDone;
        }
    }
    if (spec) {
        progress.step(m_grid.size());
        addPlots(drafter, *spec, markers);
    }
}

void StepFilm::add(qsizetype frame, const Regions& regions) {
    for (const auto& [name, elements] : regions.asKeyValueRange()) {
        QList<QList<int>>& frames = m_regions[name];
        frames.resize(m_grid.size());
        for (const QString& element : elements) {
            if (!m_indexOfElement.contains(element)) {
                m_indexOfElement[element] = static_cast<int>(m_elements.size());
                m_elements << element;
            }
            frames[frame] << m_indexOfElement[element];
        }
    }
}

qsizetype StepFilm::curvesFrameOf(qsizetype frame, const PlotSpec& spec) const {
    for (qsizetype slider = 0; slider < m_grid.sliders().size(); ++slider) {
        if (m_grid.sliders()[slider].control.quantity == spec.sweep.quantity) {
            return m_grid.withStop(frame, slider, m_grid.sliders()[slider].start);
        }
    }
    return frame;
}

void StepFilm::addPlots(const FrameDrafter& drafter, const PlotSpec& spec,
                        const QMap<qsizetype, PlotPoint>& markers) {
    QMap<qsizetype, QList<qsizetype>> framesByCurves;
    for (const qsizetype frame : markers.keys()) {
        framesByCurves[curvesFrameOf(frame, spec)] << frame;
    }
    Progress progress(drawingStage, framesByCurves.size());
    for (const auto& [shared, frames] : framesByCurves.asKeyValueRange()) {
        progress.step();
        const QList<QuantityValue> values = m_grid.valuesOf(markers.contains(shared) ? shared : frames.first());
        const PlotData& data = m_plot.emplace(computePlot(measuredWith(drafter.step(), values), spec));
        QList<PlotPoint> points;
        for (const qsizetype frame : frames) {
            points << markers[frame];
        }
        const PageContent& content = drafter.content();
        const QList<QStringList> drawn =
            plotFrames(data, points, content.notation.value_or(Notation()).solidAngleUnit, content.theme);
        for (qsizetype index = 0; index < frames.size(); ++index) {
            add(frames[index], {{"plot", drawn[index]}});
        }
    }
}

bool StepFilm::changes(const QString& region) const {
    const QList<QList<int>> frames = m_regions.value(region);
    return std::ranges::adjacent_find(frames, std::not_equal_to()) != frames.end();
}

QString StepFilm::markupAtStart(const QString& region) const {
    QString markup;
    for (const int index : m_regions.value(region).value(m_grid.start())) {
        markup += m_elements[index];
    }
    return markup;
}

/// Places are thousandths of the view's width and height.
QJsonObject StepFilm::handleJson(qsizetype index) const {
    const DragHandle& handle = m_handles[index];
    const QSize size = pageSizeOf(m_views[handle.view]);
    QJsonArray sliders;
    std::copy(handle.sliders.begin(), handle.sliders.end(), std::back_inserter(sliders));
    QJsonArray places;
    for (const QList<std::optional<QPointF>>& ofFrame : m_handlePlaces) {
        const std::optional<QPointF>& place = ofFrame[index];
        places << (place ? QJsonArray{qRound(1000 * place->x() / size.width()),
                                      qRound(1000 * place->y() / size.height())}
                         : QJsonValue());
    }
    return {{"view", handle.view}, {"sliders", sliders}, {"places", places}};
}

QByteArray StepFilm::packed() const {
    // The elements are numbered afresh, region by region, so that those that are alike stand together. A frame
    // lists the differences between its numbers, most of which are 1.
    QJsonArray elements;
    QHash<int, int> numbers;
    QJsonObject regions;
    for (const auto& [name, frames] : m_regions.asKeyValueRange()) {
        QJsonArray lists;
        for (const QList<int>& frame : changes(name) ? frames : QList<QList<int>>()) {
            QJsonArray differences;
            for (int previous = 0; const int index : frame) {
                if (!numbers.contains(index)) {
                    numbers[index] = static_cast<int>(elements.size());
                    elements << m_elements[index];
                }
                differences << numbers[index] - previous;
                previous = numbers[index];
            }
            lists << differences;
        }
        if (!lists.isEmpty()) {
            regions[name] = lists;
        }
    }
    QJsonArray sliders;
    std::transform(m_grid.sliders().begin(), m_grid.sliders().end(), std::back_inserter(sliders), sliderJson);
    QJsonArray handles;
    for (qsizetype index = 0; index < m_handles.size(); ++index) {
        handles << handleJson(index);
    }
    QJsonArray done;
    std::copy(m_done.begin(), m_done.end(), std::back_inserter(done));
    const QJsonObject film{
        {"sliders", sliders}, {"handles", handles}, {"done", done}, {"regions", regions}, {"elements", elements}};
    return qCompress(QJsonDocument(film).toJson(QJsonDocument::Compact), 9).sliced(4); // Without Qt's length.
}

} // namespace steradian::app
