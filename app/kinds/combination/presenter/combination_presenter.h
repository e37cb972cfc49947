#pragma once

#include "kinds/combination/combination.h"
#include "kinds/combination/cone_pair.h"
#include "presenters/presenter.h"

namespace steradian::app {

[[nodiscard]] const Presenter& presenterFor(const CombinedShape& blank);

void drawShape(const MeasuredPair& measured, ShapeMarks& marks);
[[nodiscard]] OverlayChoice overlayChoiceOf(const MeasuredPair& measured);
void drawOverlaysOf(const MeasuredPair& measured, const MarkContext& context, const Shape& owner);
void writeWorkingOf(const MeasuredPair& measured, const WorkingWriter& writer);

void drawShape(const MeasuredRegion& measured, ShapeMarks& marks);
[[nodiscard]] OverlayChoice overlayChoiceOf(const MeasuredRegion& measured);
void drawOverlaysOf(const MeasuredRegion& measured, const MarkContext& context, const Shape& owner);
void writeWorkingOf(const MeasuredRegion& measured, const WorkingWriter& writer);

} // namespace steradian::app
