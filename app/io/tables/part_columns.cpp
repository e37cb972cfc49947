#include "io/tables/part_columns.h"

#include "text/problem.h"
#include "text/text.h"

#include <QSet>

namespace steradian::app {
namespace {

QString titleWithoutUnit(const QString& title) {
    return title.section(u'(', 0, 0).section(u'[', 0, 0).trimmed();
}

ColumnClue clueOfHeading(const QString& title) {
    static const QRegularExpression wordBreak(R"([^\pL\d]+|(?<=\p{Ll})(?=\p{Lu}))");
    static const QRegularExpression measurements =
        cellPattern(R"(z|h|height|elev|elevation|alt|altitude|depth|dist|distance|radius|time|date|day|year|epoch|)"
                    R"(mjd|mag|flux|flag|quality|err|error|accuracy|weight|temp|temperature)");
    static const QRegularExpression rings = cellPattern("ring(id)?|hole|interior|L1");
    static const QRegularExpression names = cellPattern("name|label|id|objectid|code|key");
    const QStringList words = titleWithoutUnit(title.left(100)).split(wordBreak, Qt::SkipEmptyParts);
    if (!words.filter(measurements).isEmpty()) {
        return ColumnClue::Measurements;
    }
    if (!words.filter(rings).isEmpty()) {
        return ColumnClue::Rings;
    }
    if (std::any_of(words.begin(), words.end(), namesPart)) {
        return ColumnClue::Parts;
    }
    return words.filter(names).isEmpty() ? ColumnClue::Nothing : ColumnClue::Names;
}

/// As messages name it.
QString partColumnText(qsizetype column, const TableLayout& layout) {
    const QString title = titleWithoutUnit(layout.titles.value(column));
    return title.isEmpty() ? QString::number(column + 1) : inQuotes(title);
}

} // namespace

bool namesPart(const QString& word) {
    static const QRegularExpression words = cellPattern(
        "(part|poly|polygon|outline|shape|feature|fid|region|subregion|field|footprint|patch|piece|group|segment|"
        "seg|contour|loop|tile|zone|chip|ccd|detector|plate|country|constellation|const|L[23])(id|no|nr|num|name)"
        "?");
    return word.contains(words);
}

bool isHeadingOfNames(const QString& title) {
    return clueOfHeading(title) >= ColumnClue::Names;
}

qsizetype partColumnNamed(const QString& name, const TableLayout& layout) {
    QStringList titles;
    for (const QString& title : layout.titles) {
        if (title.compare(name, Qt::CaseInsensitive) == 0 ||
            titleWithoutUnit(title).compare(name, Qt::CaseInsensitive) == 0) {
            return titles.size();
        }
        titles << labelText(titleWithoutUnit(title));
    }
    const qsizetype width = std::max(titles.size(), layout.sample[layout.sample.size() / 2].cells.size());
    if (const qsizetype number = name.toInt(); number >= 1 && number <= width) {
        return number - 1;
    }
    throw Problem(ProblemCode::BadColumns, Text::tr("there is no column %1").arg(inQuotes(name)))
        .withFlagAdvice(
            titles.isEmpty()
                ? FlagAdvice{FlagAdvice::Choice::Parts,
                             Text::tr("; --parts is blank, none, or a column's number from 1 to %1").arg(width)}
                : FlagAdvice{FlagAdvice::Choice::Parts,
                             Text::tr("; --parts is blank, none, or one of %1").arg(titles.mid(0, 20).join(", "))});
}

QString partNameOf(const QString& cell, qsizetype column, const TableLayout& layout) {
    if (!numberInCell(cell)) {
        return cell;
    }
    const QString title = titleWithoutUnit(layout.titles.value(column));
    return (title.isEmpty() ? Text::tr("Part") : title) + u' ' + cell;
}

bool PartColumns::Candidate::hasWords() const {
    return std::any_of(blocks.begin(), blocks.end(), [](const auto& block) { return !numberInCell(block.second); });
}

/// Each block has a word or a whole number of its own, as a height or a quality has not.
bool PartColumns::Candidate::tellsBlocksApart() const {
    QSet<QString> seen;
    for (const auto& [vertex, cell] : blocks) {
        if (!numberInCell(cell).value_or(CellNumber()).decimalMark.isNull()) {
            return false;
        }
        seen << cell;
    }
    return seen.size() == blocks.size();
}

PartColumns::PartColumns(const TableLayout& layout, const QList<qsizetype>& columns) : m_layout(layout) {
    for (const qsizetype column : columns) {
        m_candidates.append({column, clueOfHeading(layout.titles.value(column))});
    }
}

void PartColumns::take(const TableRow& row, qsizetype vertex) {
    for (Candidate& candidate : m_candidates) {
        const QString cell = row.cells.value(candidate.column);
        candidate.hasEmptyCells = candidate.hasEmptyCells || cell.isEmpty();
        if (candidate.blocks.isEmpty() || (!cell.isEmpty() && cell != candidate.blocks.constLast().second)) {
            candidate.blocks.emplace_back(vertex, cell);
        }
    }
    // A column that changes at almost every vertex is not worth the memory.
    m_candidates.removeIf([&](const Candidate& candidate) { return 2 * candidate.blocks.size() > vertex + 2000; });
}

OutlineStarts PartColumns::startsOf(const Candidate& candidate) const {
    OutlineStarts starts;
    for (const auto& [vertex, cell] : candidate.blocks) {
        starts[vertex] = {partNameOf(cell, candidate.column, m_layout),
                          candidate.clue == ColumnClue::Rings && cell != candidate.blocks.first().second};
    }
    return starts;
}

QList<qsizetype> PartColumns::possible(qsizetype vertexCount) const {
    QList<qsizetype> columns;
    for (const Candidate& candidate : m_candidates) {
        if (couldBeOutlines(startsOf(candidate), vertexCount)) {
            columns << candidate.column;
        }
    }
    return columns;
}

OutlineStarts PartColumns::startsBy(qsizetype column, qsizetype vertexCount) const {
    for (const Candidate& candidate : m_candidates) {
        if (candidate.column == column &&
            (candidate.blocks.size() == 1 || couldBeOutlines(startsOf(candidate), vertexCount))) {
            return startsOf(candidate);
        }
    }
    throw Problem(
        ProblemCode::BadColumns,
        Text::tr("column %1 cannot separate outlines, since each needs three or more rows in turn with the "
                 "same name or number")
            .arg(partColumnText(column, m_layout)))
        .withFlagAdvice({FlagAdvice::Choice::Parts, Text::tr("; choose another with --parts")});
}

bool PartColumns::separates(const Candidate& candidate, const QList<Coordinates>& vertices,
                            QList<Assumption>& assumptions) const {
    const ColumnClue clue = candidate.clue;
    const OutlineStarts starts = startsOf(candidate);
    const QList<qsizetype> sizes = blockSizes(starts, vertices.size());
    const QString column = partColumnText(candidate.column, m_layout);
    if (clue == ColumnClue::Measurements || !couldBeOutlines(starts, vertices.size())) {
        if (clue == ColumnClue::Parts && sizes.size() > 1 && *std::max_element(sizes.begin(), sizes.end()) >= 3) {
            assumptions.append(
                {Warning{WarningCode::PartsAssumed,
                         Text::tr("column %1 could name parts, but too few of them have three vertices, so "
                                  "all were taken for one outline")
                             .arg(column)},
                 FlagAdvice{FlagAdvice::Choice::Parts, Text::tr("; if that is right, use --parts none")}});
        }
        return false;
    }
    const bool runsOn = runOnAsOneOutline(starts, vertices);
    if (clue == ColumnClue::Names && runsOn) {
        assumptions.append(
            {Warning{WarningCode::PartsAssumed,
                     Text::tr("column %1 could name %2 outlines, but each runs on into the next, so they "
                              "were taken for one")
                         .arg(column, QString::number(starts.size()))},
             FlagAdvice{FlagAdvice::Choice::Parts, Text::tr("; to separate them, use --parts %1").arg(column)}});
        return false;
    }
    const bool isBareNumbering = m_layout.titles.isEmpty() && !candidate.hasWords();
    if (clue == ColumnClue::Nothing && ((runsOn && !isBareNumbering) || !candidate.tellsBlocksApart() ||
                                        *std::min_element(sizes.begin(), sizes.end()) < 3)) {
        return false;
    }
    // A segment or a country may be a stretch of one outline, and a polygon may not.
    static const QRegularExpression wholeOutlines("part|poly", QRegularExpression::CaseInsensitiveOption);
    if (clue == ColumnClue::Nothing || (runsOn && !column.contains(wholeOutlines))) {
        assumptions.append(
            {Warning{WarningCode::PartsAssumed,
                     Text::tr("column %1 was taken to separate %2 outlines")
                         .arg(column, QString::number(starts.size())),
                     {{"count", static_cast<qint64>(starts.size())}}},
             FlagAdvice{FlagAdvice::Choice::Parts, Text::tr("; for one outline, use --parts none")}});
    }
    return true;
}

OutlineStarts PartColumns::likelyStarts(const QList<Coordinates>& vertices, Graticule graticule,
                                        QList<Assumption>& assumptions) const {
    QList<Candidate> candidates = m_candidates;
    for (Candidate& candidate : candidates) {
        // Along a horizon, or here and there, names are those of peaks and roofs.
        if (candidate.clue <= ColumnClue::Names &&
            (candidate.hasEmptyCells || graticule == Graticule::Horizontal)) {
            candidate.clue = candidate.clue == ColumnClue::Names ? ColumnClue::Nothing : ColumnClue::Measurements;
        }
    }
    // The first to separate anything gives the names.
    const auto rank = [](const Candidate& each) {
        return std::tuple(each.clue >= ColumnClue::Names, each.clue != ColumnClue::Rings, each.hasWords(),
                          each.clue == ColumnClue::Names, -each.column);
    };
    std::sort(candidates.begin(), candidates.end(),
              [&](const Candidate& a, const Candidate& b) { return rank(a) > rank(b); });
    OutlineStarts starts;
    QList<Assumption> ifNoneSeparates;
    for (const Candidate& candidate : std::as_const(candidates)) {
        if (candidate.clue == ColumnClue::Nothing && starts.size() > 1) {
            break;
        }
        const bool namesAll = candidate.blocks.size() == 1 && candidate.hasWords() && !candidate.hasEmptyCells &&
                              (candidate.clue >= ColumnClue::Names || m_layout.titles.isEmpty());
        QList<Assumption> doubts;
        if (!namesAll && !separates(candidate, vertices, doubts)) {
            ifNoneSeparates += doubts;
            continue;
        }
        assumptions += doubts;
        OutlineStarts own = startsOf(candidate);
        if (starts.size() > 1 || (!starts.empty() && !candidate.hasWords())) {
            std::for_each(own.begin(), own.end(), [](auto& start) { start.second.name.reset(); });
        }
        const OutlineStarts earlier = std::exchange(starts, own);
        addStarts(starts, earlier);
    }
    if (starts.size() <= 1) {
        assumptions += ifNoneSeparates;
    }
    return starts;
}

} // namespace steradian::app
