#include "scene/expression_units.h"

#include "scene/variables.h"

namespace steradian::app {
namespace {

/// It is NaN if the text is refused.
double radiansOrNan(const QString& text, Dimension dimension, AngleUnit unit, const VariableScope& scope) {
    try {
        return Angle(parseWithUnits(text, dimension, unit, scope), unit).inRadians();
    } catch (const Problem&) {
        return std::numeric_limits<double>::quiet_NaN();
    }
}

/// Whether it has no bare angle, as 2*a has none and a + 10 has one.
bool meansTheSameIn(AngleUnit unit, const Expression& expression, VariableScope scope) {
    // A zero, or two values that cancel, would hide a bare angle.
    for (double nudge = 1; double& value : scope.values) {
        nudge += 1e-3;
        value = (value == 0 ? 1 : value) * nudge;
    }
    const double own = radiansOrNan(expression.text, expression.dimension, expression.unit, scope);
    return std::abs(radiansOrNan(expression.text, expression.dimension, unit, scope) - own) <=
           1e-12 * std::abs(own);
}

} // namespace

Expression inAngleUnit(Expression expression, AngleUnit unit, const Scene& scene) {
    QString text = expression.textIn(unit);
    if (text != expression.text) {
        const VariableScope scope = scopeOf(scene);
        if (!scope.units.isEmpty() && std::isnan(radiansOrNan(text, expression.dimension, unit, scope))) {
            // A unit at the end is for all the terms, and it may follow a last term that is a plain number.
            const QString zero = expression.unit == AngleUnit::Degrees ? " + 0 deg" : " + 0 rad";
            text = meansTheSameIn(unit, expression, scope) ? expression.text : expression.text.trimmed() + zero;
        }
    }
    expression.text = text;
    expression.unit = unit;
    return expression;
}

} // namespace steradian::app
