#include "ui/working/symbol_view.h"

#include "figure/theme.h"
#include "widgets/fitted_text.h"
#include "widgets/style.h"

#include <QMouseEvent>
#include <QPainter>

namespace steradian::app {

SymbolView::SymbolView(Workspace& workspace) : m_workspace(workspace) {
    setMouseTracking(true);
    connect(&workspace.document(), &Document::stalenessChanged, this, qOverload<>(&QWidget::update));
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(&workspace.display(), &Display::marksChanged, this, [this] {
        if (litAreas() != m_lit) {
            update();
        }
    });
}

QList<QRectF> SymbolView::litAreas() const {
    QList<QRectF> areas;
    for (const Spot& spot : spots()) {
        if (m_workspace.display().highlight().matches(spot.symbol)) {
            areas.append(spot.area);
        }
    }
    return areas;
}

void SymbolView::mouseMoveEvent(QMouseEvent* event) {
    Symbol under;
    for (const Spot& spot : spots()) {
        under = spot.area.contains(event->position()) ? spot.symbol : under;
    }
    m_workspace.display().setHighlight(under);
}

void SymbolView::leaveEvent(QEvent* /*event*/) {
    m_workspace.display().setHighlight({});
}

void SymbolView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme().highlight);
    m_lit = litAreas();
    for (const QRectF& area : std::as_const(m_lit)) {
        painter.drawRoundedRect(area, 4, 4);
    }
    painter.setBrush(Qt::NoBrush);
    painter.setOpacity(m_workspace.document().isStale() ? 0.4 : 1);
    paint(painter);
}

TermsView::TermsView(Workspace& workspace) : SymbolView(workspace) {
    setFixedHeight(21);
}

void TermsView::show(const TermRow& row) {
    if (row.terms == m_terms) {
        return;
    }
    m_terms = row.terms;
    QStringList spoken;
    QStringList meanings;
    for (const Term& term : std::as_const(m_terms)) {
        spoken << term.text + u' ' + term.meaning + u' ' + term.value;
        meanings << term.text + ": " + term.meaning;
    }
    setAccessibleName(spoken.join(", "));
    setToolTip(m_terms.size() > 1 ? asPlainToolTip(meanings.join("; ")) : QString());
    update();
}

QList<SymbolView::Spot> TermsView::spots() const {
    constexpr double gap = 12;
    const double each = (width() + gap) / static_cast<double>(m_terms.size());
    QList<Spot> result;
    for (const Term& term : m_terms) {
        result.append({QRectF(each * static_cast<double>(result.size()), 0, each - gap, height()), term.symbol});
    }
    return result;
}

void TermsView::paint(QPainter& painter) {
    static const QFont symbolFont = [] {
        QFont font = typeface(15, QFont::Medium);
        font.setItalic(true);
        return font;
    }();
    static const QFont valueFont = forNumbers(typeface(14));
    const QList<Spot> places = spots();
    for (qsizetype index = 0; index < m_terms.size(); ++index) {
        const Term& term = m_terms[index];
        const QRectF area = places[index].area.adjusted(2, 0, -2, 0);
        painter.setPen(term.colour);
        painter.setFont(symbolFont);
        painter.drawText(area, Qt::AlignVCenter, term.text);
        painter.setPen(theme().ink);
        painter.setFont(valueFont);
        if (m_terms.size() > 1) {
            drawFitted(painter, area.adjusted(28, 0, 0, 0), Qt::AlignLeft, term.value);
        } else {
            const double value = drawFitted(painter, area.adjusted(34, 0, 0, 0), Qt::AlignRight, term.value);
            const QRectF room = area.adjusted(34, 0, -value - 6, 0);
            painter.setPen(theme().quiet);
            painter.setFont(font());
            painter.drawText(room, Qt::AlignVCenter | Qt::TextSingleLine,
                             elidedBetweenNumbers(fontMetrics(), term.meaning, static_cast<int>(room.width())));
        }
    }
}

} // namespace steradian::app
