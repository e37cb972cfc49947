#include "io/tables/angle_parts.h"

#include "io/tables/part_columns.h"

#include <QRegularExpression>

#include <algorithm>

namespace steradian::app {
namespace {

/// Of those in the sample that are not empty. The others are then errors, when they are read.
bool mostCellsMatch(const TableLayout& layout, qsizetype column, const QRegularExpression& pattern) {
    const auto count = [&](const auto& counts) {
        return std::count_if(layout.sample.begin(), layout.sample.end(),
                             [&](const TableRow& row) { return counts(row.cells.value(column)); });
    };
    const auto matching = count([&](const QString& cell) { return cell.contains(pattern); });
    return matching > 0 && 2 * matching > count([](const QString& cell) { return !cell.isEmpty(); });
}

} // namespace

AngleParts::AngleParts(const TableLayout& layout, const QList<ColumnHeading>& headings, qsizetype column)
    : m_column(column) {
    static const std::array subdivisions{cellPattern(R"((\pL*?)[\W_]*(mm?|(?:arc)?mins?|minutes?|['′])\W*)"),
                                         cellPattern(R"((\pL*?)[\W_]*(ss?|(?:arc)?secs?|seconds?|["″])\W*)")};
    static const QRegularExpression sign = cellPattern("[-+−]");
    static const QRegularExpression signTitle = cellPattern(".*(-|si?gn.*)|");
    static const QRegularExpression northOrSouth = cellPattern("n|s|north|south");
    static const QRegularExpression eastOrWest = cellPattern("e|w|east|west");
    static const QRegularExpression compass = cellPattern(R"(n[\W_]?s|e[\W_]?w|hemi?(sphere)?\d?|(lat|lon).*)");
    const auto isFree = [&](qsizetype index) {
        return index >= 0 && headings.value(index).column == Column::Skip &&
               !isHeadingOfNames(layout.titles.value(index));
    };

    for (const QRegularExpression& pattern : subdivisions) {
        const qsizetype next = column + m_subdivisions + 1;
        const QRegularExpressionMatch title = pattern.match(layout.titles.value(next));
        const QString stem = title.captured(1);
        if (!isFree(next) || !title.hasMatch() || stem.size() == 1 ||
            !layout.titles.value(column).startsWith(stem, Qt::CaseInsensitive)) {
            break;
        }
        m_isGuess = m_isGuess || stem.isEmpty();
        ++m_subdivisions;
    }
    const Column kind = headings[column].column;
    // A dash before a right ascension, or under a heading of its own before a longitude, is a missing value.
    const bool mayBeSign = kind != Column::RightAscension && (kind != Column::Longitude || !layout.isDeclared ||
                                                              layout.titles.value(column - 1).contains(signTitle));
    if (isFree(column - 1) && mayBeSign && mostCellsMatch(layout, column - 1, sign)) {
        m_sign = column - 1;
    }
    for (const qsizetype beside : {column - 1, column + m_subdivisions + 1}) {
        const bool mayBeCompass = !layout.isDeclared || layout.titles.value(beside).contains(compass);
        if (isFree(beside) && mayBeCompass &&
            ((kind == Column::Longitude && mostCellsMatch(layout, beside, eastOrWest)) ||
             (kind == Column::Latitude && mostCellsMatch(layout, beside, northOrSouth)))) {
            m_hemisphere = beside;
        }
    }
}

void AngleParts::joinIn(TableRow& row) const {
    if ((m_subdivisions == 0 && !m_sign && !m_hemisphere) || row.cells.value(m_column).isEmpty()) {
        return;
    }
    QString angle = row.cells.mid(m_column, m_subdivisions + 1).join(u':');
    if (m_sign) {
        angle.prepend(row.cells.value(*m_sign));
    }
    if (m_hemisphere) {
        static const QRegularExpression word = cellPattern("north|south|east|west");
        const QString cell = row.cells.value(*m_hemisphere);
        angle += u' ' + (cell.contains(word) ? cell.left(1) : cell).toUpper();
    }
    row.cells[m_column] = angle.trimmed();
}

} // namespace steradian::app
