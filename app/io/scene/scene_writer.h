#pragma once

#include "scene/view_state.h"

namespace steradian::app {

/// Works like `serializeScene`, for a scene inside a file whose other angles are in this unit.
[[nodiscard]] QByteArray serializeSceneInUnit(const Scene& scene, const ViewState& view, AngleUnit unit);

} // namespace steradian::app
