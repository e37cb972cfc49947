#include "study/matrix_warnings.h"

#include "kinds/solid/opening_warnings.h"
#include "study/value_rows.h"
#include "text/number_text.h"
#include "text/text.h"

#include <steradian/stop.h>

#include <QJsonArray>

#include <map>
#include <set>

namespace steradian::app {
namespace {

/// More warnings of one kind would bury the others.
constexpr qsizetype mostOfOneKind = 10;

const MatrixSurface& surfaceOfRow(const ViewFactorTable& table, std::size_t row) {
    return table.surfaces[static_cast<qsizetype>(row)];
}

QString quotedName(const QString& id, const QString& label) {
    return label == id ? inQuotes(id) : Text::tr("%1 (%2)").arg(inQuotes(label), id.simplified());
}

QString nameOfRow(const ViewFactorTable& table, std::size_t row) {
    return quotedName(surfaceOfRow(table, row).id, surfaceOfRow(table, row).label);
}

QString flipAdvice(const MeasuredScene& measured, std::size_t solid) {
    const Shape& shape = measured.shapeOfSolid(solid);
    return Text::tr("flip %1 by setting its side to %2")
        .arg(quotedName(shape.id, shape.displayName()),
             measured.parts().sides()[solid] == SolidSide::Front ? "back" : "front");
}

Warnings emptyRowWarnings(const ViewFactorTable& table) {
    QStringList names;
    QJsonArray ids;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        if (table.rows[row].area == 0) {
            names << nameOfRow(table, row);
            ids << surfaceOfRow(table, row).id;
        }
    }
    if (names.isEmpty()) {
        return {};
    }
    const QString more = Text::tr(" and %1 more").arg(countText(names.size() - mostOfOneKind));
    return {
        Warning{WarningCode::RowWithoutArea,
                Text::tr("No area is left of %1. A surface that is covered, or has no size, has no view factors.")
                    .arg(names.mid(0, mostOfOneKind).join(", ") + (names.size() > mostOfOneKind ? more : "")),
                {{"rows", ids}}}};
}

/// The sheets that have an area and one counted side, and that no row sees.
std::set<std::size_t> unmetSheets(const MeasuredScene& measured, const ViewFactorTable& table) {
    std::set<std::size_t> sheets;
    for (const ViewFactorRow& row : table.rows) {
        if (row.area > 0 && measured.parts().sides()[row.solid] != SolidSide::Both) {
            sheets.insert(row.solid);
        }
    }
    for (std::size_t column = 0; column < table.rows.size(); ++column) {
        if (std::any_of(table.rows.begin(), table.rows.end(),
                        [column](const ViewFactorRow& row) { return row.factors[column] > 0; })) {
            sheets.erase(table.rows[column].solid);
        }
    }
    std::erase_if(sheets, [&](std::size_t solid) { return enclosesVolume(measured.space().solids()[solid].form); });
    return sheets;
}

/// One for each solid whose uncounted side takes much of some row, and for each sheet that is met only there.
Warnings backsWarnings(const MeasuredScene& measured, const ViewFactorTable& table,
                       const std::set<std::size_t>& unmet) {
    constexpr double much = 0.1;
    constexpr double noticeable = 0.005;
    std::map<std::size_t, std::size_t> worstRows;
    for (std::size_t index = 0; index < table.rows.size(); ++index) {
        const ViewFactorRow& row = table.rows[index];
        if (row.mostBacksOn &&
            row.backs > (unmet.contains(table.rows[*row.mostBacksOn].solid) ? noticeable : much)) {
            std::size_t& worst = worstRows.try_emplace(table.rows[*row.mostBacksOn].solid, index).first->second;
            worst = row.backs > table.rows[worst].backs ? index : worst;
        }
    }
    Warnings warnings;
    for (const auto& [solid, row] : worstRows) {
        warnings << Warning{WarningCode::BacksMet,
                            Text::tr("%1% of the view from %2 meets sides that do not count. If they should, %3.")
                                .arg(QString::number(qRound(100 * table.rows[row].backs)), nameOfRow(table, row),
                                     flipAdvice(measured, solid)),
                            {{"row", surfaceOfRow(table, row).id},
                             {"backs", table.rows[row].backs},
                             {"flip", measured.shapeOfSolid(solid).id}}};
    }
    return warnings.mid(0, mostOfOneKind);
}

/// The solid whose counted side fills the view of one who looks at a sheet from just behind it.
std::optional<std::size_t> solidOnBackOf(std::size_t sheet, const MeasuredScene& measured, FaceQuery& query) {
    const Space& space = measured.space();
    const std::vector<SolidSide>& sides = measured.parts().sides();
    const std::vector<SourceCell> cells = Source::surfaceOf(space, {sheet}, sides).cells(1);
    if (cells.empty()) {
        return std::nullopt;
    }
    const auto& [position, normal] = cells.front().observer;
    const double step = 1e-6 * boundsOf(space.solids()[sheet]).radius + 3 * space.rounding().widestGap();
    for (const SeenFace& seen : query.facesFrom({position - step * normal.vector(), normal}).faces) {
        if (seen.solid != sheet && space.solids()[seen.solid].isOpaque && seen.side == sides[seen.solid] &&
            seen.value.value > pi / 2) {
            return seen.solid;
        }
    }
    return std::nullopt;
}

Warnings turnedSheetWarnings(const MeasuredScene& measured, const std::set<std::size_t>& sheets) {
    if (sheets.empty()) {
        return {};
    }
    FaceQuery query(SpaceFaces(measured.space(), FaceGrouping::Together, measured.parts().sides()),
                    SeenMeasure::ProjectedSolidAngle);
    Warnings warnings;
    for (auto sheet = sheets.begin(); sheet != sheets.end() && warnings.size() < mostOfOneKind; ++sheet) {
        throwIfStopped();
        if (const std::optional<std::size_t> under = solidOnBackOf(*sheet, measured, query)) {
            const QString other = measured.parts().keyOf(*under).id();
            const Shape& own = measured.shapeOfSolid(*sheet);
            warnings << Warning{
                WarningCode::SheetFacesAway,
                Text::tr("%1 lies on %2 and faces the other way, so no ray meets it. To make it count, %3.")
                    .arg(inQuotes(measured.nameOfSolid(*sheet)), quotedName(other, measured.nameOfSolid(*under)),
                         flipAdvice(measured, *sheet)),
                {{"flip", own.id}, {"on", other}}};
        }
    }
    return warnings;
}

Warnings warningsOfOpenings(const MeasuredScene& measured) {
    Warnings warnings;
    for (std::size_t solid = 0; solid < measured.space().solids().size() && warnings.size() < mostOfOneKind;
         ++solid) {
        for (Warning& warning : openingWarningsOfMatrix(measured, solid)) {
            warning.arguments["shape"] = measured.shapeOfSolid(solid).id;
            warnings << warning.within(inQuotes(measured.nameOfSolid(solid)));
        }
    }
    return warnings;
}

} // namespace

Warnings warningsOfMatrix(const MeasuredScene& measured, const ViewFactorTable& table, bool isWithinTolerance) {
    // The shapes' other warnings are about the observer.
    Warnings ofShapes = warningsOfShapes(measured);
    ofShapes.removeIf([](const Warning& warning) {
        return warning.code != WarningCode::FacesDivided && warning.code != WarningCode::SolidJustBehind;
    });
    Warnings warnings;
    if (!isWithinTolerance) {
        warnings << Warning{
            WarningCode::ToleranceNotReached,
            Text::tr("The tolerance of %1 was not reached. The view factors are within %2.")
                .arg(exactText(table.tolerance), QString::number(1.05 * table.errorBound(), 'g', 2)),
            {{"errorBound", table.errorBound()}}};
    }
    const std::set<std::size_t> unmet = unmetSheets(measured, table);
    return warnings << backsWarnings(measured, table, unmet) << turnedSheetWarnings(measured, unmet)
                    << emptyRowWarnings(table) << warningsOfOpenings(measured) << ofShapes.mid(0, mostOfOneKind);
}

} // namespace steradian::app
