#include "io/tables/table_layout.h"

#include "text/files.h"
#include "text/problem.h"
#include "text/text.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

/// A tie goes to the earlier: 10,5;10,25 has decimal commas.
constexpr std::array<QChar, 5> delimiters{u'\t', u';', u'|', u' ', u','};

const QList<QList<Column>>& coordinateSystems() {
    using enum Column;
    static const QList<QList<Column>> systems{{Longitude, Latitude},
                                              {RightAscension, Declination},
                                              {Azimuth, Elevation},
                                              {Phi, Theta},
                                              {Azimuth, Theta},
                                              {Longitude, Theta},
                                              {X, Y, Z}};
    return systems;
}

QList<ColumnHeading> headingsOf(const QStringList& titles) {
    QList<ColumnHeading> headings(titles.size());
    std::transform(titles.begin(), titles.end(), headings.begin(), headingOf);
    return headings;
}

QList<qsizetype> indicesOf(Column column, const QList<ColumnHeading>& headings) {
    QList<qsizetype> indices;
    for (qsizetype index = 0; index < headings.size(); ++index) {
        if (headings[index].column == column) {
            indices.append(index);
        }
    }
    return indices;
}

QList<QList<Column>> systemsAmong(const QList<ColumnHeading>& headings) {
    QList<QList<Column>> found = coordinateSystems();
    found.removeIf([&](const QList<Column>& system) {
        return std::any_of(system.begin(), system.end(),
                           [&](Column column) { return indicesOf(column, headings).isEmpty(); });
    });
    return found;
}

QString namesOf(const QList<Column>& columns) {
    QStringList names;
    for (const Column column : columns) {
        names << columnName(column);
    }
    return names.join(", ");
}

qsizetype numbersIn(const TableRow& row) {
    return row.isComment ? 0 : std::count_if(row.cells.begin(), row.cells.end(), [](const QString& cell) {
        return numberInCell(cell).has_value();
    });
}

bool namesCoordinates(const TableRow& row) {
    return row.cells.size() >= 2 && !systemsAmong(headingsOf(row.cells)).isEmpty();
}

QList<TableRow> firstRows(QStringView text, QChar delimiter) {
    constexpr qsizetype wanted = 40;
    constexpr qsizetype mostCharacters = 200'000;
    QList<TableRow> rows;
    TableRows reader(text.size() > mostCharacters ? text.first(text.lastIndexOf(u'\n', mostCharacters) + 1) : text,
                     delimiter);
    for (qsizetype numeric = 0; numeric < wanted;) {
        const std::optional<TableRow> row = reader.next();
        if (!row) {
            break;
        }
        numeric += numbersIn(*row) >= 2 ? 1 : 0;
        rows.append(*row);
    }
    return rows;
}

double fitOf(const QList<TableRow>& rows) {
    double fit = 0;
    for (const TableRow& row : rows) {
        const qsizetype numbers = numbersIn(row);
        const auto filled = static_cast<double>(row.cells.size() - row.cells.count(QString()));
        fit += numbers >= 2 ? 1 + static_cast<double>(numbers) / filled : 0;
    }
    const auto header = std::find_if(rows.begin(), rows.end(), namesCoordinates);
    return header != rows.end() && !header->isComment ? 2 * fit + 0.5 : fit;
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

/// A row of units under the headings, or a rule such as |---|---|.
bool isSubheading(const TableRow& row) {
    static const QRegularExpression rule("^[-=:+_ ]*$");
    return std::all_of(row.cells.begin(), row.cells.end(),
                       [](const QString& cell) { return unitNamed(cell) || cell.contains(rule); });
}

void takeTitles(TableLayout& layout, const TableRow& header, const QList<TableRow>& subheadings) {
    layout.titles = header.cells;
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
    layout.headings = headingsOf(layout.titles);
}

/// pandas numbers the columns when nobody has named them, and leaves its index without a heading.
bool numbersColumnsAfterIndex(const TableRow& row) {
    return row.cells == QStringList{"", "0", "1"} || row.cells == QStringList{"", "0", "1", "2"};
}

void findHeaderAndSample(TableLayout& layout, const QList<TableRow>& rows) {
    auto header = std::find_if(rows.begin(), rows.end(), namesCoordinates);
    auto first = header == rows.end() ? std::find_if(rows.begin(), rows.end(),
                                                     [](const TableRow& row) { return numbersIn(row) >= 2; })
                                      : header + 1;
    if (header == rows.end() && first == rows.end()) {
        throw Problem(
            Text::tr("this is neither a scene nor a vertex table: it has no rows with two or more numbers"));
    }
    // A first vertex with a bad cell must not pass for a title, nor a comment among the vertices for their header.
    while (header == rows.end() && first != rows.begin() && numbersIn(*(first - 1)) > 0) {
        --first;
    }
    const auto isVertex = [](const TableRow& row) { return numbersIn(row) >= 2; };
    if (header != rows.end() && header->isComment && std::any_of(rows.begin(), header, isVertex)) {
        first = std::find_if(rows.begin(), header, isVertex);
    }
    if (first != rows.end() && first + 1 != rows.end() && numbersColumnsAfterIndex(*first)) {
        ++first;
    }
    QList<TableRow> subheadings;
    while (first != rows.end() && (first->isComment || isSubheading(*first))) {
        subheadings.append(*first++);
    }
    std::copy_if(first, rows.end(), std::back_inserter(layout.sample),
                 [](const TableRow& row) { return !row.isComment; });
    if (header != rows.end()) {
        takeTitles(layout, *header, subheadings);
    } else if (first != rows.begin()) {
        // The line above may name the columns with other delimiters, as numpy's header does, or with other words.
        const TableRow& above = *(first - 1);
        const QString line = above.cells.join(layout.delimiter);
        for (const QChar delimiter : delimiters) {
            if (const std::optional<TableRow> row = TableRows(line, delimiter).next();
                row && namesCoordinates(*row)) {
                takeTitles(layout, *row, {});
                return;
            }
        }
        if (!above.isComment && above.cells.size() == layout.sample.constFirst().cells.size()) {
            takeTitles(layout, above, {});
        }
    }
}

QList<ColumnHeading> guessedHeadings(const TableLayout& layout) {
    const QList<TableRow>& sample = layout.sample;
    const TableRow& typical = sample[sample.size() / 2];
    QList<qsizetype> numeric;
    for (qsizetype index = 0; index < typical.cells.size(); ++index) {
        const auto isNumber = [&](const TableRow& row) { return numberInCell(row.cells.value(index)).has_value(); };
        if (2 * std::count_if(sample.begin(), sample.end(), isNumber) > sample.size()) {
            numeric.append(index);
        }
    }
    if (numeric.size() > 2 && countsRows(sample, numeric.first())) {
        numeric.removeFirst();
    }
    if (numeric.size() != 2 && numeric.size() != 3) {
        throw Problem(
            Text::tr("line %1").arg(sample.first().line),
            Text::tr("there are %1 columns of numbers, and no header says which is which").arg(numeric.size()))
            .withFlagAdvice(Text::tr("; name them with --columns, such as --columns skip,lon,lat"));
    }
    const QChar compass = numberInCell(typical.cells[numeric[0]]).value_or(CellNumber()).compass;
    QList<Column> columns = numeric.size() == 3 ? coordinateSystems().last() : coordinateSystems().first();
    if (numeric.size() == 2 && (compass == u'N' || compass == u'S')) {
        std::reverse(columns.begin(), columns.end());
    }
    QList<ColumnHeading> headings = layout.headings;
    headings.resize(std::max(headings.size(), typical.cells.size()));
    for (qsizetype index = 0; index < numeric.size(); ++index) {
        headings[numeric[index]].column = columns[index];
    }
    return headings;
}

} // namespace

TableLayout layoutOf(const QByteArray& bytes) {
    TableLayout layout;
    layout.text = decodedText(bytes, layout.guesses)
                      .replace("\r\r\n", "\n")
                      .replace("\r\n", "\n")
                      .replace(u'\r', u'\n')
                      .replace(QChar::LineSeparator, u'\n')
                      .remove(u'\x1A')
                      .remove(QChar::ByteOrderMark);
    QList<TableRow> best;
    double bestFit = -1;
    for (const QChar delimiter : delimiters) {
        const QList<TableRow> rows = firstRows(layout.text, delimiter);
        if (const double fit = fitOf(rows); fit > bestFit + 1e-9) {
            layout.delimiter = delimiter;
            best = rows;
            bestFit = fit;
        }
    }
    findHeaderAndSample(layout, best);
    for (TableRow& row : layout.sample) {
        joinSexagesimalParts(row, layout);
    }
    if (layout.sample.isEmpty()) {
        throw Problem(Text::tr("the table has no vertices"));
    }
    return layout;
}

void joinSexagesimalParts(TableRow& row, const TableLayout& layout) {
    if (layout.delimiter == u' ' && layout.titles.size() == 2 && row.cells.size() == 6) {
        row.cells = {row.cells.first(3).join(u' '), row.cells.last(3).join(u' ')};
    }
}

QList<qsizetype> chooseColumns(const TableLayout& layout, const TableOptions& options,
                               QList<ColumnHeading>& headings, QList<Assumption>& assumptions) {
    headings = layout.headings;
    QList<Column> named;
    if (!options.columns.isEmpty()) {
        headings.resize(std::max(headings.size(), options.columns.size()));
        for (qsizetype index = 0; index < headings.size(); ++index) {
            headings[index].column = options.columns.value(index, Column::Skip);
        }
    } else if (std::all_of(headings.begin(), headings.end(),
                           [](const ColumnHeading& each) { return each.column == Column::Skip; })) {
        headings = guessedHeadings(layout);
    }
    for (const ColumnHeading& heading : std::as_const(headings)) {
        named << heading.column;
    }
    const QList<QList<Column>> systems = systemsAmong(headings);
    if (systems.isEmpty()) {
        named.removeAll(Column::Skip);
        throw Problem(Text::tr("the columns give only: %1. A vertex needs x, y, z; lon, lat; ra, dec; az, el; or "
                               "theta, phi")
                          .arg(named.isEmpty() ? Text::tr("nothing") : namesOf(named)))
            .withFlagAdvice(Text::tr(". Name them with --columns"));
    }
    if (options.columns.isEmpty() && systemsAmong(layout.headings).isEmpty()) {
        const bool hasAngles = systems.first().size() == 2 && !options.angleUnit;
        assumptions.append({Text::tr("no header names the columns, so they were assumed to be %1%2")
                                .arg(namesOf(named).replace(columnName(Column::Skip), Text::tr("(passed over)")),
                                     hasAngles ? Text::tr(" in degrees") : QString()),
                            Text::tr("; to say otherwise, use --columns and --angle-unit")});
    } else if (systems.size() > 1) {
        assumptions.append(
            {Text::tr("the table has several sets of coordinates, and %1 were used").arg(namesOf(systems.first())),
             Text::tr("; to say otherwise, use --columns")});
    }
    QList<qsizetype> chosen;
    for (const Column column : systems.first()) {
        const QList<qsizetype> indices = indicesOf(column, headings);
        if (indices.size() > 1) {
            throw Problem(Text::tr("columns %1 and %2 both give the %3")
                              .arg(indices[0] + 1)
                              .arg(indices[1] + 1)
                              .arg(columnName(column)))
                .withFlagAdvice(Text::tr("; choose with --columns"));
        }
        chosen << indices.first();
    }
    return chosen;
}

} // namespace steradian::app
