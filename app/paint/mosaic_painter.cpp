#include "paint/mosaic_painter.h"

#include "paint/mosaic_raster.h"

#include <steradian/stop.h>

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>

namespace steradian::app {
namespace {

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
void paintAsPaths(QPainter& painter, const Mosaic& mosaic) {
    for (const bool isInk : {false, true}) {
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
            constexpr int mostPointsStroked = 2000;
            throwIfStopped();
            if (const QRgb own = isInk ? path.ink : path.tint; qAlpha(own) > 0) {
                if (own != colour || (isInk && batch.elementCount() > mostPointsStroked)) {
                    paintBatch();
                    colour = own;
                }
                batch.addPolygon(QList<QPointF>(points.begin(), points.end()));
            }
        });
        paintBatch();
    }
}

} // namespace

void paintMosaic(QPainter& painter, const Drawing& drawing) {
    if (drawing.mosaic.paths.empty()) {
        return;
    }
    painter.save();
    if (painter.paintEngine()->type() == QPaintEngine::Raster) {
        paintAsPixels(painter, drawing);
    } else {
        paintAsPaths(painter, drawing.mosaic);
    }
    painter.restore();
}

} // namespace steradian::app
