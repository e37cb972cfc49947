#pragma once

#include "figure/theme.h"
#include "plot/plot_data.h"

#include <QSize>

namespace steradian::app {

[[nodiscard]] QSize pageSizeOf(const PlotData& plot);

/// A plot's SVG elements for each of some places of its marker. A chart is a widget, so another thread waits here
/// while the GUI thread draws them, a few at a time.
[[nodiscard]] QList<QStringList> plotFrames(const PlotData& plot, const QList<PlotPoint>& markers,
                                            SolidAngleUnit unit, ThemeName theme);

} // namespace steradian::app
