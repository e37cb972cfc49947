#pragma once

#include <steradian/sky_frame.h>

#include <QStringList>

#include <optional>

namespace steradian::app {

/// The file's words, in the order of `SkyFrame`.
inline const QStringList skyFrameKeys{"icrs", "galactic", "ecliptic"};

/// What a sentence calls it: "ICRS", "galactic" or "ecliptic".
[[nodiscard]] QString nameOf(SkyFrame frame);

/// What a frame's longitude or latitude is called.
struct CoordinateWords {
    /// "Right ascension" or "Longitude l"
    QString label;
    /// "RA" or "l"
    QString symbol;
};
[[nodiscard]] CoordinateWords longitudeWordsOf(SkyFrame frame);
[[nodiscard]] CoordinateWords latitudeWordsOf(SkyFrame frame);

} // namespace steradian::app
