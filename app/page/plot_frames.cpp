#include "page/plot_frames.h"

#include "paint/svg_recorder.h"
#include "plot/plot_export.h"

#include <steradian/stop.h>

#include <QCoreApplication>
#include <QPainter>

#include <future>

namespace steradian::app {
namespace {

constexpr qsizetype markersAtOnce = 24;

QList<QStringList> drawMarkers(const PlotData& plot, const QList<PlotPoint>& markers, SolidAngleUnit unit) {
    PlotPainter plotPainter(pageSizeOf(plot), plot, unit);
    QList<QStringList> frames;
    for (const PlotPoint& marker : markers) {
        SvgRecorder recorder(pageSizeOf(plot), "plot");
        QPainter painter(&recorder);
        plotPainter.paint(painter, marker);
        frames << recorder.elements();
    }
    return frames;
}

} // namespace

QSize pageSizeOf(const PlotData& plot) {
    return {400, plot.hasDifferences() ? 480 : 250};
}

QList<QStringList> plotFrames(const PlotData& plot, const QList<PlotPoint>& markers, SolidAngleUnit unit,
                              ThemeName theme) {
    QList<QStringList> frames;
    for (qsizetype first = 0; first < markers.size(); first += markersAtOnce) {
        // The task owns its data, since a caller that is stopped does not wait for it.
        const auto task = std::make_shared<std::packaged_task<QList<QStringList>()>>(
            [plot, some = markers.mid(first, markersAtOnce), unit, theme] {
                const ThemeOverride colours(theme);
                return drawMarkers(plot, some, unit);
            });
        std::future<QList<QStringList>> drawn = task->get_future();
        QMetaObject::invokeMethod(QCoreApplication::instance(), [task] { (*task)(); });
        while (drawn.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
            throwIfStopped();
        }
        frames << drawn.get();
    }
    return frames;
}

} // namespace steradian::app
