#include "plot/plot_subject.h"

namespace steradian::app {
namespace {

Sweep wholeSweep(const Scene& scene, const Quantity& quantity, AngleUnit unit) {
    const Range range = rangeOf(scene, quantity, unit);
    return {quantity, range.low,
            range.high > range.low ? range.high : range.low + std::max(1.0, std::abs(range.low)), 2, unit};
}

/// An end that is not positive moves to a power of ten, two or three decades under the other.
void fitToLogarithmicAxis(PlotSpec& spec) {
    Sweep& sweep = spec.sweep;
    const double high = std::max(sweep.from, sweep.to);
    double& low = sweep.from < sweep.to ? sweep.from : sweep.to;
    spec.xAxis.isLogarithmic = spec.xAxis.isLogarithmic && high > 0;
    if (spec.xAxis.isLogarithmic && low <= 0) {
        low = std::pow(10, std::floor(std::log10(high)) - 2);
    }
}

} // namespace

PlotSubject::PlotSubject(const Workspace& workspace)
    : m_workspace(workspace), m_lengthUnit(workspace.scene().lengthUnit) {}

void PlotSubject::reset(const PlotSpec& spec) {
    m_spec = spec;
    m_earlier.clear();
    m_lengthUnit = m_workspace.scene().lengthUnit;
    m_variables = m_workspace.scene().variables;
    m_selected = m_workspace.selection().shapes;
}

void PlotSubject::chooseQuantity(const Quantity& quantity) {
    if (quantity != m_spec.sweep.quantity) {
        m_spec.xAxis.title.clear();
    }
    m_spec.sweep = wholeSweep(m_workspace.scene(), quantity, m_spec.sweep.unit);
}

bool PlotSubject::followEdit() {
    const PlotSpec before = m_spec;
    followVariables();
    followLengthUnit();
    m_spec.otherShapes.removeIf([this](const ShapeId& id) { return !m_workspace.scene().has(id); });
    fitToLogarithmicAxis(m_spec);
    return m_spec != before;
}

void PlotSubject::forEachSweep(const std::function<void(Sweep&)>& change) {
    change(m_spec.sweep);
    for (PlotSpec& earlier : m_earlier) {
        change(earlier.sweep);
    }
}

void PlotSubject::followVariables() {
    const Scene& scene = m_workspace.scene();
    const QList<Variable> earlier = std::exchange(m_variables, scene.variables);
    forEachSweep([&](Sweep& sweep) {
        const auto before = std::find_if(earlier.begin(), earlier.end(), [&](const Variable& variable) {
            return sweep.quantity == Quantity::ofVariable(variable.name);
        });
        if (before == earlier.end() || earlier.size() != scene.variables.size()) {
            return;
        }
        const Variable& now = scene.variables[before - earlier.begin()];
        sweep.quantity.key = now.name;
        const Range whole = rangeAround(before->value, before->range);
        if (now.range != before->range && sweep.from == whole.low && sweep.to == whole.high) {
            sweep = wholeSweep(scene, sweep.quantity, sweep.unit);
        }
    });
}

void PlotSubject::followLengthUnit() {
    const LengthUnit before = std::exchange(m_lengthUnit, m_workspace.scene().lengthUnit);
    forEachSweep([&](Sweep& sweep) {
        if (before != m_lengthUnit && sweep.quantity.dimension == Dimension::Length) {
            sweep.from = convertedLength(sweep.from, before, m_lengthUnit);
            sweep.to = convertedLength(sweep.to, before, m_lengthUnit);
        }
    });
}

void PlotSubject::fitToScene() {
    const Scene& scene = m_workspace.scene();
    m_earlier[m_spec.shape] = m_spec;
    if (!scene.has(m_spec.shape)) {
        m_spec = {}; // The settings were for a shape that has gone.
        m_selected.clear();
    }
    followSelection();
    if (m_spec.shape.isEmpty()) {
        turnTo(scene.shapes.last().id);
    }
    if (std::exchange(m_spec.measure, m_workspace.view().measure) != m_spec.measure) {
        m_spec.yAxis.title.clear();
    }
    m_quantities = quantitiesBehind(scene, m_spec.shape, m_spec.measure);
    for (const ShapeId& other : std::as_const(m_spec.otherShapes)) {
        QList<Quantity> more = quantitiesBehind(scene, other, m_spec.measure);
        more.removeIf([this](const Quantity& quantity) { return m_quantities.contains(quantity); });
        m_quantities += more;
    }
    fitSweep();
}

void PlotSubject::followSelection() {
    const QList<ShapeId>& selected = m_workspace.selection().shapes;
    if (std::exchange(m_selected, selected) == selected || selected.isEmpty()) {
        return;
    }
    // Selecting what the plotted shape is made from is part of exploring it.
    const bool isExploring = selected.size() == 1 && m_spec.otherShapes.isEmpty() &&
                             m_workspace.scene().withIngredients({m_spec.shape}).contains(selected.first());
    if (!isExploring && !selected.contains(m_spec.shape)) {
        turnTo(selected.first());
    }
    if (!isExploring) {
        m_spec.otherShapes = selected.mid(0, PlotSpec::mostShapes);
        m_spec.otherShapes.removeAll(m_spec.shape);
        m_spec.otherShapes = m_spec.otherShapes.mid(0, PlotSpec::mostShapes - 1);
    }
}

void PlotSubject::turnTo(const ShapeId& shape) {
    const PlotSpec earlier = m_earlier.value(shape);
    m_spec.shape = shape;
    m_spec.sweep = earlier.sweep;
    m_spec.xAxis = earlier.xAxis;
    m_spec.yAxis = earlier.yAxis;
}

void PlotSubject::fitSweep() {
    const AngleUnit unit = m_workspace.notation().angleUnit;
    Sweep& sweep = m_spec.sweep;
    if (!m_quantities.contains(sweep.quantity)) {
        sweep.unit = unit;
        chooseQuantity(m_quantities.constFirst());
    } else if (sweep.quantity.isAngle()) {
        sweep.from = tidied({sweep.from, sweep.unit}, unit).in(unit);
        sweep.to = tidied({sweep.to, sweep.unit}, unit).in(unit);
    }
    sweep.unit = unit;
    fitToLogarithmicAxis(m_spec);
}

} // namespace steradian::app
