#include "plot/chart_legend.h"

#include "figure/theme.h"

#include <QPainter>

#include <array>

namespace steradian::app {
namespace {

// In font sizes. A sample is long enough to show any pattern of dashes.
constexpr double sampleLength = 2.4;
constexpr double nameStart = sampleLength + 0.45;
constexpr double entryGap = 1.1;

} // namespace

void paintDot(QPainter& painter, QPointF centre, double radius, const QColor& colour, std::size_t style) {
    // A circle, a triangle, a square and a diamond, and then the same again but hollow.
    static const std::array<QPolygonF, 4> outlines{QPolygonF(), QPolygonF{{0, -1.2}, {1.1, 0.75}, {-1.1, 0.75}},
                                                   QPolygonF(QRectF(-0.85, -0.85, 1.7, 1.7)),
                                                   QPolygonF{{0, -1.2}, {1.2, 0}, {0, 1.2}, {-1.2, 0}}};
    painter.setPen(QPen(colour, 0.4 * radius, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
    painter.setBrush(style < outlines.size() ? colour : theme().background);
    if (const QPolygonF& outline = outlines.at(style % outlines.size()); outline.isEmpty()) {
        painter.drawEllipse(centre, radius, radius);
    } else {
        painter.drawPolygon(QTransform::fromScale(radius, radius).map(outline).translated(centre));
    }
}

ChartLegend::ChartLegend(const QList<Entry>& entries, const QFont& font, double width)
    : m_font(font), m_width(width) {
    for (const Entry& entry : entries) {
        if (m_rows.isEmpty() || widthOf(m_rows.last()) + widthOf(entry) > width) {
            m_rows.emplace_back();
        }
        m_rows.last().append(entry);
    }
}

double ChartLegend::widthOf(const Entry& entry) const {
    return (nameStart + entryGap) * m_font.pixelSize() + QFontMetricsF(m_font).horizontalAdvance(entry.name);
}

double ChartLegend::widthOf(const QList<Entry>& row) const {
    double width = 0;
    for (const Entry& entry : row) {
        width += widthOf(entry);
    }
    return width;
}

void ChartLegend::paint(QPainter& painter) const {
    const double em = m_font.pixelSize();
    painter.setFont(m_font);
    QPointF start(0, rowHeight() / 2);
    for (const QList<Entry>& row : m_rows) {
        start.setX((m_width - widthOf(row) + entryGap * em) / 2);
        for (const Entry& entry : row) {
            const QLineF sample(start, start + QPointF(sampleLength * em, 0));
            painter.setPen(entry.pen);
            if (entry.dotStyle) {
                paintDot(painter, sample.p2() - QPointF(em / 4, 0), entry.pen.widthF() + em / 16, entry.pen.color(),
                         *entry.dotStyle);
            } else {
                painter.drawLine(sample);
            }
            painter.setPen(theme().ink);
            painter.drawText(start + em * QPointF(nameStart, 0.36), entry.name);
            start.rx() += widthOf(entry);
        }
        start.ry() += rowHeight();
    }
}

} // namespace steradian::app
