#include "paint/mosaic_raster.h"

#include <algorithm>

namespace steradian::app {
namespace {

/// The mean colour. Depth makes it more opaque, but never hides what is under it.
QRgb colourOfSum(const std::array<float, 4>& sum) {
    if (sum[3] < 0.01F) {
        return 0;
    }
    const float scale = 190 / (sum[3] + 0.5F);
    const auto channel = [&](float value) { return static_cast<int>(std::clamp(value, 0.0F, sum[3]) * scale); };
    return qRgba(channel(sum[0]), channel(sum[1]), channel(sum[2]), channel(sum[3]));
}

} // namespace

QImage MosaicRaster::render(const Mosaic& mosaic, double scale, const QRect& area) {
    QImage image(area.size(), QImage::Format_ARGB32_Premultiplied);
    image.fill(0);
    for (const Dots& dots : mosaic.dots) {
        m_dots.paint(dots, scale, area.topLeft(), image);
    }
    if (mosaic.paths.empty()) {
        return image;
    }
    m_width = image.width();
    m_height = image.height();
    m_pixels = reinterpret_cast<QRgb*>(image.bits());
    m_changes.resize(static_cast<std::size_t>(m_width + 2) * static_cast<std::size_t>(m_height));
    m_changed.assign(static_cast<std::size_t>(m_height), {m_width, 0});
    const int thickness = std::max(1, qRound(0.8 * scale));
    const QPointF corner = area.topLeft();
    mosaic.forEachPath([&](const Mosaic::Path& path, std::span<const QPointF> points) {
        const float alpha = static_cast<float>(qAlpha(path.tint)) / 255;
        const auto share = [&](int channel) { return alpha * static_cast<float>(channel) / 255; };
        const Tint tint{share(qRed(path.tint)), share(qGreen(path.tint)), share(qBlue(path.tint)), alpha};
        const QRgb ink = qPremultiply(path.ink);
        for (std::size_t index = 1; index < points.size(); ++index) {
            const QPointF from = scale * points[index - 1] - corner;
            const QPointF to = scale * points[index] - corner;
            if (std::max(from.y(), to.y()) < -thickness || std::min(from.y(), to.y()) > m_height + thickness) {
                continue;
            }
            if (alpha > 0) {
                addTintEdge(from, to, tint);
            }
            if (ink != 0) {
                addHairline(from, to, ink, thickness);
            }
        }
    });
    putTintsUnderInk();
    return image;
}

void MosaicRaster::addTintEdge(QPointF from, QPointF to, const Tint& tint) {
    // The inside is on the left, so going down the screen it is to the right of the edge.
    const double sense = to.y() > from.y() ? 1 : -1;
    const double top = std::max(0.0, std::min(from.y(), to.y()));
    const double bottom = std::min<double>(m_height, std::max(from.y(), to.y()));
    if (top >= bottom) {
        return;
    }
    const double slope = (to.x() - from.x()) / (to.y() - from.y());
    for (auto row = static_cast<int>(top); row < bottom; ++row) {
        const double upper = std::max<double>(top, row);
        const double lower = std::min<double>(bottom, row + 1);
        const double x = std::clamp<double>(from.x() + slope * ((upper + lower) / 2 - from.y()), 0, m_width);
        const auto column = static_cast<int>(x);
        const auto whole = static_cast<float>(sense * (lower - upper));
        const float later = whole * static_cast<float>(x - column);
        Tint* cells = m_changes.data() + qsizetype{row} * (m_width + 2) + column;
        const Tint here = cells[0];
        const Tint next = cells[1];
        const auto plus = [tint](const Tint& sum, float amount) {
            return Tint{sum[0] + amount * tint[0], sum[1] + amount * tint[1], sum[2] + amount * tint[2],
                        sum[3] + amount * tint[3]};
        };
        cells[0] = plus(here, whole - later);
        cells[1] = plus(next, later);
        auto& [first, end] = m_changed[static_cast<std::size_t>(row)];
        first = std::min(first, column);
        end = std::max(end, column + 2);
    }
}

void MosaicRaster::addHairline(QPointF from, QPointF to, QRgb ink, int thickness) {
    // After Wu: at the middle of each pixel along it, the line's width is shared among the pixels across it.
    const bool isSteep = std::abs(to.y() - from.y()) > std::abs(to.x() - from.x());
    QPointF start = isSteep ? from.transposed() : from;
    QPointF end = isSteep ? to.transposed() : to;
    if (start.x() > end.x()) {
        std::swap(start, end);
    }
    const auto [length, breadth] = isSteep ? std::pair(m_height, m_width) : std::pair(m_width, m_height);
    const auto [alongStep, acrossStep] = isSteep ? std::pair(m_width, 1) : std::pair(1, m_width);
    const double slope = (end.y() - start.y()) / std::max(end.x() - start.x(), 1e-9);
    const int last = static_cast<int>(std::min<double>(length, end.x() + 0.5));
    const auto begin = static_cast<int>(std::max(0.0, start.x() + 0.5));
    // In 65,536ths of a pixel.
    auto edge = static_cast<qint64>(65'536 * (start.y() + slope * (begin + 0.5 - start.x()) - thickness / 2.0));
    const auto edgeStep = static_cast<qint64>(65'536 * slope);
    QRgb* const pixels = m_pixels;
    for (qint64 along = begin; along < last; ++along, edge += edgeStep) {
        const qint64 first = edge >> 16;
        if (first < 0 || first + thickness >= breadth) {
            continue;
        }
        const QRgb spilt = scaled(ink, static_cast<unsigned>((edge >> 8) & 255));
        QRgb* pixel = pixels + along * alongStep + first * acrossStep;
        *pixel = paintedOver(ink - spilt, *pixel);
        for (int across = 1; across <= thickness; ++across) {
            pixel += acrossStep;
            *pixel = paintedOver(across < thickness ? ink : spilt, *pixel);
        }
    }
}

void MosaicRaster::putTintsUnderInk() {
    for (int row = 0; row < m_height; ++row) {
        Tint* changes = m_changes.data() + qsizetype{row} * (m_width + 2);
        QRgb* pixels = m_pixels + qsizetype{row} * m_width;
        Tint sum{};
        QRgb colour = 0;
        const auto [first, end] = m_changed[static_cast<std::size_t>(row)];
        for (int column = first; column < std::min(end, m_width); ++column) {
            if (const Tint& change = changes[column]; change[3] != 0 || change[0] != 0 || change[2] != 0) {
                sum = {sum[0] + change[0], sum[1] + change[1], sum[2] + change[2], sum[3] + change[3]};
                colour = colourOfSum(sum);
            }
            pixels[column] = paintedOver(pixels[column], colour);
        }
        std::fill(changes + first, changes + std::max(first, end), Tint{});
    }
}

} // namespace steradian::app
