#pragma once

#include "paint/picture_options.h"
#include "plot/plot_data.h"

#include <QImage>

// A chart is a widget, so all of these are for the GUI thread.

namespace steradian::app {

class ChartView;

/// Lays a plot out once, and paints it as often as is wanted.
class PlotPainter {
public:
    PlotPainter(QSizeF page, const PlotData& data, SolidAngleUnit unit);
    ~PlotPainter();
    Q_DISABLE_COPY_MOVE(PlotPainter)

    void paint(QPainter& painter, const std::optional<PlotPoint>& marker = {});

private:
    std::vector<std::pair<std::unique_ptr<ChartView>, QRect>> m_charts;
};

/// Both give the plot without its marker, and throw a Problem if the size is past a limit.
[[nodiscard]] QImage renderPlot(const PlotData& data, SolidAngleUnit unit, const PictureOptions& options);
[[nodiscard]] QByteArray plotFile(const PlotData& data, SolidAngleUnit unit, const PictureOptions& options);

} // namespace steradian::app
