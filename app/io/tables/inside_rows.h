#pragma once

#include "measure/measurement.h"

namespace steradian::app {

struct InsideRows {
    /// In UTF-8, with no byte-order mark.
    QByteArray csv;
    Warnings warnings;
};

/// A script knows a shape by its id, and the window's user by its name.
enum class InsideHeading { Id, Name };

/// Each row of the catalogue, and then 1 or 0 for each of the shapes. Those cells are empty in a row
/// without a position, and for a shape without a value. Throws a Problem for an unknown id, and Stopped.
[[nodiscard]] InsideRows insideRowsOf(const MeasuredScene& measured, const Catalogue& catalogue,
                                      const QList<ShapeId>& ids, InsideHeading heading = InsideHeading::Id);

} // namespace steradian::app
