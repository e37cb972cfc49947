#include "paint/drawing_painter.h"

#include "figure/clipping.h"
#include "figure/theme.h"
#include "paint/mosaic_painter.h"
#include "paint/stage_painter.h"
#include "paint/svg_recorder.h"
#include "text/progress.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <QScopeGuard>

#include <map>

namespace steradian::app {
namespace {

QBrush brushOf(const Fill& fill) {
    if (!fill.glow) {
        return fill.colour;
    }
    constexpr int stops = 8;
    QRadialGradient gradient(fill.glow->centre, fill.glow->radius);
    for (int stop = 0; stop <= stops; ++stop) {
        const double distance = static_cast<double>(stop) / stops;
        gradient.setColorAt(distance, blended(fill.colour, fill.glow->outer, distance * distance));
    }
    return gradient;
}

/// The lines are cut here, since an SVG made by Qt 6.4 has no clipping.
void paintHatch(QPainter& painter, const Fill& fill) {
    std::map<int, std::vector<double>> crossings; // For each line, the x at which it meets an edge.
    const auto phaseOf = [](QPointF point) { return (point.x() + point.y()) / Fill::hatchPeriod; };
    for (const QPolygonF& contour : fill.contours) {
        QPointF from = contour.last();
        for (const QPointF to : contour) {
            const auto [low, high] = std::minmax({phaseOf(from), phaseOf(to)});
            for (auto line = static_cast<int>(std::ceil(low)); line < high; ++line) {
                crossings[line].push_back(
                    std::lerp(from.x(), to.x(), (line - phaseOf(from)) / (phaseOf(to) - phaseOf(from))));
            }
            from = to;
        }
    }
    QPainterPath lines;
    for (auto& [line, xs] : crossings) {
        std::sort(xs.begin(), xs.end());
        for (std::size_t index = 1; index < xs.size(); index += 2) {
            lines.moveTo(xs[index - 1], line * Fill::hatchPeriod - xs[index - 1]);
            lines.lineTo(xs[index], line * Fill::hatchPeriod - xs[index]);
        }
    }
    painter.strokePath(lines, QPen(fill.hatch, Fill::hatchWidth, Qt::SolidLine, Qt::FlatCap));
}

/// PDF viewers show Qt's translucent gradients as opaque, so these are made of flat rings.
void paintFadingInRings(QPainter& painter, const QPainterPath& area, const QColor& colour, const Glow& glow) {
    constexpr int rings = 16;
    painter.save();
    painter.setClipPath(area, Qt::IntersectClip);
    for (int ring = 0; ring < rings; ++ring) {
        QPainterPath band;
        for (const int edge : {ring, ring + 1}) {
            const double radius = glow.radius * (edge == rings ? 2 : std::sqrt(1.0 * edge / rings));
            band.addEllipse(glow.centre, radius, radius);
        }
        painter.fillPath(band, blended(colour, glow.outer, (ring + 0.5) / rings));
    }
    painter.restore();
}

void paintFill(QPainter& painter, const Fill& fill) {
    QPainterPath area;
    for (const QPolygonF& contour : fill.contours) {
        area.addPolygon(contour);
        area.closeSubpath();
    }
    if (fill.glow && fill.glow->outer.alpha() < fill.colour.alpha() &&
        painter.paintEngine()->type() == QPaintEngine::Pdf) {
        paintFadingInRings(painter, area, fill.colour, *fill.glow);
    } else {
        painter.fillPath(area, brushOf(fill));
    }
    if (fill.hatch.isValid()) {
        paintHatch(painter, fill);
    }
}

void paintLine(QPainter& painter, const Line& line) {
    if (line.points.size() == 2 && line.points[0] == line.points[1]) {
        return; // A ray seen end on would be an error in a PDF.
    }
    QPen pen(line.pen.colour, line.pen.width, Qt::SolidLine, line.pen.dashed ? Qt::FlatCap : Qt::RoundCap,
             Qt::RoundJoin);
    if (line.pen.dashed) {
        pen.setDashPattern({Line::dashLength / line.pen.width, Line::gapLength / line.pen.width});
    }
    painter.setPen(pen);
    painter.drawPolyline(line.points);
}

void paintText(QPainter& painter, const Glyph& glyph) {
    const QFont font = glyph.font();
    const QFontMetricsF metrics(font);
    const QPointF middle(0, 0.32 * font.pixelSize());
    const QPen halo(glyph.emphasised ? theme().highlight : faded(theme().background, 0.8),
                    glyph.emphasised ? 10 : 3.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    painter.setFont(font);
    painter.setPen(glyph.colour);
    // A page is read in whatever typeface the phone has, so its browser must draw the halo too.
    if (auto* recorder = dynamic_cast<SvgRecorder*>(painter.device())) {
        recorder->addLabel(middle, glyph.text, halo);
        return;
    }
    const QPointF start = middle - QPointF(metrics.horizontalAdvance(glyph.text) / 2, 0);
    QPainterPath letters;
    letters.addText(start, font, glyph.text);
    letters.setFillRule(Qt::WindingFill);
    painter.strokePath(letters, halo);
    if (painter.paintEngine()->type() == QPaintEngine::Raster) {
        painter.fillPath(letters, glyph.colour);
    } else { // In a vector drawing it stays text, which can be found and edited.
        painter.drawText(start, glyph.text);
    }
}

void paintPlus(QPainter& painter, double arm) {
    painter.drawLine(QPointF(-arm, 0), QPointF(arm, 0));
    painter.drawLine(QPointF(0, -arm), QPointF(0, arm));
}

void paintMarker(QPainter& painter, const Glyph& glyph) {
    using enum Glyph::Form;
    const double radius = glyph.radius();
    if (glyph.form == Ring) {
        painter.setBrush(Qt::NoBrush);
        for (const QPen& pen : {QPen(theme().background, 5.5), QPen(glyph.colour, 2.5)}) {
            painter.setPen(pen);
            painter.drawEllipse(QPointF(), radius, radius);
        }
        return;
    }
    const bool solid = glyph.form == Dot || glyph.form == Cross || glyph.emphasised;
    const QColor line = solid ? theme().background : glyph.colour;
    painter.setBrush(solid ? glyph.colour : theme().background);
    painter.setPen(QPen(line, solid || glyph.form == Plus ? 1.2 : 2.2));
    painter.rotate(glyph.form == Diamond || glyph.form == Cross ? 45 : 0);
    if (glyph.form == Diamond || glyph.form == Square) {
        const double half = 0.85 * radius;
        painter.drawRoundedRect(QRectF(-half, -half, 2 * half, 2 * half), 1.5, 1.5);
    } else {
        painter.drawEllipse(QPointF(), radius, radius);
    }
    if (glyph.form == Plus || glyph.form == Cross) {
        painter.setPen(QPen(line, radius / 4, Qt::SolidLine, Qt::RoundCap));
        paintPlus(painter, radius / 2);
    }
}

QRectF insetBy(double pixels, const QRectF& area) {
    return area.adjusted(pixels, pixels, -pixels, -pixels);
}

std::vector<Line> linesWithin(const std::vector<Line>& lines, const QRectF& view) {
    std::vector<Line> pieces;
    for (const Line& line : lines) {
        for (const QPolygonF& points : clippedLine(line.points, insetBy(line.pen.width / 2, view))) {
            pieces.push_back({points, line.pen});
        }
    }
    return pieces;
}

Mosaic mosaicWithin(const Mosaic& mosaic, const QRectF& view) {
    Mosaic cut{.dots = mosaic.dots};
    const auto add = [&cut](const QPolygonF& points, QRgb tint, QRgb ink) {
        if (!points.isEmpty()) {
            cut.points.insert(cut.points.end(), points.begin(), points.end());
            cut.paths.push_back({cut.points.size(), tint, ink});
        }
    };
    mosaic.forEachPath([&](const Mosaic::Path& path, std::span<const QPointF> points) {
        throwIfStopped();
        const QPolygonF whole(QList<QPointF>(points.begin(), points.end()));
        if (qAlpha(path.tint) > 0) {
            add(clippedContour(whole, view), path.tint, 0);
        }
        for (const QPolygonF& piece :
             qAlpha(path.ink) > 0 ? clippedLine(whole, insetBy(0.5, view)) : std::vector<QPolygonF>()) {
            add(piece, 0, path.ink);
        }
    });
    return cut;
}

/// A drawing runs a little past its view, so that no cut end shows. This one ends at the edge.
Drawing withoutMargin(Drawing drawing) {
    const QRectF view(QPointF(), drawing.size);
    for (Layer& layer : drawing.layers) {
        for (Fill& fill : layer.fills) {
            for (QPolygonF& contour : fill.contours) {
                contour =
                    clippedContour(contour, fill.hatch.isValid() ? insetBy(Fill::hatchWidth / 2, view) : view);
            }
            std::erase_if(fill.contours, std::mem_fn(&QPolygonF::isEmpty));
        }
        layer.lines = linesWithin(layer.lines, view);
    }
    if (drawing.solids) {
        drawing.solids->edges = linesWithin(drawing.solids->edges, view);
    }
    drawing.mosaic = mosaicWithin(drawing.mosaic, view);
    std::erase_if(drawing.sprites, [&](const Sprite& sprite) {
        return !insetBy(-1, view).contains(sprite.glyph.bounds().translated(sprite.position));
    });
    return drawing;
}

void paintClipped(QPainter& painter, const Drawing& drawing) {
    painter.save();
    const auto restore = qScopeGuard([&painter] { painter.restore(); }); // Even if it is stopped.
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(QRectF(QPointF(), drawing.size));
    Progress progress(drawingStage, std::ssize(drawing.layers));
    for (const Layer& layer : drawing.layers) {
        progress.step();
        if (drawing.solids && &layer == &drawing.layers.back()) {
            paintStage(painter, *drawing.solids);
            for (const Line& edge : drawing.solids->edges) {
                paintLine(painter, edge);
            }
        }
        for (const Fill& fill : layer.fills) {
            throwIfStopped();
            paintFill(painter, fill);
        }
        if (&layer == &drawing.layers.back()) {
            paintMosaic(painter, drawing);
        }
        for (const Line& line : layer.lines) {
            throwIfStopped();
            paintLine(painter, line);
        }
    }
    for (const Sprite& sprite : drawing.sprites) {
        painter.setOpacity(sprite.opacity());
        painter.translate(sprite.position);
        paintGlyph(painter, sprite.glyph);
        painter.translate(-sprite.position);
    }
}

} // namespace

void paintGlyph(QPainter& painter, const Glyph& glyph) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (glyph.isText()) {
        paintText(painter, glyph);
    } else {
        paintMarker(painter, glyph);
    }
    painter.restore();
}

void paintDrawing(QPainter& painter, const Drawing& drawing) {
    // An SVG made by Qt 6.4 has no clipping, and the margin of one view would lie over the next.
    if (painter.paintEngine()->type() == QPaintEngine::SVG) {
        paintClipped(painter, withoutMargin(drawing));
    } else {
        paintClipped(painter, drawing);
    }
}

} // namespace steradian::app
