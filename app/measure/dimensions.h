#pragma once

#include "measure/measurement.h"

#include <steradian/span.h>

namespace steradian::app {

/// Returns the index of a shape's solid. A group or an array gives nothing, even while it has only one.
[[nodiscard]] std::optional<std::size_t> solidWithSides(const MeasuredScene& measured, const ShapeId& id);

/// Returns the line's two places in the world, or nothing if it has no solid to end on.
///
/// The centre of a group is its own, and that of an array is the mean of its solids' centres. The nearest face of
/// either is that of its solid which is nearest to the line's other end.
[[nodiscard]] std::optional<std::array<SpanEnd, 2>> spanEndsOf(const MeasuredScene& measured,
                                                               const DimensionLine& line);

/// "7.62 cm": only digits that are right, and no zeros after the last that counts.
[[nodiscard]] QString dimensionText(const Estimate& length, LengthUnit unit, int digits);

/// Returns a line for each size of a solid: its diameter and length, or its three sides.
[[nodiscard]] QList<DimensionLine> sizeLinesOf(const ShapeId& id, const Solid& solid);

/// Removes the dimension lines that end on shapes which the scene no longer has.
void dropLooseDimensions(Scene& scene);

} // namespace steradian::app
