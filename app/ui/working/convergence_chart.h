#pragma once

#include "measure/sampling.h"

#include <QWidget>

namespace steradian::app {

/// The estimate and the band of its standard error against the number of points, beside the exact value.
class ConvergenceChart : public QWidget {
    Q_OBJECT

public:
    ConvergenceChart();

    void show(const QList<SampleTally>& history, std::uint64_t samples, double exact, Measure measure,
              const QColor& colour);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QList<SampleTally> m_history;
    std::uint64_t m_samples = 1000;
    double m_exact = 0;
    Measure m_measure = Measure::SolidAngle;
    QColor m_colour;
};

} // namespace steradian::app
