#include "io/tables/table_columns.h"

#include "io/tables/separator_lines.h"
#include "io/tables/size_column.h"
#include "io/tables/table_headings.h"
#include "text/problem.h"
#include "text/text.h"

#include <steradian/stop.h>

namespace steradian::app {
namespace {

QString namesOfColumns(const QList<Column>& columns) {
    QStringList names;
    for (const Column column : columns) {
        names << (column == Column::Skip ? u'(' + columnName(column) + u')' : columnName(column));
    }
    return names.join(", ");
}

/// Asks it of the cell in every row that has a digit there, until it fails.
template <typename Test>
bool holdsDownColumn(const TableLayout& layout, qsizetype column, const Test& test) {
    TableRows rows(layout.text, layout.delimiter);
    while (std::optional<TableRow> row = rows.next()) {
        throwIfStopped();
        regroupCells(*row, layout);
        const QString cell = row->cells.value(column);
        if (row->line >= layout.sample.first().line && !row->isComment && !isMarkedSeparator(*row) &&
            std::any_of(cell.begin(), cell.end(), [](QChar each) { return each.isDigit(); }) && !test(cell)) {
            return false;
        }
    }
    return true;
}

/// Whole numbers that rise from one block of three or more rows to the next.
bool numbersBlocksOfRows(const TableLayout& layout, qsizetype column) {
    // A constant z is common, and this spares reading it all twice.
    const QStringView text = QStringView(layout.text).trimmed();
    const std::optional<TableRow> lastRow =
        TableRows(text.sliced(text.lastIndexOf(u'\n') + 1), layout.delimiter).next();
    if (lastRow && lastRow->cells.value(column) == layout.sample.first().cells.value(column)) {
        return false;
    }
    std::optional<uint> last;
    qsizetype blocks = 0;
    qsizetype length = 0;
    const auto continues = [&](const QString& cell) {
        bool isWhole = false;
        const uint number = cell.toUInt(&isWhole);
        const bool fits = isWhole && (last ? number == *last || (number > *last && length >= 3) : number <= 1);
        blocks += number == last ? 0 : 1;
        length = number == last ? length + 1 : 1;
        last = number;
        return fits;
    };
    return holdsDownColumn(layout, column, continues) && blocks > 1 && length >= 3;
}

/// As 05:34:32, 05 34 32 or 5h34m, and never 24 or more.
bool isSexagesimalHours(const TableLayout& layout, qsizetype column) {
    static const QRegularExpression hours(R"(^([01]?\d|2[0-3]|24(?=[^1-9]*$))[:h ] *\d[\d.,:ms ]*$)");
    return holdsDownColumn(layout, column, [](const QString& cell) { return cell.contains(hours); });
}

QList<qsizetype> numericColumnsOf(const TableLayout& layout, const QList<TableRow>& rows) {
    QList<qsizetype> numeric;
    for (qsizetype index = 0; index < rows[rows.size() / 2].cells.size(); ++index) {
        const auto isNumber = [&](const TableRow& row) { return numberInCell(row.cells.value(index)).has_value(); };
        if (2 * std::count_if(rows.begin(), rows.end(), isNumber) > rows.size()) {
            numeric.append(index);
        }
    }
    if (numeric.size() > 2 && countsRows(rows, numeric.first())) {
        numeric.removeFirst();
    }
    // In GMT's files, the third column is a height.
    const bool isGmt = layout.text.startsWith(u'>') || layout.text.contains(u"\n>");
    if (numeric.size() == 3 && (isGmt || numbersBlocksOfRows(layout, numeric.last()))) {
        numeric.removeLast();
    } else if (numeric.size() == 3 && numbersBlocksOfRows(layout, numeric.first())) {
        numeric.removeFirst();
    }
    return numeric;
}

QList<ColumnHeading> guessedHeadings(const TableLayout& layout, const TableOptions& options) {
    using enum Column;
    QList<TableRow> rows = layout.sample;
    rows.removeIf([&](const TableRow& row) {
        return row.line != layout.sample.first().line &&
               std::none_of(row.cells.begin(), row.cells.end(),
                            [](const QString& cell) { return numberInCell(cell); });
    });
    const QList<qsizetype> numeric = numericColumnsOf(layout, rows);
    if (numeric.size() != 2 && numeric.size() != 3) {
        throw Problem(
            ProblemCode::BadColumns, Text::tr("line %1").arg(rows.first().line),
            Text::tr("there are %1 columns of numbers, and no header says which is which").arg(numeric.size()))
            .withFlagAdvice({FlagAdvice::Choice::Columns,
                             Text::tr("; name them with --columns, such as --columns skip,lon,lat")});
    }
    const TableRow& typical = rows[rows.size() / 2];
    const QChar compass = numberInCell(typical.cells[numeric[0]]).value_or(CellNumber()).compass;
    QList<Column> columns{Longitude, Latitude};
    if (numeric.size() == 3) {
        columns = {X, Y, Z};
    } else if (compass == u'N' || compass == u'S') {
        columns = {Latitude, Longitude};
    } else if (options.angleUnit ? options.angleUnit == WrittenUnit::Hours
                                 : isSexagesimalHours(layout, numeric[0])) {
        columns = {RightAscension, Declination};
    }
    QList<ColumnHeading> headings = layout.headings;
    headings.resize(std::max(headings.size(), typical.cells.size()));
    for (qsizetype index = 0; index < numeric.size(); ++index) {
        headings[numeric[index]].column = columns[index];
    }
    return headings;
}

QList<ColumnHeading> overruledHeadings(QList<ColumnHeading> headings, const QList<Column>& columns) {
    headings.resize(std::max(headings.size(), columns.size()));
    for (qsizetype index = 0; index < headings.size(); ++index) {
        ColumnHeading& heading = headings[index];
        heading.column = columns.value(index, Column::Skip);
        heading.startsInTheSouth = heading.startsInTheSouth && heading.column == Column::Azimuth;
        heading.isMapAxis = false;
        heading.corner = heading.corner.value_or(0);
    }
    return headings;
}

QList<QList<qsizetype>> vertexColumnsOf(const QList<Column>& system, const QList<ColumnHeading>& headings) {
    QList<QList<qsizetype>> vertices(indicesOf(system.first(), headings).size());
    const bool areEnds = system.size() == 2 && std::all_of(system.begin(), system.end(), [&](Column column) {
                             const QList<qsizetype> indices = indicesOf(column, headings);
                             return indices.size() == 2 && headings[indices.first()].corner;
                         });
    const bool areCorners = areEnds || std::any_of(system.begin(), system.end(), [&](Column column) {
                                const QList<qsizetype> indices = indicesOf(column, headings);
                                return indices.size() >= 3 && headings[indices.first()].corner;
                            });
    for (const Column column : system) {
        const QList<qsizetype> indices = indicesOf(column, headings);

        if (indices.size() > 1 && !areCorners) {
            throw Problem(ProblemCode::BadColumns, Text::tr("columns %1 and %2 both give the %3")
                                                       .arg(indices[0] + 1)
                                                       .arg(indices[1] + 1)
                                                       .arg(columnName(column)))
                .withFlagAdvice({FlagAdvice::Choice::Columns, Text::tr("; choose with --columns")});
        }
        if (indices.size() != vertices.size()) {
            throw Problem(ProblemCode::BadColumns,
                          Text::tr("every corner needs each of %1").arg(namesOfColumns(system)))
                .withFlagAdvice({FlagAdvice::Choice::Columns, Text::tr("; choose with --columns")});
        }
        for (qsizetype corner = 0; corner < indices.size(); ++corner) {
            vertices[corner] << indices[corner];
        }
    }
    return vertices;
}

Assumption assumptionOfGuess(const ColumnChoice& choice, const TableOptions& options) {
    QString units;
    if (choice.hasAngles() && !options.angleUnit) {
        units = choice.heading(0).column == Column::RightAscension ? Text::tr(" in hours and degrees")
                                                                   : Text::tr(" in degrees");
    }
    QList<Column> columns = choice.columns();
    columns.resize(*std::max_element(choice.vertices.first().begin(), choice.vertices.first().end()) + 1);
    return {Warning{WarningCode::ColumnsAssumed,
                    Text::tr("no header names the columns, so they were assumed to be %1%2")
                        .arg(namesOfColumns(columns), units)},
            FlagAdvice{FlagAdvice::Choice::ColumnsAndAngleUnit,
                       Text::tr("; to say otherwise, use --columns and --angle-unit")}};
}

} // namespace

QList<Column> ColumnChoice::columns() const {
    QList<Column> columns(headings.size(), Column::Skip);
    for (const QList<qsizetype>& vertex : vertices) {
        for (const qsizetype index : vertex) {
            columns[index] = headings[index].column;
        }
    }
    if (size) {
        columns[*size] = headings[*size].column;
    }
    return columns;
}

ColumnChoice chooseColumns(const TableLayout& layout, const TableOptions& options, QList<Assumption>& assumptions) {
    ColumnChoice choice{layout.headings};
    if (!options.columns.isEmpty()) {
        choice.headings = overruledHeadings(layout.headings, options.columns);
    } else if (indicesOf(Column::Skip, layout.headings).size() == layout.headings.size()) {
        choice.headings = guessedHeadings(layout, options);
        choice.isGuess = true;
    }
    const QList<QList<Column>> systems = systemsAmong(choice.headings);
    if (systems.isEmpty()) {
        QList<Column> named;
        for (const ColumnHeading& heading : std::as_const(choice.headings)) {
            named << heading.column;
        }
        named.removeAll(Column::Skip);
        throw Problem(ProblemCode::BadColumns,
                      Text::tr("the columns give only: %1. A vertex needs x, y, z; lon, lat; ra, dec; az, el; or "
                               "theta, phi")
                          .arg(named.isEmpty() ? Text::tr("nothing") : namesOfColumns(named)))
            .withFlagAdvice({FlagAdvice::Choice::Columns, Text::tr(". Name them with --columns")});
    }
    choice.vertices = vertexColumnsOf(systems.first(), choice.headings);
    const QList<qsizetype>& first = choice.vertices.first();
    choice.frame = frameOfHeadings(choice.heading(0), choice.heading(1),
                                   layout.titles.value(first[0]) + u' ' + layout.titles.value(first[1]));
    if (!choice.hasCorners()) {
        chooseSizeColumn(layout, options, choice, assumptions);
    }
    if (choice.isGuess) {
        assumptions << assumptionOfGuess(choice, options);
    } else if (choice.heading(0).isMapAxis) {
        assumptions.append(
            {Warning{WarningCode::ColumnsAssumed,
                     Text::tr("there is no z, so x and y were taken for longitude and latitude")},
             FlagAdvice{FlagAdvice::Choice::Columns, Text::tr("; to say otherwise, use --columns")}});
    } else if (systems.size() > 1) {
        assumptions.append(
            {Warning{WarningCode::ColumnsAssumed,
                     Text::tr("the table has several sets of coordinates, and %1 were used")
                         .arg(namesOfColumns(systems.first()))},
             FlagAdvice{FlagAdvice::Choice::Columns, Text::tr("; to say otherwise, use --columns")}});
    }
    return choice;
}

} // namespace steradian::app
