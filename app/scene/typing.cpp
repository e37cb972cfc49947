#include "scene/typing.h"

#include "scene/reframing.h"
#include "scene/resolve.h"
#include "scene/variables.h"
#include "text/text.h"

namespace steradian::app {
namespace {

/// The parts of "= 3 in ± 1 mm".
struct TypedParts {
    explicit TypedParts(const QString& text) {
        static const QRegularExpression plusOrMinus(R"(±|\+/?[-−])");
        requireShortEnough(text);
        cutsLoose = text.trimmed().startsWith(u'=') || text.trimmed().isEmpty();
        value = text.trimmed().mid(cutsLoose ? 1 : 0).trimmed();
        for (const QRegularExpressionMatch& sign : plusOrMinus.globalMatch(QString(value))) {
            const QString before = value.left(sign.capturedStart());
            if (before.count(u'(') == before.count(u')')) {
                uncertainty = value.mid(sign.capturedEnd()).trimmed();
                value = before.trimmed();
                break;
            }
        }
    }

    QString value;
    std::optional<QString> uncertainty;
    bool cutsLoose = false;
};

Dimension typedDimension(const Scene& scene, const Quantity& quantity) {
    return quantity.isVariable() ? dimensionOf(variableNamed(scene, quantity.key).unit) : quantity.dimension;
}

/// The unit in which the field shows its number.
std::optional<VariableUnit> unitOfField(const Scene& scene, const Quantity& quantity, AngleUnit unit) {
    if (quantity.isVariable()) {
        return variableNamed(scene, quantity.key).unit;
    }
    if (quantity.dimension == Dimension::Length) {
        return scene.lengthUnit;
    }
    return quantity.isAngle() ? std::optional<VariableUnit>(writtenUnitOf(unit)) : std::nullopt;
}

/// The unit of a number that is typed with one of the field's kind, and otherwise the field's own.
std::optional<VariableUnit> typedUnit(const QString& text, const std::optional<VariableUnit>& own) {
    const std::optional<VariableUnit> written = unitOfLiteral(text, dimensionOf(own));
    return dimensionOf(written) == dimensionOf(own) ? written : own;
}

/// In "3.81 ± 0.05 cm" and in "3.81 cm ± 0.05", the unit is that of both numbers.
void shareUnit(QString& value, QString& uncertainty, const std::optional<VariableUnit>& own) {
    static const QRegularExpression bare(R"(^[-−+]?[\d.,]+([eE][-+]?\d+)?$)");
    const std::optional<VariableUnit> last = unitOfLiteral(uncertainty, dimensionOf(own));
    if (last && value.contains(bare)) {
        value += suffixOf(*last);
    } else if (const std::optional<VariableUnit> first = typedUnit(value, own);
               first && uncertainty.contains(bare)) {
        uncertainty += suffixOf(*first);
    }
}

bool hasValue(const Scene& scene, const Quantity& quantity, double value, AngleUnit unit) {
    std::optional<Number> number = findNumber(scene, quantity);
    if (!number || !quantity.owner) {
        return false;
    }
    number->isDerived = true; // A rounding does not count.
    return number->isAt(scene, scene.owner(*quantity.owner), value, unit);
}

/// Sets the number through the variables that it follows from. If that cannot be done, it returns false.
bool setThroughVariables(Scene& scene, const Quantity& quantity, double value, AngleUnit unit) {
    Scene changed = scene;
    dragValue(changed, quantity, value, unit);
    if (!followTyping(changed)) {
        return false;
    }
    resolve(changed);
    if (!hasValue(changed, quantity, value, unit)) {
        return false;
    }
    scene = changed;
    return true;
}

void typeIntoVariable(Scene& scene, const Quantity& quantity, const QString& text) {
    if (const std::optional<VariableUnit> unit = unitOfLiteral(text, typedDimension(scene, quantity))) {
        setVariableUnit(scene, quantity.key, unit);
    }
    setText(scene, quantity, text, {});
}

/// For a number whose own expression names variables. If it cannot go through them, it replaces the expression.
void typeOverVariables(Scene& scene, const Quantity& quantity, const QString& text, const Notation& notation) {
    const double value = parseTyped(scene, quantity, text, notation);
    if (!hasValue(scene, quantity, value, notation.angleUnit) &&
        !setThroughVariables(scene, quantity, value, notation.angleUnit)) {
        setText(scene, quantity, text, notation);
    }
    // A variable that stands alone in the field shows what was typed, in its unit.
    const Variable* alone = findVariable(scene, expressionOf(scene, quantity, notation.angleUnit));
    if (alone != nullptr && alone->unit && alone->expression.isEmpty() &&
        dimensionOf(unitOfLiteral(text, quantity.dimension)) == dimensionOf(alone->unit)) {
        typeIntoVariable(scene, Quantity::ofVariable(alone->name), text);
    }
}

/// The number may follow from variables through another field, as a diameter does through the radius.
void typeAmongVariables(Scene& scene, const Quantity& quantity, const QString& text, const Notation& notation) {
    const double value = parseTyped(scene, quantity, text, notation);
    try {
        Scene changed = scene;
        setText(changed, quantity, text, notation);
        resolve(changed);
        if (hasValue(changed, quantity, value, notation.angleUnit)) {
            scene = changed;
            return;
        }
    } catch (const Problem& problem) {
        if (problem.code() != ProblemCode::Conflict) {
            throw;
        }
    }
    if (!setThroughVariables(scene, quantity, value, notation.angleUnit)) {
        setValue(scene, quantity, value, notation.angleUnit); // It says which expression is in the way.
    } else if (const std::optional<Number> number = findNumber(scene, quantity);
               number && number->isDerived && quantity.owner) {
        scene.owner(*quantity.owner).expressions[quantity.key] = {text, quantity.dimension, notation.angleUnit,
                                                                  value};
    }
}

bool followsVariables(const Scene& scene, const Quantity& quantity) {
    return isBound(scene, {expressionOf(scene, quantity, {}), quantity.dimension});
}

void typeValue(Scene& scene, const Quantity& quantity, const TypedParts& parts, const Notation& notation) {
    const AngleUnit unit = notation.angleUnit;
    if (parts.value.isEmpty() && (parts.uncertainty || !expressionOf(scene, quantity, unit).isEmpty())) {
        if (parts.cutsLoose && quantity.owner) {
            scene.owner(*quantity.owner).expressions.remove(quantity.key);
        } else if (parts.cutsLoose) {
            variableNamed(scene, quantity.key).expression.clear();
        }
    } else if (quantity.isVariable()) {
        typeIntoVariable(scene, quantity, parts.value);
    } else if (parts.cutsLoose || scene.variables.isEmpty() ||
               isBound(scene, expressionFor(quantity, parts.value, notation))) {
        setText(scene, quantity, parts.value, notation);
    } else if (followsVariables(scene, quantity)) {
        typeOverVariables(scene, quantity, parts.value, notation);
    } else {
        typeAmongVariables(scene, quantity, parts.value, notation);
    }
}

/// Returns the variable that is to hold the field's uncertainty. A plain number gets one that is named after it.
QString variableForUncertainty(Scene& scene, const Quantity& quantity, const TypedParts& parts,
                               const Notation& notation) {
    if (quantity.isVariable()) {
        return quantity.key;
    }
    const std::optional<VariableUnit> own = unitOfField(scene, quantity, notation.angleUnit);
    const std::optional<VariableUnit> unit = typedUnit(parts.value, own);
    const QString text = expressionOf(scene, quantity, notation.angleUnit);
    if (!followsVariables(scene, quantity)) {
        QString name = freeVariableName(scene, isVariableName(quantity.keyText()) ? quantity.keyText() : "a");
        setTextWithNewVariables(scene, quantity, name, notation);
        setVariableUnit(scene, name, unit);
        return name;
    }
    QString name = withoutUnit(text, quantity.dimension);
    const Variable* variable = findVariable(scene, name);
    if (variable == nullptr) {
        throw Problem(ProblemCode::Conflict,
                      Text::tr("this is %1, so give the uncertainty to its variables").arg(inQuotes(text)));
    }
    if (!variable->unit) {
        setVariableUnit(scene, name, unit);
    }
    return name;
}

/// New variables, and the text that uses them.
struct NewVariables {
    /// A name that leads a term, as in 2*d or d/3, takes the term's unit. Any other is a plain number.
    NewVariables(const QStringList& names, const QString& typed, const std::optional<VariableUnit>& fieldUnit,
                 const VariableScope& scope)
        : text(typed) {
        static const QRegularExpression leader(
            R"(^\s*[-−+]?\s*(?:[\d.,]+\s*[*×·]\s*)?([A-Za-z_]\w*)\s*([*/×·].*)?$)");
        for (const QString& name : names) {
            variables << Variable{name};
        }
        const Dimension dimension = dimensionOf(fieldUnit);
        for (const auto& [term, unit] : termsWithUnits(typed, fieldUnit)) {
            const QStringList inTerm = namesIn(term);
            const qsizetype index = names.indexOf(leader.match(term).captured(1));
            if (index >= 0 && std::none_of(inTerm.begin(), inTerm.end(),
                                           [&](const QString& each) { return scope.units.contains(each); })) {
                variables[index].unit = unit;
                text = withoutUnitAfter(text, dimension, names[index]);
            }
        }
    }

    QList<Variable> variables;
    QString text;

private:
    static QList<std::pair<QString, VariableUnit>> termsWithUnits(const QString& typed,
                                                                  const std::optional<VariableUnit>& fieldUnit) {
        static const QRegularExpression conversion(R"(π|\bpi\b|\bdeg\b|\()");
        QList<std::pair<QString, VariableUnit>> terms;
        if (fieldUnit && isLength(*fieldUnit)) {
            for (const LengthTerm& term : termsOfLength(typed)) {
                terms.emplace_back(term.number, term.unit.value_or(std::get<LengthUnit>(*fieldUnit)));
            }
        } else if (const WithUnit angle = splitUnit(typed); fieldUnit && !angle.number.contains(conversion)) {
            for (const LengthTerm& term : termsOfLength(angle.number)) {
                terms.emplace_back(term.text, angle.unit.value_or(std::get<WrittenUnit>(*fieldUnit)));
            }
            if (angle.unit && terms.size() > 1) {
                terms.removeLast(); // The unit after it must stay, for the other terms.
            }
        }
        return terms;
    }
};

/// Changes one of the new variables so that the text gives the quantity's present value, if it can.
void keepPresentValue(Scene& scene, const Quantity& quantity, const NewVariables& added, const Notation& notation) {
    const Expression expression = expressionFor(quantity, added.text, notation);
    const std::optional<VariableUnit> own = unitOfField(scene, quantity, notation.angleUnit);
    const auto parse = [&](const VariableScope& scope) {
        return quantity.isVariable()
                   ? parseInUnit(expression.text, own, scope)
                   : parseWithUnits(expression.text, expression.dimension, expression.unit, scope);
    };
    for (const Variable& variable : added.variables) {
        if (const std::optional<double> value = valueThatGives(valueOf(scene, quantity, notation.angleUnit),
                                                               variable.name, parse, scopeOf(scene))) {
            variableNamed(scene, variable.name).value = *value;
            return;
        }
    }
}

/// A variable that takes a number's place takes its range too.
std::optional<Range> rangeForVariable(const Scene& scene, const Quantity& quantity,
                                      const std::optional<VariableUnit>& unit, AngleUnit angleUnit) {
    const std::optional<Number> number = findNumber(scene, quantity);
    if (quantity.dimension == Dimension::SolidAngle ||
        (number && !quantity.isAngle() && number->role != Number::Role::Size && number->range.step == 0)) {
        return std::nullopt;
    }
    const Range range = rangeOf(scene, quantity, angleUnit);
    const std::optional<VariableUnit> own = unitOfField(scene, quantity, angleUnit);
    return own && unit ? Range{convertedValue(range.low, *own, *unit), convertedValue(range.high, *own, *unit),
                               convertedValue(range.step, *own, *unit)}
                       : range;
}

/// In a right ascension, 05:34:32 and 05 34 32 are hours. The text that is kept must say so in any frame.
QString withHoursNamed(QString text) {
    static const QRegularExpression three(R"(^\s*(\d+)[: ]+(\d+)[: ]+([\d.,]+)\s*$)");
    static const QRegularExpression two(R"(^\s*(\d+)[: ]+([\d.,]+)\s*$)");
    return text.replace(three, R"(\1h\2m\3s)").replace(two, R"(\1h\2m)");
}

} // namespace

void typeText(Scene& scene, const Quantity& quantity, const QString& text, const Notation& notation) {
    TypedParts parts(text);
    if (frameOfLongitude(scene, quantity) == SkyFrame::Icrs) {
        parts.value = withHoursNamed(parts.value);
    }
    if (!parts.uncertainty) {
        typeValue(scene, quantity, parts, notation);
        return;
    }
    if (quantity.dimension == Dimension::SolidAngle) {
        throw Problem(ProblemCode::BadNumber,
                      Text::tr("a solid angle takes no uncertainty; give one to a length or an angle"));
    }
    QString uncertainty = *parts.uncertainty;
    shareUnit(parts.value, uncertainty, unitOfField(scene, quantity, notation.angleUnit));
    typeValue(scene, quantity, parts, notation);
    resolve(scene);
    setUncertainty(scene, variableForUncertainty(scene, quantity, parts, notation), uncertainty);
}

QStringList missingVariables(const Scene& scene, const Quantity& quantity, const QString& text) {
    try {
        return unknownNamesIn(TypedParts(text).value, typedDimension(scene, quantity), valuesOfVariables(scene));
    } catch (const Problem&) {
        return {}; // The text is too long.
    }
}

void setTextWithNewVariables(Scene& scene, const Quantity& quantity, const QString& text,
                             const Notation& notation) {
    const TypedParts parts(text);
    NewVariables added(missingVariables(scene, quantity, text), parts.value,
                       unitOfField(scene, quantity, notation.angleUnit), scopeOf(scene));
    if (added.variables.size() == 1 && added.variables.first().name == added.text) {
        added.variables.first().range =
            rangeForVariable(scene, quantity, added.variables.first().unit, notation.angleUnit);
    }
    const auto attempt = [&](double start, double growth) {
        Scene changed = scene;
        for (Variable variable : std::as_const(added.variables)) {
            variable.value = std::exchange(start, start * growth);
            addVariable(changed, variable);
        }
        keepPresentValue(changed, quantity, added, notation);
        typeText(changed, quantity, parts.uncertainty ? added.text + " ± " + *parts.uncertainty : added.text,
                 notation);
        resolve(changed);
        scene = changed;
    };
    // Of the two in a + b, neither should be far larger than their sum.
    const double present = std::abs(valueOf(scene, quantity, notation.angleUnit).value);
    const bool isSum = !added.variables.isEmpty() && added.variables.last().unit && present > 0;
    const double usual = isSum ? editableText(present / 4, 1).toDouble() : 1;
    for (const auto& [start, growth] : {std::pair(usual, 2.0), {usual, 0.5}, {10.0, 1.0}, {0.1, 1.0}}) {
        try {
            attempt(start, growth);
            return;
        } catch (const Problem&) {
            continue; // Other values may make a valid shape.
        }
    }
    attempt(0, 1);
}

} // namespace steradian::app
