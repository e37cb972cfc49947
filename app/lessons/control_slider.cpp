#include "lessons/control_slider.h"

#include "figure/theme.h"
#include "lessons/step_controls.h"
#include "widgets/style.h"

#include <QHBoxLayout>
#include <QLineEdit>
#include <QMouseEvent>
#include <QPainter>
#include <QSlider>

namespace steradian::app {
namespace {

/// Its knob grows with its height, and goes straight to where the track is pressed.
class LargeSlider : public QSlider {
public:
    LargeSlider() : QSlider(Qt::Horizontal) { setCursor(Qt::PointingHandCursor); }

protected:
    bool event(QEvent* event) override {
        // Otherwise Home would reset the view, while End goes to the slider's end.
        if (const auto* key = dynamic_cast<QKeyEvent*>(event);
            event->type() == QEvent::ShortcutOverride && key != nullptr && key->key() == Qt::Key_Home) {
            event->accept();
            return true;
        }
        return QSlider::event(event);
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QPointF left(inset(), height() / 2.0);
        const QPointF knob = left + QPointF(travel() * sliderPosition() / std::max(1, maximum()), 0);
        painter.setPen(
            QPen(blended(theme().background, theme().quiet, 0.3), 0.15 * height(), Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(left, left + QPointF(travel(), 0));
        painter.setPen(QPen(theme().convex, 0.15 * height(), Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(left, knob);
        painter.setPen(Qt::NoPen);
        if (hasFocus()) {
            painter.setBrush(faded(theme().convex, 0.25));
            painter.drawEllipse(knob, inset(), inset());
        }
        painter.setBrush(theme().convex);
        painter.drawEllipse(knob, 0.64 * inset(), 0.64 * inset());
    }

    void mousePressEvent(QMouseEvent* event) override {
        if (event->button() == Qt::LeftButton) {
            setSliderDown(true);
            mouseMoveEvent(event);
        }
    }

    void mouseMoveEvent(QMouseEvent* event) override {
        if (isSliderDown()) {
            setSliderPosition(qRound((event->position().x() - inset()) / travel() * maximum()));
        }
    }

    void mouseReleaseEvent(QMouseEvent* /*event*/) override { setSliderDown(false); }

private:
    [[nodiscard]] double inset() const { return height() / 2.0; }
    [[nodiscard]] double travel() const { return std::max(1, width() - height()); }
};

} // namespace

ControlSlider::ControlSlider(LessonPlayer& player, qsizetype index)
    : m_player(player), m_index(index), m_label(makeLabel(LabelRole::Plain)), m_slider(new LargeSlider),
      m_field(new QLineEdit) {
    const QString name = "control" + QString::number(index + 1);
    m_label->setObjectName(name + "Label");
    m_label->setWordWrap(true);
    m_slider->setObjectName(name + "Slider");
    m_field->setObjectName(name);
    m_field->setAlignment(Qt::AlignCenter);
    m_field->installEventFilter(this);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_label);
    row->addWidget(m_slider, 1);
    row->addWidget(m_field);

    Document& document = player.workspace().document();
    connect(m_slider, &QSlider::valueChanged, this, &ControlSlider::slideTo);
    connect(m_slider, &QSlider::sliderReleased, &document, &Document::commitPreview);
    connect(&player.workspace(), &Workspace::interrupted, this, [this] { m_slider->setSliderDown(false); });
    connect(m_field, &QLineEdit::editingFinished, this, &ControlSlider::takeTyped);
    connect(&player, &LessonPlayer::quietSceneChanged, this, &ControlSlider::showValue);
    // What is half typed belongs to the step that is going.
    connect(&player.workspace(), &Workspace::closing, this, [this] { m_stops.clear(); });
}

void ControlSlider::setTextSize(int pixels) {
    m_textSize = pixels;
    setStyleSheet(QString("QLabel, QLineEdit { font-size: %1px; } QSlider { background: none; }").arg(pixels));
    m_slider->setFixedHeight(2 * pixels);
    layout()->setSpacing(pixels / 2);
}

int ControlSlider::labelWidth() const {
    const int width = QFontMetrics(typeface(m_textSize)).horizontalAdvance(m_control.label) + 2;
    return m_stops.isEmpty() ? 0 : std::min(width, 13 * m_textSize);
}

/// The field has room for any stop, so that the slider holds still, and for the number that it has now.
int ControlSlider::fieldWidth() const {
    const QFontMetrics metrics(typeface(m_textSize));
    int widest = m_stops.isEmpty() ? 0 : metrics.horizontalAdvance(m_field->text());
    for (const double stop : m_stops.size() > 40 ? m_stops.first(20) + m_stops.last(20) : m_stops) {
        widest = std::max(widest, metrics.horizontalAdvance(controlText(m_control, stop)));
    }
    return widest + 2 * m_textSize;
}

void ControlSlider::setWidths(int label, int field) {
    m_label->setFixedWidth(label);
    m_field->setFixedWidth(field);
}

void ControlSlider::showControl() {
    m_stops.clear();
    const LessonStep* step = m_player.step();
    const bool isShown = m_player.isQuiet() && !m_player.hasOpenQuestion() && m_index < step->controls.size();
    setVisible(isShown);
    if (!isShown) {
        return;
    }
    m_control = step->controls[m_index];
    m_stops = m_control.stops();
    m_unit = step->scene.angleUnit;
    m_label->setText(m_control.label);
    m_slider->setAccessibleName(m_control.label);
    m_field->setAccessibleName(m_control.label);
    m_field->setModified(false);
    {
        const QSignalBlocker quietly(m_slider);
        m_slider->setMaximum(static_cast<int>(m_stops.size()) - 1);
    }
    showValue();
}

double ControlSlider::presentValue() const {
    const Confinement::FreeNumber number{m_control.quantity, {m_control.from, m_control.to}};
    return number.valueIn(m_player.workspace().scene(), m_unit);
}

void ControlSlider::showValue() {
    if (m_stops.isEmpty()) {
        return;
    }
    const double value = presentValue();
    if (!m_field->isModified()) {
        m_field->setText(controlText(m_control, value));
        m_field->setFixedWidth(std::max(m_field->minimumWidth(), fieldWidth()));
    }
    m_slider->setAccessibleDescription(controlText(m_control, value));
    if (!m_slider->isSliderDown()) {
        const QSignalBlocker quietly(m_slider);
        const auto nearest =
            std::ranges::min_element(m_stops, {}, [&](double stop) { return std::abs(stop - value); });
        m_slider->setValue(static_cast<int>(nearest - m_stops.begin()));
    }
}

Edit ControlSlider::editFor(double value) const {
    return [quantity = m_control.quantity, unit = m_unit, value](Scene& scene, Selection&) {
        setValueAndResolve(scene, quantity, value, unit);
    };
}

QString ControlSlider::description() const {
    return tr("Change %1").arg(m_control.label);
}

void ControlSlider::slideTo(int stop) {
    if (m_stops.isEmpty()) {
        return;
    }
    Document& document = m_player.workspace().document();
    m_field->setModified(false);
    const Edit edit = editFor(m_stops.value(stop));
    emit refused(
        (m_slider->isSliderDown() ? document.previewSoon(description(), edit) : document.edit(description(), edit))
            .value_or(QString()));
}

void ControlSlider::takeTyped() {
    if (m_stops.isEmpty() || !m_field->isModified()) {
        return;
    }
    m_field->setModified(false);
    const Scene& scene = m_player.workspace().scene();
    QString text = m_field->text().trimmed();
    // A unit that only the lesson gives is mere text.
    if (unitSuffix(scene, m_control.quantity, m_unit).isEmpty() && text.endsWith(m_control.unit)) {
        text.chop(m_control.unit.size());
    }
    Refusal refusal;
    try {
        const double value = parseValue(scene, m_control.quantity, text, m_unit);
        if (value < m_control.from || value > m_control.to) {
            refusal = tr("%1 goes from %2 to %3.")
                          .arg(m_control.label, controlText(m_control, m_control.from),
                               controlText(m_control, m_control.to));
        } else if (std::abs(value - presentValue()) > 1e-6 * m_control.step) {
            refusal = m_player.workspace().document().edit(description(), editFor(value));
        }
    } catch (const Problem& problem) {
        refusal = problem.sentence();
    }
    showValue();
    emit refused(refusal.value_or(QString()));
}

bool ControlSlider::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* key = event->type() == QEvent::KeyPress ? dynamic_cast<QKeyEvent*>(event) : nullptr;
    if (key != nullptr && (key->key() == Qt::Key_Up || key->key() == Qt::Key_Down)) {
        takeTyped();
        m_slider->triggerAction(key->key() == Qt::Key_Up ? QSlider::SliderSingleStepAdd
                                                         : QSlider::SliderSingleStepSub);
        return true;
    }
    if (key != nullptr && key->key() == Qt::Key_Escape && m_field->isModified()) {
        m_field->setModified(false);
        showValue();
        return true;
    }
    return false;
}

} // namespace steradian::app
