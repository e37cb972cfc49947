#include "io/tables/vertex_reader.h"

#include "text/limits.h"
#include "text/number_text.h"
#include "text/text.h"

namespace steradian::app {
namespace {

std::pair<Angle, Angle> rangeOfColumn(Column column, bool isLongitude, std::optional<WrittenUnit> unit) {
    if (isLongitude) {
        return {-fullTurn, unit == WrittenUnit::Hours ? fullTurn : 2 * fullTurn};
    }
    return column == Column::Theta ? std::pair(Angle(), halfTurn) : std::pair(-quarterTurn, quarterTurn);
}

Problem withCauseOfRange(const Problem& problem, const ColumnHeading& heading, bool isLongitude) {
    if (heading.isMapAxis) {
        return problem.withRemark(
            Text::tr("; if x and y are projected coordinates, convert them to longitude and latitude"));
    }
    return problem
        .withRemark(isLongitude ? Text::tr("; the unit may be another") : Text::tr("; the columns may be swapped"))
        .withFlagAdvice({isLongitude ? FlagAdvice::Choice::AngleUnit : FlagAdvice::Choice::Columns,
                         Text::tr(", which %1 can fix").arg(isLongitude ? "--angle-unit" : "--columns")});
}

} // namespace

void requireFewEnoughVertices(qsizetype count) {
    if (count > limits::vertices) {
        throw Problem(
            ProblemCode::OverLimit,
            Text::tr("the table has more than the limit of %1 vertices").arg(countText(limits::vertices)));
    }
}

bool skipsAsSummary(const TableRow& row, QList<Assumption>& assumptions) {
    static const QStringList words{"total", "total:", "totals", "sum", "mean", "average", "summe", "gesamt"};
    const QString& first = row.cells.constFirst();
    if (first.isEmpty() || !first.front().isLetter() || !words.contains(first, Qt::CaseInsensitive)) {
        return false;
    }
    assumptions.append(
        {Warning{WarningCode::Skipped,
                 Text::tr("line %1 says %2, so it was skipped; if it is no summary, name it otherwise")
                     .arg(QString::number(row.line), inQuotes(first)),
                 {{"line", row.line}}}});
    return true;
}

Problem VertexReader::Place::problem(ProblemCode code, const QString& cause) const {
    return {code, Text::tr("line %1, column %2").arg(line).arg(column + 1), cause};
}

VertexReader::VertexReader(const TableLayout& layout, const TableOptions& options, const ColumnChoice& choice)
    : m_layout(layout), m_options(options), m_choice(choice) {
    for (const qsizetype index : choice.vertices.first()) {
        if (!choice.hasAngles() && choice.headings[index].remark != choice.heading(0).remark) {
            throw Problem(ProblemCode::BadColumns,
                          Text::tr("x, y and z must be in one unit, but their headings differ"));
        }
        if (choice.hasAngles() && !choice.hasCorners()) {
            m_spread.emplace_back(layout, choice.headings, index);
        }
    }
}

void VertexReader::joinAngles(TableRow& row) const {
    regroupCells(row, m_layout);
    for (const AngleParts& parts : m_spread) {
        parts.joinIn(row);
    }
}

bool VertexReader::uses(qsizetype column) const {
    return m_choice.headings.value(column).column != Column::Skip ||
           std::any_of(m_spread.begin(), m_spread.end(), [&](const AngleParts& each) { return each.uses(column); });
}

Coordinates VertexReader::vertexOf(const TableRow& row, const QList<qsizetype>& columns) {
    requireNoExtraNumbers(row);
    if (m_choice.hasAngles()) {
        const Angle around = angleAt(row, columns[0], true);
        const Angle up = angleAt(row, columns[1], false);
        return LonLat{m_choice.heading(0).startsInTheSouth ? around + halfTurn : around,
                      m_choice.heading(1).column == Column::Theta ? quarterTurn - up : up};
    }
    const Vec3 vector{lengthAt(row, columns[0]), lengthAt(row, columns[1]), lengthAt(row, columns[2])};
    if (!Direction::of(vector)) {
        throw Place{row.line, columns[0]}.problem(ProblemCode::OutOfRange,
                                                  Text::tr("a zero vector has no direction"));
    }
    return vector;
}

void VertexReader::requireNoExtraNumbers(const TableRow& row) const {
    const QList<TableRow>& sample = m_layout.sample;
    if (!m_options.columns.isEmpty() && !m_layout.titles.isEmpty()) {
        return;
    }
    const qsizetype expected = std::max(
        m_choice.headings.size(),
        m_layout.titles.isEmpty() ? std::max(sample.first().cells.size(), sample[sample.size() / 2].cells.size())
                                  : 0);
    for (qsizetype extra = expected; extra < row.cells.size(); ++extra) {
        if (numberInCell(row.cells[extra])) {
            throw Place{row.line, extra}.problem(
                ProblemCode::MalformedFile,
                Text::tr("the row has more numbers than the table has columns; if they have decimal commas, "
                         "separate the columns with semicolons"));
        }
    }
}

CellNumber VertexReader::numberAt(const TableRow& row, qsizetype column) {
    const Place place{row.line, column};
    const QString cell = row.cells.value(column);
    const std::optional<CellNumber> number = numberInCell(cell);
    if (!number) {
        const QString name = columnName(m_choice.headings[column].column);
        throw place.problem(ProblemCode::BadNumber,
                            cell.isEmpty()
                                ? Text::tr("line %1 has no %2").arg(row.line).arg(name)
                                : (QStringList(Text::tr("the %1 %2 is not understood").arg(name, inQuotes(cell))) +
                                   sentencesOf(m_layout.guesses))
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
std::optional<WrittenUnit> VertexReader::unitOf(const CellNumber& number, const ColumnHeading& heading,
                                                bool isLongitude) const {
    if (number.unit) {
        return number.unit;
    }
    const std::optional<WrittenUnit> unit = m_options.angleUnit ? m_options.angleUnit : heading.unit;
    if ((!isLongitude && unit == WrittenUnit::Hours) || (number.isSexagesimal && unit == WrittenUnit::Radians)) {
        return WrittenUnit::Degrees;
    }
    if (!unit && number.isSexagesimal) {
        return heading.column == Column::RightAscension ? WrittenUnit::Hours : WrittenUnit::Degrees;
    }
    return unit;
}

Angle VertexReader::angleAt(const TableRow& row, qsizetype column, bool isLongitude) {
    const Place place{row.line, column};
    const ColumnHeading& heading = m_choice.headings[column];
    const CellNumber number = numberAt(row, column);
    if (!number.compass.isNull() && (number.compass == u'E' || number.compass == u'W') != isLongitude) {
        throw place.problem(ProblemCode::OutOfRange,
                            Text::tr("the %1 cannot be %2; the columns may be swapped")
                                .arg(columnName(heading.column), inQuotes(row.cells[column])));
    }
    const std::optional<WrittenUnit> unit = unitOf(number, heading, isLongitude);
    if (!unit) {
        double& largest = m_largestBare.at(isLongitude ? 0 : 1);
        largest = std::max(largest, std::abs(number.value));
    }
    m_hasNegativeLongitude = m_hasNegativeLongitude || (isLongitude && number.value < 0);
    const Angle angle = angleIn(unit.value_or(WrittenUnit::Degrees),
                                heading.isReversed && number.compass.isNull() ? -number.value : number.value);
    const auto [low, high] = rangeOfColumn(heading.column, isLongitude, unit);
    // π/2 written with a few decimals may be rounded up.
    const Angle slack = Angle::radians(angle.unit() == AngleUnit::Radians ? 1e-5 : 0).convertedTo(angle.unit());
    if (angle < low - slack || angle > high + slack) {
        const QString cause = Text::tr("the %1 %2 on line %3 is out of range, which is %4 to %5")
                                  .arg(columnName(heading.column), labelText(row.cells[column]),
                                       QString::number(row.line), exactAngleText(low), exactAngleText(high));
        throw withCauseOfRange(place.problem(ProblemCode::OutOfRange, cause), heading, isLongitude);
    }
    m_unit = angle.unit();
    return isLongitude ? angle : std::clamp(angle, low.convertedTo(angle.unit()), high.convertedTo(angle.unit()));
}

double VertexReader::lengthAt(const TableRow& row, qsizetype column) {
    const CellNumber number = numberAt(row, column);
    if (number.unit || number.isSexagesimal || !number.compass.isNull()) {
        throw Place{row.line, column}
            .problem(ProblemCode::BadNumber,
                     Text::tr("%1 is an angle, but x, y and z are lengths").arg(inQuotes(row.cells[column])))
            .withFlagAdvice({FlagAdvice::Choice::Columns, Text::tr("; name the columns with --columns")});
    }
    return number.value;
}

QList<Assumption> VertexReader::doubts() const {
    return m_choice.hasAngles() ? doubtsOfAngles() : doubtsOfLengths();
}

QList<Assumption> VertexReader::doubtsOfLengths() const {
    for (const auto& [use, other] : {std::pair(m_commas, m_points), std::pair(m_points, m_commas)}) {
        if (const std::optional<Place> first = use.first; first && !use.isSure && other.first) {
            throw first->problem(
                ProblemCode::BadNumber,
                Text::tr("this mark could be decimal or between thousands, since the table uses the other too; "
                         "take out the marks between thousands"));
        }
    }
    if (!m_commas.first || m_commas.isSure) {
        return {};
    }
    return {{Warning{
        WarningCode::DecimalComma,
        Text::tr("commas, as on line %1, were taken to be decimal; if they separate thousands, take them out")
            .arg(m_commas.first->line),
        {{"line", m_commas.first->line}}}}};
}

QList<Assumption> VertexReader::doubtsOfAngles() const {
    QList<Assumption> doubts;
    for (qsizetype which = 0; which < 2; ++which) {
        const qsizetype column = m_choice.vertices.first()[which];
        if (const QString& remark = m_choice.heading(which).remark; !remark.isEmpty() && !m_options.angleUnit) {
            doubts.append(
                {Warning{WarningCode::UnitAssumed,
                         Text::tr("%1 over column %2 is no known unit, so degrees were assumed")
                             .arg(inQuotes(remark), QString::number(column + 1)),
                         {{"column", column + 1}}},
                 FlagAdvice{FlagAdvice::Choice::AngleUnit, Text::tr("; to say otherwise, use --angle-unit")}});
        }
        if (!m_spread.isEmpty() && m_spread[which].isGuess()) {
            doubts.append({Warning{
                WarningCode::ColumnsAssumed,
                Text::tr("column %1 was taken for the minutes of column %2; if it is not, name it otherwise")
                    .arg(column + 2)
                    .arg(column + 1)}});
        }
    }
    const auto [around, up] = m_largestBare;
    constexpr double roundedUp = 1e-4;
    if (around > 0 && up > 0 && around < 2 * pi + roundedUp &&
        up < (m_choice.heading(1).column == Column::Theta ? pi : pi / 2) + roundedUp) {
        doubts.append(
            {Warning{WarningCode::UnitAssumed,
                     Text::tr("the angles have no unit and were assumed to be in degrees, but could be radians")},
             FlagAdvice{FlagAdvice::Choice::AngleUnit,
                        Text::tr("; to say which, use --angle-unit or a heading such as \"lon (deg)\"")}});
    }
    const bool isRightAscension = m_choice.heading(0).column == Column::RightAscension;
    if (around > 0 && around <= 24 && !m_hasNegativeLongitude && (isRightAscension || m_choice.isGuess)) {
        doubts.append(
            {isRightAscension
                 ? Warning{WarningCode::UnitAssumed, Text::tr("the right ascension has no unit and was assumed to "
                                                              "be in degrees, but could be hours")}
                 : Warning{WarningCode::UnitAssumed,
                           Text::tr("no longitude is over 24, so they could be right ascensions in hours")},
             FlagAdvice{FlagAdvice::Choice::Hours, Text::tr("; if so, use --angle-unit hours")}});
    }
    return doubts;
}

} // namespace steradian::app
