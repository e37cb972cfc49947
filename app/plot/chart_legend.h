#pragma once

#include <QFont>
#include <QPen>

#include <optional>

class QPainter;

namespace steradian::app {

/// Paints one value of a curve that is no line. Each `style` has a shape of its own, for greyscale.
void paintDot(QPainter& painter, QPointF centre, double radius, const QColor& colour, std::size_t style);

/// Names a chart's curves, in as many rows as they need. The legend of Qt Charts would cut the names short.
class ChartLegend {
public:
    struct Entry {
        QString name;
        QPen pen;
        /// With a style, its sample is such a dot, and not a line.
        std::optional<std::size_t> dotStyle;
    };

    ChartLegend() = default;
    ChartLegend(const QList<Entry>& entries, const QFont& font, double width);

    [[nodiscard]] double height() const { return static_cast<double>(m_rows.size()) * rowHeight(); }

    /// Each row is centred in the width, from the painter's origin down.
    void paint(QPainter& painter) const;

private:
    [[nodiscard]] double rowHeight() const { return 1.45 * m_font.pixelSize(); }
    [[nodiscard]] double widthOf(const Entry& entry) const;
    [[nodiscard]] double widthOf(const QList<Entry>& row) const;

    QList<QList<Entry>> m_rows;
    QFont m_font;
    double m_width = 0;
};

} // namespace steradian::app
