#pragma once

#include "scene/scene.h"

// A scene's variables, and where they are used. What cannot be done throws a Problem that names the variable.

namespace steradian::app {

/// As they were last worked out.
[[nodiscard]] NamedValues valuesOfVariables(const Scene& scene);

/// Works out those that have expressions, in whatever order that takes.
void evaluateVariables(Scene& scene);

/// Null if there is none.
[[nodiscard]] const Variable* findVariable(const Scene& scene, const QString& name);
[[nodiscard]] const Variable& variableNamed(const Scene& scene, const QString& name);
[[nodiscard]] Variable& variableNamed(Scene& scene, const QString& name);

/// Those that a shape names itself.
[[nodiscard]] QStringList variablesOf(const Scene& scene, const FieldOwner& owner);
/// Those, and the ones that they are worked out from.
[[nodiscard]] QStringList withSources(const Scene& scene, QStringList names);
/// Whether it names any.
[[nodiscard]] bool isBound(const Scene& scene, const Expression& expression);

void addVariable(Scene& scene, const Variable& variable);
/// A letter that is not taken.
[[nodiscard]] QString freeVariableName(const Scene& scene);
/// Rewrites its uses.
void renameVariable(Scene& scene, const QString& from, const QString& to);
/// One that is in use is refused, with the places.
void removeVariable(Scene& scene, const QString& name);

/// " (A uses d = 3)", or nothing for a shape that uses none.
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
