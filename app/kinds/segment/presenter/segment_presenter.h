#pragma once

#include "kinds/segment/segment.h"
#include "presenters/presenter.h"

namespace steradian::app {

[[nodiscard]] const Presenter& presenterFor(const SegmentShape& blank);

void drawShape(const MeasuredSegment& measured, ShapeMarks& marks);
[[nodiscard]] OverlayChoice overlayChoiceOf(const MeasuredSegment& measured);
void drawOverlaysOf(const MeasuredSegment& measured, const MarkContext& context, const Shape& owner);
void writeWorkingOf(const MeasuredSegment& measured, const WorkingWriter& writer);

/// The indices of its handles.
inline constexpr qsizetype tiltHandle = 0;
inline constexpr qsizetype rollHandle = 1;

} // namespace steradian::app
