#pragma once

#include "plot/plot_data.h"

#include <QImage>

namespace steradian::app {

// The plot without its marker, at a size of its own.

[[nodiscard]] QImage plotAsImage(const PlotData& data, SolidAngleUnit unit);
[[nodiscard]] QByteArray plotAsSvg(const PlotData& data, SolidAngleUnit unit);

} // namespace steradian::app
