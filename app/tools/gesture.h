#pragma once

#include "document/workspace.h"
#include "figure/picking.h"
#include "presenters/figure_builder.h"

namespace steradian::app {

/// While Shift is held, moves of the pointer and of the arrow keys are scaled by this factor.
inline constexpr double fineControlFactor = 0.1;

struct Pointer {
    QPointF pixel;
    Qt::KeyboardModifiers modifiers;
};

/// What is on the screen, for tools to aim at.
struct Frame {
    Camera camera;
    Figure figure;
    Drawing drawing;
};

/// The movement of a pressed pointer. It is a click until it has gone a few pixels.
class Gesture {
public:
    Gesture() = default;
    virtual ~Gesture() = default;
    Q_DISABLE_COPY_MOVE(Gesture)

    /// `pixel` has had fine control applied. Returns why the move was refused, if it was.
    virtual Refusal moveTo(const Pointer& pointer) = 0;
    virtual void finish() = 0;
    virtual void cancel() = 0;
};

} // namespace steradian::app
