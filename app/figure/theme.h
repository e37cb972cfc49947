#pragma once

#include <QColor>
#include <QFont>

namespace steradian::app {

/// The colours of a figure that belong to no shape.
namespace theme {
inline constexpr QColor background(255, 255, 255);
inline constexpr QColor sphereLit(255, 255, 255);
inline constexpr QColor sphereShaded(221, 228, 238);
inline constexpr QColor sphereOutline(140, 153, 171);
inline constexpr QColor graticule(110, 128, 153, 62);
inline constexpr QColor axis(104, 116, 134);
inline constexpr QColor ink(27, 34, 46);
inline constexpr QColor plane(90, 104, 128);
inline constexpr QColor warning(190, 30, 45);
} // namespace theme

[[nodiscard]] QColor faded(QColor colour, double opacity);

/// White with so much of the colour in it.
[[nodiscard]] QColor tinted(const QColor& colour, double strength);

/// The typeface of figures and of the window.
[[nodiscard]] QFont typeface(int pixelSize, QFont::Weight weight = QFont::Normal);

} // namespace steradian::app
