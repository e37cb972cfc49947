#pragma once

#include "io/outlines/outline_format.h"
#include "measure/measurement.h"

namespace steradian::app {

inline constexpr double outlineTolerance = 1e-6;

struct OutlineText {
    QString text;
    Warnings warnings;
};

/// A shape's boundary as the text of a file. It has been read back, and gives the shape's solid angle within the
/// relative tolerance; where the arithmetic cannot confirm that, a warning says so. With a source it is the outline
/// from the probe. Throws a Problem if the format cannot hold it, a WrongCall for the tolerance, and Stopped.
[[nodiscard]] OutlineText exportOutline(const MeasuredScene& measured, const ShapeId& id, OutlineFormat format,
                                        double tolerance = outlineTolerance);

} // namespace steradian::app
