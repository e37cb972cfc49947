#include "widgets/range_slider.h"

#include "text/round_numbers.h"

#include <QWheelEvent>

namespace steradian::app {

RangeSlider::RangeSlider() : QSlider(Qt::Horizontal) {
    connect(this, &QSlider::valueChanged, this, [this](int steps) {
        const double number = (std::ceil(m_range.low / m_range.step - 1e-9) + steps) * m_range.step;
        emit moved(std::clamp(toDigits(number), m_range.low, m_range.high));
        if (!isSliderDown()) {
            emit settled();
        }
    });
    connect(this, &QSlider::sliderReleased, this, &RangeSlider::settled);
}

void RangeSlider::follow(const Range& range, double number) {
    if (isSliderDown()) {
        return;
    }
    const double width = std::clamp(range.high - range.low, 1e-300, 1e300);
    m_range = {range.low, range.high,
               range.step > width / 1e6 ? range.step : std::pow(10, std::floor(std::log10(width / 120)))};
    const double first = std::ceil(m_range.low / m_range.step - 1e-9);
    const auto stepsTo = [&](double end) {
        return static_cast<int>(std::clamp(std::round(end / m_range.step - first), 0.0, 1e7));
    };
    const QSignalBlocker quietly(this);
    setMaximum(stepsTo(range.high));
    setSingleStep(std::max(1, maximum() / 100));
    setPageStep(std::max(1, maximum() / 10));
    setValue(stepsTo(number));
}

void RangeSlider::letGo() {
    if (isSliderDown()) {
        QMouseEvent release(QEvent::MouseButtonRelease, {}, {}, Qt::LeftButton, Qt::NoButton, {});
        mouseReleaseEvent(&release);
    }
}

void RangeSlider::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

} // namespace steradian::app
