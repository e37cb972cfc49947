#pragma once

#include "io/regions/region_builder.h"

// The shapes of DS9's region files.

namespace steradian::app {

inline constexpr const char* ds9PixelFrames = "physical|image|detector|amplifier|linear";

/// Whether it is one of the words, which have bars between them.
[[nodiscard]] bool isDs9Word(QStringView word, const char* words);

/// From its name and the words after that, in lower case. `frame` is empty if the file has named none.
[[nodiscard]] MaybePart readDs9Shape(const QString& type, const QList<QStringView>& words, const QString& frame,
                                     RegionBuilder& builder);

} // namespace steradian::app
