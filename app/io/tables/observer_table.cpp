#include "io/tables/observer_table.h"

#include "io/tables/observer_columns.h"
#include "io/tables/table_layout.h"
#include "text/files.h"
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

/// Grasshopper writes a point as {1, 2, 3}, perhaps after its number and under the path of its branch, and Python
/// as (1, 2, 3). A normal may follow in the same way.
QString withoutPointBrackets(QString text) {
    static const QString triple =
        R"("?[{(]\h*+([-+.\deE]++)\h*+,\h*+([-+.\deE]++)\h*+,\h*+([-+.\deE]++)\h*+[})]"?)";
    static const auto lineOf = [](const QString& content) {
        return QRegularExpression(R"((*ANYCRLF)^\h*+(?:\d++\.?\h++)?)" + content + R"([\h,;]*+$)",
                                  QRegularExpression::MultilineOption);
    };
    static const QRegularExpression point = lineOf(triple);
    static const QRegularExpression pointAndNormal = lineOf(triple + R"([\h,;]*+)" + triple);
    static const QRegularExpression branch = lineOf(R"(\{[\d;]++\})");
    const bool hasBrackets = text.contains(u'{') || text.contains(u'('); // This is quicker than the patterns.
    if (hasBrackets && (text.contains(point) || text.contains(pointAndNormal))) {
        text.replace(point, R"(\1,\2,\3)")
            .replace(pointAndNormal, R"(\1,\2,\3,\4,\5,\6)")
            .replace(branch, QString());
    }
    return text;
}

QList<TableRow> rowsOfObservers(const TableLayout& layout) {
    QList<TableRow> all;
    TableRows rows(layout.text, layout.delimiter);
    while (std::optional<TableRow> row = rows.next()) {
        throwIfStopped();
        if (row->line >= layout.sample.first().line && !row->isComment) {
            all << *std::move(row);
        }
        if (all.size() > limits::sweepSteps) {
            throw Problem(ProblemCode::OverLimit, Text::tr("a table holds no more than the limit of %1 observers")
                                                      .arg(countText(limits::sweepSteps)));
        }
    }
    return all;
}

/// The columns of the observer are written as they were read, and the others as they stand.
QString csvOfRow(const TableRow& row, qsizetype width, const QList<ObserverColumn>& columns,
                 const std::array<double, 6>& written) {
    constexpr qsizetype usualCellLength = 10;
    QString csv;
    csv.reserve(usualCellLength * width);
    for (qsizetype index = 0; index < width; ++index) {
        if (index > 0) {
            csv += u',';
        }
        const auto column = std::ranges::find(columns, index, &ObserverColumn::index);
        if (column != columns.end()) {
            csv += exactText(written.at(static_cast<std::size_t>(column - columns.begin())));
        } else {
            const QString cell = row.cells.value(index);
            bool isNumber = false;
            cell.toDouble(&isNumber);
            csv += isNumber ? cell : csvText(cell);
        }
    }
    return csv;
}

ObserverRow observerRowOf(const TableRow& row, const QStringList& titles, const QList<ObserverColumn>& columns,
                          LengthUnit unit, Warnings& warnings) {
    if (row.cells.size() > titles.size()) {
        throw Problem(
            ProblemCode::MalformedFile, Text::tr("line %1").arg(row.line),
            Text::tr("it has %1 cells, and the table has %2 columns").arg(row.cells.size()).arg(titles.size()));
    }
    std::array<double, 6> written{};
    std::array<double, 6> numbers{};
    for (qsizetype which = 0; which < columns.size(); ++which) {
        const QString cell = row.cells.value(columns[which].index);
        const auto place = [&] {
            return Text::tr("line %1, column %2").arg(row.line).arg(columns[which].index + 1);
        };
        const CellNumber number = numberInObserverCell(cell).value_or(CellNumber{.isSexagesimal = true});
        const double value = convertedLength(number.value, columns[which].unit, unit);
        if (number.unit || number.isSexagesimal || !number.compass.isNull() || std::abs(value) > greatestLength) {
            throw Problem(
                ProblemCode::BadNumber, place(),
                Text::tr("expected a number for %1, but found %2").arg(observerColumnNames[which], inQuotes(cell)));
        }
        if (number.mayBeThousands && number.decimalMark == u',' && warnings.isEmpty()) {
            warnings << Warning{WarningCode::DecimalComma,
                                Text::tr("%1: %2 was read with a decimal comma, as %3")
                                    .arg(place(), inQuotes(cell), exactText(number.value)),
                                {{"line", row.line}}};
        }
        written.at(static_cast<std::size_t>(which)) = number.value;
        numbers.at(static_cast<std::size_t>(which)) = value;
    }
    const Vec3 normal{numbers[3], numbers[4], numbers[5]};
    if (columns.size() > 3 && normal == Vec3{}) {
        throw Problem(ProblemCode::OutOfRange, Text::tr("line %1").arg(row.line),
                      Text::tr("the normal is a zero vector, which has no direction"));
    }
    return {row.line,
            csvOfRow(row, titles.size(), columns, written),
            {numbers[0], numbers[1], numbers[2]},
            columns.size() > 3 ? std::optional(normal) : std::nullopt};
}

} // namespace

ObserverTable readObservers(const QByteArray& bytes, LengthUnit unit) {
    if (std::none_of(bytes.begin(), bytes.end(), [](char each) { return each >= '0' && each <= '9'; })) {
        throw Problem(ProblemCode::NoContent, Text::tr("the table has no observers, which are rows of x, y, z"));
    }
    Warnings guesses;
    const TableLayout layout = layoutOf(withoutPointBrackets(decodedText(bytes, guesses)).toUtf8());
    const QList<TableRow> rows = rowsOfObservers(layout);
    const QStringList titles = layout.titles.isEmpty() ? guessObserverTitles(rows, guesses) : layout.titles;
    const QList<ObserverColumn> columns = observerColumnsOf(titles, rows, unit, guesses);
    QStringList header;
    std::transform(titles.begin(), titles.end(), std::back_inserter(header), csvText);
    ObserverTable table{header.join(u',')};
    for (qsizetype index = 0; index < titles.size(); ++index) {
        if (std::ranges::find(columns, index, &ObserverColumn::index) == columns.end()) {
            table.otherTitles << titles[index];
        }
    }
    table.rows.reserve(rows.size());
    for (const TableRow& row : rows) {
        throwIfStopped();
        table.rows << observerRowOf(row, titles, columns, unit, table.warnings);
    }
    table.warnings += guesses;
    return table;
}

} // namespace steradian::app
