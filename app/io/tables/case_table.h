#pragma once

#include "scene/quantity.h"
#include "text/warning.h"

namespace steradian::app {

struct CaseRow {
    qsizetype line = 0;
    /// All of its cells, as CSV.
    QString csv;
    /// One for each of the table's quantities.
    QList<double> values;
};

struct CaseTable {
    QString headerCsv;
    QList<Quantity> quantities;
    QList<CaseRow> rows;
    Warnings warnings;
};

/// Whether a heading is a variable or ID.KEY of the scene, perhaps with a unit in brackets.
[[nodiscard]] bool namesQuantity(const Scene& scene, const QString& heading);

/// Reads a table whose headings are variables or ID.KEY of the scene, each perhaps with a unit in brackets. A cell
/// is what a field would take, without variables. Throws a Problem with the line and the column.
[[nodiscard]] CaseTable readCases(const QByteArray& bytes, const Scene& scene, AngleUnit unit);

} // namespace steradian::app
