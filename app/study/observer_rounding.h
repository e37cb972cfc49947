#pragma once

#include "scene/scene.h"
#include "text/warning.h"

#include <steradian/rounding.h>

namespace steradian::app {

/// The rounding that the digits of some observers' positions show. It applies only if the scene has a rounding and
/// theirs is coarser. Otherwise the result has a step of 0.
[[nodiscard]] Rounding roundingOfObservers(std::span<const Vec3> positions, const Scene& scene);

/// Says that an observer was moved onto a surface because of that rounding.
[[nodiscard]] Warning settledObserverWarning(Rounding rounding, const Scene& scene);

} // namespace steradian::app
