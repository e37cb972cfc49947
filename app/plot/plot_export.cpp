#include "plot/plot_export.h"

#include "paint/sheet.h"
#include "plot/chart_view.h"
#include "text/text.h"

#include <QCoreApplication>

namespace steradian::app {
namespace {

/// How many charts stand across and down.
QSize gridOf(const PlotData& data, double width) {
    constexpr double narrowestChart = 300;
    if (!data.hasDifferences()) {
        return {1, 1};
    }
    return width >= 2 * narrowestChart ? QSize(2, 1) : QSize(1, 2);
}

Sheet plotSheet(const PlotData& data, const PictureOptions& options) {
    const auto heightFor = [&](double width) {
        const QSize grid = gridOf(data, width);
        const double across = width / grid.width();
        return grid.height() * std::max(0.62 * across, std::min(across, 260.0));
    };
    return {options, {.fontSize = ChartView::labelSize, .shorterSide = 420, .heightForWidth = heightFor}};
}

void layOutCharts() {
    // A chart is laid out by events: one for its axes, and one that they ask for.
    for (int round = 0; round < 2; ++round) {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    }
}

void prepareChart(ChartView& view, QSize size, const PlotData& data, SolidAngleUnit unit) {
    view.setAttribute(Qt::WA_DontShowOnScreen);
    view.setStyleSheet("border: none");
    view.resize(size);
    view.setData(data, unit);
    view.chart()->setBackgroundVisible(false);
    view.show();
    layOutCharts();
}

void paintPlot(QPainter& painter, QSizeF page, const PlotData& data, SolidAngleUnit unit) {
    PlotPainter(page, data, unit).paint(painter);
}

} // namespace

PlotPainter::PlotPainter(QSizeF page, const PlotData& data, SolidAngleUnit unit) {
    const QSize grid = gridOf(data, page.width());
    const QRect area(0, 0, static_cast<int>(page.width()) / grid.width(),
                     static_cast<int>(page.height()) / grid.height());
    const auto add = [&](ChartView::Kind kind, const QRect& place) -> ChartView& {
        ChartView& view = *m_charts.emplace_back(std::make_unique<ChartView>(kind), place).first;
        prepareChart(view, place.size(), data, unit);
        return view;
    };
    ChartView& values = add(ChartView::Kind::Values, area);
    if (data.hasDifferences()) {
        const QPoint shift((grid.width() - 1) * area.width(), (grid.height() - 1) * area.height());
        values.alignWith(add(ChartView::Kind::Differences, area.translated(shift)),
                         grid.height() > 1 ? Qt::Vertical : Qt::Horizontal);
        layOutCharts();
    }
}

PlotPainter::~PlotPainter() = default;

void PlotPainter::paint(QPainter& painter, const std::optional<PlotPoint>& marker) {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const auto& [view, area] : m_charts) {
        if (marker) {
            view->setMarker(*marker);
        }
        view->render(&painter, area);
    }
}

QImage renderPlot(const PlotData& data, SolidAngleUnit unit, const PictureOptions& options) {
    const Sheet sheet = plotSheet(data, options);
    return sheet.image([&](QPainter& painter) { paintPlot(painter, sheet.size(), data, unit); });
}

QByteArray plotFile(const PlotData& data, SolidAngleUnit unit, const PictureOptions& options) {
    const Sheet sheet = plotSheet(data, options);
    return sheet.file([&](QPainter& painter) { paintPlot(painter, sheet.size(), data, unit); },
                      Text::tr("A plot of solid angles"));
}

} // namespace steradian::app
