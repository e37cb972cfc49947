#include "text/unit_expression.h"

#include "text/number_text.h"
#include "text/round_numbers.h"
#include "text/text.h"

#include <cmath>

namespace steradian::app {
namespace {

enum class UnitKind { Length, Angle };

QStringList namesOfKind(const QString& text, UnitKind kind, const VariableScope& scope) {
    QStringList names = namesIn(text);
    names.removeIf([&](const QString& name) {
        return !scope.units.contains(name) || isLength(scope.units[name]) != (kind == UnitKind::Length);
    });
    return names;
}

/// Applies `change` to each outermost call of the functions that `pattern` matches, with its name and brackets.
QString withCallsChanged(const QString& text, const QRegularExpression& pattern,
                         const std::function<QString(const QString&)>& change) {
    QString changed;
    qsizetype done = 0;
    for (auto call = pattern.match(text); call.hasMatch(); call = pattern.match(text, done)) {
        qsizetype end = call.capturedEnd();
        for (int depth = 1; depth > 0 && end < text.size(); ++end) {
            depth += static_cast<int>(text[end] == u'(') - static_cast<int>(text[end] == u')');
        }
        changed += text.sliced(done, call.capturedStart() - done) +
                   change(text.sliced(call.capturedStart(), end - call.capturedStart()));
        done = end;
    }
    return changed + text.sliced(done);
}

/// Writes out the angles inside sin, cos and tan, in radians.
QString withRadiansInFunctions(const QString& text, const VariableScope& scope) {
    static const QRegularExpression function(R"(\b(sin|cos|tan)\s*\()", QRegularExpression::CaseInsensitiveOption);
    return withCallsChanged(text, function, [&](QString call) {
        for (const QString& name : namesOfKind(call, UnitKind::Angle, scope)) {
            const double radians = convertedValue(scope.values[name], scope.units[name], WrittenUnit::Radians);
            call = withNameReplaced(call, Dimension::Plain, name, u'(' + exactText(radians) + u')');
        }
        return call;
    });
}

NamedValues convertedValues(const QString& text, const VariableScope& scope, WrittenUnit angleUnit) {
    NamedValues values;
    for (const QString& name : namesIn(text)) {
        if (const auto unit = scope.units.find(name); unit != scope.units.end()) {
            values[name] = convertedValue(scope.values[name], *unit,
                                          isLength(*unit) ? VariableUnit(scope.lengthUnit) : angleUnit);
        } else if (scope.values.contains(name)) {
            values[name] = scope.values[name];
        }
    }
    return values;
}

/// The value of plain arithmetic when its lengths, or its angles, are so many times as large. It may be NaN.
double scaledValue(const QString& text, UnitKind kind, double scale, const VariableScope& scope) {
    NamedValues values = convertedValues(text, scope, WrittenUnit::Degrees);
    // A zero, or two values that cancel, would hide how the text depends on them.
    double nudge = 1;
    for (double& value : values) {
        nudge += 1e-6;
        value = (value == 0 ? 1 : value) * nudge;
    }
    for (const QString& name : namesOfKind(text, kind, scope)) {
        values[name] *= scale;
    }
    try {
        return parseNumber(text, values);
    } catch (const Problem&) {
        return std::numeric_limits<double>::quiet_NaN();
    }
}

/// Whether the text is of this degree in its lengths, as d/r is of degree 0 and 2*d of degree 1. Such a text means
/// the same in every unit.
bool hasDegree(const QString& text, int degree, const VariableScope& scope) {
    const double value = scaledValue(text, UnitKind::Length, 1, scope);
    const std::array scales{0x1p-30, 0x1p30};
    return std::all_of(scales.begin(), scales.end(), [&](double scale) {
        const double back = scaledValue(text, UnitKind::Length, scale, scope) / std::pow(scale, degree);
        return std::abs(back - value) <= 1e-12 * std::abs(value);
    });
}

/// Whether the text is itself a length or an angle, as (d + 3)/2 is: it grows in proportion to large ones.
bool isOfKind(const QString& text, UnitKind kind, const VariableScope& scope) {
    return !namesOfKind(text, kind, scope).isEmpty() &&
           std::abs(scaledValue(text, kind, 0x1p81, scope) / scaledValue(text, kind, 0x1p80, scope) - 2) < 1e-3;
}

Problem secondUnitProblem(const QString& name, const VariableScope& scope) {
    return {ProblemCode::BadExpression, Text::tr("the variable %1 is in %2 already, so no unit can follow it")
                                            .arg(name, unitKey(scope.units[name]))};
}

Problem wrongKindProblem(const QString& name, const QString& wanted, const VariableScope& scope) {
    const VariableUnit unit = scope.units[name];
    return {ProblemCode::BadExpression, (isLength(unit) ? Text::tr("the variable %1 is a length, in %2, but %3")
                                                        : Text::tr("the variable %1 is an angle, in %2, but %3"))
                                            .arg(name, unitKey(unit), wanted)};
}

void requireLength(const QString& text, const VariableScope& scope) {
    for (const LengthTerm& term : termsOfLength(text)) {
        const QStringList lengths = namesOfKind(term.number, UnitKind::Length, scope);
        if (term.unit && !lengths.isEmpty() && !hasDegree(term.number, 0, scope)) {
            throw secondUnitProblem(lengths.first(), scope);
        }
        // With another variable it can be the length of an arc.
        if (const QStringList angles = namesOfKind(term.number, UnitKind::Angle, scope);
            angles.size() == namesIn(term.number).size() && isOfKind(term.number, UnitKind::Angle, scope)) {
            throw wrongKindProblem(angles.first(), Text::tr("a length is needed here"), scope);
        }
    }
}

void requireAngle(const QString& text, const VariableScope& scope) {
    static const QRegularExpression inverse(R"(\ba(sin|cos|tan2?)\s*\()",
                                            QRegularExpression::CaseInsensitiveOption);
    const auto [number, unit] = splitUnit(text);
    const QString outside = withCallsChanged(number, inverse, [](const QString&) { return QString("1"); });
    if (const QStringList lengths = namesOfKind(outside, UnitKind::Length, scope);
        !lengths.isEmpty() && !hasDegree(outside, 0, scope)) {
        throw wrongKindProblem(lengths.first(), Text::tr("an angle is needed here"), scope);
    }
    if (const QString last = termsOfLength(number).last().text; unit && isOfKind(last, UnitKind::Angle, scope)) {
        throw secondUnitProblem(namesOfKind(last, UnitKind::Angle, scope).first(), scope);
    }
}

/// sin(a*deg) would convert a twice.
void requireNoFactorDeg(const QString& text, const VariableScope& scope) {
    static const QRegularExpression product(R"((\w+)\s*[*×·]\s*deg\b|\bdeg\s*[*×·]\s*(\w+))");
    for (const QRegularExpressionMatch& match : product.globalMatch(text)) {
        const QString name = match.captured(match.lastCapturedIndex());
        if (scope.units.contains(name) && !isLength(scope.units[name]) && !scope.values.contains("deg")) {
            throw secondUnitProblem(name, scope);
        }
    }
}

bool namesAUnitVariable(const QString& text, Dimension dimension, const VariableScope& scope) {
    const QStringList names = scope.units.isEmpty() ? QStringList() : namesIn(text, dimension);
    return std::any_of(names.begin(), names.end(), [&](const QString& name) { return scope.units.contains(name); });
}

/// Plain arithmetic has no unit to convert angles to, so 360/a takes the first one's own.
WrittenUnit unitOfFirstAngle(const QString& text, const VariableScope& scope) {
    const QStringList angles = namesOfKind(text, UnitKind::Angle, scope);
    return angles.isEmpty() ? WrittenUnit::Radians : std::get<WrittenUnit>(scope.units[angles.first()]);
}

void requireDimension(const QString& text, Dimension dimension, const VariableScope& scope) {
    if (dimension == Dimension::Length) {
        requireLength(text, scope);
    } else if (isAngle(dimension)) {
        requireAngle(text, scope);
    } else if (dimension == Dimension::SolidAngle) {
        for (const UnitKind kind : {UnitKind::Length, UnitKind::Angle}) {
            if (const QString number = withoutUnit(text, dimension); isOfKind(number, kind, scope)) {
                throw wrongKindProblem(namesOfKind(number, kind, scope).first(),
                                       Text::tr("a solid angle is needed here"), scope);
            }
        }
    }
}

/// The text and the values that `parseValue` takes. Bare angles are in `angleUnit`.
std::pair<QString, NamedValues> withoutVariableUnits(const QString& typed, Dimension dimension,
                                                     WrittenUnit angleUnit, const VariableScope& scope) {
    requireShortEnough(typed);
    if (!namesAUnitVariable(typed, dimension, scope)) {
        return {typed, scope.values};
    }
    requireNoFactorDeg(typed, scope);
    const QString text = withRadiansInFunctions(typed.trimmed(), scope);
    if (unknownNamesIn(text, dimension, scope.values).isEmpty()) {
        requireDimension(text, dimension, scope);
    }
    if (isAngle(dimension)) {
        return {text, convertedValues(text, scope, splitUnit(text).unit.value_or(angleUnit))};
    }
    return {text,
            convertedValues(text, scope,
                            dimension == Dimension::Plain ? unitOfFirstAngle(text, scope) : WrittenUnit::Radians)};
}

/// Multiplies each length by `factor`, which takes it back to the unit that the text was written for.
QString withLengthsScaled(QString text, Dimension dimension, const QString& factor, const VariableScope& scope) {
    for (const QString& name : namesOfKind(withoutUnit(text, dimension), UnitKind::Length, scope)) {
        text = withNameReplaced(text, dimension, name, u'(' + name + u'*' + factor + u')');
    }
    return text;
}

QString termForLengthUnit(const LengthTerm& term, const QString& factor, const VariableScope& scope) {
    const QString text = term.text.trimmed();
    if (term.unit || namesOfKind(text, UnitKind::Length, scope).isEmpty()) {
        return withLengthUnit(text, scope.lengthUnit);
    }
    if (hasDegree(text, 1, scope)) {
        return term.text.trimmed();
    }
    if (hasDegree(text, 0, scope)) {
        return withLengthUnit(text, scope.lengthUnit);
    }
    const qsizetype sign = QStringView(u"+-−").contains(text.front()) ? 1 : 0;
    return text.left(sign) + u'(' + withLengthsScaled(text.sliced(sign), Dimension::Plain, factor, scope) + ")/" +
           factor;
}

/// The secant method. It returns its last point, which need not be a root.
double secantRoot(const std::function<double(double)>& miss, double start) {
    double before = start;
    double missBefore = miss(before);
    double now = start == 0 ? 1 : start * 1.0625;
    for (int round = 0; round < 80 && missBefore != 0; ++round) {
        const double missNow = miss(now);
        if (std::isnan(missNow)) {
            now = (now + before) / 2;
            continue;
        }
        const double next = now - missNow * (now - before) / (missNow - missBefore);
        if (!std::isfinite(next)) {
            break;
        }
        before = std::exchange(now, next);
        missBefore = missNow;
    }
    return before;
}

} // namespace

double parseWithUnits(const QString& text, Dimension dimension, AngleUnit unit, const VariableScope& scope) {
    const auto [plain, values] = withoutVariableUnits(text, dimension, writtenUnitOf(unit), scope);
    return parseValue(plain, dimension, unit, values, scope.lengthUnit);
}

double parseInUnit(const QString& text, const std::optional<VariableUnit>& unit, VariableScope scope) {
    if (const Dimension typed = dimensionOf(unitOfLiteral(text, dimensionOf(unit)));
        unit && typed != Dimension::Plain && typed != dimensionOf(unit)) {
        throw Problem(ProblemCode::BadNumber,
                      (isLength(*unit) ? Text::tr("%1 is an angle, but the variable is a length, in %2")
                                       : Text::tr("%1 is a length, but the variable is an angle, in %2"))
                          .arg(inQuotes(text), unitKey(*unit)));
    }
    if (!unit || isLength(*unit)) {
        scope.lengthUnit = unit ? std::get<LengthUnit>(*unit) : scope.lengthUnit;
        return parseWithUnits(text, dimensionOf(unit), {}, scope);
    }
    const auto own = std::get<WrittenUnit>(*unit);
    const auto [plain, values] = withoutVariableUnits(text, Dimension::Longitude, own, scope);
    const WithUnit written = splitUnit(plain.trimmed());
    const bool isBare = withoutUnit(plain, Dimension::Longitude) == plain.trimmed();
    if (own != WrittenUnit::Degrees &&
        (isBare || (written.unit == own && unitOfLiteral(plain, Dimension::Angle)))) {
        return parseNumber(written.number, values);
    }
    return convertedValue(parseLongitude(plain, AngleUnit::Degrees, values).inDegrees(), WrittenUnit::Degrees, own);
}

Dimension dimensionOf(const std::optional<VariableUnit>& unit) {
    if (!unit) {
        return Dimension::Plain;
    }
    return isLength(*unit) ? Dimension::Length : Dimension::Longitude;
}

std::optional<VariableUnit> impliedUnit(const QString& text, const VariableScope& scope) {
    requireShortEnough(text);
    const QString plain = withRadiansInFunctions(text.trimmed(), scope);
    const QList<LengthTerm> terms = termsOfLength(plain);
    const std::optional<WrittenUnit> ofAngle = splitUnit(plain).unit;
    if (ofAngle && (!terms.last().unit || plain.contains(u'°'))) {
        return withoutUnit(plain, Dimension::Angle).isEmpty() ? WrittenUnit::Degrees : *ofAngle;
    }
    if (std::any_of(terms.begin(), terms.end(), [](const LengthTerm& term) { return term.unit.has_value(); }) ||
        isOfKind(plain, UnitKind::Length, scope)) {
        return terms.size() == 1 ? terms.first().unit.value_or(scope.lengthUnit) : scope.lengthUnit;
    }
    return isOfKind(plain, UnitKind::Angle, scope) ? std::optional<VariableUnit>(unitOfFirstAngle(plain, scope))
                                                   : std::nullopt;
}

std::optional<VariableUnit> unitOfLiteral(const QString& text, Dimension likely) {
    static const QRegularExpression literal(R"(^[-−+]?[\d.,]+(?:[eE][-+]?\d+)?\s*([^\d\s]+)$)");
    const QRegularExpressionMatch match = literal.match(text.trimmed());
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    const std::optional<WrittenUnit> ofAngle = splitUnit(text.trimmed()).unit;
    return ofAngle && isAngle(likely) ? std::optional<VariableUnit>(*ofAngle)
                                      : variableUnitNamed(match.captured(1));
}

QString withoutUnitAfter(const QString& text, Dimension dimension, const QString& name) {
    const QList<LengthTerm> terms = termsOfLength(text.trimmed());
    if (dimension != Dimension::Length) {
        return terms.size() == 1 ? withoutUnit(text, dimension) : text;
    }
    QString changed;
    for (const LengthTerm& term : terms) {
        changed += term.unit && namesIn(term.number).contains(name) ? term.number.trimmed() + u' ' : term.text;
    }
    return changed.trimmed();
}

QString forLengthUnit(const QString& text, Dimension dimension, const VariableScope& scope, LengthUnit unit) {
    if (unit == scope.lengthUnit) {
        return text;
    }
    const QString factor = exactText(convertedLength(1, unit, scope.lengthUnit));
    if (dimension != Dimension::Length) {
        const QString number = withoutUnit(text, dimension);
        return namesOfKind(number, UnitKind::Length, scope).isEmpty() || hasDegree(number, 0, scope)
                   ? text
                   : withLengthsScaled(text, dimension, factor, scope);
    }
    QStringList terms;
    for (const LengthTerm& term : termsOfLength(text)) {
        terms << termForLengthUnit(term, factor, scope);
    }
    return terms.join(u' ');
}

std::optional<double> valueThatGives(const Estimate& wanted, const QString& name,
                                     const std::function<double(const VariableScope&)>& parse,
                                     VariableScope scope) {
    const double first = scope.values.value(name);
    const auto miss = [&](double value) {
        scope.values[name] = value;
        try {
            return parse(scope) - wanted.value;
        } catch (const Problem&) {
            return std::numeric_limits<double>::quiet_NaN();
        }
    };
    for (const double start : {first, 1.0, 0.1, 10.0, 1e-3, 1e3}) {
        const double root = secantRoot(miss, start);
        // What a step of a few roundings in the variable does is as near as any value can come.
        const double grain = std::abs(miss(root * (1 + 0x1p-51)) - miss(root));
        const double allowed =
            wanted.error + 0x1p-51 * std::abs(wanted.value) + std::fmin(grain, 1e-12 * std::abs(root));
        for (int digits = 1; digits <= 17; ++digits) {
            if (const double value = toDigits(root, digits); std::abs(miss(value)) <= allowed) {
                return value + 0.0;
            }
        }
    }
    return std::nullopt;
}

} // namespace steradian::app
