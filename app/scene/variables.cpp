#include "scene/variables.h"

#include "scene/kind.h"
#include "text/limits.h"
#include "text/number_text.h"

#include <algorithm>

namespace steradian::app {
namespace {

QString placeOfVariable(const QString& name) {
    return Text::tr("variable %1").arg(inQuotes(name));
}

void requireVariableName(const QString& name) {
    if (!isVariableName(name)) {
        throw Problem(
            ProblemCode::BadName,
            Text::tr("%1 cannot name a variable: use Latin letters and digits, and not pi or a function's name")
                .arg(inQuotes(name)));
    }
}

void requireNewName(const Scene& scene, const QString& name) {
    requireVariableName(name);
    if (findVariable(scene, name) != nullptr) {
        throw Problem(ProblemCode::BadName, Text::tr("there is a variable %1 already").arg(inQuotes(name)));
    }
}

QStringList namesInFormulas(const FieldOwner& owner) {
    QStringList names;
    for (const auto& field : owner.fields()) {
        names += field->namesUsed(owner);
    }
    return names;
}

QStringList sourcesOf(const Variable& variable) {
    return namesIn(variable.expression, dimensionOf(variable.unit));
}

QStringList usesOf(const Scene& scene, const QString& name) {
    QStringList uses;
    for (const Variable& other : scene.variables) {
        if (sourcesOf(other).contains(name)) {
            uses << Text::tr("the variable %1").arg(other.name);
        }
    }
    scene.forEachOwner([&](const FieldOwner& owner) {
        for (const auto& [key, expression] : owner.expressions.asKeyValueRange()) {
            if (namesIn(expression.text, expression.dimension).contains(name)) {
                uses << quantityName(scene, {owner.ownerId(), key});
            }
        }
        if (namesInFormulas(owner).contains(name)) {
            uses << Text::tr("the formula of %1").arg(labelText(owner.displayName()));
        }
    });
    return uses;
}

class VariableEvaluator {
public:
    explicit VariableEvaluator(Scene& scene) {
        m_scope.lengthUnit = scene.lengthUnit;
        for (Variable& variable : scene.variables) {
            requireVariableName(variable.name);
            if (variable.expression.isEmpty()) {
                addToScope(variable);
            } else {
                m_waiting[variable.name] = &variable;
            }
        }
    }

    void evaluate(const QString& name) {
        Variable* variable = m_waiting.value(name);
        if (variable == nullptr) {
            return;
        }
        if (const qsizetype start = m_path.indexOf(name); start >= 0) {
            throw Problem(ProblemCode::Conflict, placeOfVariable(name),
                          Text::tr("it depends on itself, in the cycle %1")
                              .arg(inQuotes((m_path.mid(start) << name).join(" → "))));
        }
        m_path << name;
        for (const QString& source : sourcesOf(*variable)) {
            evaluate(source);
        }
        m_path.removeLast();
        try {
            workOut(*variable);
        } catch (const Problem& problem) {
            throw problem.within(placeOfVariable(name));
        }
        addToScope(*variable);
        m_waiting.remove(name);
    }

private:
    void workOut(Variable& variable) const {
        variable.unit = variable.unit ? variable.unit : impliedUnit(variable.expression, m_scope);
        variable.value = parseInUnit(variable.expression, variable.unit, m_scope);
        const QStringList sources = variable.uncertainty > 0 ? sourcesOf(variable) : QStringList();
        for (const QString& source : sources) {
            if (m_scope.values.contains(source)) {
                throw Problem(
                    ProblemCode::Conflict,
                    Text::tr("it is worked out from %1, so it cannot have an uncertainty of its own").arg(source));
            }
        }
    }

    void addToScope(const Variable& variable) {
        m_scope.values[variable.name] = variable.value;
        if (variable.unit) {
            m_scope.units[variable.name] = *variable.unit;
        }
    }

    QMap<QString, Variable*> m_waiting;
    VariableScope m_scope;
    QStringList m_path;
};

/// The unit in which an expression takes a variable that has none, if the variable is a length or an angle there.
std::optional<VariableUnit> unitInUse(const Expression& expression, const QString& name, LengthUnit lengthUnit) {
    if (isAngle(expression.dimension) && !expression.text.contains(u'(')) {
        return splitUnit(expression.text).unit.value_or(writtenUnitOf(expression.unit));
    }
    for (const LengthTerm& term : termsOfLength(expression.text)) {
        if (expression.dimension == Dimension::Length && namesIn(term.number).contains(name)) {
            return term.unit.value_or(lengthUnit);
        }
    }
    return std::nullopt;
}

/// Finds what the value of a variable without a unit has meant so far, and takes that unit out of the expressions
/// that write it after the variable.
VariableUnit takeUnitFromUses(Scene& scene, const QString& name, const VariableUnit& wanted) {
    if (usesOf(scene, name).isEmpty()) {
        return wanted;
    }
    std::optional<VariableUnit> found;
    scene.forEachOwner([&](FieldOwner& owner) {
        if (isLength(wanted) && namesInFormulas(owner).contains(name)) {
            found = LengthUnit::Metres;
        }
        for (Expression& expression : owner.expressions) {
            const std::optional<VariableUnit> used = namesIn(expression.text, expression.dimension).contains(name)
                                                         ? unitInUse(expression, name, scene.lengthUnit)
                                                         : std::nullopt;
            if (used && isLength(*used) == isLength(wanted)) {
                found = found.value_or(*used);
                expression.text = withoutUnitAfter(expression.text, expression.dimension, name);
            }
        }
    });
    return found.value_or(isLength(wanted) ? VariableUnit(scene.lengthUnit) : WrittenUnit::Radians);
}

void convertVariable(Variable& variable, const VariableUnit& from, const VariableUnit& to, VariableScope scope) {
    Range range = variable.range.value_or(Range());
    for (double* number : {&variable.value, &variable.uncertainty, &range.low, &range.high, &range.step}) {
        *number = convertedValue(*number, from, to);
    }
    variable.range = variable.range ? std::optional(range) : std::nullopt;
    QString& text = variable.expression;
    if (text.isEmpty() || from == to) {
        return;
    }
    if (isLength(from)) {
        scope.lengthUnit = std::get<LengthUnit>(from);
        text = forLengthUnit(text, Dimension::Length, scope, std::get<LengthUnit>(to));
    } else if (!impliedUnit(text, scope)) {
        text += suffixOf(from);
    }
}

/// Throws a Problem unless every expression gives what it gave before.
void requireSameFields(const Scene& scene, const Scene& before, const QString& name) {
    const VariableScope scope = scopeOf(scene);
    const VariableScope earlier = scopeOf(before);
    scene.forEachOwner([&](const FieldOwner& owner) {
        for (const auto& [key, now] : owner.expressions.asKeyValueRange()) {
            const Expression old = before.owner(owner.ownerId()).expressions[key];
            const double was = parseWithUnits(old.text, old.dimension, old.unit, earlier);
            try {
                if (std::abs(parseWithUnits(now.text, now.dimension, now.unit, scope) - was) >
                    1e-9 * std::abs(was) + 1e-15) {
                    throw Problem(
                        ProblemCode::Conflict,
                        Text::tr("that unit for %1 would change what %2 means").arg(name, inQuotes(old.text)));
                }
            } catch (const Problem& problem) {
                throw problem.within(placeOf(owner.ownerId(), key));
            }
        }
    });
}

} // namespace

NamedValues valuesOfVariables(const Scene& scene) {
    NamedValues values;
    for (const Variable& variable : scene.variables) {
        values[variable.name] = variable.value;
    }
    return values;
}

VariableScope scopeOf(const Scene& scene) {
    VariableScope scope{valuesOfVariables(scene), {}, scene.lengthUnit};
    for (const Variable& variable : scene.variables) {
        if (variable.unit) {
            scope.units[variable.name] = *variable.unit;
        }
    }
    return scope;
}

NamedValues valuesInFormulas(const Scene& scene) {
    NamedValues values = valuesOfVariables(scene);
    for (const Variable& variable : scene.variables) {
        if (const std::optional<VariableUnit>& unit = variable.unit) {
            values[variable.name] = convertedValue(
                variable.value, *unit, isLength(*unit) ? VariableUnit(LengthUnit::Metres) : WrittenUnit::Radians);
        }
    }
    return values;
}

void evaluateVariables(Scene& scene) {
    if (scene.variables.size() > limits::variables) {
        throw Problem(
            ProblemCode::OverLimit,
            Text::tr("a scene holds no more than the limit of %1 variables").arg(countText(limits::variables)));
    }
    VariableEvaluator evaluator(scene);
    for (const Variable& variable : std::as_const(scene.variables)) {
        evaluator.evaluate(variable.name);
    }
}

const Variable* findVariable(const Scene& scene, const QString& name) {
    const auto found = std::find_if(scene.variables.begin(), scene.variables.end(),
                                    [&](const Variable& each) { return each.name == name; });
    return found == scene.variables.end() ? nullptr : &*found;
}

const Variable& variableNamed(const Scene& scene, const QString& name) {
    if (const Variable* variable = findVariable(scene, name)) {
        return *variable;
    }
    const QString names = labelText(valuesOfVariables(scene).keys().join(", "), 200);
    throw Problem(ProblemCode::UnknownName,
                  names.isEmpty()
                      ? Text::tr("there is no variable %1; the scene has none").arg(inQuotes(name))
                      : Text::tr("there is no variable %1; the scene has %2").arg(inQuotes(name), names));
}

Variable& variableNamed(Scene& scene, const QString& name) {
    const qsizetype index = &variableNamed(std::as_const(scene), name) - scene.variables.constData();
    return scene.variables[index];
}

QStringList variablesOf(const Scene& scene, const FieldOwner& owner) {
    if (scene.variables.isEmpty()) {
        return {};
    }
    QStringList names = namesInFormulas(owner);
    for (const Expression& expression : owner.expressions) {
        names += namesIn(expression.text, expression.dimension);
    }
    names.removeDuplicates();
    names.removeIf([&](const QString& name) { return findVariable(scene, name) == nullptr; });
    return names;
}

QStringList withSources(const Scene& scene, QStringList names) {
    for (qsizetype index = 0; index < names.size(); ++index) {
        for (const QString& source : sourcesOf(variableNamed(scene, names[index]))) {
            if (!names.contains(source) && findVariable(scene, source) != nullptr) {
                names << source;
            }
        }
    }
    return names;
}

bool isBound(const Scene& scene, const Expression& expression) {
    const QStringList names = namesIn(expression.text, expression.dimension);
    return std::any_of(names.begin(), names.end(),
                       [&](const QString& name) { return findVariable(scene, name) != nullptr; });
}

std::optional<QString> onlyVariableOf(const Scene& scene, const Expression& expression) {
    QStringList names = namesIn(expression.text, expression.dimension);
    names.removeIf([&](const QString& name) { return findVariable(scene, name) == nullptr; });
    return names.size() == 1 && variableNamed(scene, names.first()).expression.isEmpty()
               ? std::optional(names.first())
               : std::nullopt;
}

void addVariable(Scene& scene, const Variable& variable) {
    requireNewName(scene, variable.name);
    scene.variables.append(variable);
}

QString freeVariableName(const Scene& scene) {
    const QString letters = "abcfgkmnpqrsuvw";
    for (qsizetype attempt = 0;; ++attempt) {
        const qsizetype round = attempt / letters.size();
        QString name = letters[attempt % letters.size()] + (round == 0 ? QString() : QString::number(round + 1));
        if (findVariable(scene, name) == nullptr) {
            return name;
        }
    }
}

QString freeVariableName(const Scene& scene, const QString& wanted) {
    QString name = wanted;
    for (int number = 2; findVariable(scene, name) != nullptr; ++number) {
        name = wanted + QString::number(number);
    }
    return name;
}

void renameVariable(Scene& scene, const QString& from, const QString& to) {
    if (from == to) {
        return;
    }
    requireNewName(scene, to);
    if (const QStringList uses = usesOf(scene, to); to != u't' && !uses.isEmpty()) {
        throw Problem(ProblemCode::BadName, Text::tr("%1 means a constant in %2").arg(inQuotes(to), uses.first()));
    }
    variableNamed(scene, from).name = to;
    for (Variable& variable : scene.variables) {
        variable.expression = withNameReplaced(variable.expression, dimensionOf(variable.unit), from, to);
    }
    scene.forEachOwner([&](FieldOwner& owner) {
        for (Expression& expression : owner.expressions) {
            expression.text = withNameReplaced(expression.text, expression.dimension, from, to);
        }
        for (const auto& field : owner.fields()) {
            field->renameVariable(owner, from, to);
        }
    });
}

void removeVariable(Scene& scene, const QString& name) {
    constexpr qsizetype mostListed = 6;
    if (const QStringList uses = usesOf(scene, name); !uses.isEmpty()) {
        const QString more =
            uses.size() > mostListed ? Text::tr(", and %1 more").arg(uses.size() - mostListed) : QString();
        throw Problem(ProblemCode::Conflict, Text::tr("the variable %1 cannot be deleted while it is used in: %2%3")
                                                 .arg(name, uses.mid(0, mostListed).join(", "), more));
    }
    scene.variables.removeIf([&](const Variable& variable) { return variable.name == name; });
}

void setVariableUnit(Scene& scene, const QString& name, const std::optional<VariableUnit>& unit) {
    std::optional<VariableUnit> from = variableNamed(scene, name).unit;
    if (from == unit) {
        return;
    }
    evaluateVariables(scene);
    const Scene before = scene;
    if (!from && unit) {
        from = takeUnitFromUses(scene, name, *unit);
    }
    Variable& variable = variableNamed(scene, name);
    variable.unit = unit;
    if (from && (unit || !usesOf(scene, name).isEmpty())) {
        const VariableUnit to = unit.value_or(isLength(*from) ? VariableUnit(scene.lengthUnit) : *from);
        if (isLength(to) == isLength(*from)) {
            convertVariable(variable, *from, to, scopeOf(before));
        }
    }
    evaluateVariables(scene);
    requireSameFields(scene, before, name);
}

void setUncertainty(Scene& scene, const QString& name, const QString& text) {
    if (const std::optional<VariableUnit> written = unitOfLiteral(text, Dimension::Plain);
        written && !variableNamed(scene, name).unit) {
        setVariableUnit(scene, name, isLength(*written) ? scene.lengthUnit : *written);
    }
    Variable& variable = variableNamed(scene, name);
    double uncertainty = 0;
    if (const std::optional<QString> percent = beforeSuffix(text.trimmed(), "%")) {
        uncertainty = editableText(std::abs(variable.value) * parseNumber(*percent) / 100).toDouble();
    } else if (!text.trimmed().isEmpty()) {
        uncertainty = parseInUnit(text, variable.unit, {});
    }
    if (uncertainty < 0) {
        throw Problem(ProblemCode::OutOfRange, placeOfVariable(name),
                      Text::tr("an uncertainty cannot be negative"));
    }
    if (uncertainty > 1e300) {
        throw Problem(ProblemCode::OutOfRange, placeOfVariable(name), Text::tr("the uncertainty is too large"));
    }
    variable.uncertainty = uncertainty;
}

QString variablesRemark(const Scene& scene, const FieldOwner& owner) {
    QStringList values;
    for (const QString& name : withSources(scene, variablesOf(scene, owner)).mid(0, 6)) {
        const Variable& variable = variableNamed(scene, name);
        values << name + " = " + editableText(variable.value, fieldDigits) +
                      (variable.unit ? suffixOf(*variable.unit) : QString());
    }
    return values.isEmpty() ? QString()
                            : Text::tr(" (%1 uses %2)").arg(labelText(owner.displayName()), values.join(", "));
}

} // namespace steradian::app
