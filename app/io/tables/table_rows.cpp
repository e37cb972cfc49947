#include "io/tables/table_rows.h"

#include "text/problem.h"
#include "text/text.h"

namespace steradian::app {

std::optional<TableRow> TableRows::next() {
    constexpr qsizetype mostCells = 20'000;
    const qsizetype firstLine = m_line;
    while (m_at < m_text.size()) {
        TableRow row{.line = m_line, .followsEmptyRow = m_line > firstLine};
        skipSpaces();
        row.isComment = skipCommentMark();
        while (!atLineEnd()) {
            skipSpaces();
            if (!atLineEnd() && m_delimiter == u' ' && m_text[m_at] == u'#') {
                m_at = std::find(m_text.begin() + m_at, m_text.end(), u'\n') - m_text.begin();
            }
            takeCell(row);
            m_at += atLineEnd() ? 0 : 1;
            if (row.cells.size() > mostCells) {
                throw Problem(ProblemCode::MalformedFile, Text::tr("line %1").arg(row.line),
                              Text::tr("this is too long for a row; a table has a vertex to a line"));
            }
        }
        m_at = std::min(m_at + 1, m_text.size());
        ++m_line;
        while (!row.cells.isEmpty() && row.cells.constLast().isEmpty()) {
            row.cells.removeLast();
        }
        if (!row.cells.isEmpty()) {
            row.isComment = row.isComment || row.cells.constFirst().startsWith("# ");
            return row;
        }
    }
    return std::nullopt;
}

void TableRows::skipSpaces() {
    while (!atLineEnd() && m_text[m_at].isSpace() && (m_delimiter == u' ' || m_text[m_at] != m_delimiter)) {
        ++m_at;
    }
}

bool TableRows::skipCommentMark() {
    const QStringView rest = m_text.sliced(m_at);
    // "#,lon,lat" names a column of row numbers.
    const bool isHeading = rest.size() > 1 && m_delimiter != u' ' && rest[1] == m_delimiter;
    static const QStringList spreadsheetErrors{"#N/A",    "#NV",    "#DIV/0!", "#REF!",
                                               "#VALUE!", "#NAME?", "#NUM!",   "#NULL!"};
    if ((!rest.startsWith(u'#') && !rest.startsWith(u'%') && !rest.startsWith(u"//")) || isHeading ||
        std::any_of(spreadsheetErrors.begin(), spreadsheetErrors.end(),
                    [&](const QString& error) { return rest.startsWith(error); })) {
        return false;
    }
    while (!atLineEnd() && m_text[m_at] == rest.front()) {
        ++m_at;
    }
    return true;
}

/// Nothing if the cell is not wholly in quotes: 10°15'30" has one that opens nothing.
std::optional<QString> TableRows::quotedCell() {
    if (atLineEnd() || m_text[m_at] != u'"') {
        return std::nullopt;
    }
    qsizetype close = m_text.indexOf(u'"', m_at + 1);
    while (close >= 0 && m_text.sliced(close).startsWith(u"\"\"")) {
        close = m_text.indexOf(u'"', close + 2);
    }
    if (close < 0) {
        return std::nullopt;
    }
    const qsizetype open = std::exchange(m_at, close + 1);
    if (m_delimiter != u' ') {
        skipSpaces();
    }
    if (!atLineEnd() && !isDelimiter(m_text[m_at])) {
        m_at = open;
        return std::nullopt;
    }
    const QStringView inside = m_text.sliced(open + 1, close - open - 1);
    m_line += inside.count(u'\n');
    return inside.trimmed().toString().replace("\"\"", "\"");
}

QString TableRows::plainCell() {
    const qsizetype start = m_at;
    qsizetype depth = 0; // Of the brackets in POLYGON ((0 0, 1 0, 0 1)), whose commas end no cell.
    for (; !atLineEnd() && (depth > 0 || !isDelimiter(m_text[m_at])); ++m_at) {
        if (m_text[m_at] == u'(' && (depth > 0 || (m_delimiter == u',' && m_text.sliced(m_at).startsWith(u"((")))) {
            ++depth;
        } else if (m_text[m_at] == u')' && depth > 0) {
            --depth;
        }
    }
    return m_text.sliced(start, m_at - start).trimmed().toString();
}

void TableRows::takeCell(TableRow& row) {
    if (const std::optional<QString> quoted = row.isComment ? std::nullopt : quotedCell()) {
        row.cells.append(*quoted);
        return;
    }
    const QString cell = plainCell();
    if (m_delimiter != u' ') {
        row.cells.append(cell);
        return;
    }
    // Between spaces, a unit or a point of the compass belongs to what it follows.
    static const QStringList suffixes{"N", "S", "E", "W", "°", "deg", "rad"};
    const bool isUnitOfName =
        cell.size() > 2 && (cell.front() == u'(' || cell.front() == u'[') && !cell[1].isDigit() && cell[1] != u'-';
    if (!row.cells.isEmpty() && !cell.isEmpty() && !cell.front().isDigit() &&
        (isUnitOfName || (suffixes.contains(cell) && !suffixes.contains(row.cells.constLast())))) {
        row.cells.last() += u' ' + cell;
    } else if (!cell.isEmpty() &&
               !std::all_of(cell.begin(), cell.end(), [](QChar each) { return each == u'[' || each == u']'; })) {
        row.cells.append(cell);
    }
}

} // namespace steradian::app
