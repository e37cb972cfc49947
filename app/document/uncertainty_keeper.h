#pragma once

#include "background/background_task.h"
#include "measure/uncertainty.h"

#include <QTimer>

namespace steradian::app {

/// Finds the uncertainty of the value that the window shows, in the background.
class UncertaintyKeeper : public QObject {
    Q_OBJECT

public:
    UncertaintyKeeper();

    /// The shape is null if none is shown.
    void follow(const MeasuredScene& measured, const Shape* shape, Measure measure);

    /// In a quick scene the last one stays until the next comes, so that it does not flicker through a drag.
    [[nodiscard]] const std::optional<Uncertainty>& uncertainty() const { return m_uncertainty; }

signals:
    void found();

private:
    void start();

    MeasuredScene m_measured;
    ShapeId m_shape;
    Measure m_measure = Measure::SolidAngle;
    std::optional<Uncertainty> m_uncertainty;
    /// The scene has changed since the task began.
    bool m_isOvertaken = false;
    QTimer m_rest;
    BackgroundTask m_task;
};

} // namespace steradian::app
