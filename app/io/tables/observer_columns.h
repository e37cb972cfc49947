#pragma once

#include "io/tables/table_cells.h"
#include "io/tables/table_rows.h"
#include "text/length_units.h"
#include "text/warning.h"

// Which columns of a table of observers hold their positions, and which their normals.

namespace steradian::app {

inline const QStringList observerColumnNames{"x", "y", "z", "nx", "ny", "nz"};

struct ObserverColumn {
    qsizetype index = -1;
    LengthUnit unit = LengthUnit::Metres;
};

/// Reads a cell as `numberInCell` does, but takes a point for the decimal mark without a doubt. That spares a
/// number such as 1.234 the slow search for other meanings.
[[nodiscard]] std::optional<CellNumber> numberInObserverCell(const QString& cell);

/// Gives titles to a table that has no header. The last three of six columns are a normal, unless they look like a
/// colour. Throws a Problem unless there are three or six columns.
[[nodiscard]] QStringList guessObserverTitles(const QList<TableRow>& rows, Warnings& warnings);

/// Returns three or six columns, in the order of `observerColumnNames`. Throws a Problem.
[[nodiscard]] QList<ObserverColumn> observerColumnsOf(const QStringList& titles, const QList<TableRow>& rows,
                                                      LengthUnit unit, Warnings& warnings);

} // namespace steradian::app
