#include "ui/panels/large_values.h"

#include "figure/dots.h"
#include "figure/theme.h"
#include "text/text.h"
#include "widgets/fitted_text.h"

#include <QPainter>

namespace steradian::app {

LargeValues::LargeValues(const Workspace& workspace) : m_workspace(workspace) {
    setObjectName("largeValues");
    connect(&workspace, &Workspace::changed, this, &LargeValues::refresh);
    connect(&workspace.counts(), &CountKeeper::found, this, &LargeValues::refresh);
    connect(&workspace.document(), &Document::stalenessChanged, this, qOverload<>(&QWidget::update));
}

void LargeValues::fit(int line, qsizetype mostOthers) {
    m_line = line;
    m_mostOthers = mostOthers;
    refresh();
}

void LargeValues::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    QRect area(12, 0, width() - 24, m_line);
    const auto write = [&](const QString& text, const QColor& colour, double size, Qt::Alignment side) {
        painter.setPen(colour);
        painter.setFont(typeface(std::max(1, static_cast<int>(size)), QFont::DemiBold));
        drawFitted(painter, area, side, text);
    };
    for (const Row& row : std::as_const(m_rows)) {
        painter.setOpacity(row.isStale || m_workspace.document().isStale() ? 0.4 : 1);
        const double fitting = area.width() / (0.6 * static_cast<double>(row.value.size()));
        if (&row == &m_rows.constFirst()) {
            const Measure measure = m_workspace.view().measure;
            write(isProjected(measure) ? traitsOf(measure).symbol + u'(' + labelText(row.name, 18) + u')'
                                       : labelText(row.name, 22),
                  row.colour, 0.72 * m_line, Qt::AlignLeft);
            area.adjust(0, m_line, 0, 3 * m_line / 2);
            write(row.value, theme().ink, std::min(1.3 * m_line, fitting), Qt::AlignLeft);
            area.setTop(area.bottom() - m_line);
        } else {
            write(row.value, theme().ink, std::min(0.6 * m_line, 0.6 * fitting), Qt::AlignRight);
            const int room = area.width() - painter.fontMetrics().horizontalAdvance(row.value) - m_line / 4;
            write(elidedBetweenNumbers(painter.fontMetrics(), labelText(row.name), room), row.colour,
                  painter.font().pixelSize(), Qt::AlignLeft);
        }
        area.translate(0, m_line);
    }
}

void LargeValues::refresh() {
    const Shape* reported = m_workspace.reportedShape();
    const Measure measure = m_workspace.view().measure;
    const auto rowOf = [&](const Shape& shape) {
        return Row{shape.name, measureText(m_workspace.valueOf(shape.id), measure, m_workspace.notation()),
                   inkFor(shape.colour)};
    };
    m_rows = reported != nullptr ? QList<Row>{rowOf(*reported)} : QList<Row>();
    constexpr qsizetype mostCounts = 2;
    const CountKeeper& counts = m_workspace.counts();
    for (const Catalogue& catalogue : m_workspace.scene().catalogues) {
        const CountedCatalogue* counted = findCounted(counts.counted(), catalogue, m_workspace.scene());
        if (counted != nullptr && m_rows.size() <= mostCounts) {
            m_rows << Row{catalogue.name, tr("%1 inside").arg(countText(counted->count.inside)),
                          insideColourOf(catalogue), counts.isCounting()};
        }
    }
    for (const Shape& shape : m_workspace.scene().shapes) {
        if (shape.visible && &shape != reported && m_rows.size() <= m_mostOthers) {
            m_rows << rowOf(shape);
        }
    }
    setAccessibleName(m_rows.isEmpty() ? QString() : m_rows.first().name + u' ' + m_rows.first().value);
    setFixedHeight(m_rows.isEmpty() ? 0 : m_line * static_cast<int>(m_rows.size()) + 3 * m_line / 2);
    update();
}

} // namespace steradian::app
