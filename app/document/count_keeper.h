#pragma once

#include "background/background_task.h"
#include "measure/counted_catalogue.h"

namespace steradian::app {

/// Finds which points of the catalogues lie in the shape that the window reports: at once while that is quick, and
/// otherwise in the background.
class CountKeeper : public QObject {
    Q_OBJECT

public:
    /// The shape is null if none is reported.
    void follow(const MeasuredScene& measured, const Shape* shape);

    /// They are always of the reported shape, but while `isCounting` of an earlier state of it.
    [[nodiscard]] const std::vector<CountedCatalogue>& counted() const { return m_counted; }
    [[nodiscard]] bool isCounting() const { return m_task.isRunning(); }

signals:
    /// A count has come from the background.
    void found();

private:
    void start();

    MeasuredScene m_measured;
    ShapeId m_shape;
    std::vector<CountedCatalogue> m_counted;
    bool m_isQuick = false;
    /// The shape has changed since the task began.
    bool m_isOvertaken = false;
    BackgroundTask m_task;
};

} // namespace steradian::app
