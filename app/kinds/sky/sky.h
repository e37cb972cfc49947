#pragma once

#include "measure/measurement.h"
#include "scene/kind.h"

namespace steradian::app {

/// The directions in which no opaque solid is met.
struct SkyShape {
    [[nodiscard]] static const Kind& kind();
    friend bool operator==(const SkyShape&, const SkyShape&) = default;
};

/// The scene's Sight holds all that is known of the sky.
struct MeasuredSky final : Detail {};

} // namespace steradian::app
