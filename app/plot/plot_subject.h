#pragma once

#include "document/workspace.h"
#include "plot/plot_data.h"

namespace steradian::app {

/// The range that a plot of the quantity starts with.
[[nodiscard]] Sweep wholeSweep(const Scene& scene, const Quantity& quantity, AngleUnit unit);

/// What the plot is of. It follows the selection, and stays valid as the scene changes.
class PlotSubject {
public:
    explicit PlotSubject(const Workspace& workspace);

    [[nodiscard]] const PlotSpec& spec() const { return m_spec; }
    /// All that its shapes could be plotted against, as of the last `fitToScene`.
    [[nodiscard]] const QList<Quantity>& quantities() const { return m_quantities; }

    /// Starts afresh, for another scene.
    void reset(const PlotSpec& spec);
    /// Call `fitToScene` after any of these.
    void choose(const PlotSpec& spec) { m_spec = spec; }
    void chooseQuantity(const Quantity& quantity);
    /// Starts a family with the quantity's present value and two more.
    void chooseFamily(const Quantity& quantity);
    /// Turns to the shape and the quantity of some solutions, with a range that holds them.
    void turnTo(const SolutionMarks& solutions);

    /// Adapts the spec to a variable's new name or range, a new unit of length, or the loss of another shape.
    /// Call it after every edit, even while the plot is hidden. Returns whether the spec has changed.
    bool followEdit();
    /// Takes up a new selection, and replaces what does not fit. The scene must have a shape.
    void fitToScene();

private:
    void followVariables();
    void followLengthUnit();
    void followFamily(PlotSpec& spec) const;
    void forEachSweep(const std::function<void(Sweep&)>& change);
    void followSelection();
    void turnTo(const ShapeId& shape);
    void fitSweep();
    void fitFamily();

    const Workspace& m_workspace;
    PlotSpec m_spec;
    QList<Quantity> m_quantities;
    /// How each shape was last plotted, which comes back when it is selected again.
    QHash<ShapeId, PlotSpec> m_earlier;
    // These are as they were at the last edit that was followed.
    QList<Variable> m_variables;
    LengthUnit m_lengthUnit;
    QList<ShapeId> m_selected;
};

} // namespace steradian::app
