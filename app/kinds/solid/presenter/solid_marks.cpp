#include "kinds/solid/presenter/solid_presenter.h"

#include "figure/shape_marks.h"
#include "figure/theme.h"

namespace steradian::app {
namespace {

/// A member's name would only crowd that of its group or array.
bool isNamedByAssembly(const ShapeMarks& marks) {
    return std::ranges::any_of(marks.snapshot().measured.usersOf(marks.shape().id),
                               [](const Shape* user) { return user->visible && user->kind().traits().isAssembly; });
}

} // namespace

void drawShape(const MeasuredSolid& /*measured*/, ShapeMarks& marks) {
    const Measurement& measurement = marks.measurement();
    Patch& patch = marks.addPatch(ShapeMarks::Layering::Base);
    // Solids tile the sphere, and all their walls would be a thicket.

    const bool hasWall =
        marks.isExplained() && measurement.solidAngle.value_or(Estimate()).value < 2 && !measurement.isRagged();
    patch.wall = hasWall ? patch.wall : QColor();
    patch.isNearOnly = patch.isNearOnly || patch.size > 2;
    patch.outline.width = marks.isSelected() ? 3 : 1.6;
    if (measurement.boundary.empty()) {
        return;
    }
    if (measurement.extent.halfAngle < marks.pixels(3) && marks.isShownAt(measurement.extent.axis)) {
        marks.figure().markers.push_back(
            {measurement.extent.axis.vector(), {Glyph::Form::Dot, marks.ink()}, marks.grip(Grip::Part::Inside)});
    }
    const std::optional<NamePlace> place = namePlaceInside(marks.context(), marks.shape());
    marks.addKeyStop(marks.grip(Grip::Part::Inside), place ? place->anchor : measurement.extent.axis);
    // From behind, or crowded in from the sphere's outline, a name would seem to be that of another patch.
    const bool isNear = place && marks.camera().prominenceOf(place->anchor.vector()) > 0.25;
    if (marks.isExplained() || (isNear && !marks.context().isCrowded && !isNamedByAssembly(marks))) {
        marks.addName(place);
    }
}

OverlayChoice overlayChoiceOf(const MeasuredSolid& /*measured*/) {
    return {};
}

void drawOverlaysOf(const MeasuredSolid& /*measured*/, const MarkContext& /*context*/, const Shape& /*owner*/) {}

} // namespace steradian::app
