#pragma once

#include "kinds/assembly/assembly.h"
#include "presenters/presenter.h"

namespace steradian::app {

[[nodiscard]] const Presenter& presenterFor(const GroupShape& blank);
[[nodiscard]] const Presenter& presenterFor(const ArrayShape& blank);

void drawShape(const MeasuredAssembly& measured, ShapeMarks& marks);
[[nodiscard]] OverlayChoice overlayChoiceOf(const MeasuredAssembly& measured);
void drawOverlaysOf(const MeasuredAssembly& measured, const MarkContext& context, const Shape& owner);
void writeWorkingOf(const MeasuredAssembly& measured, const WorkingWriter& writer);

/// Says how many solids make the total, and what each of them gives.
[[nodiscard]] QString summaryOfAssembly(const Snapshot& snapshot, const Shape& shape);

} // namespace steradian::app
