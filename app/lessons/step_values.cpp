#include "lessons/step_values.h"

#include "figure/theme.h"
#include "widgets/fitted_text.h"

#include <QPainter>

namespace steradian::app {

StepValues::StepValues(const LessonPlayer& player) : m_player(player) {
    setObjectName("stepValues");
    connect(&player.workspace().document(), &Document::stalenessChanged, this, qOverload<>(&QWidget::update));
}

void StepValues::setTextSize(int pixels) {
    m_textSize = pixels;
    setFixedHeight(static_cast<int>(m_rows.size()) * rowHeight());
    update();
}

int StepValues::numberSize() const {
    constexpr std::array tenthsByCount{20, 20, 16, 13, 12};
    return m_textSize * tenthsByCount.at(static_cast<std::size_t>(m_rows.size())) / 10;
}

void StepValues::showNumbers() {
    const LessonStep& step = *m_player.step();
    const MeasuredScene& measured = m_player.workspace().measured();
    m_rows.clear();
    QStringList spoken;
    for (const ShownValue& value : m_player.hasOpenQuestion() ? QList<ShownValue>() : step.values) {
        const Shape* shape = shapeBehind(value.expression, measured.scene());
        m_rows.append({value.label, withUnit(shownNumber(value.expression, measured, step), value.unit),
                       shape != nullptr ? shape->colour : Colour()});
        spoken << value.label + ": " + m_rows.last().number;
    }
    setAccessibleName(spoken.join("; "));
    setVisible(!m_rows.isEmpty());
    setTextSize(m_textSize);
}

void StepValues::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setOpacity(m_player.workspace().document().isStale() ? 0.4 : 1);
    QRectF area(0, 0, width(), rowHeight());
    for (const Row& row : std::as_const(m_rows)) {
        // The label keeps its size as the number changes.
        painter.setPen(row.colour.isValid() ? inkFor(row.colour) : theme().quiet);
        painter.setFont(typeface(m_textSize, QFont::DemiBold));
        const double labelWidth =
            drawFitted(painter, area.adjusted(0, 0, -0.42 * width(), 0), Qt::AlignLeft, row.label);
        painter.setPen(theme().ink);
        painter.setFont(typeface(numberSize(), QFont::DemiBold));
        drawFitted(painter, area.adjusted(labelWidth + m_textSize / 2.0, 0, 0, 0), Qt::AlignRight, row.number);
        area.translate(0, rowHeight());
    }
}

} // namespace steradian::app
