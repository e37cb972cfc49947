#pragma once

#include "scene/scene.h"

// A scene's variables, and where they are used. What cannot be done throws a Problem that names the variable.

namespace steradian::app {

/// Returns the values as they were last worked out.
[[nodiscard]] NamedValues valuesOfVariables(const Scene& scene);

/// Works out the variables that have expressions, each after those that it uses.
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

void addVariable(Scene& scene, const Variable& variable);
/// Returns a short name that no variable has yet.
[[nodiscard]] QString freeVariableName(const Scene& scene);
/// Renames the variable, in every expression and formula too.
void renameVariable(Scene& scene, const QString& from, const QString& to);
/// Removes a variable. If it is in use, this throws a Problem that lists where.
void removeVariable(Scene& scene, const QString& name);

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
