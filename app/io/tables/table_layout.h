#pragma once

#include "io/tables/table_cells.h"
#include "io/tables/table_rows.h"
#include "text/warning.h"

namespace steradian::app {

/// What the user says of a table, which overrules what it says itself.
struct TableOptions {
    /// For the columns from the first on. Two sets of coordinates are a range in each row, and more are a
    /// footprint.
    QList<Column> columns;
    /// Hours are for the longitude only; the other angle is then in degrees.
    std::optional<WrittenUnit> angleUnit;
    /// What separates outlines: `blankParts`, `noParts`, or a column's heading or number.
    std::optional<QString> parts;
};

inline constexpr const char* blankParts = "blank";
inline constexpr const char* noParts = "none";

inline constexpr qsizetype sampledRows = 40;

/// How a table is laid out, judged from its first rows.
struct TableLayout {
    QString text;
    QChar delimiter;
    /// The first rows of data.
    QList<TableRow> sample;
    /// The words above each column, if there are any, and their line.
    QStringList titles;
    qsizetype headerLine = 0;
    QList<ColumnHeading> headings;
    /// The column that holds WKT or STC-S.
    std::optional<qsizetype> regionColumn;
    /// Spaces separate both the columns, and the minutes and seconds of the first two.
    bool hasSpacedSexagesimals = false;
    /// It is IPAC or ECSV, whose columns stand each for itself.
    bool isDeclared = false;
    /// That of the text's encoding, if it was a guess.
    Warnings guesses;
    /// The text before the reader of a declared header rewrote it.
    QString textAsWritten;
};

/// The text as `TableRows` needs it, from any encoding and any line ends.
[[nodiscard]] QString textOfTable(const QByteArray& bytes, Warnings& warnings);

/// Throws a Problem if the text has no rows of numbers or regions.
[[nodiscard]] TableLayout layoutOf(const QByteArray& bytes);

/// Spaces alone do not show where cells end. This joins minutes and seconds to their angle, and takes a cell such
/// as N off the one before it where the row would be too short otherwise.
void regroupCells(TableRow& row, const TableLayout& layout);

/// Whether the column numbers the rows, from 0 or from 1.
[[nodiscard]] bool countsRows(const QList<TableRow>& rows, qsizetype column);

} // namespace steradian::app
