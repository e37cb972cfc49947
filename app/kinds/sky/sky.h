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

/// Returns whether the observer's normal faces open sky below the horizon. Only a few directions are tried.
[[nodiscard]] bool facesSkyBelow(const Space& space, const Observer& observer);

} // namespace steradian::app
