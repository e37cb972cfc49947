#include "io/tables/separator_lines.h"

#include "io/tables/part_columns.h"
#include "text/text.h"

namespace steradian::app {
namespace {

/// As 1O.5 or #REF!, and unlike 2MASS.
bool resemblesNumber(const QString& cell) {
    static const QRegularExpression start(R"(^[-+−.,]*\d)");
    const auto count = [&](bool (QChar::*is)() const) {
        return std::count_if(cell.begin(), cell.end(), [&](QChar each) { return (each.*is)(); });
    };
    return cell.startsWith(u'#') || (cell.contains(start) && count(&QChar::isDigit) >= count(&QChar::isLetter));
}

bool isNotANumberCell(const QString& cell) {
    return cell.compare(u"nan", Qt::CaseInsensitive) == 0;
}

/// As "Stripe 82".
bool isWordAndNumber(const TableRow& row) {
    return row.cells.size() == 2 && row.cells[0].size() > 1 && row.cells[0].front().isLetter() &&
           row.cells[0].back().isLetter() && row.cells[1] == QString::number(row.cells[1].toUInt());
}

/// GMT's options are left out, but -L gives the name. A line that ends an outline names none.
QString nameInSeparator(const QString& line) {
    static const QRegularExpression label(R"re(\s-L(?:"([^"]*)"|(\S+)))re");
    static const QRegularExpression clutter(R"(^>+|\s-[A-Z]\S*|^[-=*_\s]+|[-=*_:\s]+$)");
    static const QRegularExpression ending = cellPattern(R"(end\b.*|nan\b.*)");
    if (const QRegularExpressionMatch match = label.match(line); match.hasMatch()) {
        return match.captured(1) + match.captured(2);
    }
    QString name = QString(line).remove(clutter).simplified();
    name = name.size() > 1 && name.startsWith(u'"') && name.endsWith(u'"') ? name.mid(1).chopped(1) : name;
    return name.contains(ending) ? QString() : name;
}

} // namespace

bool isMarkedSeparator(const TableRow& row) {
    const QString& first = row.cells.constFirst();
    if (row.isComment || first.isEmpty() || first.front().isDigit()) {
        return false;
    }
    if (first.front() == u'>') { // >5, 10 is a vertex with a bound for a value.
        return first.size() == 1 || !first[1].isDigit() || !numberInCell(row.cells.value(1));
    }
    if (first.front().isLetter()) {
        return row.cells.size() == 1 ? first.compare(u"end", Qt::CaseInsensitive) == 0
                                     : isWordAndNumber(row) && namesPart(first);
    }
    // Fortran fills a cell with stars when its number is too wide.
    return (first.startsWith(u"---") || first.startsWith(u"===") || first.startsWith(u"***")) &&
           !numberInCell(row.cells.value(1));
}

bool SeparatorLines::take(const TableRow& row, qsizetype vertex) {
    if (row.followsEmptyRow && vertex > 0) {
        m_afterEmptyRows << vertex;
    }
    const auto hasNumber = [&](qsizetype column) { return numberInCell(row.cells.value(column)).has_value(); };
    if (row.line == m_layout.headerLine) {
        m_header = row.cells;
    }
    if (row.isComment) {
        addComment(row, vertex);
    } else if (isMarkedSeparator(row)) {
        add(row, Look::Marked, vertex);
    } else if (row.line < m_layout.sample.first().line) {
        // Without a header, the line above the first vertex is a title or the first outline's name.
        if (std::all_of(m_layout.headings.begin(), m_layout.headings.end(),
                        [](const ColumnHeading& heading) { return heading.column == Column::Skip; })) {
            m_groups[0].start.name = nameInSeparator(row.cells.join(u' '));
            m_hasFirstLabel = true;
        }
    } else if (std::none_of(m_columns.begin(), m_columns.end(), hasNumber) ||
               (m_layout.delimiter == u' ' && (vertex == 0 || m_hasFirstLabel) && isWordAndNumber(row))) {
        add(row, lookOf(row), vertex);
        m_hasFirstLabel = m_hasFirstLabel || vertex == 0;
    } else {
        return false;
    }
    return true;
}

SeparatorLines::Look SeparatorLines::lookOf(const TableRow& row) const {
    QStringList cells;
    for (const qsizetype column : m_columns) {
        cells << row.cells.value(column);
    }
    // Tables that were joined repeat their header, and MATLAB puts NaN between outlines.
    if (row.cells == m_header || std::all_of(cells.begin(), cells.end(), isNotANumberCell)) {
        return Look::Words;
    }
    const auto isBad = [](const QString& cell) {
        return (resemblesNumber(cell) && !numberInCell(cell)) || (!cell.isEmpty() && isNullCell(cell));
    };
    // NA alone is the North American plate.
    if (row.cells.size() == 1 ? resemblesNumber(row.cells.first())
                              : std::any_of(cells.begin(), cells.end(), isBad)) {
        return Look::BadVertex;
    }
    const qsizetype width = m_layout.sample[m_layout.sample.size() / 2].cells.size();
    return m_columns.contains(0) && (row.cells.size() == 1 || row.cells.size() > width) ? Look::Words
                                                                                        : Look::WordsInColumns;
}

void SeparatorLines::add(const TableRow& row, Look look, qsizetype vertex) {
    Group& group = m_groups[vertex];
    const QString line = row.cells.join(m_layout.delimiter == u',' ? ", " : " ").left(1000);
    const QString name = row.cells == m_header ? QString() : nameInSeparator(line);
    if (!name.isEmpty() || !group.start.name || vertex == 0) {
        group.start.name = name;
    }
    group.start.isHole = group.start.isHole || line.contains(" -Ph");
    group.hasMark = group.hasMark || look == Look::Marked;
    if (look != Look::Marked && !group.firstUnmarkedLine) {
        group.firstUnmarkedLine = row.line;
    }
    if (look > group.look) {
        group.look = look;
        group.row = row;
    }
}

void SeparatorLines::addComment(const TableRow& row, qsizetype vertex) {
    const auto isNumber = [](const QString& cell) { return numberInCell(cell).has_value(); };
    if (row.cells.constFirst() == u"@H" && m_groups.contains(vertex)) { // GDAL's mark in a GMT file.
        m_groups[vertex].start.isHole = true;
    } else if (row.line != m_layout.headerLine && row.cells != m_header &&
               std::count_if(row.cells.begin(), row.cells.end(), isNumber) < 2) {
        m_comments[vertex].name = nameInSeparator(row.cells.join(u' ').left(1000));
    }
}

std::optional<TableRow> SeparatorLines::mistake(qsizetype vertexCount) const {
    const OutlineStarts all = starts(vertexCount);
    const QList<qsizetype> sizes = blockSizes(all, vertexCount);
    const bool areLabels = m_hasFirstLabel && sizes.size() > 1;
    qsizetype block = 0;
    for (const auto& [vertex, group] : m_groups) {
        block += vertex > 0 ? 1 : 0;
        const bool isNote = vertex == vertexCount && vertex > 0;
        if (group.look == Look::Marked || (isNote && !group.row.cells.constFirst().startsWith(u'#'))) {
            continue;
        }
        const bool isBetweenOutlines = sizes.value(block) >= 3 && sizes.value(block - 1, 3) >= 3;
        if (group.look == Look::BadVertex || (group.look == Look::WordsInColumns && !areLabels) ||
            (!isBetweenOutlines && !group.hasMark)) {
            return group.row;
        }
    }
    return std::nullopt;
}

OutlineStarts SeparatorLines::starts(qsizetype vertexCount) const {
    OutlineStarts starts;
    for (const auto& [vertex, group] : m_groups) {
        if (vertex < vertexCount) {
            starts[vertex] = group.start;
        }
    }
    // A lone line of words is a title.
    const bool isTitle = starts.size() == 1 && starts.contains(0) && !m_groups.at(0).hasMark;
    return isTitle ? OutlineStarts() : starts;
}

std::optional<Assumption> SeparatorLines::doubt(qsizetype vertexCount) const {
    for (const auto& [vertex, group] : m_groups) {
        if (vertex < vertexCount && group.look > (group.hasMark ? Look::Words : Look::Marked)) {
            return Assumption{
                Warning{WarningCode::PartsAssumed,
                        Text::tr("line %1 has no coordinates, so it and any like it were taken to begin an outline")
                            .arg(group.row.line),
                        {{"line", group.row.line}}},
                FlagAdvice{FlagAdvice::Choice::Parts, Text::tr("; for one outline, use --parts none")}};
        }
    }
    return std::nullopt;
}

std::optional<qsizetype> SeparatorLines::noteLine(qsizetype vertexCount) const {
    const auto last = m_groups.find(vertexCount);
    return last == m_groups.end() ? std::nullopt : last->second.firstUnmarkedLine;
}

OutlineStarts SeparatorLines::blocksBetweenEmptyRows(qsizetype vertexCount) const {
    OutlineStarts starts;
    for (const qsizetype vertex : QList<qsizetype>{0} + m_afterEmptyRows) {
        const auto comment = m_comments.find(vertex);
        starts[vertex] = comment == m_comments.end() ? OutlineStart() : comment->second;
    }
    starts.erase(vertexCount);
    return starts;
}

OutlineStarts SeparatorLines::blocksBetweenComments(qsizetype vertexCount) const {
    return {m_comments.begin(), m_comments.lower_bound(vertexCount)};
}

} // namespace steradian::app
