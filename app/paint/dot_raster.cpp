#include "paint/dot_raster.h"

#include <algorithm>

namespace steradian::app {
namespace {

/// What a dot adds to the sum of a pixel that it covers.
constexpr std::uint32_t wholePixel = 64;
/// A dot is placed to this fraction of a pixel.
constexpr int phases = 4;

/// The pixels that a dot covers, for each place of its centre within a pixel.
class DotStamp {
public:
    struct Touch {
        /// From the pixel of the centre.
        qsizetype offset;
        std::uint32_t cover;
    };

    DotStamp(double diameter, qsizetype rowLength) {
        const int reach = reachOf(diameter);
        for (int phase = 0; phase < phases * phases; ++phase) {
            const auto [down, across] = std::div(phase, phases);
            const QPointF centre = QPointF(across + 0.5, down + 0.5) / phases;
            for (int row = -reach; row <= reach; ++row) {
                for (int column = -reach; column <= reach; ++column) {
                    const double distance = std::hypot(column + 0.5 - centre.x(), row + 0.5 - centre.y());
                    const int cover = qRound(wholePixel * std::clamp(diameter / 2 + 0.5 - distance, 0.0, 1.0));
                    if (cover > 0) {
                        m_touches[static_cast<std::size_t>(phase)].push_back(
                            {row * rowLength + column, static_cast<std::uint32_t>(cover)});
                    }
                }
            }
        }
    }

    /// How many pixels it can extend from that of its centre.
    [[nodiscard]] static int reachOf(double diameter) { return qCeil(diameter / 2); }

    void addTo(std::uint32_t* centre, int phase) const {
        for (const Touch& touch : m_touches[static_cast<std::size_t>(phase)]) {
            centre[touch.offset] += touch.cover;
        }
    }

private:
    std::array<std::vector<Touch>, std::size_t{phases} * phases> m_touches;
};

/// The premultiplied colour for each sum, as if the dots were painted one over another. The last is for any more.
std::vector<QRgb> coloursOfSums(const QColor& colour) {
    std::vector<QRgb> colours;
    const double opacity = colour.alphaF();
    double beneath = 1;
    for (int depth = 0; depth < 200 && beneath > 0.01; ++depth) {
        for (std::uint32_t part = 0; part < wholePixel; ++part) {
            const double alpha = 1 - beneath * (1 - opacity * part / wholePixel);
            colours.push_back(
                qPremultiply(qRgba(colour.red(), colour.green(), colour.blue(), qRound(255 * alpha))));
        }
        beneath *= 1 - opacity;
    }
    colours.push_back(colour.rgb());
    return colours;
}

void paintSums(const std::uint32_t* sums, qsizetype rowLength, const QColor& colour, QImage& image) {
    const std::vector<QRgb> colours = coloursOfSums(colour);
    const QRgb* const table = colours.data();
    const auto last = static_cast<std::uint32_t>(colours.size() - 1);
    const int width = image.width();
    for (int row = 0; row < image.height(); ++row, sums += rowLength) {
        auto* pixels = reinterpret_cast<QRgb*>(image.scanLine(row));
        for (int column = 0; column < width; ++column) {
            if (const std::uint32_t sum = sums[column]; sum > 0) {
                pixels[column] = paintedOver(table[std::min(sum, last)], pixels[column]);
            }
        }
    }
}

} // namespace

void DotRaster::paint(const Dots& dots, double scale, QPoint corner, QImage& image) {
    // A dot whose centre is `reach` outside the image still touches it, and extends as far again the other way.
    const int reach = DotStamp::reachOf(scale * std::max(dots.pens[0].width, dots.pens[1].width));
    const qsizetype rowLength = image.width() + 4 * reach;
    const qsizetype planeSize = rowLength * (image.height() + 4 * reach);
    const std::size_t planes = dots.layer.inside ? 2 : 1;
    m_sums.assign(planes * static_cast<std::size_t>(planeSize), 0);
    const std::array stamps{DotStamp(scale * dots.pens[0].width, rowLength),
                            DotStamp(scale * dots.pens[1].width, rowLength)};

    // These are in phases, from the first pixel in which a centre matters.
    const double left = phases * (corner.x() - reach);
    const double top = phases * (corner.y() - reach);
    const double width = phases * (image.width() + 2 * reach);
    const double height = phases * (image.height() + 2 * reach);
    std::uint32_t* const first = m_sums.data() + reach * (rowLength + 1);
    for (const DotPlaces::Dot& dot : dots.places->dots()) {
        const double x = phases * scale * dot.x - left;
        const double y = phases * scale * dot.y - top;
        if (x >= 0 && y >= 0 && x < width && y < height) {
            const auto across = static_cast<int>(x);
            const auto down = static_cast<int>(y);
            const std::size_t pen = dots.penOf(dot);
            stamps[pen].addTo(first + static_cast<qsizetype>(pen) * planeSize + down / phases * rowLength +
                                  across / phases,
                              down % phases * phases + across % phases);
        }
    }
    for (std::size_t pen = 0; pen < planes; ++pen) {
        paintSums(first + static_cast<qsizetype>(pen) * planeSize + reach * (rowLength + 1), rowLength,
                  dots.pens[pen].colour, image);
    }
}

} // namespace steradian::app
