#include "lessons/lesson.h"

#include "kinds/polygon/polygon.h"
#include "measure/source_means.h"
#include "scene/variables.h"
#include "text/formula.h"
#include "text/round_numbers.h"
#include "text/text.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

/// In the order of `Measure`.
qsizetype indexOfMeasureKey(const QString& key) {
    return QStringList{"", "projected", "viewFactor"}.indexOf(key);
}

Estimate numberNamed(const MeasuredScene& measured, const ShapeId& id, const QString& key, AngleUnit unit) {
    const Measurement& measurement = measured.of(id);
    const qsizetype measure = indexOfMeasureKey(key);
    if (measure >= 0 || key == u"unobstructed") {
        // Neither a coarse mean nor what a probe sees may pass for a full mean.
        if (const auto wanted = static_cast<Measure>(std::max<qsizetype>(measure, 0));
            measure >= 0 && !isCoarse(measured, wanted)) {
            if (const std::optional<Estimate> value = measured.valueOf(id, wanted)) {
                return *value;
            }
        } else if (measure < 0 && measured.source() == nullptr && measurement.unobstructedSolidAngle) {
            return *measurement.unobstructedSolidAngle;
        }
        throw Problem(ProblemCode::NoValue,
                      Text::tr("%1 has no value").arg(inQuotes(key.isEmpty() ? id : id + u'.' + key)));
    }
    if (const std::optional<Angle> angle = measurement.detail->derivedAngle(key)) {
        return {angle->in(unit)};
    }
    return valueOf(measured.scene(), quantityNamed(measured.scene(), id + u'.' + key), unit);
}

/// An expression in which each number of a shape has become a constant.
struct BoundExpression {
    QString plain;
    NamedValues constants;
    QMap<QString, double> errors;
};

BoundExpression boundToScene(const QString& expression, const MeasuredScene& measured, AngleUnit unit) {
    static const QRegularExpression name(R"((?<![\w.])([A-Za-z_]\w*)(?:\.([A-Za-z_]\w*))?)");
    requireShortEnough(expression);
    BoundExpression bound{expression, valuesOfVariables(measured.scene())};
    for (const QRegularExpressionMatch& match : name.globalMatch(expression)) {
        if (measured.scene().has(match.captured(1))) { // It hides a variable of that name.
            const QString constant = match.captured().replace(u'.', u'_');
            const Estimate number = numberNamed(measured, match.captured(1), match.captured(2), unit);
            bound.constants[constant] = number.value;
            bound.errors[constant] = number.error;
            bound.plain.replace(match.capturedStart(), constant.size(), constant);
        }
    }
    return bound;
}

double finiteValueOf(const BoundExpression& bound, const QString& expression) {
    const double value = Formula(bound.plain, bound.constants, Formula::Variable::None)();
    if (!std::isfinite(value)) {
        throw Problem(ProblemCode::NoValue, Text::tr("%1 has no finite value").arg(inQuotes(expression)));
    }
    return value;
}

/// Returns how far the value moves in all as each number in the expression moves by a few roundings.
double roundingErrorOf(const BoundExpression& bound) {
    static const QRegularExpression mayCancel(R"([-−+]|\w\s*\()");
    static const QRegularExpression number(R"((?<![\w.])(?:[A-Za-z_]\w*+(?!\s*\()|[\d.]+(?:[eE][-+]?\d+)?|π))");
    if (!bound.plain.contains(mayCancel)) {
        return 0;
    }
    double error = 0;
    for (const QRegularExpressionMatch& match : number.globalMatch(bound.plain)) {
        QString scaled = bound.plain;
        scaled.replace(match.capturedStart(), match.capturedLength(), "(t*" + match.captured() + u')');
        try {
            const Formula formula(scaled, bound.constants, Formula::Variable::T);
            // Both ends lie to one side, so that the jump of a comparison such as r >= 1 is not taken for an error.
            const double change = std::abs(formula(1 + 2 * resolution) - formula(1 + resolution));
            error += std::isfinite(change) ? change : 0;
        } catch (const Problem&) {
            continue; // The π of "2 π" cannot stand in brackets, and moving the 2 has had the same effect.
        }
    }
    return error;
}

} // namespace

double evaluate(const QString& expression, const MeasuredScene& measured, AngleUnit unit) {
    return finiteValueOf(boundToScene(expression, measured, unit), expression);
}

Estimate evaluateWithError(const QString& expression, const MeasuredScene& measured, AngleUnit unit) {
    const BoundExpression bound = boundToScene(expression, measured, unit);
    Estimate result{finiteValueOf(bound, expression)};
    for (const auto& [constant, error] : bound.errors.asKeyValueRange()) {
        double change = 0;
        for (const double shift : {-error, error}) {
            NamedValues shifted = bound.constants;
            shifted[constant] += shift;
            // One side may leave the domain, as for the root of 0, and fmax passes over that.
            change = std::fmax(change,
                               std::abs(Formula(bound.plain, shifted, Formula::Variable::None)() - result.value));
        }
        result.error += change;
    }
    // Rounding counts only where a subtraction has magnified it. Otherwise an exact 0.125 would lose its digits.
    const double rounding = roundingErrorOf(bound);
    const double size = std::abs(result.value);
    result.error += rounding > 100 * resolution * size ? rounding : 0;
    // A residue lies within the error, and is all but nothing beside the numbers that it is left from.
    return size <= result.error && size <= 1000 * rounding ? Estimate() : result;
}

bool Task::isDoneIn(const MeasuredScene& measured, AngleUnit unit) const {
    try {
        return std::all_of(checks.begin(), checks.end(), [&](const Check& check) {
            return std::abs(evaluate(check.value, measured, unit) - evaluate(check.equals, measured, unit)) <=
                   check.within;
        });
    } catch (const Problem&) {
        return false;
    }
}

void Task::solve(Scene& scene, AngleUnit unit) const {
    for (const auto& [quantity, value] : settings) {
        setValue(scene, quantity, value, unit);
    }
    for (const auto& [id, vertex, place] : vertices) {
        if (!findNumber(scene, scene.shape(id), vertexQuantity(id, vertex, Component::Longitude).key)) {
            throw Problem(ProblemCode::UnknownName,
                          Text::tr("%1 has no vertex %2").arg(inQuotes(id)).arg(vertex + 1));
        }
        setValue(scene, vertexQuantity(id, vertex, Component::Longitude), place.lon.in(unit), unit);
        setValue(scene, vertexQuantity(id, vertex, Component::Latitude), place.lat.in(unit), unit);
    }
}

QList<double> Control::stops() const {
    QList<double> values{from};
    const double first = std::floor(from / step);
    for (int index = 1; index <= static_cast<int>((to - from) / step) + 1; ++index) {
        // 12 digits drop the rounding of the product, so that steps of 0.1 pass through 0.3.
        const double value = toDigits((first + index) * step);
        if (value > from + 1e-6 * step && value < to - 1e-6 * step) {
            values << value;
        }
    }
    return values << to;
}

double LessonStep::rightAnswer() const {
    return evaluate(question.value_or(StepQuestion()).answer, scene.measured, scene.angleUnit);
}

const Shape* shapeBehind(const QString& expression, const Scene& scene) {
    static const QRegularExpression plain(R"(^([^.]+)(\.\w+)?$)");
    const ShapeId id = plain.match(expression).captured(1);
    return scene.has(id) ? &scene.shape(id) : nullptr;
}

std::optional<Measure> measureBehind(const QString& expression, const Scene& scene) {
    const qsizetype index = indexOfMeasureKey(expression.section(u'.', 1));
    return index >= 0 && shapeBehind(expression, scene) != nullptr ? std::optional(static_cast<Measure>(index))
                                                                   : std::nullopt;
}

} // namespace steradian::app
