#include "io/tables/vertex_rows.h"

#include "io/tables/part_columns.h"
#include "io/tables/separator_lines.h"
#include "io/tables/table_outlines.h"
#include "io/tables/vertex_reader.h"
#include "text/limits.h"
#include "text/progress.h"
#include "text/text.h"

namespace steradian::app {
namespace {

/// Counts the lines with digits, so that a table past the limit is refused before it is read.
void requireFewEnoughRows(const TableLayout& layout) {
    qsizetype lineNumber = 0;
    qsizetype rows = 0;
    for (const QStringView line : QStringView(layout.text).tokenize(u'\n')) {
        if (++lineNumber < layout.sample.first().line ||
            std::none_of(
                line.begin(), line.end(), [](QChar each) { return each.isDigit(); }) ||
            QStringView(u"#%/>").contains(line.trimmed().front()) || ++rows <= limits::vertices) {
            continue;
        }
        // The first row too many may be only a note under the table.
        const QStringList cells = TableRows(line, layout.delimiter).next().value_or(TableRow()).cells;
        if (std::count_if(cells.begin(), cells.end(), [](const QString& cell) { return numberInCell(cell); }) >=
            2) {
            requireFewEnoughVertices(rows);
        }
        return;
    }
}

/// Once round, in order, as a horizon's azimuths go.
bool sweepsAllLongitudes(const QList<Coordinates>& places) {
    const auto longitude = [](const Coordinates& place) { return std::get<LonLat>(place).lon.inDegrees(); };
    return std::is_sorted(
               places.begin(), places.end(),
               [&](const Coordinates& a, const Coordinates& b) { return longitude(a) < longitude(b); }) &&
           longitude(places.last()) - longitude(places.first()) >= 270;
}

QList<qsizetype> columnsUnusedBy(const VertexReader& reader, const TableLayout& layout) {
    qsizetype width = layout.titles.size();
    for (const TableRow& row : layout.sample) {
        width = std::max(width, row.cells.size());
    }
    QList<qsizetype> columns;
    for (qsizetype column = 0; column < width; ++column) {
        if (!reader.uses(column)) {
            columns << column;
        }
    }
    return columns;
}

class VertexRows {
public:
    VertexRows(const TableLayout& layout, const TableOptions& options, const ColumnChoice& choice,
               TableReading& reading)
        : m_layout(layout), m_options(options), m_choice(choice), m_reading(reading),
          m_assumptions(reading.regions.assumptions), m_reader(layout, options, choice),
          m_separators(layout, choice.vertices.first()), m_partColumns(layout, columnsUnusedBy(m_reader, layout)) {}

    void read() {
        requireFewEnoughRows(m_layout);
        TableRows rows(m_layout.text, m_layout.delimiter);
        Progress progress(readingStage, m_layout.text.count(u'\n') + 1);
        while (std::optional<TableRow> row = rows.next()) {
            progress.step();
            take(*row);
        }
        if (const std::optional<TableRow> mistake = m_separators.mistake(count())) {
            refuse(*mistake);
        }
        if (count() == 0) {
            throw Problem(ProblemCode::NoContent, Text::tr("the table has no vertices"));
        }
        if (const std::optional<qsizetype> line = m_separators.noteLine(count())) {
            assume(
                Warning{WarningCode::Skipped,
                        Text::tr("from line %1 on there are no vertices, so that was taken for a note").arg(*line),
                        {{"line", *line}}});
        }
        m_assumptions += m_reader.doubts();
        doubtTheColumns();
        m_reading.regions.unit = m_reader.unit();
        m_reading.regions.parts = partsOfTable(starts(), m_vertices, m_assumptions);
        m_reading.partColumns = m_partColumns.possible(count());
        m_reading.hasBlocks = couldBeOutlines(blocks(), count());
    }

private:
    [[nodiscard]] qsizetype count() const { return m_vertices.places.size(); }
    void assume(const Warning& warning, const FlagAdvice& flagAdvice = {}) {
        m_assumptions.append({warning, flagAdvice});
    }

    void take(TableRow& row) {
        const bool isData = !row.isComment && row.line >= m_layout.sample.first().line;
        if (row.isComment) {
            doubtTheComment(row);
        } else if (isData && (isPandasHeader(row) || skipsAsSummary(row, m_assumptions))) {
            return;
        } else if (isData) {
            m_reader.joinAngles(row);
        }
        if (!m_separators.take(row, count())) {
            m_partColumns.take(row, count());
            m_vertices.places << m_reader.vertexOf(row, m_choice.vertices.first());
            m_vertices.lines << row.line;
            requireFewEnoughVertices(count());
        }
    }

    /// Reading it as a vertex gives the place and the cause.
    void refuse(const TableRow& row) {
        try {
            std::ignore = m_reader.vertexOf(row, m_choice.vertices.first());
        } catch (const Problem& problem) {
            const QString& first = row.cells.constFirst();
            const bool mayBeName = !isNullCell(first) && first.front().isLetter();
            throw mayBeName ? problem.withRemark(Text::tr("; if the line begins an outline, put > before it"))
                            : problem;
        }
    }

    /// "#2,45,10" may be a vertex with its number.
    void doubtTheComment(const TableRow& row) {
        const QList<qsizetype>& columns = m_choice.vertices.first();
        const auto hasNumber = [&](qsizetype column) { return numberInCell(row.cells.value(column)).has_value(); };
        if (!columns.contains(0) && row.cells.size() == m_choice.headings.size() &&
            std::any_of(columns.begin(), columns.end(), hasNumber) && !std::exchange(m_hasDoubtedComment, true)) {
            assume(Warning{
                WarningCode::Skipped,
                Text::tr("line %1 begins like a comment, so it and any like it were skipped; if it is a vertex, "
                         "take the mark off")
                    .arg(row.line),
                {{"line", row.line}}});
        }
    }

    /// pandas names columns 0, 1, 2 when nobody else has.
    bool isPandasHeader(const TableRow& row) {
        if (row.line != m_layout.sample.first().line || !m_layout.titles.isEmpty() || m_layout.sample.size() < 4) {
            return false;
        }
        const QString cells = row.cells.join(u',');
        const bool isHeader =
            (cells == "0,1" || cells == "0,1,2") && m_layout.sample[1].cells.join(QString()).contains(u'.');
        if (isHeader) {
            assume(Warning{
                WarningCode::Skipped,
                Text::tr("line %1 only numbers the columns, so it was taken for a header; if it is a vertex, "
                         "put a header above it")
                    .arg(row.line),
                {{"line", row.line}}});
        }
        return isHeader;
    }

    void doubtTheColumns() {
        const QList<Coordinates>& places = m_vertices.places;
        const auto isLevel = [](const Coordinates& vertex) { return std::get<Vec3>(vertex).z == 0; };
        if (!m_choice.hasAngles() && m_options.columns.isEmpty() &&
            std::all_of(places.begin(), places.end(), isLevel)) {
            assume(
                Warning{WarningCode::ColumnsAssumed, Text::tr("every z is 0, so all vertices lie on the equator")},
                FlagAdvice{FlagAdvice::Choice::Columns,
                           Text::tr("; if x and y are longitude and latitude, use --columns")});
        }
        if (m_choice.isGuess && m_choice.heading(0).column == Column::Longitude && sweepsAllLongitudes(places)) {
            assume(
                Warning{WarningCode::ColumnsAssumed,
                        Text::tr("the outline goes once round, so it could be a horizon in azimuth and elevation")},
                FlagAdvice{FlagAdvice::Choice::Columns, Text::tr("; if so, use --columns az,el")});
        }
    }

    /// Those that --parts blank gives.
    [[nodiscard]] OutlineStarts blocks() const {
        const OutlineStarts between = m_separators.blocksBetweenEmptyRows(count());
        return between.size() > 1 ? between : m_separators.blocksBetweenComments(count());
    }

    OutlineStarts starts() {
        const QString asked = m_options.parts.value_or(QString());
        if (asked.compare(QLatin1String(noParts), Qt::CaseInsensitive) == 0) {
            return {};
        }
        OutlineStarts starts;
        if (!m_options.parts) {
            starts = m_partColumns.likelyStarts(m_vertices.places, m_reading.regions.graticule, m_assumptions);
        } else if (asked.compare(QLatin1String(blankParts), Qt::CaseInsensitive) == 0) {
            starts = blocks();
        } else {
            starts = m_partColumns.startsBy(partColumnNamed(asked, m_layout), count());
        }
        addStarts(starts, m_separators.starts(count()));
        if (const std::optional<Assumption> doubt = m_separators.doubt(count())) {
            m_assumptions << *doubt;
        }
        addStartsAfterClosings(starts, m_vertices, m_assumptions);
        if (!m_options.parts) {
            doubtTheBlocks(starts);
        }
        return starts;
    }

    void doubtTheBlocks(const OutlineStarts& starts) {
        OutlineStarts finer = blocks();
        addStarts(finer, starts);
        const qsizetype outlines = blockSizes(starts, count()).size();
        const qsizetype blockCount = blockSizes(finer, count()).size();
        if (blockCount == outlines || !couldBeOutlines(finer, count())) {
            return;
        }
        // Comments along an outline are common, so they must look like more than that.
        const bool areEmptyRows = m_separators.blocksBetweenEmptyRows(count()).size() > 1;
        if (areEmptyRows || (outlines == 1 && !runOnAsOneOutline(finer, m_vertices.places))) {
            assume(Warning{WarningCode::PartsAssumed,
                           (areEmptyRows
                                ? Text::tr("empty rows divide the table into %1 blocks that could be outlines, but "
                                           "they were not taken to separate them")
                                : Text::tr("comments divide the table into %1 blocks that could be outlines, but "
                                           "they were not taken to separate them"))
                               .arg(blockCount),
                           {{"count", static_cast<qint64>(blockCount)}}},
                   FlagAdvice{FlagAdvice::Choice::Parts,
                              Text::tr("; to say which, use --parts blank or --parts none")});
        }
    }

    const TableLayout& m_layout;
    const TableOptions& m_options;
    const ColumnChoice& m_choice;
    TableReading& m_reading;
    QList<Assumption>& m_assumptions;
    VertexReader m_reader;
    SeparatorLines m_separators;
    PartColumns m_partColumns;
    TableVertices m_vertices;
    bool m_hasDoubtedComment = false;
};

} // namespace

void readVertexRows(const TableLayout& layout, const TableOptions& options, const ColumnChoice& choice,
                    TableReading& reading) {
    VertexRows(layout, options, choice, reading).read();
}

} // namespace steradian::app
