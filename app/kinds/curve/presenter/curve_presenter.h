#pragma once

#include "kinds/curve/curve.h"
#include "presenters/presenter.h"

namespace steradian::app {

[[nodiscard]] const Presenter& presenterFor(const CurveShape& blank);

void drawShape(const MeasuredCurve& measured, ShapeMarks& marks);
[[nodiscard]] OverlayChoice overlayChoiceOf(const MeasuredCurve& measured);
void drawOverlaysOf(const MeasuredCurve& measured, const MarkContext& context, const Shape& owner);
void writeWorkingOf(const MeasuredCurve& measured, const WorkingWriter& writer);

} // namespace steradian::app
