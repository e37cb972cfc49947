#include "io/tables/observer_table.h"

#include "io/tables/table_layout.h"
#include "text/limits.h"
#include "text/number_text.h"
#include "text/plain_text.h"
#include "text/problem.h"
#include "text/text.h"

#include <steradian/solid.h>
#include <steradian/stop.h>

#include <QRegularExpression>

namespace steradian::app {
namespace {

const QStringList observerColumnNames{"x", "y", "z", "nx", "ny", "nz"};

struct ObserverColumn {
    qsizetype index = -1;
    LengthUnit unit = LengthUnit::Metres;
};

QList<ObserverColumn> observerColumnsOf(const QStringList& titles, LengthUnit unit) {
    static const QRegularExpression heading(
        R"(^\s*(n|normal)?[ _.]?([xyz])(?:[\s_/,]*[\[(]\s*(.*?)\s*[\])]|[\s_/,]+(.*?))?\s*$)",
        QRegularExpression::CaseInsensitiveOption);
    QList<ObserverColumn> columns(observerColumnNames.size());
    for (qsizetype index = 0; index < titles.size(); ++index) {
        const QRegularExpressionMatch match = heading.match(titles[index].left(100));
        const QString unitText = match.captured(3) + match.captured(4);
        const std::optional<LengthUnit> named = unitText.isEmpty() ? unit : lengthUnitNamed(unitText);
        if (match.hasCaptured(3) && !named && !match.hasCaptured(1)) {
            throw Problem(
                Text::tr("column %1").arg(index + 1),
                Text::tr("the unit %1 is not one of %2").arg(inQuotes(unitText), lengthUnitKeys.join(", ")));
        }
        if (match.hasMatch() && (named || match.hasCaptured(3))) {
            ObserverColumn& column =
                columns[(match.hasCaptured(1) ? 3 : 0) + observerColumnNames.indexOf(match.captured(2).toLower())];
            if (column.index >= 0) {
                throw Problem(Text::tr("column %1").arg(index + 1),
                              Text::tr("column %1 has this heading too").arg(column.index + 1));
            }
            column = {index, match.hasCaptured(1) ? unit : named.value_or(unit)};
        }
    }
    const auto isThere = [](const ObserverColumn& column) { return column.index >= 0; };
    columns.resize(std::any_of(columns.begin() + 3, columns.end(), isThere) ? 6 : 3);
    if (const auto missing = std::find_if_not(columns.begin(), columns.end(), isThere); missing != columns.end()) {
        throw Problem(Text::tr("the header has no column %1").arg(observerColumnNames[missing - columns.begin()]));
    }
    return columns;
}

ObserverRow observerRowOf(const TableRow& row, const QStringList& titles, const QList<ObserverColumn>& columns,
                          LengthUnit unit, QStringList& warnings) {
    if (row.cells.size() > titles.size()) {
        throw Problem(
            Text::tr("line %1").arg(row.line),
            Text::tr("it has %1 cells, and the table has %2 columns").arg(row.cells.size()).arg(titles.size()));
    }
    QStringList cells = row.cells;
    cells.resize(titles.size());
    for (QString& cell : cells) {
        bool isNumber = false;
        cell.toDouble(&isNumber);
        cell = isNumber ? cell : csvText(cell);
    }
    std::array<double, 6> numbers{};
    for (qsizetype which = 0; which < columns.size(); ++which) {
        const QString cell = row.cells.value(columns[which].index);
        const QString place = Text::tr("line %1, column %2").arg(row.line).arg(columns[which].index + 1);
        const CellNumber number = numberInCell(cell).value_or(CellNumber{.isSexagesimal = true});
        const double value = convertedLength(number.value, columns[which].unit, unit);
        if (number.unit || number.isSexagesimal || !number.compass.isNull() || std::abs(value) > greatestLength) {
            throw Problem(
                place,
                Text::tr("expected a number for %1, but found %2").arg(observerColumnNames[which], inQuotes(cell)));
        }
        if (number.mayBeThousands && number.decimalMark == u',' && warnings.isEmpty()) {
            warnings << Text::tr("%1: %2 was read with a decimal comma, as %3")
                            .arg(place, inQuotes(cell), exactText(number.value));
        }
        numbers.at(static_cast<std::size_t>(which)) = value;
        cells[columns[which].index] = exactText(number.value);
    }
    const Vec3 normal{numbers[3], numbers[4], numbers[5]};
    if (columns.size() > 3 && normal == Vec3{}) {
        throw Problem(Text::tr("line %1").arg(row.line),
                      Text::tr("the normal is a zero vector, which has no direction"));
    }
    return {row.line,
            cells.join(u','),
            {numbers[0], numbers[1], numbers[2]},
            columns.size() > 3 ? std::optional(normal) : std::nullopt};
}

} // namespace

ObserverTable readObservers(const QByteArray& bytes, LengthUnit unit) {
    if (std::none_of(bytes.begin(), bytes.end(), [](char each) { return each >= '0' && each <= '9'; })) {
        throw Problem(Text::tr("the table has no observers, which are rows of x, y, z"));
    }
    const TableLayout layout = layoutOf(bytes);
    const TableRow& first = layout.sample.first();
    if (layout.titles.isEmpty() && first.cells.size() != 3 && first.cells.size() != 6) {
        throw Problem(Text::tr("line %1").arg(first.line),
                      Text::tr("without a header a row is x, y, z, or those and nx, ny, nz; this one has %1 cells")
                          .arg(first.cells.size()));
    }
    const QStringList titles =
        layout.titles.isEmpty() ? observerColumnNames.first(first.cells.size()) : layout.titles;
    const QList<ObserverColumn> columns = observerColumnsOf(titles, unit);
    QStringList header;
    std::transform(titles.begin(), titles.end(), std::back_inserter(header), csvText);
    ObserverTable table{header.join(u',')};
    TableRows rows(layout.text, layout.delimiter);
    while (const std::optional<TableRow> row = rows.next()) {
        throwIfStopped();
        if (row->line >= first.line && !row->isComment) {
            table.rows << observerRowOf(*row, titles, columns, unit, table.warnings);
        }
        if (table.rows.size() > limits::sweepSteps) {
            throw Problem(Text::tr("a table holds no more than the limit of %1 observers")
                              .arg(countText(limits::sweepSteps)));
        }
    }
    table.warnings += layout.guesses;
    return table;
}

} // namespace steradian::app
