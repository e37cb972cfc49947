#include "io/tables/observer_columns.h"

#include "text/problem.h"
#include "text/text.h"

#include <steradian/vec3.h>

#include <QRegularExpression>

namespace steradian::app {
namespace {

using ColumnTriple = std::array<qsizetype, 3>;

/// Whether the three cells of every row are numbers that pass the test.
template <typename Test>
bool allTriples(const QList<TableRow>& rows, const ColumnTriple& columns, const Test& test) {
    return std::all_of(rows.begin(), rows.end(), [&](const TableRow& row) {
        const auto x = numberInObserverCell(row.cells.value(columns[0]));
        const auto y = numberInObserverCell(row.cells.value(columns[1]));
        const auto z = numberInObserverCell(row.cells.value(columns[2]));
        return x && y && z && test(Vec3{x->value, y->value, z->value});
    });
}

template <typename Test>
bool allComponents(const QList<TableRow>& rows, const ColumnTriple& columns, const Test& test) {
    return allTriples(rows, columns,
                      [&](const Vec3& each) { return test(each.x) && test(each.y) && test(each.z); });
}

/// Whether each row has a vector whose length is 1 to two decimals.
bool areUnitVectors(const QList<TableRow>& rows, const ColumnTriple& columns) {
    return allTriples(rows, columns, [](const Vec3& each) { return std::abs(norm(each) - 1) < 0.01; });
}

enum class ColourLikeness { None, Some, Strong };

/// A colour is written in whole numbers of up to 16 bits, or in numbers from 0 to 1. Small, round numbers could
/// also be a normal that was typed by hand.
ColourLikeness likenessToColour(const QList<TableRow>& rows, const ColumnTriple& columns) {
    const auto all = [&](const auto& test) { return allComponents(rows, columns, test); };
    const auto isWhole = [](double each) { return std::abs(each - std::round(each)) < 1e-9; };
    if (areUnitVectors(rows, columns) || all([](double each) { return each == 0 || each == 1; })) {
        return ColourLikeness::None;
    }
    if (all([&](double each) { return each >= 0 && each <= 0xFFFF && isWhole(each); })) {
        return all([](double each) { return each <= 10; }) ? ColourLikeness::Some : ColourLikeness::Strong;
    }
    if (all([](double each) { return each >= 0 && each <= 1; })) {
        return all([&](double each) { return isWhole(20 * each); }) ? ColourLikeness::Some : ColourLikeness::Strong;
    }
    return ColourLikeness::None;
}

QString tripleText(const QStringList& titles, const ColumnTriple& columns) {
    return inQuotes(titles[columns[0]]) + ", " + inQuotes(titles[columns[1]]) + ", " + inQuotes(titles[columns[2]]);
}

/// In `pattern`, %1 stands for each of the three letters in turn.
std::optional<ColumnTriple> columnsHeaded(const QStringList& titles, const QString& pattern, const char* letters) {
    ColumnTriple columns{};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        columns.at(axis) = titles.indexOf(cellPattern(pattern.arg(QLatin1Char(letters[axis]))));
    }
    return std::ranges::min(columns) < 0 ? std::nullopt : std::optional(columns);
}

/// Looks for normals under other headings than nx, ny and nz. Most of those could also name a size, a velocity or
/// an index, so their numbers are checked too.
std::optional<ColumnTriple> otherNormalColumns(const QStringList& titles, const QList<TableRow>& rows,
                                               Warnings& warnings) {
    const auto headed = [&](const QString& pattern, const char* letters) {
        return columnsHeaded(titles, "(?:" + pattern + R"()(?:\s*[\[(].*)?)", letters); // Any unit will do.
    };
    for (const auto& [pattern, letters] :
         {std::pair("(?:normals|norm|nor|dir|direction)[ _.]?%1|%1[ _.]?(?:n|normal|norm|dir|direction)", "xyz"),
          {"normals?[ _:]?%1", "012"}}) {
        if (const auto columns = headed(pattern, letters)) {
            return columns;
        }
    }
    for (const char* pattern : {"d[ _.]?%1", "(?:v|vec|vector)[ _.]?%1|%1[ _.]?vec", "u[ _.]?%1"}) {
        if (const auto columns = headed(pattern, "xyz")) {
            if (areUnitVectors(rows, *columns)) {
                return columns;
            }
            const bool hasZero = !allTriples(rows, *columns, [](const Vec3& each) { return each != Vec3{}; });
            warnings << Warning{
                WarningCode::ColumnsAssumed,
                (hasZero ? Text::tr("the columns %1 were not taken for normals, as a row has no direction "
                                    "there; if they are, head them nx, ny, nz")
                         : Text::tr("the columns %1 were taken for normals; if they are not, rename them"))
                    .arg(tripleText(titles, *columns))};
            return hasZero ? std::nullopt : columns;
        }
        if (headed(pattern, "xyy") || headed(pattern, "yzz") || headed(pattern, "xzz")) {
            warnings << Warning{
                WarningCode::ColumnsAssumed,
                Text::tr("the header has only two of the three columns of a direction, so they were not "
                         "taken for normals")};
        }
    }
    return std::nullopt;
}

void doubtUnusedColumns(const QStringList& titles, const QList<TableRow>& rows, const QList<ObserverColumn>& used,
                        Warnings& warnings) {
    for (qsizetype first = 0; first + 3 <= titles.size(); ++first) {
        const ColumnTriple columns{first, first + 1, first + 2};
        const auto isAmong = [&](const ObserverColumn& each) {
            return each.index >= first && each.index < first + 3;
        };
        if (std::none_of(used.begin(), used.end(), isAmong) && areUnitVectors(rows, columns)) {
            warnings << Warning{
                WarningCode::ColumnsAssumed,
                Text::tr("the columns %1 hold unit vectors, but were not taken for normals; if they are, "
                         "head them nx, ny, nz")
                    .arg(tripleText(titles, columns))};
            return;
        }
    }
}

QList<ObserverColumn> plainlyHeadedColumns(const QStringList& titles, LengthUnit unit) {
    static const QRegularExpression heading(
        R"(^\s*(n|normal)?[ _.]?([xyz])(?:[\s_/,]*[\[(]\s*(.*?)\s*[\])]|[\s_/,]+(.*?))?\s*$)",
        QRegularExpression::CaseInsensitiveOption);
    QList<ObserverColumn> columns(observerColumnNames.size());
    for (qsizetype index = 0; index < titles.size(); ++index) {
        const QRegularExpressionMatch match = heading.match(titles[index].left(100));
        const QString unitText = match.captured(3) + match.captured(4);
        const std::optional<LengthUnit> named = unitText.isEmpty() ? unit : lengthUnitNamed(unitText);
        if (match.hasCaptured(3) && !named && !match.hasCaptured(1)) {
            throw Problem(
                ProblemCode::BadColumns, Text::tr("column %1").arg(index + 1),
                Text::tr("the unit %1 is not one of %2").arg(inQuotes(unitText), lengthUnitKeys.join(", ")));
        }
        if (match.hasMatch() && (named || match.hasCaptured(3))) {
            ObserverColumn& column =
                columns[(match.hasCaptured(1) ? 3 : 0) + observerColumnNames.indexOf(match.captured(2).toLower())];
            if (column.index >= 0) {
                throw Problem(ProblemCode::BadColumns, Text::tr("column %1").arg(index + 1),
                              Text::tr("column %1 has this heading too").arg(column.index + 1));
            }
            column = {index, match.hasCaptured(1) ? unit : named.value_or(unit)};
        }
    }
    return columns;
}

} // namespace

std::optional<CellNumber> numberInObserverCell(const QString& cell) {
    bool isPlain = false;
    const double value = cell.toDouble(&isPlain);
    return isPlain && std::isfinite(value) ? CellNumber{value} : numberInCell(cell);
}

QStringList guessObserverTitles(const QList<TableRow>& rows, Warnings& warnings) {
    const TableRow& first = rows.first();
    if (first.cells.size() != 3 && first.cells.size() != 6) {
        throw Problem(ProblemCode::BadColumns, Text::tr("line %1").arg(first.line),
                      Text::tr("without a header a row is x, y, z, or those and nx, ny, nz; this one has %1 cells")
                          .arg(first.cells.size()));
    }
    const ColourLikeness likeness = likenessToColour(rows, {3, 4, 5});
    if (likeness == ColourLikeness::Strong) {
        warnings << Warning{
            WarningCode::ColumnsAssumed,
            Text::tr("the last three columns were taken for a colour; if they are a normal, add the header "
                     "x y z nx ny nz")};
        return {"x", "y", "z", "red", "green", "blue"};
    }
    if (likeness == ColourLikeness::Some) {
        warnings << Warning{
            WarningCode::ColumnsAssumed,
            Text::tr("the last three columns were taken for a normal; if they are a colour, add the header "
                     "x y z red green blue")};
    }
    return observerColumnNames.first(first.cells.size());
}

QList<ObserverColumn> observerColumnsOf(const QStringList& titles, const QList<TableRow>& rows, LengthUnit unit,
                                        Warnings& warnings) {
    QList<ObserverColumn> columns = plainlyHeadedColumns(titles, unit);
    const auto isThere = [](const ObserverColumn& column) { return column.index >= 0; };
    const auto fillFrom = [&](qsizetype first, const std::optional<ColumnTriple>& found) {
        for (std::size_t axis = 0; found && axis < 3; ++axis) {
            columns[first + static_cast<qsizetype>(axis)] = {found->at(axis), unit};
        }
    };
    if (std::none_of(columns.begin(), columns.begin() + 3, isThere)) {
        fillFrom(0, columnsHeaded(titles, "(?:p|pos|position|point)[ _.]?%1", "xyz"));
        fillFrom(0, columnsHeaded(titles, "points[_:]%1", "012")); // As ParaView writes them.
    }
    const qsizetype earlierWarnings = warnings.size();
    if (std::none_of(columns.begin() + 3, columns.end(), isThere)) {
        fillFrom(3, otherNormalColumns(titles, rows, warnings));
    }
    columns.resize(std::any_of(columns.begin() + 3, columns.end(), isThere) ? 6 : 3);
    if (const auto missing = std::find_if_not(columns.begin(), columns.end(), isThere); missing != columns.end()) {
        throw Problem(ProblemCode::BadColumns,
                      Text::tr("the header has no column %1").arg(observerColumnNames[missing - columns.begin()]));
    }
    if (columns.size() == 3 && warnings.size() == earlierWarnings) {
        doubtUnusedColumns(titles, rows, columns, warnings);
    }
    return columns;
}

} // namespace steradian::app
