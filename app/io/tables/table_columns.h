#pragma once

#include "io/regions/region_reading.h"
#include "io/tables/table_layout.h"

namespace steradian::app {

/// The columns that give the vertices.
struct ColumnChoice {
    /// For every column. Those that are not chosen may have a meaning too.
    QList<ColumnHeading> headings;
    /// The indices of x, y and z, or of a longitude and then a latitude or polar angle. There is one such set, or
    /// one for each end of a range, or for each corner of a footprint.
    QList<QList<qsizetype>> vertices;
    /// No header named them.
    bool isGuess = false;
    /// The radius or diameter, if each row is a circle about its one vertex.
    std::optional<qsizetype> size;
    NamedFrame frame;

    [[nodiscard]] bool hasAngles() const { return vertices.first().size() == 2; }
    [[nodiscard]] bool hasCorners() const { return vertices.size() > 1; }
    /// What the first, second or third coordinate is.
    [[nodiscard]] const ColumnHeading& heading(qsizetype which) const { return headings[vertices.first()[which]]; }
    /// What each column is taken for.
    [[nodiscard]] QList<Column> columns() const;
};

/// What had to be assumed is added to `assumptions`. Throws a Problem.
[[nodiscard]] ColumnChoice chooseColumns(const TableLayout& layout, const TableOptions& options,
                                         QList<Assumption>& assumptions);

} // namespace steradian::app
