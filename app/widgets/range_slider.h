#pragma once

#include "scene/scene.h"

#include <QSlider>

namespace steradian::app {

/// A slider over real numbers, which stops only at round ones.
class RangeSlider : public QSlider {
    Q_OBJECT

public:
    RangeSlider();

    /// Does nothing while the slider is held.
    void follow(const Range& range, double number);

    /// Ends a drag where it is, as if the button had been released.
    void letGo();

signals:
    void moved(double number);
    /// After the last move of a drag, and after each key.
    void settled();

protected:
    /// The wheel scrolls the panel, and must not change a number on its way.
    void wheelEvent(QWheelEvent* event) override;

private:
    Range m_range;
};

} // namespace steradian::app
