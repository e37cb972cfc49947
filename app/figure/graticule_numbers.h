#pragma once

#include "figure/label_layout.h"

namespace steradian::app {

/// As 30°, −12°30′, 5h40m or N. `step` says how many of its parts are needed.
[[nodiscard]] QString longitudeText(Angle longitude, Angle step, Graticule graticule);
[[nodiscard]] QString latitudeText(Angle latitude, Angle step, Graticule graticule);

/// A right ascension to a millisecond, as 5h34m31.940s.
[[nodiscard]] QString hoursText(Angle rightAscension);

/// As "RA 5h34m32s  Dec +22°01′" or "l 184°33′  b −5°47′", with no parts that are much finer than `step`.
[[nodiscard]] QString placeText(const Direction& direction, Angle step, SkyFrame frame);

/// They stand along the equator and a meridian while the whole picture is in sight, and otherwise along the edges
/// of the view.
[[nodiscard]] std::vector<PixelLabel> graticuleNumbers(const Camera& camera, Graticule graticule);

} // namespace steradian::app
