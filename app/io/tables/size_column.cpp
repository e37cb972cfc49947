#include "io/tables/size_column.h"

#include "io/tables/table_headings.h"
#include "text/problem.h"
#include "text/text.h"

#include <QHash>

namespace steradian::app {
namespace {

/// The mean, in metres.
constexpr double earthRadius = 6'371'008.8;

struct SizeHeading {
    explicit SizeHeading(const QString& title) {
        static const QRegularExpression form(
            R"(^((?:search|cone|ang|angular|field|fov|beam|buffer|circle|s)?[ _]?(?:radius|radii|rad|fov|diameter|diam)|)"
            R"(half[ _]?angle|sr|r(?!\pL))[\s_/\[(]*(?:in )?(.*?)[\s\])]*$)");
        static const QHash<QString, double> lengths{{"m", 1},       {"meters", 1},       {"metres", 1},
                                                    {"km", 1e3},    {"kilometers", 1e3}, {"kilometres", 1e3},
                                                    {"ft", 0.3048}, {"mi", 1609.344},    {"miles", 1609.344},
                                                    {"nmi", 1852}};
        static const QHash<QString, WrittenUnit> marks{
            {"'", WrittenUnit::Arcminutes},       {"′", WrittenUnit::Arcminutes},
            {"arcmins", WrittenUnit::Arcminutes}, {"arcminutes", WrittenUnit::Arcminutes},
            {"\"", WrittenUnit::Arcseconds},      {"″", WrittenUnit::Arcseconds},
            {"arcsecs", WrittenUnit::Arcseconds}, {"arcseconds", WrittenUnit::Arcseconds}};
        const QRegularExpressionMatch match = form.match(title.left(100).toLower());
        word = match.captured(1);
        rest = match.captured(2);
        unit = marks.contains(rest) ? marks[rest] : unitNamed(rest);
        metres = lengths.contains(rest) ? std::optional(lengths[rest]) : std::nullopt;
    }

    [[nodiscard]] bool isOfDiameter() const { return word.endsWith("fov") || word.contains("diam"); }

    /// Empty unless it names a size.
    QString word;
    /// What follows that, and the unit that it is.
    QString rest;
    std::optional<WrittenUnit> unit;
    std::optional<double> metres;
};

/// A radius is as often the distance from the centre of the sphere, and r a magnitude.
bool isSizeOfCircles(const TableLayout& layout, const ColumnChoice& choice, qsizetype column) {
    const SizeHeading heading(layout.titles[column]);
    const auto anyCell = [&](const auto& test) {
        return std::any_of(layout.sample.begin(), layout.sample.end(), [&](const TableRow& row) {
            const std::optional<CellNumber> number = numberInCell(row.cells.value(column));
            return number && test(*number);
        });
    };
    if (heading.word.isEmpty() || !anyCell([](const CellNumber&) { return true; })) {
        return false;
    }
    if (heading.unit || anyCell([](const CellNumber& each) { return each.unit.has_value(); })) {
        return true;
    }
    const Column up = choice.heading(1).column;
    if (heading.word == u'r') {
        return false;
    }
    if (heading.metres) {
        return up == Column::Latitude;
    }
    const bool mayBeDistance =
        heading.word.startsWith("rad") && up != Column::Latitude && up != Column::Declination;
    return heading.rest.isEmpty() && !mayBeDistance &&
           !anyCell([](const CellNumber& each) { return each.value > 180; });
}

void doubtOtherSizes(const TableLayout& layout, const ColumnChoice& choice, QList<Assumption>& assumptions) {
    static const QRegularExpression size = cellPattern(
        R"(.*(radius|fov|diameter).*|(width|size|(min|max)[ _]?(ra|dec?|lon|lat)(?![a-z])|(ra|dec?|lon|lat)[ _]?max).*)");
    const Column up = choice.heading(1).column;
    const qsizetype column =
        std::max(layout.titles.indexOf(size), up == Column::Declination ? layout.titles.indexOf("r") : -1);
    if (column >= 0 && up != Column::Theta && up != Column::Y) {
        assumptions.append(
            {Warning{WarningCode::ColumnsAssumed,
                     Text::tr("the column %1 suggests that each row is a field, but the rows were taken for the "
                              "vertices of an outline")
                         .arg(inQuotes(layout.titles[column]))},
             FlagAdvice{FlagAdvice::Choice::Columns,
                        Text::tr("; to say which, use --columns, with radius or diameter for circles")}});
    }
}

} // namespace

void chooseSizeColumn(const TableLayout& layout, const TableOptions& options, ColumnChoice& choice,
                      QList<Assumption>& assumptions) {
    if (!options.columns.isEmpty()) {
        const QList<qsizetype> named =
            indicesOf(Column::Radius, choice.headings) + indicesOf(Column::Diameter, choice.headings);
        if (named.size() > 1) {
            throw Problem(
                ProblemCode::BadColumns,
                Text::tr("columns %1 and %2 both give the size of a circle").arg(named[0] + 1).arg(named[1] + 1));
        }
        choice.size = named.isEmpty() ? std::nullopt : std::optional(named.first());
        return;
    }
    for (qsizetype column = 0; column < layout.titles.size(); ++column) {
        if (choice.headings[column].column != Column::Skip || !isSizeOfCircles(layout, choice, column)) {
            continue;
        }
        const SizeHeading heading(layout.titles[column]);
        choice.size = column;
        choice.headings[column].column = heading.isOfDiameter() ? Column::Diameter : Column::Radius;
        if (heading.word.endsWith("fov")) {
            assumptions.append(
                {Warning{WarningCode::ColumnsAssumed,
                         Text::tr("the column %1 was taken for the diameter of a round field")
                             .arg(inQuotes(layout.titles[column]))},
                 FlagAdvice{FlagAdvice::Choice::Columns, Text::tr("; to say otherwise, use --columns")}});
        }
        return;
    }
    doubtOtherSizes(layout, choice, assumptions);
}

RadiusReader::RadiusReader(const TableLayout& layout, const TableOptions& options, const ColumnChoice& choice,
                           qsizetype column)
    : m_column(column), m_kind(choice.headings[column].column) {
    const SizeHeading heading(layout.titles.value(column));
    m_unit = heading.word.isEmpty() ? choice.headings[column].unit : heading.unit;
    m_metres = heading.metres;
    if (const QString remark = choice.headings[column].remark; !m_unit && !m_metres && !remark.isEmpty()) {
        throw Problem(ProblemCode::BadColumns, Text::tr("column %1").arg(column + 1),
                      Text::tr("%1 is no unit of a circle's size; give it as an angle").arg(inQuotes(remark)));
    }
    if (!m_unit && options.angleUnit) {
        m_unit = options.angleUnit == WrittenUnit::Hours ? WrittenUnit::Degrees : options.angleUnit;
    }
    if (choice.heading(1).unit == WrittenUnit::Radians) {
        m_unitOfBare = WrittenUnit::Radians;
    }
}

Angle RadiusReader::radiusOf(const TableRow& row) {
    const QString place = Text::tr("line %1, column %2").arg(row.line).arg(m_column + 1);
    const QString cell = row.cells.value(m_column);
    const std::optional<CellNumber> number = numberInCell(cell);
    if (!number || !number->compass.isNull()) {
        throw Problem(ProblemCode::BadNumber, place,
                      cell.isEmpty()
                          ? Text::tr("line %1 has no %2").arg(row.line).arg(columnName(m_kind))
                          : Text::tr("the %1 %2 is not understood").arg(columnName(m_kind), inQuotes(cell)));
    }
    const bool isLength = m_metres && !number->unit;
    m_hasBare = m_hasBare || (!isLength && !number->unit && !m_unit);
    const Angle size = isLength ? Angle::radians(number->value * *m_metres / earthRadius)
                                : angleIn(number->unit.value_or(m_unit.value_or(m_unitOfBare)), number->value);
    const Angle radius = m_kind == Column::Diameter ? size / 2 : size;
    if (radius < Angle() || radius > halfTurn) {
        throw Problem(ProblemCode::OutOfRange, place,
                      Text::tr("the %1 %2 is negative, or too large for a circle on the sphere")
                          .arg(columnName(m_kind), inQuotes(cell)))
            .withFlagAdvice({FlagAdvice::Choice::Columns,
                             Text::tr("; if the rows are vertices, name their columns with --columns")});
    }
    return radius;
}

QList<Assumption> RadiusReader::doubts() const {
    const FlagAdvice advice{FlagAdvice::Choice::Columns,
                            Text::tr("; if the rows are vertices, name their columns with --columns")};
    if (m_metres) {
        return {
            {Warning{
                 WarningCode::UnitAssumed,
                 Text::tr("each row was taken for a circle, with its %1 along the ground of the Earth, a sphere of "
                          "radius 6,371 km")
                     .arg(columnName(m_kind))},
             advice}};
    }
    if (m_hasBare) {
        return {
            {Warning{
                 WarningCode::UnitAssumed,
                 Text::tr("each row was taken for a circle, and its %1 was assumed to be in %2; a heading such as "
                          "\"%1 (arcmin)\" gives it a unit")
                     .arg(columnName(m_kind),
                          m_unitOfBare == WrittenUnit::Radians ? Text::tr("radians") : Text::tr("degrees"))},
             advice}};
    }
    return {};
}

} // namespace steradian::app
