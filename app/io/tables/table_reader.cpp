#include "io/tables/table_reader.h"

#include "io/tables/catalogue_signs.h"
#include "io/tables/region_rows.h"
#include "io/tables/vertex_rows.h"
#include "text/number_text.h"
#include "text/text.h"

namespace steradian::app {
namespace {

void doubtCatalogue(const TableLayout& layout, RegionReading& regions) {
    for (const RegionPart& part : regions.parts) {
        const auto* outline = std::get_if<RegionPart::Outline>(&part.content);
        if (outline == nullptr || outline->vertices.size() < 10) {
            continue;
        }
        const qsizetype count = outline->vertices.size();
        const Raggedness ragged = raggednessOf(directionsOf(outline->vertices));
        const bool isMeasured =
            regions.graticule != Graticule::Plain &&
            (hasMeasurements(layout.titles, regions.graticule) || layout.titles.contains("z", Qt::CaseInsensitive));
        if ((ragged.reversals > 0.3 && isMeasured) || leapsAbout(ragged, count)) {
            regions.assumptions.prepend({Warning{
                WarningCode::ScatteredPoints,
                Text::tr("%1 rows from %2 on are scattered points, as in a catalogue, and not the vertices of an "
                         "outline in their order, so the value of their polygon means little; for a circle round "
                         "each point, add a column \"radius (deg)\"")
                    .arg(countText(count), part.place)}});
            return;
        }
    }
}

} // namespace

Graticule graticuleOfColumns(const ColumnChoice& choice) {
    switch (choice.heading(1).column) {
    case Column::Declination:
        return Graticule::Equatorial;
    case Column::Elevation:
        return Graticule::Horizontal;
    case Column::Y:
        return Graticule::Plain;
    default:
        return Graticule::LonLat;
    }
}

TableReading readTable(const TableLayout& layout, const TableOptions& options) {
    TableReading reading;
    if (layout.regionColumn && options.columns.isEmpty()) {
        readRegionColumn(layout, options, *layout.regionColumn, reading);
        return reading;
    }
    const ColumnChoice choice = chooseColumns(layout, options, reading.regions.assumptions);
    reading.regions.graticule = graticuleOfColumns(choice);
    reading.regions.frames = {choice.frame};
    reading.regions.isAmbiguous = true;
    reading.regions.differencesAreHoles = true;
    if (choice.size) {
        readCircleRows(layout, options, choice, *choice.size, reading);
    } else if (choice.vertices.size() == 2) {
        readRangeRows(layout, options, choice, reading);
    } else if (choice.hasCorners()) {
        readFootprintRows(layout, options, choice, reading);
    } else {
        readVertexRows(layout, options, choice, reading);
        doubtCatalogue(layout, reading.regions);
    }
    return reading;
}

TableReading readTable(const QByteArray& bytes, const TableOptions& options) {
    return readTable(layoutOf(bytes), options);
}

} // namespace steradian::app
