#include "ui/working/symbol_view.h"

#include "figure/theme.h"
#include "working/equations.h"

#include <QPainter>
#include <QResizeEvent>
#include <QSvgRenderer>

namespace steradian::app {
namespace {

constexpr double emPixels = 16;
constexpr int equationPadding = 4;

} // namespace

EquationView::EquationView(Workspace& workspace) : SymbolView(workspace) {}

void EquationView::show(const EquationUse& use) {
    if (m_use != use || m_theme != themeName()) {
        m_use = use;
        m_theme = themeName();
        typeset();
    }
}

void EquationView::resizeEvent(QResizeEvent* event) {
    if (!m_use.key.isEmpty() && event->size().width() != event->oldSize().width()) {
        typeset();
    }
}

void EquationView::typeset() {
    const Equation equation = equationNamed(m_use.key);
    m_number = equation.numberText();
    setAccessibleName(tr("Equation %1: %2").arg(equation.number, equation.tex));

    auto [svg, symbols] = colouredEquation(m_use);
    QSvgRenderer renderer(svg.replace("currentColor", theme().ink.name()).toUtf8());
    const QRectF box = renderer.viewBoxF();
    const double room = std::max(20, width() - fontMetrics().horizontalAdvance(m_number) - 10);
    const double scale = std::min(emPixels / 1000, room / box.width());
    // The height must not shrink with the width: a scroll bar would come, make itself needless, and go, for ever.
    const int fullHeight = static_cast<int>(std::ceil(emPixels / 1000 * box.height())) + 2 * equationPadding;
    const QRectF target(QPointF(2, (fullHeight - scale * box.height()) / 2), scale * box.size());

    m_spots.clear();
    for (const auto& [id, symbol] : symbols) {
        const QRectF bounds = renderer.transformForElement(id).mapRect(renderer.boundsOnElement(id));
        m_spots.append({QRectF(target.topLeft() + scale * (bounds.topLeft() - box.topLeft()), scale * bounds.size())
                            .adjusted(-2, -3, 2, 3),
                        symbol});
    }
    setFixedHeight(fullHeight);
    m_image = QImage(size() * m_resolution, QImage::Format_ARGB32_Premultiplied);
    m_image.setDevicePixelRatio(m_resolution);
    m_image.fill(Qt::transparent);
    if (QPainter painter; !m_image.isNull() && painter.begin(&m_image)) {
        renderer.render(&painter, target);
    }
    update();
}

QList<SymbolView::Spot> EquationView::spots() const {
    return m_spots;
}

void EquationView::paint(QPainter& painter) {
    // On a projector it is painted magnified.
    if (const double resolution = painter.deviceTransform().m11();
        resolution != m_resolution && !m_use.key.isEmpty()) {
        m_resolution = resolution;
        typeset();
    }
    painter.drawImage(0, 0, m_image);
    painter.setPen(theme().quiet);
    painter.drawText(rect(), Qt::AlignRight | Qt::AlignVCenter, m_number);
}

} // namespace steradian::app
