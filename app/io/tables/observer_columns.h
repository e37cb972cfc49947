#pragma once

#include "io/tables/table_rows.h"
#include "text/length_units.h"

// Which columns of a table of observers hold their positions, and which their normals.

namespace steradian::app {

inline const QStringList observerColumnNames{"x", "y", "z", "nx", "ny", "nz"};

struct ObserverColumn {
    qsizetype index = -1;
    LengthUnit unit = LengthUnit::Metres;
};

/// For a table without a header. The last three of six columns are a normal, unless they look like a colour.
/// Throws a Problem for any other count than three or six.
[[nodiscard]] QStringList guessObserverTitles(const QList<TableRow>& rows, QStringList& warnings);

/// Three or six, in the order of `observerColumnNames`. Throws a Problem.
[[nodiscard]] QList<ObserverColumn> observerColumnsOf(const QStringList& titles, const QList<TableRow>& rows,
                                                      LengthUnit unit, QStringList& warnings);

} // namespace steradian::app
