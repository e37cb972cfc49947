#pragma once

#include "io/tables/table_reader.h"

// Tables with a whole region in each row. The rows become the parts of `reading`, named by a column of names or
// ids. If the options name a column of parts, the rows that agree in it become one part.

namespace steradian::app {

void readFootprintRows(const TableLayout& layout, const TableOptions& options, const ColumnChoice& choice,
                       TableReading& reading);

void readCircleRows(const TableLayout& layout, const TableOptions& options, const ColumnChoice& choice,
                    qsizetype sizeColumn, TableReading& reading);

/// The choice has two vertices, which are the lower and the upper ends.
void readRangeRows(const TableLayout& layout, const TableOptions& options, const ColumnChoice& choice,
                   TableReading& reading);

/// Of WKT or STC-S.
void readRegionColumn(const TableLayout& layout, const TableOptions& options, qsizetype column,
                      TableReading& reading);

} // namespace steradian::app
