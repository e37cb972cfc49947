#include "paint/mosaic_painter.h"

#include "paint/mosaic_raster.h"

#include <steradian/stop.h>

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <QScopeGuard>

#include <numeric>

namespace steradian::app {
namespace {

constexpr int mostPointsStroked = 2000;

/// In bands, since the sums of a whole large picture would not fit in memory.
void paintAsPixels(QPainter& painter, const Drawing& drawing) {
    constexpr int pixelsABand = 2'000'000;
    const double scale = painter.deviceTransform().m11();
    const QSize size = (scale * drawing.size).toSize().expandedTo({1, 1});
    const int overlap = qCeil(scale) + 1; // A hairline is not drawn right up to a band's edge.
    MosaicRaster raster;
    painter.scale(1 / scale, 1 / scale);
    for (int top = 0, rows = pixelsABand / size.width(); top < size.height(); top += rows) {
        throwIfStopped();
        const QRect band(0, top, size.width(), std::min(rows, size.height() - top));
        painter.drawImage(band.topLeft(),
                          raster.render(drawing.mosaic, scale, band.adjusted(0, -overlap, 0, overlap)),
                          QRect(QPoint(0, overlap), band.size()));
    }
}

/// Neighbours of one colour make one path, so here tints do not deepen where they overlap.
void paintAsPaths(QPainter& painter, const Mosaic& mosaic, QRgb Mosaic::Path::* part) {
    const bool isInk = part == &Mosaic::Path::ink;
    QPainterPath batch;
    QRgb colour = 0;
    const auto paintBatch = [&] {
        batch.setFillRule(Qt::WindingFill);
        if (isInk && !batch.isEmpty()) {
            painter.strokePath(batch,
                               QPen(QColor::fromRgba(colour), 0.8, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin));
        } else if (!batch.isEmpty()) {
            painter.fillPath(batch, QColor::fromRgba(colour));
        }
        batch.clear();
    };
    mosaic.forEachPath([&](const Mosaic::Path& path, std::span<const QPointF> points) {
        throwIfStopped();
        if (const QRgb own = path.*part; qAlpha(own) > 0) {
            if (own != colour || (isInk && batch.elementCount() > mostPointsStroked)) {
                paintBatch();
                colour = own;
            }
            batch.addPolygon(QList<QPointF>(points.begin(), points.end()));
        }
    });
    paintBatch();
}

/// Each dot is a stroke of almost no length with round ends, which takes a fifth of a circle's bytes.
void paintDotsAsPaths(QPainter& painter, const Dots& dots, std::size_t pen) {
    QPainterPath batch;
    const auto paintBatch = [&] {
        if (!batch.isEmpty()) {
            painter.strokePath(batch,
                               QPen(dots.pens[pen].colour, dots.pens[pen].width, Qt::SolidLine, Qt::RoundCap));
        }
        batch.clear();
    };
    for (const DotPlaces::Dot& dot : dots.places->dots()) {
        if (dots.penOf(dot) == pen) {
            batch.moveTo(dot.x - 0.01, dot.y);
            batch.lineTo(dot.x + 0.01, dot.y);
        }
        if (batch.elementCount() > mostPointsStroked) {
            paintBatch();
        }
    }
    paintBatch();
}

/// Very many dots go into a vector drawing as an image, since viewers would take minutes over them.
void paintDotsAmongPaths(QPainter& painter, const Drawing& drawing) {
    constexpr std::size_t mostAsPaths = 30'000;
    constexpr double pixelsOfImage = 4e6;
    const std::vector<Dots>& layers = drawing.mosaic.dots;
    const std::size_t count = std::transform_reduce(layers.begin(), layers.end(), std::size_t{0}, std::plus(),
                                                    [](const Dots& dots) { return dots.places->dots().size(); });
    if (count <= mostAsPaths) {
        for (const Dots& dots : layers) {
            paintDotsAsPaths(painter, dots, 0);
            paintDotsAsPaths(painter, dots, 1);
        }
        return;
    }
    const double scale = std::sqrt(pixelsOfImage / (drawing.size.width() * drawing.size.height()));
    const QImage image =
        MosaicRaster().render({.dots = layers}, scale, {QPoint(), (scale * drawing.size).toSize()});
    painter.setRenderHints(QPainter::LosslessImageRendering | QPainter::SmoothPixmapTransform);
    painter.drawImage(QRectF(QPointF(), QSizeF(image.size()) / scale), image);
}

} // namespace

void paintMosaic(QPainter& painter, const Drawing& drawing) {
    if (drawing.mosaic.isEmpty()) {
        return;
    }
    painter.save();
    const auto restore = qScopeGuard([&painter] { painter.restore(); }); // Even if it is stopped.
    if (painter.paintEngine()->type() == QPaintEngine::Raster) {
        paintAsPixels(painter, drawing);
    } else {
        paintAsPaths(painter, drawing.mosaic, &Mosaic::Path::tint);
        paintDotsAmongPaths(painter, drawing);
        paintAsPaths(painter, drawing.mosaic, &Mosaic::Path::ink);
    }
}

} // namespace steradian::app
