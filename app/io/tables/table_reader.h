#pragma once

#include "io/tables/table_layout.h"
#include "scene/scene.h"

namespace steradian::app {

struct TableReading {
    QList<Coordinates> vertices;
    AngleUnit unit = AngleUnit::Degrees;
    /// What each column was taken for.
    QList<Column> columns;
    QList<Assumption> assumptions;
};

/// Reads a CSV, TSV or text table of vertices. Throws a Problem with the line and the column.
[[nodiscard]] TableReading readTable(const TableLayout& layout, const TableOptions& options);
[[nodiscard]] TableReading readTable(const QByteArray& bytes, const TableOptions& options = {});

} // namespace steradian::app
