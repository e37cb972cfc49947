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

QStringList usesOf(const Scene& scene, const QString& name) {
    QStringList uses;
    for (const Variable& other : scene.variables) {
        if (namesIn(other.expression).contains(name)) {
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
    explicit VariableEvaluator(const Scene& scene) {
        for (const Variable& variable : scene.variables) {
            requireVariableName(variable.name);
            if (variable.expression.isEmpty()) {
                m_values[variable.name] = variable.value;
            } else {
                m_expressions[variable.name] = variable.expression;
            }
        }
    }

    double valueOf(const QString& name) {
        if (m_values.contains(name)) {
            return m_values[name];
        }
        if (const qsizetype start = m_path.indexOf(name); start >= 0) {
            throw Problem(ProblemCode::Conflict, placeOfVariable(name),
                          Text::tr("it depends on itself, in the cycle %1")
                              .arg(inQuotes((m_path.mid(start) << name).join(" → "))));
        }
        m_path << name;
        for (const QString& source : namesIn(m_expressions[name])) {
            if (m_expressions.contains(source)) {
                valueOf(source);
            }
        }
        m_path.removeLast();
        try {
            const double value = parseNumber(m_expressions[name], m_values);
            return m_values[name] = value;
        } catch (const Problem& problem) {
            throw problem.within(placeOfVariable(name));
        }
    }

private:
    QMap<QString, QString> m_expressions;
    NamedValues m_values;
    QStringList m_path;
};

} // namespace

NamedValues valuesOfVariables(const Scene& scene) {
    NamedValues values;
    for (const Variable& variable : scene.variables) {
        values[variable.name] = variable.value;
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
    for (Variable& variable : scene.variables) {
        variable.value = evaluator.valueOf(variable.name);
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
        for (const QString& source : namesIn(variableNamed(scene, names[index]).expression)) {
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
        variable.expression = withNameReplaced(variable.expression, Dimension::Plain, from, to);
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

QString variablesRemark(const Scene& scene, const FieldOwner& owner) {
    QStringList values;
    for (const QString& name : withSources(scene, variablesOf(scene, owner)).mid(0, 6)) {
        values << name + " = " + editableText(variableNamed(scene, name).value, fieldDigits);
    }
    return values.isEmpty() ? QString()
                            : Text::tr(" (%1 uses %2)").arg(labelText(owner.displayName()), values.join(", "));
}

} // namespace steradian::app
