#pragma once

#include <QStringList>

namespace steradian::app {

enum class OutlineFormat { Ds9, Stcs, GeoJson, Csv };

/// These are in the order of `OutlineFormat`: the command line's words, what people call them, and their files'.
inline const QStringList outlineFormatKeys{"ds9", "stcs", "geojson", "csv"};
inline const QStringList outlineFormatNames{"DS9", "STC-S", "GeoJSON", "CSV"};
inline const QStringList outlineSuffixes{"reg", "stcs", "geojson", "csv"};

} // namespace steradian::app
