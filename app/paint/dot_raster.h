#pragma once

#include "figure/dots.h"

#include <QImage>

namespace steradian::app {

/// Turns dots into pixels, at the cost of a few additions for each. It keeps its memory from one call to the next.
class DotRaster {
public:
    /// Paints them over a premultiplied image of the drawing magnified by `scale`, whose top left is at `corner`.
    void paint(const Dots& dots, double scale, QPoint corner, QImage& image);

private:
    /// For each pen and pixel, how much of the pixel its dots cover in all. There is a margin round the image.
    std::vector<std::uint32_t> m_sums;
};

/// All four channels by a share of 256.
[[nodiscard]] inline QRgb scaled(QRgb colour, unsigned share) {
    return ((((colour & 0xFF00FFU) * share) >> 8U) & 0xFF00FFU) |
           ((((colour >> 8U) & 0xFF00FFU) * share) & 0xFF00FF00U);
}

/// Both are premultiplied.
[[nodiscard]] inline QRgb paintedOver(QRgb top, QRgb bottom) {
    return top + scaled(bottom, 256 - (top >> 24U));
}

} // namespace steradian::app
