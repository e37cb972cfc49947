#pragma once

#include "io/tables/table_columns.h"

namespace steradian::app {

struct TableReading {
    RegionReading regions;
    /// A row is a circle, a range or a footprint, or has WKT or STC-S. Otherwise it is a vertex.
    bool hasPartInEachRow = false;
    /// The columns that `TableOptions::parts` could name.
    QList<qsizetype> partColumns;
    /// Empty rows or comments divide the vertices into blocks that could be outlines.
    bool hasBlocks = false;
};

[[nodiscard]] Graticule graticuleOfColumns(const ColumnChoice& choice);

/// Reads a table of vertices, or of a shape in each row. Throws a Problem with the line and the column.
[[nodiscard]] TableReading readTable(const TableLayout& layout, const TableOptions& options);
[[nodiscard]] TableReading readTable(const QByteArray& bytes, const TableOptions& options = {});

} // namespace steradian::app
