#include "io/tables/table_reader.h"

#include "io/tables/table_parts.h"
#include "text/limits.h"
#include "text/number_text.h"
#include "text/problem.h"
#include "text/progress.h"
#include "text/text.h"

namespace steradian::app {
namespace {

Problem tooManyVertices() {
    return Problem(Text::tr("the table has more than the limit of %1 vertices").arg(countText(limits::vertices)));
}

/// Counts the lines with digits, so that a table past the limit is refused before it is read.
void requireFewEnoughRows(const TableLayout& layout) {
    qsizetype lineNumber = 0;
    qsizetype rows = 0;
    for (const QStringView line : QStringView(layout.text).tokenize(u'\n')) {
        if (++lineNumber < layout.sample.first().line ||
            std::none_of(
                line.begin(), line.end(), [](QChar each) { return each.isDigit(); }) ||
            QStringView(u"#%/").contains(line.trimmed().front()) || ++rows <= limits::vertices) {
            continue;
        }
        // The first row too many may be only a note under the table.
        const QStringList cells = TableRows(line, layout.delimiter).next().value_or(TableRow()).cells;
        if (std::count_if(cells.begin(), cells.end(), [](const QString& cell) { return numberInCell(cell); }) >=
            2) {
            throw tooManyVertices();
        }
        return;
    }
}

/// A spreadsheet's row of totals has numbers that could pass for a vertex.
std::optional<QString> summaryWordIn(const TableRow& row) {
    static const QStringList words{"total", "total:", "totals", "sum", "mean", "average", "summe", "gesamt"};
    const QString& first = row.cells.constFirst();
    return !first.isEmpty() && first.front().isLetter() && words.contains(first, Qt::CaseInsensitive)
               ? std::optional(first)
               : std::nullopt;
}

class TableReader {
public:
    TableReader(const TableLayout& layout, const TableOptions& options)
        : m_layout(layout), m_options(options),
          m_chosen(chooseColumns(layout, options, m_headings, m_reading.assumptions)) {}

    TableReading read() {
        requireFewEnoughRows(m_layout);
        checkRemarks();
        const QList<AngleParts> spread = spreadAngles();
        TableRows rows(m_layout.text, m_layout.delimiter);
        std::optional<TableRow> footer;
        Progress progress(readingStage, m_layout.text.count(u'\n') + 1);
        while (std::optional<TableRow> row = rows.next()) {
            progress.step();
            if (isPassedOver(*row)) {
                continue;
            }
            joinSexagesimalParts(*row, m_layout);
            for (const AngleParts& parts : spread) {
                parts.joinIn(*row);
            }
            // Words under the table are a note. Words between vertices are a mistake, found when the next one
            // comes.
            if (isOnlyWords(*row) && !m_reading.vertices.isEmpty() && !row->cells.constFirst().startsWith(u'#')) {
                footer = footer ? footer : row;
            } else {
                m_reading.vertices.append(vertexOf(footer ? *footer : *row));
            }
            if (m_reading.vertices.size() > limits::vertices) {
                throw tooManyVertices();
            }
        }
        if (footer) {
            assume(
                Text::tr("from line %1 on there are no vertices, so that was taken for a note").arg(footer->line));
        }
        stateDoubts();
        doubtTheOutline();
        for (qsizetype index = 0; index < m_headings.size(); ++index) {
            m_reading.columns << (m_chosen.contains(index) ? m_headings[index].column : Column::Skip);
        }
        return m_reading;
    }

private:
    struct Place {
        qsizetype line = 0;
        qsizetype column = 0;

        [[nodiscard]] Problem problem(const QString& cause) const {
            return {Text::tr("line %1, column %2").arg(line).arg(column + 1), cause};
        }
    };

    void assume(const QString& finding, const QString& flagAdvice = {}) {
        m_reading.assumptions.append({finding, flagAdvice});
    }
    [[nodiscard]] bool hasAngles() const { return m_chosen.size() == 2; }

    void checkRemarks() {
        for (const qsizetype index : std::as_const(m_chosen)) {
            const QString& remark = m_headings[index].remark;
            if (!hasAngles() && remark != m_headings[m_chosen.first()].remark) {
                throw Problem(Text::tr("x, y and z must be in one unit, but their headings differ"));
            }
            if (hasAngles() && !remark.isEmpty() && !m_options.angleUnit) {
                assume(Text::tr("%1 over column %2 is no known unit, so degrees were assumed")
                           .arg(inQuotes(remark))
                           .arg(index + 1),
                       Text::tr("; to say otherwise, use --angle-unit"));
            }
        }
    }

    QList<AngleParts> spreadAngles() {
        QList<AngleParts> spread;
        for (const qsizetype index : hasAngles() ? m_chosen : QList<qsizetype>()) {
            if (spread.emplace_back(m_layout, m_headings, index).isGuess()) {
                assume(Text::tr("column %1 was taken for the minutes of column %2; if it is not, name it otherwise")
                           .arg(index + 2)
                           .arg(index + 1));
            }
        }
        return spread;
    }

    bool isPassedOver(const TableRow& row) {
        // "#2,45,10" may be a vertex with its number.
        if (row.isComment && !m_chosen.contains(0) && row.cells.size() == m_headings.size() && !isOnlyWords(row) &&
            !std::exchange(m_hasDoubtedComment, true)) {
            assume(Text::tr("line %1 begins like a comment, so it and any like it were passed over; if it is a "
                            "vertex, take the mark off")
                       .arg(row.line));
        }
        if (row.isComment || row.line < m_layout.sample.first().line || isPandasHeader(row)) {
            return true;
        }
        const std::optional<QString> word = summaryWordIn(row);
        if (word) {
            assume(Text::tr("line %1 says %2, so it was passed over; if it is a vertex, name it otherwise")
                       .arg(QString::number(row.line), inQuotes(*word)));
        }
        return word.has_value();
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
            assume(Text::tr("line %1 only numbers the columns, so it was taken for a header; if it is a vertex, "
                            "put a header above it")
                       .arg(row.line));
        }
        return isHeader;
    }

    [[nodiscard]] bool isOnlyWords(const TableRow& row) const {
        return std::none_of(m_chosen.begin(), m_chosen.end(),
                            [&](qsizetype index) { return numberInCell(row.cells.value(index)).has_value(); });
    }

    CellNumber numberAt(const TableRow& row, qsizetype index) {
        const Place place{row.line, index};
        const QString cell = row.cells.value(index);
        const std::optional<CellNumber> number = numberInCell(cell);
        if (!number) {
            const QString name = columnName(m_headings[index].column);
            throw place.problem(
                cell.isEmpty() ? Text::tr("line %1 has no %2").arg(row.line).arg(name)
                               : (QStringList(Text::tr("the %1 %2 is not understood").arg(name, inQuotes(cell))) +
                                  m_layout.guesses)
                                     .join("; "));
        }
        if (!number->decimalMark.isNull()) {
            MarkUse& use = number->decimalMark == u',' ? m_commas : m_points;
            use.isSure = use.isSure || !number->mayBeThousands;
            use.first = use.first ? use.first : place;
        }
        return *number;
    }

    /// The cell's own, the user's or the heading's, as far as it can apply.
    [[nodiscard]] std::optional<WrittenUnit> unitOf(const CellNumber& number, const ColumnHeading& heading,
                                                    std::size_t which) const {
        if (number.unit) {
            return number.unit;
        }
        const std::optional<WrittenUnit> unit = m_options.angleUnit ? m_options.angleUnit : heading.unit;
        if ((which == 1 && unit == WrittenUnit::Hours) || (number.isSexagesimal && unit == WrittenUnit::Radians)) {
            return WrittenUnit::Degrees;
        }
        if (!unit && number.isSexagesimal) {
            return heading.column == Column::RightAscension ? WrittenUnit::Hours : WrittenUnit::Degrees;
        }
        return unit;
    }

    Angle angleAt(const TableRow& row, std::size_t which) {
        const qsizetype index = m_chosen[static_cast<qsizetype>(which)];
        const Place place{row.line, index};
        const ColumnHeading& heading = m_headings[index];
        const CellNumber number = numberAt(row, index);
        if (!number.compass.isNull() && (number.compass == u'E' || number.compass == u'W') != (which == 0)) {
            throw place.problem(Text::tr("the %1 cannot be %2; the columns may be swapped")
                                    .arg(columnName(heading.column), inQuotes(row.cells[index])));
        }
        const std::optional<WrittenUnit> unit = unitOf(number, heading, which);
        if (!unit) {
            m_largestBare.at(which) = std::max(m_largestBare.at(which), std::abs(number.value));
        }
        const Angle angle = angleIn(unit.value_or(WrittenUnit::Degrees),
                                    heading.isReversed && number.compass.isNull() ? -number.value : number.value);
        const auto [low, high] = which == 0
                                     ? std::pair(-fullTurn, unit == WrittenUnit::Hours ? fullTurn : 2 * fullTurn)
                                     : std::pair(heading.column == Column::Theta ? Angle() : -quarterTurn,
                                                 heading.column == Column::Theta ? halfTurn : quarterTurn);
        // π/2 written with a few decimals may be rounded up.
        const Angle slack = Angle::radians(angle.unit() == AngleUnit::Radians ? 1e-5 : 0).convertedTo(angle.unit());
        if (angle < low - slack || angle > high + slack) {
            const QString hint =
                which == 1 ? Text::tr("; the columns may be swapped") : Text::tr("; the unit may be another");
            throw place
                .problem(Text::tr("the %1 %2 on line %3 is out of range, which is %4 to %5")
                             .arg(columnName(heading.column), labelText(row.cells[index]),
                                  QString::number(row.line), exactAngleText(low), exactAngleText(high)) +
                         hint)
                .withFlagAdvice(Text::tr(", which %1 can mend").arg(which == 1 ? "--columns" : "--angle-unit"));
        }
        m_reading.unit = angle.unit();
        return which == 0 ? angle
                          : std::clamp(angle, low.convertedTo(angle.unit()), high.convertedTo(angle.unit()));
    }

    Coordinates vertexOf(const TableRow& row) {
        const qsizetype expected =
            std::max(m_headings.size(),
                     m_layout.titles.isEmpty() ? m_layout.sample[m_layout.sample.size() / 2].cells.size() : 0);
        for (qsizetype extra = expected; extra < row.cells.size(); ++extra) {
            if (numberInCell(row.cells[extra]) && (m_options.columns.isEmpty() || m_layout.titles.isEmpty())) {
                throw Place{row.line, extra}.problem(
                    Text::tr("the row has more numbers than the table has columns; if they have decimal commas, "
                             "part the columns with semicolons"));
            }
        }
        if (hasAngles()) {
            const Angle around = angleAt(row, 0);
            const Angle up = angleAt(row, 1);
            return LonLat{around, m_headings[m_chosen[1]].column == Column::Theta ? quarterTurn - up : up};
        }
        const auto length = [&](qsizetype which) {
            const CellNumber number = numberAt(row, m_chosen[which]);
            if (number.unit || number.isSexagesimal || !number.compass.isNull()) {
                throw Place{row.line, m_chosen[which]}
                    .problem(Text::tr("%1 is an angle, but x, y and z are lengths")
                                 .arg(inQuotes(row.cells[m_chosen[which]])))
                    .withFlagAdvice(Text::tr("; name the columns with --columns"));
            }
            return number.value;
        };
        const Vec3 vector{length(0), length(1), length(2)};
        if (!Direction::of(vector)) {
            throw Place{row.line, m_chosen[0]}.problem(Text::tr("a zero vector has no direction"));
        }
        return vector;
    }

    void stateDoubts() {
        for (const auto& [use, other] : {std::pair(&m_commas, &m_points), std::pair(&m_points, &m_commas)}) {
            if (!hasAngles() && use->first && !use->isSure && other->first) {
                throw use->first->problem(
                    Text::tr("this mark could be decimal or between thousands, since the table uses the other too; "
                             "take out the marks between thousands"));
            }
        }
        if (!hasAngles() && m_commas.first && !m_commas.isSure) {
            assume(
                Text::tr("commas, as on line %1, were taken to be decimal; if they part thousands, take them out")
                    .arg(m_commas.first->line));
        }
        const auto [around, up] = m_largestBare;
        constexpr double roundedUp = 1e-4;
        if (around > 0 && up > 0 && around < 2 * pi + roundedUp &&
            up < (m_headings[m_chosen[1]].column == Column::Theta ? pi : pi / 2) + roundedUp) {
            assume(Text::tr("the angles have no unit and were assumed to be in degrees, but could be radians"),
                   Text::tr("; to say which, use --angle-unit or a heading such as \"lon (deg)\""));
        } else if (around > 0 && around <= 24 && m_headings[m_chosen[0]].column == Column::RightAscension) {
            assume(Text::tr("the right ascension has no unit and was assumed to be in degrees, but could be hours"),
                   Text::tr("; to say which, use --angle-unit or a heading such as \"RA (deg)\""));
        }
    }

    void doubtTheOutline() {
        const QList<Coordinates>& vertices = m_reading.vertices;
        if (vertices.isEmpty()) {
            return;
        }
        const auto isElsewhere = [&](const Coordinates& vertex) { return vertex != vertices.first(); };
        const auto closing = std::find_if_not(std::find_if(vertices.begin(), vertices.end(), isElsewhere),
                                              vertices.end(), isElsewhere);
        if (std::any_of(closing, vertices.end(), isElsewhere)) {
            assume(Text::tr("the outline closes at vertex %1 and goes on, and all was taken for one polygon; put "
                            "each outline in a file of its own")
                       .arg(closing - vertices.begin() + 1));
        }
        const auto isLevel = [](const Coordinates& vertex) { return std::get<Vec3>(vertex).z == 0; };
        if (!hasAngles() && m_options.columns.isEmpty() && std::all_of(vertices.begin(), vertices.end(), isLevel)) {
            assume(Text::tr("every z is 0, so all vertices lie on the equator"),
                   Text::tr("; if x and y are longitude and latitude, use --columns"));
        }
    }

    struct MarkUse {
        std::optional<Place> first;
        bool isSure = false;
    };

    const TableLayout& m_layout;
    const TableOptions& m_options;
    TableReading m_reading;
    QList<ColumnHeading> m_headings;
    QList<qsizetype> m_chosen;
    MarkUse m_commas;
    MarkUse m_points;
    bool m_hasDoubtedComment = false;
    /// Of each angle, among the cells with no unit from anywhere.
    std::array<double, 2> m_largestBare{};
};

} // namespace

TableReading readTable(const TableLayout& layout, const TableOptions& options) {
    return TableReader(layout, options).read();
}

TableReading readTable(const QByteArray& bytes, const TableOptions& options) {
    return readTable(layoutOf(bytes), options);
}

} // namespace steradian::app
