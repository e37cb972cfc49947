#pragma once

#include "study/value_rows.h"

namespace steradian::app {

struct CellValues {
    std::vector<SourceCell> cells;
    /// A row for each cell.
    ValueRows rows;
};

/// Divides what the measure counts of the scene's source into about so many cells, and finds each shape's value at
/// the middle of each, on all cores. Throws a Problem if the observer is a point.
[[nodiscard]] CellValues valuesOfCells(const MeasuredScene& measured, std::size_t count, Measure measure);

} // namespace steradian::app
