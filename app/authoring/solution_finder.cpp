#include "authoring/solution_finder.h"

#include "kinds/polygon/polygon.h"
#include "scene/variables.h"
#include "text/text.h"

#include <QJsonArray>

namespace steradian::app {
namespace {

/// More differences than these are neither listed nor tried.
constexpr qsizetype mostDifferences = 12;

class SceneComparison {
public:
    SceneComparison(const Scene& from, const Scene& to, AngleUnit unit) : m_from(from), m_to(to), m_unit(unit) {}

    /// Adds the quantity if it differs and can be a control.
    void add(const Quantity& quantity) {
        try {
            const Estimate before = valueOf(m_from, quantity, m_unit);
            const Estimate after = valueOf(m_to, quantity, m_unit);
            const double noise = 1e-9 * std::abs(before.value) + 64 * (before.error + after.error) + 1e-13;
            if (std::abs(after.value - before.value) > noise && isFree(quantity) && !isFull()) {
                m_found.append({quantity, after.value});
            }
        } catch (const Problem&) {
            return; // One of the scenes has no such number.
        }
    }

    /// The variables, and the numbers that are saved.
    void addOwnNumbers() {
        for (const Variable& variable : m_from.variables) {
            add(Quantity::ofVariable(variable.name));
        }
        addNumbersOf(m_from.observer, false);
        addNumbersOf(m_from.rounding, false);
        for (qsizetype index = 0; index < m_from.shapes.size() && !isFull(); ++index) {
            if (m_from.shapes[index] != m_to.shapes[index]) {
                addNumbersOf(m_from.shapes[index], false);
                addVertices(m_from.shapes[index], m_to.shapes[index]);
            }
        }
    }

    /// Those that are worked out from the others, such as α.
    void addDerivedNumbers() {
        for (const Shape& shape : m_from.shapes.mid(0, 50)) {
            addNumbersOf(shape, true);
        }
    }

    [[nodiscard]] const QList<QuantityValue>& found() const { return m_found; }

private:
    [[nodiscard]] bool isFull() const { return m_found.size() >= mostDifferences; }

    [[nodiscard]] bool isFree(const Quantity& quantity) const {
        return quantity.owner ? !isBound(m_from, m_from.owner(*quantity.owner).expressions.value(quantity.key))
                              : variableNamed(m_from, quantity.key).expression.isEmpty();
    }

    void addNumbersOf(const FieldOwner& owner, bool areDerived) {
        for (const Number& number : numbersOf(m_from, owner)) {
            if ((number.isDerived || number.role == Number::Role::Alternative) == areDerived) {
                add({owner.ownerId(), number.key, number.dimension});
            }
        }
    }

    void addVertices(const Shape& before, const Shape& after) {
        if (!before.geometry.is<PolygonShape>() || !after.geometry.is<PolygonShape>()) {
            return;
        }
        const QList<Coordinates>& one = before.geometry.get<PolygonShape>().vertices;
        const QList<Coordinates>& other = after.geometry.get<PolygonShape>().vertices;
        for (qsizetype index = 0; index < std::min(one.size(), other.size()) && !isFull(); ++index) {
            if (one[index] != other[index]) {
                add(vertexQuantity(before.id, index, Component::Longitude));
                add(vertexQuantity(before.id, index, Component::Latitude));
            }
        }
    }

    const Scene& m_from;
    const Scene& m_to;
    AngleUnit m_unit;
    QList<QuantityValue> m_found;
};

bool leadsTo(const SceneFile& start, const QList<QuantityValue>& values, const Scene& solved) {
    Scene reached = start.measured.scene();
    try {
        setValuesAndResolve(reached, values, start.angleUnit);
    } catch (const Problem&) {
        return false;
    }
    SceneComparison rest(reached, solved, start.angleUnit);
    rest.addOwnNumbers();
    return rest.found().isEmpty();
}

/// The sets of one or two numbers that are worth trying, the plainest first.
QList<QList<QuantityValue>> candidatesFor(const DraftStep& step, const Scene& solved,
                                          const QList<QuantityValue>& own) {
    const Scene& start = step.scene->scene();
    SceneComparison controls(start, solved, step.scene->file.angleUnit);
    for (const auto& entry : step.keys["controls"].toArray()) {
        try {
            controls.add(quantityNamed(start, entry.toObject().value("name").toString()));
        } catch (const Problem&) {
            continue; // Its shape has gone.
        }
    }
    SceneComparison derived(start, solved, step.scene->file.angleUnit);
    derived.addDerivedNumbers();
    const QList<QuantityValue>& others = derived.found();

    QList<QList<QuantityValue>> candidates;
    for (const QuantityValue& control : controls.found()) {
        candidates.append(QList{control});
    }
    candidates << controls.found() << own.first(1);
    for (const QuantityValue& other : others) {
        candidates.append(QList{other});
    }
    candidates << own.mid(0, 2);
    for (qsizetype first = 0; first < others.size(); ++first) {
        for (const QuantityValue& second : others.mid(first + 1)) {
            candidates.append(QList{others[first], second});
        }
    }
    return candidates;
}

} // namespace

QList<QuantityValue> findSolution(const DraftStep& step, const Scene& solved) {
    const Scene& start = step.scene->scene();
    if (!std::ranges::equal(start.shapes, solved.shapes, {}, &Shape::id, &Shape::id)) {
        throw Problem(ProblemCode::Conflict,
                      Text::tr("Shapes have been added or deleted, which a student cannot do. Keep the picture in "
                               "the step, and then change one or two of its numbers."));
    }
    if (start.lengthUnit != solved.lengthUnit) {
        throw Problem(
            ProblemCode::Conflict,
            Text::tr("The unit of lengths has been changed, which a student cannot do. Keep the picture in "
                     "the step, and then change one or two of its numbers."));
    }
    SceneComparison own(start, solved, step.scene->file.angleUnit);
    own.addOwnNumbers();
    if (own.found().isEmpty()) {
        return {};
    }
    for (const QList<QuantityValue>& candidate : candidatesFor(step, solved, own.found())) {
        if (!candidate.isEmpty() && leadsTo(step.scene->file, candidate, solved)) {
            return candidate;
        }
    }
    QStringList names;
    for (const QuantityValue& value : own.found().mid(0, 5)) {
        names << quantityName(start, value.quantity);
    }
    if (names.size() < own.found().size()) {
        names << "…";
    }
    throw Problem(ProblemCode::Conflict,
                  Text::tr("More than two numbers differ from the step's picture: %1. A step has at most two "
                           "sliders, so put the picture back and change fewer.")
                      .arg(names.join(", ")));
}

} // namespace steradian::app
