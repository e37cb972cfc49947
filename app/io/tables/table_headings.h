#pragma once

#include "io/regions/named_frame.h"
#include "io/tables/table_cells.h"

// What a table's headings say together.

namespace steradian::app {

/// As `headingOf` each, and those that only mean something beside others: l and b, ra1, dec1 to ra4, dec4, or
/// ra_min to dec_max.
[[nodiscard]] QList<ColumnHeading> headingsOf(const QStringList& titles);

/// The sets of coordinates that are all there, the likeliest first. Each is x, y and z, or a longitude and then a
/// latitude or polar angle.
[[nodiscard]] QList<QList<Column>> systemsAmong(const QList<ColumnHeading>& headings);

/// The frame of a longitude and a latitude. `titles` is the text above both columns, which may name an equinox. A
/// right ascension is in ICRS unless it does, and a plain longitude is in an unknown frame.
[[nodiscard]] NamedFrame frameOfHeadings(const ColumnHeading& around, const ColumnHeading& up,
                                         const QString& titles);

/// From the left, or in the order of their corners.
[[nodiscard]] QList<qsizetype> indicesOf(Column column, const QList<ColumnHeading>& headings);

} // namespace steradian::app
