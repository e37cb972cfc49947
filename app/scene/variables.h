#pragma once

#include "scene/scene.h"
#include "text/unit_expression.h"

// A scene's variables, and where they are used. What cannot be done throws a Problem that names the variable.

namespace steradian::app {

/// Returns the values as they were last worked out, each in its own unit.
[[nodiscard]] NamedValues valuesOfVariables(const Scene& scene);
/// Returns the same values with their units, for the expressions of fields.
[[nodiscard]] VariableScope scopeOf(const Scene& scene);
/// Returns the values for a curve's formula, which has no units: lengths are in metres, and angles in radians.
[[nodiscard]] NamedValues valuesInFormulas(const Scene& scene);

/// Works out the variables that have expressions, each after those that it uses. One that has no unit gets one if
/// its expression is a length or an angle.
void evaluateVariables(Scene& scene);

/// Returns null if there is no such variable.
[[nodiscard]] const Variable* findVariable(const Scene& scene, const QString& name);
[[nodiscard]] const Variable& variableNamed(const Scene& scene, const QString& name);
[[nodiscard]] Variable& variableNamed(Scene& scene, const QString& name);

/// Returns the variables that the owner's expressions and formulas name.
[[nodiscard]] QStringList variablesOf(const Scene& scene, const FieldOwner& owner);
/// Returns the names, and those of all variables that they are worked out from.
[[nodiscard]] QStringList withSources(const Scene& scene, QStringList names);
/// Returns whether the expression names a variable.
[[nodiscard]] bool isBound(const Scene& scene, const Expression& expression);
/// Returns the variable that the expression names, if it names only one, and that has no expression itself.
[[nodiscard]] std::optional<QString> onlyVariableOf(const Scene& scene, const Expression& expression);

void addVariable(Scene& scene, const Variable& variable);
/// Returns a short name that no variable has yet.
[[nodiscard]] QString freeVariableName(const Scene& scene);
/// Returns `wanted`, with a number after it if that name is taken.
[[nodiscard]] QString freeVariableName(const Scene& scene, const QString& wanted);
/// Renames the variable, in every expression and formula too.
void renameVariable(Scene& scene, const QString& from, const QString& to);
/// Removes a variable. If it is in use, this throws a Problem that lists where.
void removeVariable(Scene& scene, const QString& name);

/// Changes the unit, and converts the value, the range and the uncertainty so that no shape changes. If that cannot
/// be done, it throws a Problem that names a field that would change.
void setVariableUnit(Scene& scene, const QString& name, const std::optional<VariableUnit>& unit);
/// Reads an uncertainty such as "0.5 mm" or "2%". An empty text removes it.
void setUncertainty(Scene& scene, const QString& name, const QString& text);

/// Returns a remark for a message, such as " (A uses d = 3)". It is empty if the owner uses no variable.
[[nodiscard]] QString variablesRemark(const Scene& scene, const FieldOwner& owner);

/// Calls `action`, and adds that remark to any Problem that it throws.
template <typename Action>
auto namingVariables(const Scene& scene, const FieldOwner& owner, const Action& action) {
    try {
        return action();
    } catch (const Problem& problem) {
        throw problem.withRemark(variablesRemark(scene, owner));
    }
}

} // namespace steradian::app
