#pragma once

#include "text/length_units.h"
#include "text/warning.h"

#include <steradian/vec3.h>

namespace steradian::app {

struct ObserverRow {
    qsizetype line;
    /// All of its cells, as CSV.
    QString csv;
    Vec3 position;
    std::optional<Vec3> normal;
};

struct ObserverTable {
    QString headerCsv;
    QList<ObserverRow> rows;
    Warnings warnings;
    /// The headings of the columns that are only passed through.
    QStringList otherTitles;
};

/// Reads the columns x, y and z, and those of a normal if they are there. A table without a header has three or six
/// columns, in that order. A heading may name another unit than `unit`. Throws a Problem with the line and the
/// column.
[[nodiscard]] ObserverTable readObservers(const QByteArray& bytes, LengthUnit unit);

} // namespace steradian::app
