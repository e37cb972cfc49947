#pragma once

#include "io/regions/region_reading.h"
#include "io/tables/table_layout.h"
#include "scene/catalogue.h"

namespace steradian::app {

struct CatalogueReading {
    /// It has no name yet.
    Catalogue catalogue;
    /// What each column was taken for.
    QList<Column> columns;
    /// The coordinates that it is in.
    Graticule graticule = Graticule::LonLat;
    QList<Assumption> assumptions;

    /// The assumptions, each with the command line's way to overrule it.
    [[nodiscard]] Warnings warnings() const;
};

/// Reads a table with a direction in each row, and any other columns. A row whose position is missing is kept and
/// reported. Throws a Problem with the line and the column for one that is wrong.
[[nodiscard]] CatalogueReading readCatalogue(const TableLayout& layout, const TableOptions& options);
[[nodiscard]] CatalogueReading readCatalogue(const QByteArray& bytes, const TableOptions& options = {});

/// Whether the rows are more likely to be separate points than outlines or fields. Only the first ones are read.
[[nodiscard]] bool looksLikeCatalogue(const TableLayout& layout);

} // namespace steradian::app
