#pragma once

#include "kinds/sky/sky.h"
#include "presenters/presenter.h"

namespace steradian::app {

[[nodiscard]] const Presenter& presenterFor(const SkyShape& blank);

void drawShape(const MeasuredSky& measured, ShapeMarks& marks);
[[nodiscard]] OverlayChoice overlayChoiceOf(const MeasuredSky& measured);
void drawOverlaysOf(const MeasuredSky& measured, const MarkContext& context, const Shape& owner);
void writeWorkingOf(const MeasuredSky& measured, const WorkingWriter& writer);

} // namespace steradian::app
