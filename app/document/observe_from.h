#pragma once

#include "document/workspace.h"

namespace steradian::app {

/// Makes the observer a source, or a point again, as one undo step. The probe goes to the middle of a new source,
/// and the selection to a shape that is seen from it. If that is the sky, a first surface is given its sky view
/// factor.
Refusal observeFrom(Workspace& workspace, const std::optional<SceneSource>& source);

/// Whether the shape is made of solids that can be a source of that kind.
[[nodiscard]] bool canBeSource(const MeasuredScene& measured, const ShapeId& id, SourceKind kind);

} // namespace steradian::app
