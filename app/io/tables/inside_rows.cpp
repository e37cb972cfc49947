#include "io/tables/inside_rows.h"

#include "measure/point_counts.h"
#include "scene/point_table.h"
#include "text/number_text.h"
#include "text/plain_text.h"
#include "text/progress.h"
#include "text/text.h"

namespace steradian::app {
namespace {

/// The result is made whole in memory.
constexpr qint64 mostInsideCells = 500'000'000;

/// The title, unless the table has that heading already, as `b` or `B` of a star catalogue may be.
QString insideTitleOf(QString title, const QStringList& titles) {
    while (titles.contains(title)) {
        title.prepend("in_");
    }
    return title;
}

} // namespace

InsideRows insideRowsOf(const MeasuredScene& measured, const Catalogue& catalogue, const QList<ShapeId>& ids,
                        InsideHeading heading) {
    const PointTable& table = *catalogue.table;
    if (table.rowCount() * ids.size() > mostInsideCells) {
        throw Problem(ProblemCode::OverLimit,
                      Text::tr("%1 rows for %2 shapes are more than the limit of %3 cells")
                          .arg(countText(table.rowCount()), countText(ids.size()), countText(mostInsideCells)))
            .withFlagAdvice({.text = Text::tr("; choose a shape with --shape")});
    }
    InsideRows rows{.warnings = probeWarningsOf(measured, ids)};
    QStringList titles = table.titles();
    std::vector<std::vector<std::uint8_t>> columns;
    Progress progress(measuringStage, ids.size());
    for (const ShapeId& id : ids) {
        progress.step();
        const Shape& shape = measured.scene().shape(id);
        titles << (heading == InsideHeading::Id ? insideTitleOf(shape.id, table.titles())
                                                : insideTitleOf(Text::tr("inside %1").arg(shape.name), titles));
        if (measured.of(id).solidAngle) {
            columns.push_back(pointsInShape(measured, id, catalogue.pointsIn(measured.scene())));
        } else {
            columns.emplace_back();
            rows.warnings << Warning{
                WarningCode::ShapeWithoutValue,
                Text::tr("the shape %1 has no value, so its column is empty").arg(inQuotes(id)),
                {{"id", id}}};
        }
    }
    std::transform(titles.begin(), titles.end(), titles.begin(), csvText);
    rows.csv = titles.join(u',').toUtf8() + '\n';
    std::size_t point = 0;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        throwIfStopped();
        const bool hasPosition = !std::ranges::binary_search(table.rowsWithoutPosition(), row);
        rows.csv += table.csvOfRow(row);
        for (const std::vector<std::uint8_t>& inside : columns) {
            rows.csv += ',';
            if (hasPosition && !inside.empty()) {
                rows.csv += inside[point] == 1 ? '1' : '0';
            }
        }
        rows.csv += '\n';
        point += hasPosition ? 1 : 0;
    }
    return rows;
}

} // namespace steradian::app
