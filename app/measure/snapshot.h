#pragma once

#include "measure/uncertainty.h"
#include "scene/symbol.h"
#include "scene/view_state.h"
#include "text/number_text.h"

namespace steradian::app {

/// What is selected when a scene is opened: those of `wanted` that it has, or else its last combination or shape.
[[nodiscard]] Selection initialSelection(const Scene& scene, const QList<ShapeId>& wanted);

/// Returns the one or two projections that the window shows.
[[nodiscard]] QList<Projection> shownProjections(const MeasuredScene& measured, const ViewState& view);

/// A Monte Carlo point.
struct Sample {
    Direction place;
    bool isHit;
};

/// All that is shown at one moment. It is a plain value, cheap to copy, which any thread can draw or export.
struct Snapshot {
    MeasuredScene measured;
    Selection selection;
    ViewState view;
    Notation notation;
    /// The symbol under the pointer, in the working or on the sphere.
    Symbol highlight;
    QList<Sample> samples;
    /// That of the reported shape in the view's measure, once the window has found it.
    std::optional<Uncertainty> uncertainty;

    /// Returns the snapshot of a scene that has just been opened.
    [[nodiscard]] static Snapshot of(const MeasuredScene& measured, const ViewState& view,
                                     const Notation& notation = {});

    [[nodiscard]] const Scene& scene() const { return measured.scene(); }
    /// Returns a shape's value in the measure and the notation that are chosen.
    [[nodiscard]] QString valueText(const ShapeId& id) const {
        return measureText(measured.valueOf(id, view.measure), view.measure, notation);
    }
    [[nodiscard]] QList<Projection> shownProjections() const { return app::shownProjections(measured, view); }
    /// The view with the selection, which decides whose construction is drawn.
    [[nodiscard]] ViewState savedView() const;
};

/// Nothing if no shape is selected.
[[nodiscard]] const Shape* currentShape(const Scene& scene, const Selection& selection);

/// Returns the shape whose values are shown: the current one, or else the explained one.
[[nodiscard]] const Shape* reportedShape(const Scene& scene, const Selection& selection);

/// The shape whose construction is drawn and explained: the current one, or if its kind `defersToUsers` the first
/// visible shape made from it. With no selection it is the first visible combination.
[[nodiscard]] const Shape* explainedShape(const Scene& scene, const Selection& selection);

} // namespace steradian::app
