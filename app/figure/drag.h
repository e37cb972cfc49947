#pragma once

#include "figure/grip.h"
#include "figure/snapping.h"
#include "measure/measurement.h"

namespace steradian::app {

/// A grip, carried from one point of the sphere to another.
struct Drag {
    MeasuredScene measured;
    Grip grip;
    Direction from;
    Direction to;
    Snapper snapper;
    AngleUnit unit;
    /// The longitude that it has travelled on the way, which can be more than half a turn.
    Angle eastwards;
    /// The same in each SkyFrame, if the scene has a frame.
    std::array<Angle, 3> eastwardsInFrames;

    /// The same drag, for a shape whose numbers may be in a frame of its own.
    [[nodiscard]] Drag inFrame(std::optional<SkyFrame> own) const {
        Drag turned = *this;
        if (const std::optional<SkyFrame> frame = measured.scene().frame; own && frame) {
            const FrameChange change{*frame, *own};
            turned.from = change(from);
            turned.to = change(to);
            turned.eastwards = eastwardsInFrames.at(static_cast<std::size_t>(*own));
        }
        return turned;
    }
};

} // namespace steradian::app
