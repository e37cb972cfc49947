#include "document/mean_sharpener.h"

#include "measure/source_means.h"

namespace steradian::app {

MeanSharpener::MeanSharpener() {
    m_rest.setSingleShot(true);
    m_rest.setInterval(std::chrono::milliseconds(120));
    connect(&m_rest, &QTimer::timeout, this, &MeanSharpener::findNext);
}

void MeanSharpener::follow(const MeasuredScene& measured) {
    const bool isSame =
        measured.means() == m_measured.means() && measured.coarseMeasure() == m_measured.coarseMeasure();
    if (isSame) {
        return;
    }
    m_task.stop();
    m_measured = measured.means() != nullptr ? measured : MeasuredScene();
    m_measured.means() != nullptr ? m_rest.start() : m_rest.stop();
}

void MeanSharpener::findNext() {
    const Measure shown = m_measured.coarseMeasure().value_or(Measure::SolidAngle);
    for (const Measure measure : {shown, Measure::SolidAngle, Measure::Projected}) {
        if (isCoarse(m_measured, measure)) {
            m_task.start([full = m_measured.full(), measure] { return full.means()->find(full, measure).size(); },
                         [this](qsizetype /*shapes*/) {
                             findNext();
                             emit sharpened();
                         });
            return;
        }
    }
}

} // namespace steradian::app
