#pragma once

#include "io/tables/table_columns.h"

namespace steradian::app {

/// Chooses the one set of columns that gives each row's direction, among any others. What had to be assumed is
/// added to `assumptions`. Throws a Problem.
[[nodiscard]] ColumnChoice choosePointColumns(const TableLayout& layout, const TableOptions& options,
                                              QList<Assumption>& assumptions);

} // namespace steradian::app
