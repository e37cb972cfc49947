#pragma once

#include "measure/measurement.h"
#include "scene/kind.h"

#include <steradian/lon_lat_box.h>

namespace steradian::app {

struct BoxShape {
    LonLatBox box;

    [[nodiscard]] static const Kind& kind();

    friend bool operator==(const BoxShape&, const BoxShape&) = default;
};

struct MeasuredBox final : Detail {
    explicit MeasuredBox(const LonLatBox& box) : shape(box) {}

    LonLatBox shape;
};

/// Moves a box without changing its width and height in angles. It stops at a pole.
void shiftBox(LonLatBox& box, Angle east, Angle north, AngleUnit unit);

} // namespace steradian::app
