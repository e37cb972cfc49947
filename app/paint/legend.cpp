#include "paint/legend.h"

#include "figure/dots.h"
#include "figure/glyph.h"
#include "figure/theme.h"
#include "measure/counted_catalogue.h"
#include "scene/kind.h"
#include "scene/point_table.h"
#include "text/text.h"

#include <QPainter>

namespace steradian::app {
namespace {

constexpr double margin = 24;
constexpr double rowHeight = 32;
constexpr double swatchSide = 18;
constexpr double nameIndent = swatchSide + 12;
constexpr double columnGap = 22;
constexpr qsizetype longestName = 60;

QFont legendFont(QFont::Weight weight) {
    QFont font = typeface(19, weight);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

/// One of a survey's many fields, or of a file's many parts, would only be a line in a long list.
bool hasManyParts(const Shape& shape) {
    constexpr qsizetype few = 12;
    return shape.kind().traits().coversOperands && shape.operands.size() > few;
}

/// Its own, or for a hidden union that stands for its parts, theirs. Invalid if it has no line.
QColor listedColourOf(const Snapshot& snapshot, const Shape& shape) {
    // Among very many, what is made of them is what is worth the room.
    constexpr qsizetype mostWithOperands = 200;
    const Scene& scene = snapshot.scene();
    const std::vector<const Shape*> users = snapshot.measured.usersOf(shape.id);
    if (!shape.visible) {
        const Shape& part = hasManyParts(shape) ? scene.shape(shape.operands.first()) : shape;
        return part.visible ? toQColor(part.colour) : QColor();
    }
    const auto standsForIt = [&](const Shape* user) {
        return hasManyParts(*user) && (!user->visible || scene.shapes.size() > mostWithOperands);
    };
    return std::any_of(users.begin(), users.end(), standsForIt) ? QColor() : toQColor(shape.colour);
}

} // namespace

Legend::Legend(const Snapshot& snapshot, const std::pair<QString, QString>& varied, double tallest,
               double leastWidth) {
    if (!varied.first.isEmpty()) {
        m_rows.append({QColor(), false, labelText(varied.first, longestName), varied.second});
    }
    if (isProjected(snapshot.view.measure)) {
        m_rows.append({QColor(), false, traitsOf(snapshot.view.measure).name, QString()});
    }
    for (const Shape& shape : snapshot.scene().shapes) {
        const QColor colour = listedColourOf(snapshot, shape);
        if (!colour.isValid()) {
            continue;
        }
        const Measurement& measurement = snapshot.measured.of(shape.id);
        m_rows.append({colour, shape.visible && shape.kind().traits().isCombination,
                       labelText(shape.name, longestName), snapshot.valueText(shape.id)});
        if (measurement.unionSolidAngle && !isProjected(snapshot.view.measure)) {
            m_rows.append({QColor(), false, labelText(unionName(snapshot.scene(), shape), longestName),
                           solidAngleText(*measurement.unionSolidAngle, snapshot.notation)});
        }
    }
    addCatalogues(snapshot);
    const auto fitting = std::max<qsizetype>(1, static_cast<qsizetype>((tallest - 2 * margin) / rowHeight));
    if (const qsizetype hidden = m_rows.size() - fitting + 1; hidden > 1) {
        m_rows.resize(fitting - 1);
        m_rows.append({QColor(), false, Text::tr("and %1 more").arg(hidden), QString()});
    }
    double names = 0;
    double values = 0;
    for (const Row& row : std::as_const(m_rows)) {
        names = std::max(names, QFontMetricsF(legendFont(QFont::DemiBold)).horizontalAdvance(row.name));
        values = std::max(values, QFontMetricsF(legendFont(QFont::Normal)).horizontalAdvance(row.value));
    }
    if (!m_rows.isEmpty()) {
        m_size = {std::max(leastWidth, 2 * margin + nameIndent + names + columnGap + values),
                  2 * margin + rowHeight * static_cast<double>(m_rows.size())};
    }
}

void Legend::addCatalogues(const Snapshot& snapshot) {
    const Scene& scene = snapshot.scene();
    const Shape* shape = reportedShape(scene, snapshot.selection);
    const std::vector<CountedCatalogue> counted = countCatalogues(snapshot.measured, shape);
    for (const Catalogue& catalogue : scene.catalogues) {
        if (!catalogue.visible) {
            continue;
        }
        m_rows.append({faded(dotColourOf(catalogue), 0.7), false, labelText(catalogue.name, longestName),
                       countText(catalogue.table->pointCount()), 4.5});
        if (const CountedCatalogue* own = findCounted(counted, catalogue, scene);
            own != nullptr && shape != nullptr) {
            const QString words = own->count.isFromProbe ? Text::tr("in %1, from the probe") : Text::tr("in %1");
            m_rows.append({insideColourOf(catalogue), false, words.arg(labelText(shape->name, longestName)),
                           countText(own->count.inside), 5.6});
        }
    }
}

void Legend::paint(QPainter& painter) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QRectF line(margin, margin, m_size.width() - 2 * margin, rowHeight);
    for (const Row& row : m_rows) {
        const QRectF swatch(line.left(), line.center().y() - swatchSide / 2, swatchSide, swatchSide);
        if (row.dotSize > 0) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(row.colour);
            for (const QPointF offset : {QPointF(-5, 3), QPointF(0, -5), QPointF(5.5, 4.5)}) {
                painter.drawEllipse(swatch.center() + offset, row.dotSize / 2, row.dotSize / 2);
            }
        } else if (row.colour.isValid()) {
            painter.setPen(QPen(row.colour, 2));
            painter.setBrush(tinted(row.colour, 0.35));
            painter.drawRoundedRect(swatch, 3, 3);
        }
        if (row.hatched) {
            const QPointF centre = swatch.center();
            painter.setPen(QPen(row.colour, 1.2));
            painter.drawLine(swatch.bottomLeft() + QPointF(1, -1), swatch.topRight() + QPointF(-1, 1));
            painter.drawLine(QPointF(swatch.left(), centre.y()), QPointF(centre.x(), swatch.top()));
            painter.drawLine(QPointF(centre.x(), swatch.bottom()), QPointF(swatch.right(), centre.y()));
        }
        painter.setPen(theme().ink);
        painter.setFont(legendFont(QFont::DemiBold));
        painter.drawText(line.adjusted(nameIndent, 0, 0, 0), Qt::AlignVCenter | Qt::AlignLeft, row.name);
        painter.setFont(legendFont(QFont::Normal));
        painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight, row.value);
        line.translate(0, rowHeight);
    }
    painter.restore();
}

} // namespace steradian::app
