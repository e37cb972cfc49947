#pragma once

#include "kinds/polygon/lon_lat_edges.h"
#include "kinds/polygon/polygon.h"
#include "presenters/presenter.h"

namespace steradian::app {

[[nodiscard]] const Presenter& presenterFor(const PolygonShape& blank);

void drawShape(const MeasuredPolygon& measured, ShapeMarks& marks);
[[nodiscard]] OverlayChoice overlayChoiceOf(const MeasuredPolygon& measured);
void drawOverlaysOf(const MeasuredPolygon& measured, const MarkContext& context, const Shape& owner);
void writeWorkingOf(const MeasuredPolygon& measured, const WorkingWriter& writer);

void drawShape(const MeasuredLonLatPolygon& measured, ShapeMarks& marks);
[[nodiscard]] OverlayChoice overlayChoiceOf(const MeasuredLonLatPolygon& measured);
void drawOverlaysOf(const MeasuredLonLatPolygon& measured, const MarkContext& context, const Shape& owner);
void writeWorkingOf(const MeasuredLonLatPolygon& measured, const WorkingWriter& writer);

} // namespace steradian::app
