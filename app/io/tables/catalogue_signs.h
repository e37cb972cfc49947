#pragma once

#include "scene/view_state.h"

#include <steradian/outlines.h>

// What tells a table of separate points from an outline. `looksLikeCatalogue` weighs all of it.

namespace steradian::app {

/// Whether a heading names what is measured of stars or galaxies, such as a magnitude. Beside right ascension and
/// declination, z is a redshift.
[[nodiscard]] bool hasMeasurements(const QStringList& titles, Graticule graticule);

/// The order of a catalogue's rows is no way round anything, so the chain through them keeps doubling back. An
/// outline that does so, as a noisy one may, takes short steps, and a star does it at every vertex.
[[nodiscard]] bool leapsAbout(const Raggedness& ragged, qsizetype points);

} // namespace steradian::app
