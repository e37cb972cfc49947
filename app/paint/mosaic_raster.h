#pragma once

#include "figure/mosaic.h"
#include "paint/dot_raster.h"

#include <QImage>

namespace steradian::app {

/// Turns mosaics into pixels. It keeps its memory from one to the next.
class MosaicRaster {
public:
    /// The part `area` of the mosaic magnified by `scale`, as premultiplied ARGB.
    [[nodiscard]] QImage render(const Mosaic& mosaic, double scale, const QRect& area);

private:
    /// Premultiplied red, green and blue, and alpha.
    using Tint = std::array<float, 4>;

    void addTintEdge(QPointF from, QPointF to, const Tint& tint);
    void addHairline(QPointF from, QPointF to, QRgb ink, int thickness);
    void putTintsUnderInk();

    DotRaster m_dots;
    int m_width = 0;
    int m_height = 0;
    QRgb* m_pixels = nullptr;
    /// How the sum of the tints changes from each pixel's left neighbour. All are zero between calls.
    std::vector<Tint> m_changes;
    /// For each row, the columns from the first that changes to one past the last.
    std::vector<std::pair<int, int>> m_changed;
};

} // namespace steradian::app
