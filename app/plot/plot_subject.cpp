#include "plot/plot_subject.h"

#include "scene/variables.h"
#include "text/round_numbers.h"

namespace steradian::app {
namespace {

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

Sweep wholeSweep(const Scene& scene, const Quantity& quantity, AngleUnit unit) {
    const Range range = rangeOf(scene, quantity, unit);
    return {quantity, range.low,
            range.high > range.low ? range.high : range.low + std::max(1.0, std::abs(range.low)), 2, unit};
}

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

void PlotSubject::chooseFamily(const Quantity& quantity) {
    const Scene& scene = m_workspace.scene();
    const Sweep whole = wholeSweep(scene, quantity, m_spec.sweep.unit);
    const double now = editableText(valueOf(scene, quantity, whole.unit).value, fieldDigits).toDouble();
    const double room = whole.to - now >= now - whole.from ? whole.to - now : whole.from - now;
    const double step = toDigits(room / 4, 1);
    PlotFamily family{quantity};
    for (const double steps : {0, 1, 2}) {
        const double value = plottedStationNear(scene, whole, editableText(now + steps * step).toDouble());
        family.values << (family.values.contains(value) ? QList<double>() : QList{value});
    }
    std::sort(family.values.begin(), family.values.end());
    m_spec.family = family;
}

void PlotSubject::turnTo(const SolutionMarks& solutions) {
    if (!m_spec.shapes().contains(solutions.shape)) {
        turnTo(solutions.shape);
    }
    const auto [low, high] = std::minmax({m_spec.sweep.from, m_spec.sweep.to});
    const bool holdsAll = solutions.places.isEmpty() ||
                          (solutions.places.first().first >= low && solutions.places.last().second <= high);
    if (m_spec.sweep.quantity == solutions.sweep.quantity && holdsAll) {
        return;
    }
    chooseQuantity(solutions.sweep.quantity);
    m_spec.sweep = solutions.sweep;
    // Solutions that huddle near the start of a wide range would not be told from it.
    const double start = m_spec.sweep.from;
    if (const double reach = solutions.places.isEmpty() ? 0 : solutions.places.last().second - start;
        start == 0 && reach > 1e-90 && 8 * reach < m_spec.sweep.to) {
        m_spec.sweep.to = toDigits(4 * reach, 1);
    }
}

void PlotSubject::followFamily(PlotSpec& spec) const {
    const Scene& scene = m_workspace.scene();
    if (!spec.family) {
        return;
    }
    Quantity& quantity = spec.family->quantity;
    for (qsizetype index = 0; index < m_variables.size() && m_variables.size() == scene.variables.size(); ++index) {
        if (quantity == Quantity::ofVariable(m_variables[index].name)) {
            quantity.key = scene.variables[index].name;
            break;
        }
    }
    for (double& value : spec.family->values) {
        value = quantity.dimension == Dimension::Length ? convertedLength(value, m_lengthUnit, scene.lengthUnit)
                                                        : value;
    }
    const ShapeId* owner = quantity.shape();
    const bool isThere = quantity.isVariable()
                             ? findVariable(scene, quantity.key) != nullptr
                             : (owner == nullptr || scene.has(*owner)) && findNumber(scene, quantity);
    if (!isThere) {
        spec.family.reset();
    }
}

void PlotSubject::fitFamily() {
    if (!m_spec.family) {
        return;
    }
    const Quantity quantity = m_spec.family->quantity;
    const AngleUnit unit = m_workspace.notation().angleUnit;
    for (double& value : m_spec.family->values) {
        value = quantity.isAngle() ? tidied({value, m_spec.sweep.unit}, unit).in(unit) : value;
    }
    if (!m_quantities.contains(quantity)) {
        m_spec.family.reset();
    }
}

bool PlotSubject::followEdit() {
    const PlotSpec before = m_spec;
    followFamily(m_spec);
    for (PlotSpec& earlier : m_earlier) {
        followFamily(earlier);
    }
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
    fitFamily();
    fitSweep();
    if (m_spec.family && m_spec.family->quantity == m_spec.sweep.quantity) {
        m_spec.family.reset();
    }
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
    m_spec.family = earlier.family;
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
