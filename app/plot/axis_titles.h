#pragma once

#include "plot/plot_data.h"

// What the axes are called unless the plot has titles of its own. All are plain text, with the unit.

namespace steradian::app {

enum class Wording { Words, Symbols };

[[nodiscard]] QString quantityTitle(const Scene& scene, const Sweep& sweep);
/// A member of the plot's family, such as "Offset = 3 cm".
[[nodiscard]] QString memberTitle(const Scene& scene, const PlotSpec& spec, const QuantityValue& member);
[[nodiscard]] QString valueTitle(const PlotData& data, SolidAngleUnit unit, Wording wording = Wording::Words);
[[nodiscard]] QString differenceTitle(const PlotData& data, SolidAngleUnit unit);

} // namespace steradian::app
