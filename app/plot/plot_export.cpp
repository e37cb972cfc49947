#include "plot/plot_export.h"

#include "plot/chart_view.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QSvgGenerator>

namespace steradian::app {
namespace {

constexpr QSize chartSize(520, 360);

QSize pageOf(const PlotData& data) {
    return {chartSize.width() * (data.spec.showsDifferences && data.hasLine() ? 2 : 1), chartSize.height()};
}

void paintPlot(QPainter& painter, const PlotData& data, SolidAngleUnit unit) {
    painter.setRenderHint(QPainter::Antialiasing);
    for (int left = 0; left < pageOf(data).width(); left += chartSize.width()) {
        ChartView view(left == 0 ? ChartView::Kind::Values : ChartView::Kind::Differences);
        view.setAttribute(Qt::WA_DontShowOnScreen);
        view.resize(chartSize);
        view.setData(data, unit);
        view.show();
        // A chart is laid out by events: one for its axes, and one that they ask for.
        for (int round = 0; round < 2; ++round) {
            QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        }
        view.render(&painter, QRectF(QPointF(left, 0), chartSize));
    }
}

} // namespace

QImage plotAsImage(const PlotData& data, SolidAngleUnit unit) {
    constexpr int scale = 3;
    QImage image(pageOf(data) * scale, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(scale, scale);
    paintPlot(painter, data, unit);
    painter.end();
    return image;
}

QByteArray plotAsSvg(const PlotData& data, SolidAngleUnit unit) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setSize(pageOf(data));
    generator.setViewBox(QRect(QPoint(), pageOf(data)));
    generator.setTitle("Steradian");
    generator.setDescription(" ");
    QPainter painter(&generator);
    paintPlot(painter, data, unit);
    painter.end();
    return buffer.data();
}

} // namespace steradian::app
