#include "io/tables/table_layout.h"

#include "io/tables/declared_header.h"
#include "io/tables/part_columns.h"
#include "io/tables/region_column.h"
#include "io/tables/separator_lines.h"
#include "io/tables/table_headings.h"
#include "text/files.h"
#include "text/problem.h"
#include "text/text.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

/// A tie goes to the earlier: 10,5;10,25 has decimal commas.
constexpr std::array<QChar, 5> delimiters{u'\t', u';', u'|', u' ', u','};

qsizetype numbersIn(const TableRow& row) {
    const auto isNumber = [](const QString& cell) { return numberInCell(cell).has_value(); };
    return row.isComment || isMarkedSeparator(row) ? 0
                                                   : std::count_if(row.cells.begin(), row.cells.end(), isNumber);
}

bool couldBeVertex(const TableRow& row) {
    return numbersIn(row) >= 2;
}

bool namesCoordinates(const TableRow& row) {
    return row.cells.size() >= 2 && !isMarkedSeparator(row) && !systemsAmong(headingsOf(row.cells)).isEmpty();
}

QList<TableRow> firstRows(QStringView text, QChar delimiter) {
    constexpr qsizetype mostCharacters = 200'000;
    QList<TableRow> rows;
    TableRows reader(text.size() > mostCharacters ? text.first(text.lastIndexOf(u'\n', mostCharacters) + 1) : text,
                     delimiter);
    for (qsizetype numeric = 0; numeric < sampledRows;) {
        const std::optional<TableRow> row = reader.next();
        if (!row) {
            break;
        }
        numeric += couldBeVertex(*row) ? 1 : 0;
        rows.append(*row);
    }
    return rows;
}

/// 03 00 00 counts as three numbers, as it would with spaces for the delimiter.
double shareOfNumbersIn(const TableRow& row) {
    double numbers = 0;
    double words = 0;
    for (const QString& cell : row.cells) {
        const bool isNumber = numberInCell(cell).has_value();
        numbers += isNumber ? static_cast<double>(1 + cell.simplified().count(u' ')) : 0;
        words += isNumber || cell.isEmpty() ? 0 : 1;
    }
    return numbers / (numbers + words);
}

double fitOf(const QList<TableRow>& rows) {
    double fit = 0;
    for (const TableRow& row : rows) {
        // 22 57 51.6|35.1 has numbers between its spaces too.
        const bool hidesBars = row.cells.join(QString()).contains(u'|');
        fit += couldBeVertex(row) ? (hidesBars ? 0 : 1) + shareOfNumbersIn(row) : 0;
    }
    // "10, 20" has numbers between its spaces too, but the comma would stay on headings and names.
    const auto keepsComma = [](const TableRow& row) {
        return couldBeVertex(row) && row.cells.first().endsWith(u',');
    };
    fit -= std::any_of(rows.begin(), rows.end(), keepsComma) ? 1e-6 : 0;
    const auto header = std::find_if(rows.begin(), rows.end(), namesCoordinates);
    return header != rows.end() && !header->isComment ? 2 * fit + 0.5 : fit;
}

/// A row of units under the headings, or a rule such as |---|---|.
bool isSubheading(const TableRow& row) {
    static const QRegularExpression rule("^[-=:+_ ]*$");
    return std::all_of(row.cells.begin(), row.cells.end(),
                       [](const QString& cell) { return unitNamed(cell) || cell.contains(rule); });
}

void takeTitles(TableLayout& layout, const TableRow& header, const QList<TableRow>& subheadings) {
    layout.titles = header.cells;
    layout.headerLine = header.line;
    for (const TableRow& row : subheadings) {
        for (qsizetype index = 0; index < std::min(row.cells.size(), layout.titles.size()); ++index) {
            layout.titles[index] += unitNamed(row.cells[index]) ? u' ' + row.cells[index] : QString();
        }
    }
    // R, and pandas when it prints, give the column of row numbers no heading.
    const auto hasOneMore = [&](const TableRow& row) { return row.cells.size() == layout.titles.size() + 1; };
    if (!layout.sample.isEmpty() && std::all_of(layout.sample.begin(), layout.sample.end(), hasOneMore) &&
        countsRows(layout.sample, 0)) {
        layout.titles.prepend({});
    }
}

/// pandas numbers the columns when nobody has named them, and leaves its index without a heading.
bool numbersColumnsAfterIndex(const TableRow& row) {
    return row.cells == QStringList{"", "0", "1"} || row.cells == QStringList{"", "0", "1", "2"};
}

/// Prose in a comment may name coordinates too, so a row that is as wide as the vertices under it comes first.
QList<TableRow>::const_iterator headerAmong(const QList<TableRow>& rows) {
    auto header = rows.end();
    auto vertex = rows.begin();
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        if (!namesCoordinates(*row)) {
            continue;
        }
        vertex = std::find_if(std::max(vertex, row + 1), rows.end(), couldBeVertex);
        if (vertex != rows.end() && row->cells.size() == vertex->cells.size()) {
            return header == rows.end() || header->isComment ? row : header;
        }
        header = header == rows.end() ? row : header;
    }
    return header;
}

/// The line above may name the columns with other delimiters, as numpy's header does, or with other words.
void takeTitlesFromLineAbove(TableLayout& layout, const TableRow& above) {
    const QString line = above.cells.join(layout.delimiter);
    for (const QChar delimiter : delimiters) {
        if (std::optional<TableRow> row = TableRows(line, delimiter).next(); row && namesCoordinates(*row)) {
            row->line = above.line;
            takeTitles(layout, *row, {});
            return;
        }
    }
    if (!above.isComment && !isMarkedSeparator(above) &&
        above.cells.size() == layout.sample.constFirst().cells.size()) {
        takeTitles(layout, above, {});
    }
}

void findHeaderAndSample(TableLayout& layout, const QList<TableRow>& rows) {
    const auto header = headerAmong(rows);
    auto first = header == rows.end() ? std::find_if(rows.begin(), rows.end(), couldBeVertex) : header + 1;
    if (header == rows.end() && first == rows.end()) {
        throw Problem(
            ProblemCode::MalformedFile,
            Text::tr("this is neither a scene nor a vertex table: it has no rows with two or more numbers"));
    }
    // A first vertex with a bad cell must not pass for a title, nor a comment among the vertices for their header.
    while (header == rows.end() && first != rows.begin() && numbersIn(*(first - 1)) > 0) {
        --first;
    }
    if (header != rows.end() && header->isComment && std::any_of(rows.begin(), header, couldBeVertex)) {
        first = std::find_if(rows.begin(), header, couldBeVertex);
    }
    const bool hasTitles = header != rows.end() && !header->isComment;
    if (!hasTitles && first != rows.end() && first + 1 != rows.end() && numbersColumnsAfterIndex(*first)) {
        ++first;
    }
    QList<TableRow> subheadings;
    while (first != rows.end() && (first->isComment || isSubheading(*first))) {
        subheadings.append(*first++);
    }
    std::copy_if(first, rows.end(), std::back_inserter(layout.sample),
                 [](const TableRow& row) { return !row.isComment && !isMarkedSeparator(row); });
    if (header != rows.end()) {
        takeTitles(layout, *header, subheadings);
    } else if (first != rows.begin() && !layout.sample.isEmpty()) {
        takeTitlesFromLineAbove(layout, *(first - 1));
    }
}

void sampleUnderHeader(TableLayout& layout) {
    TableRows rows(layout.text, layout.delimiter);
    for (auto row = rows.next(); row && layout.sample.size() < sampledRows; row = rows.next()) {
        if (row->line > layout.headerLine && !row->isComment) {
            layout.sample << *row;
        }
    }
}

/// As "03 00 00.0 +10 00 00", under two headings or with every part at its full width.
bool spacesSeparateSexagesimals(const TableLayout& layout) {
    static const QRegularExpression angles(R"(^\d\d? \d\d \d\d(\.\d*)? [-+]?\d\d? \d\d \d\d(\.\d*)?( |$))");
    const auto fits = [&](const TableRow& row) {
        return numbersIn(row) < 2 || (row.cells.join(u' ').contains(angles) &&
                                      (layout.titles.isEmpty() || layout.titles.size() + 4 == row.cells.size()));
    };
    return layout.delimiter == u' ' &&
           (layout.titles.size() == 2 || std::all_of(layout.sample.begin(), layout.sample.end(), fits));
}

/// The delimiter that fits the text best, and the first rows that it gives.
std::pair<QChar, QList<TableRow>> bestDelimiterOf(QStringView text) {
    std::pair<QChar, QList<TableRow>> best;
    double bestFit = -1;
    for (const QChar delimiter : delimiters) {
        const QList<TableRow> rows = firstRows(text, delimiter);
        if (const double fit = fitOf(rows); fit > bestFit + 1e-9) {
            best = {delimiter, rows};
            bestFit = fit;
        }
    }
    return best;
}

QStringView leadingLines(QStringView text, qsizetype count) {
    qsizetype length = 0;
    for (qsizetype line = 0; line < count; ++line) {
        length = text.indexOf(u'\n', length) + 1;
        if (length == 0) {
            return text;
        }
    }
    return text.first(length);
}

void findDelimiterAndHeader(TableLayout& layout) {
    // A wrong delimiter finds no numbers and reads on, so the first lines decide if they hold a whole sample.
    const QStringView head = leadingLines(layout.text, 3 * sampledRows);
    auto [delimiter, rows] = bestDelimiterOf(head);
    if (head.size() < layout.text.size() && std::count_if(rows.begin(), rows.end(), couldBeVertex) < sampledRows) {
        std::tie(delimiter, rows) = bestDelimiterOf(layout.text);
    }
    layout.delimiter = delimiter;
    findHeaderAndSample(layout, rows);
    layout.hasSpacedSexagesimals = spacesSeparateSexagesimals(layout);
}

} // namespace

QString textOfTable(const QByteArray& bytes, Warnings& warnings) {
    return decodedText(bytes, warnings)
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace(u'\r', u'\n')
        .replace(QChar::LineSeparator, u'\n')
        .remove(u'\x1A')
        .remove(QChar::ByteOrderMark);
}

TableLayout layoutOf(const QByteArray& bytes) {
    TableLayout layout;
    layout.text = textOfTable(bytes, layout.guesses);
    layout.textAsWritten = layout.text;
    if (readIpacHeader(layout) || readEcsvHeader(layout)) {
        sampleUnderHeader(layout);
        layout.regionColumn = regionColumnOf(layout.sample);
    } else if (!findRegionColumn(layout)) {
        findDelimiterAndHeader(layout);
    }
    if (layout.sample.isEmpty()) {
        throw Problem(ProblemCode::NoContent, Text::tr("the table has no vertices"));
    }
    layout.headings = headingsOf(layout.titles);
    for (TableRow& row : layout.sample) {
        regroupCells(row, layout);
    }
    return layout;
}

void regroupCells(TableRow& row, const TableLayout& layout) {
    if (layout.hasSpacedSexagesimals && row.cells.size() >= 6 && !isMarkedSeparator(row)) {
        row.cells =
            QStringList{row.cells.first(3).join(u' '), row.cells.sliced(3, 3).join(u' ')} + row.cells.sliced(6);
    }
    for (qsizetype column = 1;
         layout.delimiter == u' ' && column <= row.cells.size() && row.cells.size() < layout.titles.size();
         ++column) {
        const QString before = row.cells[column - 1];
        const bool endsInLetter =
            before.size() > 2 && before[before.size() - 2] == u' ' && QStringView(u"NSEW").contains(before.back());
        const Column owner = layout.headings.value(column - 1).column;
        if (endsInLetter && (owner <= Column::Z || isHeadingOfNames(layout.titles[column]))) {
            row.cells[column - 1].chop(2);
            row.cells.insert(column, before.right(1));
        }
    }
}

bool countsRows(const QList<TableRow>& rows, qsizetype column) {
    const double first = rows.first().cells.value(column).toDouble();
    for (qsizetype index = 0; index < rows.size(); ++index) {
        if (rows[index].cells.value(column) != QString::number(first + static_cast<double>(index))) {
            return false;
        }
    }
    return rows.size() >= 3 && (first == 0 || first == 1);
}

} // namespace steradian::app
