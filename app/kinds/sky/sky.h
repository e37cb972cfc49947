#pragma once

#include "measure/measurement.h"
#include "scene/kind.h"

namespace steradian::app {

/// The directions in which no opaque solid is met.
struct SkyShape {
    [[nodiscard]] static const Kind& kind();
    friend bool operator==(const SkyShape&, const SkyShape&) = default;
};

} // namespace steradian::app
