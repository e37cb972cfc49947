#include "io/tables/point_reader.h"

#include "io/tables/point_columns.h"
#include "io/tables/table_reader.h"
#include "io/tables/vertex_reader.h"
#include "scene/point_table.h"
#include "text/limits.h"
#include "text/number_text.h"
#include "text/plain_text.h"
#include "text/progress.h"
#include "text/text.h"

namespace steradian::app {
namespace {

/// A signed number or angle, such as -05:23:28, needs no guard against being run as a formula.
QString csvOfPointCell(const QString& cell) {
    const auto isOrdinary = [](QChar each) { return each.isLetterOrNumber() || each == u'.' || each == u' '; };
    const bool isSigned = cell.startsWith(u'-') || cell.startsWith(u'+');
    if (isSigned && numberInCell(cell)) {
        return cell.contains(u',') || cell.contains(u'"') ? u'"' + QString(cell).replace(u'"', "\"\"") + u'"'
                                                          : cell;
    }
    return std::all_of(cell.begin(), cell.end(), isOrdinary) ? cell : csvText(cell);
}

bool hasNoNumbers(const TableRow& row) {
    return std::none_of(row.cells.begin(), row.cells.end(), [](const QString& cell) { return numberInCell(cell); });
}

/// VizieR puts a row with the units of all columns under the headings, and then a rule.
void takeUnitsAndRule(TableLayout& layout, ColumnChoice& choice) {
    static const QRegularExpression rule = cellPattern("[-=]{3,}");
    static const QRegularExpression parts = cellPattern(R"("?[hd]+:m+(:s+)?"?)");
    const QList<qsizetype> columns = choice.vertices.first();
    const auto isSubheading = [&](const TableRow& row) {
        return hasNoNumbers(row) && std::all_of(columns.begin(), columns.end(), [&](qsizetype column) {
                   const QString cell = row.cells.value(column);
                   return unitNamed(cell) || cell.contains(rule) || cell.contains(parts);
               });
    };
    while (layout.sample.size() > 1 && isSubheading(layout.sample.first())) {
        const TableRow row = layout.sample.takeFirst();
        for (const qsizetype column : columns) {
            const std::optional<WrittenUnit> unit = unitNamed(row.cells.value(column));
            choice.headings[column].unit = unit ? unit : choice.headings[column].unit;
        }
    }
}

QStringList titlesOfPoints(const TableLayout& layout, const QList<Column>& columns) {
    if (!layout.titles.isEmpty()) {
        return layout.titles;
    }
    qsizetype width = columns.size();
    for (const TableRow& row : layout.sample) {
        width = std::max(width, row.cells.size());
    }
    QStringList titles;
    for (qsizetype index = 0; index < width; ++index) {
        const Column column = columns.value(index, Column::Skip);
        titles << (column == Column::Skip ? "column" + QString::number(index + 1)
                                          : columnKeys[static_cast<qsizetype>(column)]);
    }
    return titles;
}

/// A query that found nothing leaves a header, or no text at all.
TableLayout layoutOfPoints(const QByteArray& bytes) {
    try {
        return layoutOf(bytes);
    } catch (const Problem& problem) {
        if (problem.code() == ProblemCode::NoContent || bytes.trimmed().isEmpty()) {
            throw Problem(ProblemCode::NoContent, Text::tr("the table has no points"));
        }
        throw;
    }
}

class PointRows {
public:
    /// All four must outlive this.
    PointRows(const TableLayout& layout, const TableOptions& options, const ColumnChoice& choice,
              QList<Assumption>& assumptions)
        : m_layout(layout), m_columns(choice.vertices.first()), m_assumptions(assumptions),
          m_reader(layout, options, choice), m_rows{.titles = titlesOfPoints(layout, choice.columns())} {}

    PointTable::Rows read() {
        TableRows rows(m_layout.text, m_layout.delimiter);
        Progress progress(readingStage, m_layout.text.count(u'\n') + 1);
        while (std::optional<TableRow> row = rows.next()) {
            progress.step();
            if (row->line >= m_layout.sample.first().line && !row->isComment) {
                take(*row);
            } else if (row->line > m_layout.headerLine) {
                doubtTheSkipping(*row);
            }
        }
        if (m_rows.points.empty()) {
            throw Problem(ProblemCode::NoContent, Text::tr("no row of the table has a position"));
        }
        reportRowsWithoutPosition();
        m_assumptions += m_reader.doubts();
        return std::move(m_rows);
    }

private:
    void take(TableRow& row) {
        if (skipsAsSummary(row, m_assumptions)) {
            return;
        }
        if (std::ssize(m_rows.ends) == limits::catalogueRows) {
            throw Problem(
                ProblemCode::OverLimit,
                Text::tr("the table has more than the limit of %1 rows").arg(countText(limits::catalogueRows)));
        }
        TableRow written = row;
        regroupCells(written, m_layout);
        fitToTitles(written);
        m_reader.joinAngles(row);
        row.cells.resize(written.cells.size());
        const auto isMissing = [&](qsizetype column) {
            const QString cell = row.cells.value(column);
            return cell.isEmpty() || (!cell.back().isDigit() && isNullCell(cell));
        };
        if (std::any_of(m_columns.begin(), m_columns.end(), isMissing)) {
            m_firstLineWithoutPosition = m_rows.withoutPosition.empty() ? row.line : m_firstLineWithoutPosition;
            m_rows.withoutPosition.push_back(std::ssize(m_rows.ends));
        } else {
            m_rows.points.push_back(directionOf(m_reader.vertexOf(row, m_columns)));
        }
        m_line.resize(0);
        for (const QString& cell : std::as_const(written.cells)) {
            m_line.append(csvOfPointCell(cell)).append(u',');
        }
        m_rows.csv += QStringView(m_line).chopped(1).toUtf8();
        m_rows.ends.push_back(m_rows.csv.size());
    }

    /// Between spaces, a missing value or a name of two words moves the later cells into other columns. That does
    /// no harm to a position at the start of the row.
    void fitToTitles(TableRow& row) const {
        const qsizetype width = m_rows.titles.size();
        const qsizetype cells = row.cells.size();
        const bool isSpaced = m_layout.delimiter == u' ';
        const bool positionLeads = *std::max_element(m_columns.begin(), m_columns.end()) < m_columns.size();
        const bool endsInWords = isSpaced && positionLeads && width > m_columns.size() && cells > width &&
                                 !numberInCell(row.cells[width - 1]);
        if (endsInWords) {
            row.cells[width - 1] = row.cells.sliced(width - 1).join(u' ');
        } else if (cells > width || (cells < width && isSpaced && !positionLeads)) {
            throw Problem(ProblemCode::MalformedFile, Text::tr("line %1").arg(row.line),
                          Text::tr("it has %1 cells, and the table has %2 columns").arg(cells).arg(width))
                .withRemark(isSpaced ? Text::tr("; between spaces, put a name of several words in quotes, and "
                                                "write a missing value as null")
                                     : QString());
        }
        row.cells.resize(width);
    }

    /// "#2,45,10" may be a point with its number, and a first row with no position looks like a title.
    void doubtTheSkipping(const TableRow& row) {
        const auto hasNumber = [&](qsizetype column) { return numberInCell(row.cells.value(column)).has_value(); };
        const bool mayBePoint = row.isComment
                                    ? !m_columns.contains(0) && row.cells.size() <= m_rows.titles.size() &&
                                          std::all_of(m_columns.begin(), m_columns.end(), hasNumber)
                                    : m_layout.titles.isEmpty();
        if (mayBePoint && !std::exchange(m_hasDoubtedSkipping, true)) {
            m_assumptions.append(
                {Warning{WarningCode::Skipped,
                         Text::tr("line %1 and any like it were taken for comments, and left out").arg(row.line),
                         {{"line", row.line}}}});
        }
    }

    void reportRowsWithoutPosition() {
        const qsizetype count = std::ssize(m_rows.withoutPosition);
        if (count == 0) {
            return;
        }
        const QString line = QString::number(m_firstLineWithoutPosition);
        m_assumptions.append({Warning{
            WarningCode::RowWithoutPosition,
            count == 1 ? Text::tr("line %1 has no position, so it is neither inside nor outside").arg(line)
                       : Text::tr("%1 rows have no position, the first on line %2, so they are neither inside nor "
                                  "outside")
                             .arg(countText(count), line),
            {{"line", m_firstLineWithoutPosition}, {"count", count}}}});
    }

    const TableLayout& m_layout;
    QList<qsizetype> m_columns;
    QList<Assumption>& m_assumptions;
    VertexReader m_reader;
    PointTable::Rows m_rows;
    /// Kept from row to row for its memory.
    QString m_line;
    qsizetype m_firstLineWithoutPosition = 0;
    bool m_hasDoubtedSkipping = false;
};

} // namespace

Warnings CatalogueReading::warnings() const {
    Warnings all;
    for (const Assumption& each : assumptions) {
        all << Warning{each.warning.code, each.warning.sentence + each.flagAdvice.text, each.warning.arguments};
    }
    return all;
}

CatalogueReading readCatalogue(const TableLayout& layout, const TableOptions& options) {
    CatalogueReading reading;
    for (const Warning& guess : layout.guesses) {
        reading.assumptions.append({guess});
    }
    ColumnChoice choice = choosePointColumns(layout, options, reading.assumptions);
    TableLayout points = layout;
    // Under a heading of its own, an S beside a latitude is a kind of galaxy and no hemisphere.
    points.isDeclared = !layout.titles.isEmpty();
    takeUnitsAndRule(points, choice);
    reading.columns = choice.columns();
    reading.graticule = graticuleOfColumns(choice);
    reading.catalogue.frame = choice.frame.frame;
    if (choice.frame.sort == NamedFrame::Sort::Sky && !choice.frame.frame) {
        reading.catalogue.otherFrame = choice.frame.name;
        reading.assumptions.append(
            {Warning{WarningCode::FrameAssumed, Text::tr("the points are in %1, which is not converted, so they "
                                                         "are right only beside shapes in the same frame")
                                                    .arg(choice.frame.name)}});
    }

    // Saving the table with its columns named must change nothing, so they are read in that way now.
    const TableOptions asSaved{reading.columns, options.angleUnit};
    PointTable::Source source{.text = layout.textAsWritten.toUtf8(), .angleUnit = options.angleUnit};
    for (const Column column : std::as_const(reading.columns)) {
        source.columns << columnKeys[static_cast<qsizetype>(column)];
    }
    reading.catalogue.table = std::make_shared<const PointTable>(
        std::move(source), PointRows(points, asSaved, choice, reading.assumptions).read());
    return reading;
}

CatalogueReading readCatalogue(const QByteArray& bytes, const TableOptions& options) {
    return readCatalogue(layoutOfPoints(bytes), options);
}

} // namespace steradian::app
