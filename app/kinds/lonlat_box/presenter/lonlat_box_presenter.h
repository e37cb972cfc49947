#pragma once

#include "kinds/lonlat_box/lonlat_box.h"
#include "presenters/presenter.h"

namespace steradian::app {

[[nodiscard]] const Presenter& presenterFor(const BoxShape& blank);

void drawShape(const MeasuredBox& measured, ShapeMarks& marks);
[[nodiscard]] OverlayChoice overlayChoiceOf(const MeasuredBox& measured);
void drawOverlaysOf(const MeasuredBox& measured, const MarkContext& context, const Shape& owner);
void writeWorkingOf(const MeasuredBox& measured, const WorkingWriter& writer);

/// The indices of the parts of its outline, in the order of `edgesOf`. Each handle is at the start of its edge.
enum class BoxEdge { South, East, North, West };

} // namespace steradian::app
