#pragma once

#include "kinds/solid/solid.h"
#include "presenters/presenter.h"
#include "scene/grouping.h"

namespace steradian::app {

[[nodiscard]] const Presenter& presenterFor(const SolidShape& blank);

void drawShape(const MeasuredSolid& measured, ShapeMarks& marks);
[[nodiscard]] OverlayChoice overlayChoiceOf(const MeasuredSolid& measured);
void drawOverlaysOf(const MeasuredSolid& measured, const MarkContext& context, const Shape& owner);
void writeWorkingOf(const MeasuredSolid& measured, const WorkingWriter& writer);

/// Says how much of the solid is hidden, and by which others.
[[nodiscard]] QString summaryOf(const MeasuredSolid& measured, const Snapshot& snapshot);

[[nodiscard]] inline bool isSheet(const SolidShape& solid) {
    return solid.type == SolidType::Disc || solid.type == SolidType::Rectangle;
}

/// Returns a solid with its numbers in the world's frame, which differ from its own if it is in a group.
[[nodiscard]] SolidShape solidInWorld(Shape shape, const Grouping& grouping, AngleUnit unit);

/// Returns the direction with round coordinates in which the observer sees furthest, and how far that is.
[[nodiscard]] std::pair<Direction, double> clearestLook(const Scene& scene, const VisibleArea& area);
/// Adds a solid in plain sight of the observer, facing them. Its sizes are given for a distance of 1, and are
/// scaled.
ShapeId addSolidInSight(Scene& scene, SolidShape solid, const VisibleArea& area);

} // namespace steradian::app
