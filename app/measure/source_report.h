#pragma once

#include "measure/measurement.h"

// What is said of a source and of its means, in the window and on the command line alike.

namespace steradian::app {

/// The share of the source that the measure is not averaged over.
[[nodiscard]] Estimate shareLeftOut(const Source& source, Measure measure);

/// Such as "12.5 %".
[[nodiscard]] QString shareText(const Estimate& share);

/// An area, a volume or a length, with its unit.
[[nodiscard]] QString sizeText(const Estimate& size, int dimension, LengthUnit unit, int digits);

/// Says how much of the source is left out. It is empty for a point observer, and if nothing is left out.
[[nodiscard]] QString leftOutSentence(const MeasuredScene& measured, Measure measure);

/// Warns if more than half of the source is left out.
[[nodiscard]] Warnings warningsOfSource(const MeasuredScene& measured);

/// Warns if the full mean of a shape is not within the tolerance in some of the measures. It finds those means,
/// unless the scene is coarse.
[[nodiscard]] Warnings warningsOfMean(const MeasuredScene& measured, const ShapeId& id,
                                      const QList<Measure>& measures);

} // namespace steradian::app
