#include "document/uncertainty_keeper.h"

namespace steradian::app {

UncertaintyKeeper::UncertaintyKeeper() {
    m_rest.setSingleShot(true);
    m_rest.setInterval(std::chrono::milliseconds(120));
    connect(&m_rest, &QTimer::timeout, this, &UncertaintyKeeper::start);
}

void UncertaintyKeeper::follow(const MeasuredScene& measured, const Shape* shape, Measure measure) {
    const bool isWanted = shape != nullptr && hasUncertainVariables(measured.scene());
    const bool isSameValue = isWanted && shape->id == m_shape && measure == m_measure;
    if (isSameValue && measured.scene() == m_measured.scene()) {
        return;
    }
    m_measured = isWanted ? measured : MeasuredScene();
    m_shape = isWanted ? shape->id : ShapeId();
    m_measure = measure;
    const bool isSlow = isWanted && mayBeSlow(measured.scene());
    if (!isSameValue || isSlow) {
        m_task.stop();
        m_uncertainty.reset();
    }
    isSlow ? m_rest.start() : m_rest.stop();
    m_isOvertaken = m_task.isRunning();
    if (isWanted && !isSlow && !m_isOvertaken) {
        start();
    }
}

void UncertaintyKeeper::start() {
    m_task.start([measured = m_measured, shape = m_shape,
                  measure = m_measure] { return uncertaintiesOf(measured, {shape}, measure); },
                 [this](const QList<Uncertainty>& all) {
                     m_uncertainty = all.first();
                     if (std::exchange(m_isOvertaken, false)) {
                         start();
                     }
                     emit found();
                 });
}

} // namespace steradian::app
