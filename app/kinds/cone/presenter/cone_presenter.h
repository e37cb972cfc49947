#pragma once

#include "kinds/cone/cone.h"
#include "presenters/presenter.h"

namespace steradian::app {

[[nodiscard]] const Presenter& presenterFor(const ConeShape& blank);

void drawShape(const MeasuredCone& measured, ShapeMarks& marks);
[[nodiscard]] OverlayChoice overlayChoiceOf(const MeasuredCone& measured);
void drawOverlaysOf(const MeasuredCone& measured, const MarkContext& context, const Shape& owner);
void writeWorkingOf(const MeasuredCone& measured, const WorkingWriter& writer);

/// The second cone of a scene is put across the first one's rim, and brings their intersection with it.
ShapeId addCone(Scene& scene, const VisibleArea& area);

} // namespace steradian::app
