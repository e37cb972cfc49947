#pragma once

#include "measure/measurement.h"
#include "scene/kind.h"

#include <steradian/lon_lat_box.h>

namespace steradian::app {

struct BoxShape {
    LonLatBox box;
    /// That of its meridians and parallels, if it is not the scene's.
    std::optional<SkyFrame> frame;

    [[nodiscard]] static const Kind& kind();

    friend bool operator==(const BoxShape&, const BoxShape&) = default;
};

struct MeasuredBox final : Detail {
    MeasuredBox(const LonLatBox& box, FrameChange toScene) : shape(box), change(toScene) {}

    /// It is in its own frame, from which `change` leads to the scene's.
    LonLatBox shape;
    FrameChange change;
};

/// Moves a box without changing its width and height in angles. It stops at a pole.
void shiftBox(LonLatBox& box, Angle east, Angle north, AngleUnit unit);

} // namespace steradian::app
