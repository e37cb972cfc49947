#include "ui/working/symbol_view.h"

#include "figure/theme.h"

#include <QPainter>

namespace steradian::app {
namespace {

constexpr double windingRadius = 66;
constexpr qsizetype mostStepsNumbered = 12;

} // namespace

WindingView::WindingView(Workspace& workspace) : SymbolView(workspace) {
    setFixedHeight(static_cast<int>(2 * windingRadius) + 36);
    setAccessibleName(tr("The product of Eq 25, winding about the origin of the complex plane"));
}

void WindingView::show(const Winding& winding) {
    m_winding = winding;
    update();
}

QPointF WindingView::pointAt(double steps) const {
    const qsizetype count = m_winding.steps.size();
    const qsizetype step = std::min(static_cast<qsizetype>(steps), count - 1);
    const double argument = std::lerp(step == 0 ? 0 : m_winding.steps[step - 1].argument,
                                      m_winding.steps[step].argument, steps - static_cast<double>(step));
    const double radius = windingRadius * (0.4 + 0.6 * steps / static_cast<double>(count));
    return QRectF(rect()).center() + radius * QPointF(std::cos(argument), -std::sin(argument));
}

QList<SymbolView::Spot> WindingView::spots() const {
    QList<Spot> result;
    for (const Winding::Step& step : m_winding.steps) {
        result.append(
            {QRectF(-7, -7, 14, 14).translated(pointAt(static_cast<double>(result.size() + 1))), step.symbol});
    }
    return result;
}

void WindingView::paint(QPainter& painter) {
    const QPointF origin = QRectF(rect()).center();
    const QPointF across(windingRadius + 26, 0);
    const QPointF up(0, -windingRadius - 14);
    const auto writeAt = [&](QPointF centre, const QString& text) {
        painter.drawText(QRectF(-30, -10, 60, 20).translated(centre), Qt::AlignCenter, text);
    };
    painter.setPen(faded(theme().quiet, 0.6));
    painter.drawLine(origin - across, origin + across);
    painter.drawLine(origin - up, origin + up);
    painter.setPen(theme().quiet);
    writeAt(origin + across + QPointF(14, 0), tr("Re"));
    writeAt(origin + up + QPointF(-14, 4), tr("Im"));

    const qsizetype count = m_winding.steps.size();
    const qsizetype points = 360 / count * count;
    QPolygonF spiral;
    for (qsizetype point = 0; point <= points; ++point) {
        spiral.append(pointAt(static_cast<double>(point * count) / static_cast<double>(points)));
    }
    painter.setPen(QPen(m_winding.colour, 2));
    painter.drawPolyline(spiral);
    painter.setPen(QPen(theme().ink, 1.4));
    painter.drawLine(origin, spiral.last());
    painter.setBrush(m_winding.colour);
    for (qsizetype step = 1; step <= count; ++step) {
        const QPointF point = pointAt(static_cast<double>(step));
        const double size = count <= mostStepsNumbered ? 3.5 : 2;
        painter.setPen(Qt::NoPen);
        painter.drawEllipse(point, size, size);
        if (count <= mostStepsNumbered) {
            const QLineF outwards = QLineF(origin, point).unitVector();
            painter.setPen(theme().ink);
            writeAt(point + 11 * QPointF(outwards.dx(), outwards.dy()),
                    QString::number(m_winding.steps[step - 1].symbol.index + 1));
        }
    }
}

} // namespace steradian::app
