#pragma once

#include "io/regions/region_reading.h"

namespace steradian::app {

enum class RegionFormat { GeoJson, Kml, Adql, Wkt, Ds9, Stcs };

/// "GeoJSON"
[[nodiscard]] QString formatName(RegionFormat format);

/// By its content, and for an empty or broken file by its name. Nothing for a scene, a picture or a table, even one
/// with regions in a column.
[[nodiscard]] std::optional<RegionFormat> regionFormatOf(const QByteArray& bytes, const QString& path);

/// Throws a Problem with the place and the cause. The reading may have no parts.
[[nodiscard]] RegionReading readRegions(const QByteArray& bytes, RegionFormat format);

/// ADQL, WKT, STC-S or GeoJSON, if a table's cell begins as one of them does.
[[nodiscard]] std::optional<RegionFormat> formatOfCell(QStringView cell);

/// Adds one part, or none if the cell has no area, and gives the reading that format's edges and graticule.
/// Throws a Problem at `place`.
void readRegionCell(QStringView cell, RegionFormat format, const QString& name, const QString& place,
                    RegionReading& reading);

} // namespace steradian::app
