#pragma once

#include "background/background_task.h"
#include "measure/measurement.h"

#include <QTimer>

namespace steradian::app {

/// Finds the full means of a coarse scene in the background, once it has stopped changing.
class MeanSharpener : public QObject {
    Q_OBJECT

public:
    MeanSharpener();

    /// The work goes on if the scene has the same means as the last one. The measure that it shows comes first.
    void follow(const MeasuredScene& measured);

signals:
    /// The scene now gives the full means of one more measure.
    void sharpened();

private:
    void findNext();

    MeasuredScene m_measured;
    QTimer m_rest;
    BackgroundTask m_task;
};

} // namespace steradian::app
