#include "io/tables/catalogue_signs.h"

#include "io/tables/part_columns.h"
#include "io/tables/point_reader.h"
#include "io/tables/table_reader.h"
#include "scene/point_table.h"

#include <steradian/crossings.h>

namespace steradian::app {
namespace {

TableLayout withFirstRowsOnly(TableLayout layout) {
    constexpr qsizetype rowsJudged = 1000;
    qsizetype length = 0;
    for (qsizetype line = 0; line < layout.sample.first().line + rowsJudged && length >= 0; ++line) {
        length = layout.text.indexOf(u'\n', length + 1);
    }
    layout.text = layout.text.left(length);
    layout.textAsWritten.clear();
    return layout;
}

/// As the reader of outlines has it, if that can read the table.
std::optional<TableReading> readingAsOutlines(const TableLayout& layout) {
    try {
        return readTable(layout, {});
    } catch (const Problem&) {
        return std::nullopt;
    }
}

/// Of the closed chain through the points. One that is no polygon counts as crossing everywhere.
std::size_t crossingsOfChain(std::span<const Direction> points) {
    try {
        return selfCrossings(Polygon(points, Side::Smaller), points.size()).size();
    } catch (const InvalidPolygon&) {
        return points.size();
    }
}

bool isChainOfPoints(const TableLayout& layout, std::span<const Direction> points) {
    const std::size_t crossings = crossingsOfChain(points);
    if (points.size() < 3 || crossings == 0) {
        return points.size() < 3;
    }
    // A star such as a pentagram turns back at every vertex, and a catalogue at about two in three.
    const Raggedness ragged = raggednessOf(points);
    const bool hasNames = std::any_of(layout.titles.begin(), layout.titles.end(), isHeadingOfNames);
    const bool isTangled = ragged.reversals > 0.3 && (hasNames || (points.size() >= 10 && ragged.reversals < 0.9));
    return leapsAbout(ragged, std::ssize(points)) || (isTangled && 5 * crossings >= points.size());
}

} // namespace

bool hasMeasurements(const QStringList& titles, Graticule graticule) {
    static const QRegularExpression measurement = cellPattern(
        R"(.*(mag(nitude)?(?![a-z])|flux|redshift|parallax|plx|pmra|source_?id|obj_?id).*|mag.*|z_?(spec|phot))");
    return titles.indexOf(measurement) >= 0 ||
           (graticule == Graticule::Equatorial && titles.contains("z", Qt::CaseInsensitive));
}

bool leapsAbout(const Raggedness& ragged, qsizetype points) {
    return points >= 30 && ragged.step > 0.4 && ragged.reversals > 0.3 && ragged.reversals < 0.9;
}

bool looksLikeCatalogue(const TableLayout& layout) {
    if (layout.regionColumn) {
        return false;
    }
    const TableLayout head = withFirstRowsOnly(layout);
    const std::optional<TableReading> outlines = readingAsOutlines(head);
    CatalogueReading reading;
    try {
        reading = readCatalogue(head, {});
    } catch (const Problem&) {
        return !outlines && hasMeasurements(layout.titles, Graticule::Plain);
    }
    if (hasMeasurements(layout.titles, reading.graticule)) {
        return true;
    }
    if (outlines && (outlines->hasPartInEachRow || outlines->regions.parts.size() > 1 || outlines->hasBlocks)) {
        return false;
    }
    return isChainOfPoints(layout, reading.catalogue.table->points());
}

} // namespace steradian::app
