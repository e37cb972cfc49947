#pragma once

#include <steradian/sky_frame.h>

#include <QStringList>

#include <optional>

namespace steradian::app {

/// The file's words, in the order of `SkyFrame`.
inline const QStringList skyFrameKeys{"icrs", "galactic", "ecliptic"};

/// What a sentence calls it: "ICRS", "galactic" or "ecliptic".
[[nodiscard]] QString nameOf(SkyFrame frame);

} // namespace steradian::app
