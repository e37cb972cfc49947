#include "paint/drawing_painter.h"

#include "figure/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace steradian::app {
namespace {

QBrush brushOf(const Fill& fill) {
    if (!fill.glow) {
        return fill.colour;
    }
    constexpr int stops = 8;
    QRadialGradient gradient(fill.glow->centre, fill.glow->radius);
    for (int stop = 0; stop <= stops; ++stop) {
        const float distance = static_cast<float>(stop) / stops;
        const auto mixed = [&](float (QColor::*channel)() const) {
            return std::lerp((fill.colour.*channel)(), (fill.glow->outer.*channel)(), distance * distance);
        };
        gradient.setColorAt(distance, QColor::fromRgbF(mixed(&QColor::redF), mixed(&QColor::greenF),
                                                       mixed(&QColor::blueF), mixed(&QColor::alphaF)));
    }
    return gradient;
}

void paintHatch(QPainter& painter, const QPainterPath& area, const QColor& colour) {
    const QRectF box = area.boundingRect();
    painter.save();
    painter.setClipPath(area, Qt::IntersectClip);
    painter.setPen(QPen(colour, Fill::hatchWidth));
    const auto first = static_cast<int>((box.left() + box.top()) / Fill::hatchPeriod);
    const auto last = static_cast<int>((box.right() + box.bottom()) / Fill::hatchPeriod);
    for (int line = first; line <= last; ++line) {
        const double sum = line * Fill::hatchPeriod;
        painter.drawLine(QPointF(sum - box.top(), box.top()), QPointF(sum - box.bottom(), box.bottom()));
    }
    painter.restore();
}

void paintFill(QPainter& painter, const Fill& fill) {
    QPainterPath area;
    for (const QPolygonF& contour : fill.contours) {
        area.addPolygon(contour);
        area.closeSubpath();
    }
    painter.fillPath(area, brushOf(fill));
    if (fill.hatch.isValid()) {
        paintHatch(painter, area, fill.hatch);
    }
}

void paintLine(QPainter& painter, const Line& line) {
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
    QPainterPath letters;
    letters.addText(-metrics.horizontalAdvance(glyph.text) / 2, 0.32 * font.pixelSize(), font, glyph.text);
    letters.setFillRule(Qt::WindingFill);
    painter.strokePath(letters,
                       QPen(faded(theme::background, 0.8), 3.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.fillPath(letters, glyph.colour);
}

void paintPlus(QPainter& painter, double arm) {
    painter.drawLine(QPointF(-arm, 0), QPointF(arm, 0));
    painter.drawLine(QPointF(0, -arm), QPointF(0, arm));
}

void paintMarker(QPainter& painter, const Glyph& glyph) {
    using enum Glyph::Form;
    const double radius = glyph.radius();
    const bool solid = glyph.form == Dot || glyph.form == Cross || glyph.emphasised;
    const QColor line = solid ? theme::background : glyph.colour;
    painter.setBrush(solid ? glyph.colour : theme::background);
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
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setClipRect(QRectF(QPointF(), drawing.size));
    for (const Layer& layer : drawing.layers) {
        for (const Fill& fill : layer.fills) {
            paintFill(painter, fill);
        }
        for (const Line& line : layer.lines) {
            paintLine(painter, line);
        }
    }
    for (const Sprite& sprite : drawing.sprites) {
        painter.setOpacity(sprite.opacity());
        painter.translate(sprite.position);
        paintGlyph(painter, sprite.glyph);
        painter.translate(-sprite.position);
    }
    painter.restore();
}

} // namespace steradian::app
