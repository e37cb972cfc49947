#include "io/tables/case_table.h"

#include "io/tables/table_layout.h"
#include "scene/variables.h"
#include "text/limits.h"
#include "text/plain_text.h"
#include "text/problem.h"
#include "text/text.h"

#include <steradian/stop.h>

#include <QRegularExpression>

namespace steradian::app {
namespace {

/// "d (mm)" has the name d and the unit mm.
struct CaseHeading {
    explicit CaseHeading(const QString& text) : name(text) {
        static const QRegularExpression withUnit(R"(^(.+?)\s*[(\[]([^()\[\]]+)[)\]]$)");
        if (const QRegularExpressionMatch match = withUnit.match(text); match.hasMatch()) {
            name = match.captured(1);
            unit = match.captured(2).trimmed();
        }
    }

    QString name;
    QString unit;
};

struct CaseHeader {
    QChar delimiter;
    TableRow row;
};

/// The header is the early row that names the most quantities. If none names any, it is the first row.
std::optional<CaseHeader> findCaseHeader(const QString& text, const Scene& scene) {
    std::optional<CaseHeader> best;
    std::tuple<qsizetype, bool, qsizetype, bool> bestFit;
    for (const QChar delimiter : {u'\t', u';', u'|', u',', u' '}) {
        TableRows rows(text, delimiter);
        std::optional<TableRow> row = rows.next();
        for (qsizetype count = 0; row && count < sampledRows; ++count, row = rows.next()) {
            const qsizetype named = std::count_if(row->cells.begin(), row->cells.end(),
                                                  [&](const QString& cell) { return namesQuantity(scene, cell); });
            const bool isWhole = named == row->cells.size();
            const std::tuple fit(named, isWhole, -row->line, named == 0 && row->cells.size() > 1);
            if ((isWhole || !row->isComment) && (!best || fit > bestFit)) {
                best = {delimiter, *row};
                bestFit = fit;
            }
        }
    }
    return best;
}

QString placeOfCase(qsizetype line, qsizetype column) {
    return Text::tr("line %1, column %2").arg(line).arg(column + 1);
}

class CaseReader {
public:
    CaseReader(const Scene& scene, AngleUnit unit, CaseTable& table)
        : m_scene(scene), m_unit(unit), m_table(table) {}

    void readHeader(const TableRow& header) {
        QStringList titles;
        for (qsizetype column = 0; column < header.cells.size(); ++column) {
            titles << csvText(header.cells[column]);
            m_headings.emplace_back(header.cells[column]);
            if (column == 0 && header.cells[column].isEmpty()) {
                m_firstColumn = 1; // pandas and R give the numbers of the rows no heading.
                continue;
            }
            try {
                const Quantity quantity = quantityNamed(m_scene, m_headings.last().name);
                if (m_table.quantities.contains(quantity)) {
                    throw Problem(ProblemCode::BadColumns,
                                  Text::tr("%1 heads two columns").arg(inQuotes(quantity.path())));
                }
                static_cast<void>(parseValue(m_scene, quantity, "1 " + m_headings.last().unit, m_unit));
                m_table.quantities << quantity;
            } catch (const Problem& problem) {
                throw problem.within(Text::tr("the heading %1").arg(inQuotes(header.cells[column])))
                    .within(placeOfCase(header.line, column));
            }
        }
        m_table.headerCsv = titles.join(u',');
    }

    void readRow(const TableRow& row) {
        if (row.cells.size() > m_headings.size()) {
            throw Problem(ProblemCode::MalformedFile, placeOfCase(row.line, m_headings.size()),
                          Text::tr("the cell %1 has no heading").arg(inQuotes(row.cells[m_headings.size()])));
        }
        CaseRow read{row.line};
        QStringList cells;
        for (qsizetype column = 0; column < m_headings.size(); ++column) {
            const QString cell = row.cells.value(column);
            const std::optional<double> bare = bareNumberIn(cell, row.line, column);
            cells << (bare ? exactText(*bare) : csvText(cell));
            if (column < m_firstColumn) {
                continue;
            }
            try {
                read.values << valueIn(bare ? exactText(*bare) + u' ' + m_headings[column].unit : cell, column,
                                       bare.has_value());
            } catch (const Problem& problem) {
                throw problem.within(placeOfCase(row.line, column));
            }
        }
        read.csv = cells.join(u',');
        m_table.rows << read;
    }

private:
    [[nodiscard]] std::optional<double> bareNumberIn(const QString& cell, qsizetype line, qsizetype column) {
        const std::optional<CellNumber> number = numberInCell(cell);
        if (!number || number->unit || number->isSexagesimal || !number->compass.isNull()) {
            return std::nullopt;
        }
        if (number->mayBeThousands && number->decimalMark == u',' && !std::exchange(m_hasWarnedOfComma, true)) {
            m_table.warnings << Warning{
                WarningCode::DecimalComma,
                Text::tr("%1: %2 was read with a decimal comma, as %3")
                    .arg(placeOfCase(line, column), inQuotes(cell), exactText(number->value)),
                {{"line", line}}};
        }
        return number->value;
    }

    [[nodiscard]] double valueIn(const QString& text, qsizetype column, bool isBare) const {
        const Quantity& quantity = m_table.quantities[column - m_firstColumn];
        if (isNullCell(text)) {
            throw Problem(ProblemCode::BadNumber,
                          Text::tr("expected a number for %1, but found %2").arg(quantity.path(), inQuotes(text)));
        }
        // It would not be plain whether a variable had the scene's value or the row's.
        for (const QString& name : isBare ? QStringList() : namesIn(text, Dimension::Length)) {
            if (findVariable(m_scene, name) != nullptr) {
                throw Problem(ProblemCode::BadExpression, Text::tr("a cell cannot use the variable %1").arg(name));
            }
        }
        const bool namesUnit =
            isBare || withoutUnit(text, Dimension::Length) != text || withoutUnit(text, Dimension::Angle) != text;
        const QString& unit = m_headings[column].unit;
        return parseValue(m_scene, quantity,
                          namesUnit || unit.isEmpty() ? text.trimmed() : u'(' + text + ") " + unit, m_unit);
    }

    const Scene& m_scene;
    AngleUnit m_unit;
    CaseTable& m_table;
    QList<CaseHeading> m_headings;
    qsizetype m_firstColumn = 0;
    bool m_hasWarnedOfComma = false;
};

} // namespace

bool namesQuantity(const Scene& scene, const QString& heading) {
    try {
        static_cast<void>(quantityNamed(scene, CaseHeading(heading).name));
        return true;
    } catch (const Problem&) {
        return false;
    }
}

CaseTable readCases(const QByteArray& bytes, const Scene& scene, AngleUnit unit) {
    CaseTable table;
    const QString text = textOfTable(bytes, table.warnings);
    const std::optional<CaseHeader> header = findCaseHeader(text, scene);
    if (!header) {
        throw Problem(ProblemCode::NoContent, Text::tr("the table is empty; its headings are variables or ID.KEY"));
    }
    CaseReader reader(scene, unit, table);
    reader.readHeader(header->row);
    TableRows rows(text, header->delimiter);
    while (const std::optional<TableRow> row = rows.next()) {
        throwIfStopped();
        if (row->isComment || row->line == header->row.line) {
            continue;
        }
        if (row->line < header->row.line) {
            table.warnings << Warning{WarningCode::Skipped,
                                      Text::tr("line %1 stands above the header, and was left out").arg(row->line),
                                      {{"line", row->line}}};
        } else if (table.rows.size() == limits::sweepSteps) {
            throw Problem(
                ProblemCode::OverLimit,
                Text::tr("a table holds no more than the limit of %1 cases").arg(countText(limits::sweepSteps)));
        } else {
            reader.readRow(*row);
        }
    }
    if (table.rows.isEmpty()) {
        throw Problem(ProblemCode::NoContent, Text::tr("the table has no cases under its header"));
    }
    return table;
}

} // namespace steradian::app
