#pragma once

#include "measure/measurement.h"

#include <steradian/span.h>

namespace steradian::app {

/// Returns the place in the world, or nothing if its solid is gone.
[[nodiscard]] std::optional<SpanEnd> spanEndOf(const MeasuredScene& measured, const DimensionEnd& end);

/// "7.62 cm": only digits that are right, and no zeros after the last that counts.
[[nodiscard]] QString dimensionText(const Estimate& length, LengthUnit unit, int digits);

/// Returns a line for each size of a solid: its diameter and length, or its three sides.
[[nodiscard]] QList<DimensionLine> sizeLinesOf(const ShapeId& id, const Solid& solid);

/// Removes the dimension lines that end on shapes which the scene no longer has.
void dropLooseDimensions(Scene& scene);

} // namespace steradian::app
