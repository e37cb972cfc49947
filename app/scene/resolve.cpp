#include "scene/resolve.h"

#include "scene/kind.h"
#include "scene/validation.h"
#include "scene/variables.h"
#include "text/number_text.h"
#include "text/round_numbers.h"

#include <steradian/stop.h>

#include <QRegularExpression>

namespace steradian::app {
namespace {

/// A Number that has an Expression. It refers into the scene, whose list of shapes must not be copied meanwhile.
struct Binding {
    Scene& scene;
    FieldOwner& owner;
    Number number;

    [[nodiscard]] Expression& expression() const { return owner.expressions[number.key]; }
    [[nodiscard]] double now() const { return number.get(scene, owner, expression().unit).value; }
    [[nodiscard]] QString name() const { return quantityName(scene, {owner.ownerId(), number.key}); }

    /// Whether the number is no longer what its expression last gave.
    [[nodiscard]] bool hasMoved() const {
        const std::optional<double> given = expression().value;
        return given && !number.isAt(scene, owner, *given, expression().unit);
    }

    void drop() const { owner.expressions.remove(number.key); }

    /// Whether it is only the text that was typed for a derived number, which stays until the number is moved.
    [[nodiscard]] bool isKeptText() const {
        return number.isDerived && expression().value && !isBound(scene, expression());
    }

    /// Whether a derived number is what its expression last gave, but for one rounding. Setting it would only
    /// disturb the last digits of the fields, so that a scene would not open quite as it was saved.
    [[nodiscard]] bool isSettled() const {
        const double given = expression().value.value_or(0);
        const Estimate miss = number.missOf(scene, owner, given, expression().unit);
        return miss.value <= miss.error + resolution * std::abs(given);
    }

    void evaluate(const VariableScope& variables) const {
        try {
            Expression& typed = expression();
            const double value = parseWithUnits(typed.text, typed.dimension, typed.unit, variables);
            const std::optional<double> before = std::exchange(typed.value, value);
            // A variable's change is passed on however small it is, since slopes are found from such changes.
            const bool hasChanged = before && *before != value;
            if (hasChanged || (number.isDerived ? !isSettled() : !before || hasMoved())) {
                number.set(scene, owner, value, typed.unit);
            }
        } catch (const Problem& problem) {
            throw problem.within(placeOf(owner.ownerId(), number.key)).withRemark(variablesRemark(scene, owner));
        }
    }
};

void addBindings(std::vector<Binding>& bindings, Scene& scene, FieldOwner& owner) {
    for (const QString& key : owner.expressions.keys()) {
        if (std::optional<Number> number = findNumber(scene, owner, key)) {
            bindings.push_back({scene, owner, std::move(*number)});
        } else {
            owner.expressions.remove(key); // As α, when an intersection has become a union.
        }
    }
}

std::vector<Binding> bindingsOf(Scene& scene) {
    std::vector<Binding> bindings;
    scene.forEachOwner([&](FieldOwner& owner) { addBindings(bindings, scene, owner); });
    return bindings;
}

/// Those that are derived follow what they are derived from, and are left alone. Returns the bindings that remain.
std::vector<Binding> requireUnmoved(Scene& scene) {
    std::vector<Binding> kept;
    for (Binding& binding : bindingsOf(scene)) {
        if (binding.number.isDerived || !binding.hasMoved()) {
            kept.push_back(std::move(binding));
            continue;
        }
        if (isBound(scene, binding.expression())) {
            throw Problem(ProblemCode::Conflict, Text::tr("that would change %1, which is %2")
                                                     .arg(binding.name(), inQuotes(binding.expression().text)));
        }
        binding.drop();
    }
    return kept;
}

/// Setting one can move another, as α does in a chain of cones.
void evaluateDerived(const std::vector<Binding>& derived, const VariableScope& variables) {
    constexpr int mostRounds = 8;
    for (int round = 0; round < mostRounds; ++round) {
        for (const Binding& binding : derived) {
            binding.evaluate(variables);
        }
        if (std::ranges::all_of(derived, &Binding::isSettled)) {
            return;
        }
    }
    if (const auto moved = std::ranges::find_if(derived, &Binding::hasMoved); moved != derived.end()) {
        throw Problem(ProblemCode::Conflict, Text::tr("%1 cannot be %2 while the other expressions hold")
                                                 .arg(moved->name(), inQuotes(moved->expression().text)));
    }
}

/// A length stays as it was typed, in its unit. A plain number has nothing to show.
bool isWorthKeeping(const Binding& binding) {
    bool isPlain = false;
    binding.expression().text.toDouble(&isPlain);
    return binding.number.dimension == Dimension::Length && !isPlain && !binding.hasMoved();
}

/// A drag's value with no more digits than its size can mean, unless it has few already.
double roundedForDrag(double value, double change) {
    if (exactText(value).size() <= 13 || change == 0) {
        return value;
    }
    const double step = std::pow(10, std::floor(std::log10(std::abs(change) / 1000)));
    return toDigits(std::round(value / step) * step, 15);
}

/// The value at which the variable gives the binding's number, if the expression is just a free variable.
std::optional<std::pair<QString, double>> followingVariable(const Binding& binding) {
    const Expression& expression = binding.expression();
    const QString name = withoutUnit(expression.text, expression.dimension);
    const Variable* variable = findVariable(binding.scene, name);
    if (variable == nullptr || !variable->expression.isEmpty()) {
        return std::nullopt;
    }
    double now = binding.now();
    if (expression.dimension == Dimension::Longitude) { // The short way, though the drag crosses ±180°.
        const double turn = fullTurn.in(expression.unit);
        now -= turn * std::round((now - expression.value.value_or(now)) / turn);
    }
    VariableScope one = scopeOf(binding.scene);
    one.values[name] = 1;
    const double value = now / parseWithUnits(expression.text, expression.dimension, expression.unit, one);
    const double step = variable->range.value_or(Range()).step;
    return std::pair(name,
                     roundedForDrag(step > 0 ? step * std::round(value / step) : value, value - variable->value));
}

QString whyHeld(const Scene& scene, const QString& name, const Expression& expression, const NamedValues& dragged) {
    QStringList used = namesIn(expression.text, expression.dimension);
    used.removeIf([&](const QString& each) { return findVariable(scene, each) == nullptr; });
    for (const QString& source : withSources(scene, used)) {
        if (dragged.contains(source)) {
            return Text::tr("%1 is %2, so it follows %3 and not the drag.").arg(name, expression.text, source);
        }
    }
    return Text::tr("%1 holds still, because it is %2. Change that, or its variables.").arg(name, expression.text);
}

} // namespace

void resolve(Scene& scene) {
    scene.reindex();
    validateStructure(scene);
    evaluateVariables(scene);
    const std::vector<Binding> bindings = requireUnmoved(scene);
    const VariableScope variables = scopeOf(scene);
    std::vector<Binding> derived;
    for (const Binding& binding : bindings) {
        if (!binding.number.isDerived) {
            binding.evaluate(variables);
        } else if (!binding.isKeptText()) {
            derived.push_back(binding);
        }
    }
    const NamedValues inFormulas = valuesInFormulas(scene);
    scene.forEachOwner([&](FieldOwner& owner) {
        for (const auto& field : owner.fields()) {
            field->takeVariables(owner, inFormulas);
        }
        throwIfStopped();
        namingVariables(scene, owner, [&] { owner.validate(); });
    });
    if (!derived.empty()) {
        evaluateDerived(derived, variables);
        for (const Binding& binding : derived) {
            namingVariables(scene, binding.owner, [&] { binding.owner.validate(); });
        }
        requireUnmoved(scene);
    }
    for (const Binding& binding : bindings) {
        if (binding.number.isDerived && binding.isKeptText() && !isWorthKeeping(binding)) {
            binding.drop();
        }
    }
}

bool followTyping(Scene& scene) {
    NamedValues wanted;
    for (const Binding& binding : bindingsOf(scene)) {
        Expression& expression = binding.expression();
        if (!binding.hasMoved() || !isBound(scene, expression)) {
            continue;
        }
        const std::optional<QString> name = onlyVariableOf(scene, expression);
        if (!name) {
            return false;
        }
        const std::optional<double> value = valueThatGives(
            binding.number.get(scene, binding.owner, expression.unit), *name,
            [&](const VariableScope& scope) {
                return parseWithUnits(expression.text, expression.dimension, expression.unit, scope);
            },
            scopeOf(scene));
        if (!value) {
            return false;
        }
        wanted[*name] = *value;
        expression.value.reset();
    }
    for (const auto& [name, value] : wanted.asKeyValueRange()) {
        dragValue(scene, Quantity::ofVariable(name), value, {});
    }
    return !wanted.isEmpty();
}

QString followDrag(Scene& scene, const Scene& before) {
    scene.forEachOwner([&](FieldOwner& owner) {
        const OwnerId id = owner.ownerId();
        const auto* shapeId = std::get_if<ShapeId>(&id);
        if (owner.expressions.isEmpty() || (shapeId != nullptr && !before.has(*shapeId))) {
            return;
        }
        for (const auto& field : owner.fields()) {
            field->restoreForm(owner, before.owner(id));
        }
    });
    static const QRegularExpression literal(R"(^[-−+]?[\d.,]*$)");
    QString remark;
    NamedValues wanted;
    std::optional<std::pair<QString, Expression>> held;
    for (const Binding& binding : bindingsOf(scene)) {
        if (!binding.hasMoved()) {
            continue;
        }
        const Expression expression = binding.expression();
        if (!isBound(scene, expression)) {
            if (remark.isEmpty() && !withoutUnit(expression.text, expression.dimension).contains(literal)) {
                remark =
                    Text::tr("%1 is no longer %2. Undo brings that back.").arg(binding.name(), expression.text);
            }
            binding.drop();
            continue;
        }
        if (const auto following = followingVariable(binding)) {
            // Of several numbers that are one variable, the one that has moved furthest leads.
            const auto& [name, value] = *following;
            const double start = variableNamed(scene, name).value;
            wanted[name] =
                std::abs(value - start) >= std::abs(wanted.value(name, start) - start) ? value : wanted[name];
        } else {
            held = {binding.name(), expression};
        }
        binding.expression().value.reset();
    }
    for (const auto& [name, value] : wanted.asKeyValueRange()) {
        dragValue(scene, Quantity::ofVariable(name), value, {});
    }
    return held ? whyHeld(scene, held->first, held->second, wanted) : remark;
}

void releaseMovedNumbers(Scene& scene, const ShapeId& id) {
    std::vector<Binding> bindings;
    addBindings(bindings, scene, scene.shape(id));
    for (const Binding& binding : bindings) {
        if (binding.hasMoved()) {
            binding.drop();
        }
    }
}

} // namespace steradian::app
