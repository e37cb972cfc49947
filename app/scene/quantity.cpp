#include "scene/quantity.h"

#include "scene/expression_units.h"
#include "scene/kind.h"
#include "scene/observer.h"
#include "scene/resolve.h"
#include "scene/variables.h"
#include "text/limits.h"
#include "text/problem.h"
#include "text/text.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

const OwnerId& ownerIdOf(const Quantity& quantity) {
    if (!quantity.owner) {
        throw std::logic_error("a variable has no owner");
    }
    return *quantity.owner;
}

/// The quantity must not be a variable. Throws a Problem if the scene no longer has it.
Number numberOf(const Scene& scene, const Quantity& quantity) {
    if (const std::optional<Number> number = findNumber(scene, quantity)) {
        return *number;
    }
    throw Problem(ProblemCode::UnknownName, placeOf(ownerIdOf(quantity), quantity.keyText()),
                  Text::tr("the shape has no such number"));
}

std::optional<VariableUnit> unitOfVariable(const Scene& scene, const Quantity& quantity) {
    const Variable* variable = quantity.isVariable() ? findVariable(scene, quantity.key) : nullptr;
    return variable != nullptr ? variable->unit : std::nullopt;
}

/// Finds the owner of NAME.KEY. A shape whose id is "observer" hides the observer.
const FieldOwner& ownerNamed(const Scene& scene, const QString& name, const QString& key) {
    if (name != u"observer" || scene.has(name)) {
        return scene.shape(name);
    }
    return scene.owner(key == SceneRounding::key ? OwnerId(TheRounding()) : TheObserver());
}

/// In the unit that is shown, with or without its sign. "384,400" is not: it is kept, and shows what it was taken
/// for.
bool isJustANumber(const QString& text, Dimension dimension, AngleUnit unit) {
    static const QRegularExpression number(R"(^(?![1-9]\d{0,2},\d{3}$)[-−+]?[\d.,]+([eE][-+]?\d+)?$)");
    const WithUnit written = isAngle(dimension) ? splitUnit(text) : WithUnit{text};
    const WrittenUnit shown = unit == AngleUnit::Degrees ? WrittenUnit::Degrees : WrittenUnit::Radians;
    return written.number.contains(number) && written.unit.value_or(shown) == shown;
}

/// A solid angle without a unit is saved as steradians.
QString withSolidAngleUnit(const QString& text, SolidAngleUnit unit) {
    if (unit == SolidAngleUnit::Steradians || withoutUnit(text, Dimension::SolidAngle) != text) {
        return text;
    }
    return unit == SolidAngleUnit::MultiplesOfPi ? u'(' + text + ")*pi sr" : text + unitSuffix(unit);
}

/// Whether `setValue` must resolve the scene to know that the value holds.
bool mayMeetExpressions(const Scene& scene, const Quantity& quantity) {
    return !quantity.isVariable() && !scene.variables.isEmpty();
}

/// Another expression can take the number back, as one for Ω does with the half-angle.
void requireValue(const Scene& scene, const Quantity& quantity, double value, AngleUnit unit) {
    const FieldOwner& owner = scene.owner(ownerIdOf(quantity));
    Number number = numberOf(scene, quantity);
    number.isDerived = true; // Rounding is no conflict.
    if (!scene.variables.isEmpty() && !number.isAt(scene, owner, value, unit)) {
        throw Problem(
            ProblemCode::Conflict,
            Text::tr("%1 is decided by an expression in another field").arg(quantityName(scene, quantity)));
    }
}

void setTextOfVariable(Scene& scene, const Quantity& quantity, const QString& typed) {
    const std::optional<VariableUnit> own = unitOfVariable(scene, quantity);
    const std::optional<VariableUnit> written = unitOfLiteral(typed, dimensionOf(own));
    if (!written && !typed.isEmpty() && !isJustANumber(typed, Dimension::Plain, {})) {
        variableNamed(scene, quantity.key).expression = typed;
        return;
    }
    if (!own) {
        setVariableUnit(scene, quantity.key, written);
    }
    setValue(scene, quantity, parseValue(scene, quantity, typed, {}), {});
}

/// A solid that was placed by typing its gap keeps that gap when one of its sizes is typed next.
void holdTypedGap(Scene& scene, const Quantity& quantity) {
    QMap<QString, Expression>& expressions = scene.owner(ownerIdOf(quantity)).expressions;
    if (const auto gap = expressions.find("gap"); gap != expressions.end() && quantity.key != u"gap") {
        const Number number = numberOf(scene, quantity);
        if (number.role == (number.isDerived ? Number::Role::Alternative : Number::Role::Size)) {
            gap->value.reset();
        }
    }
}

/// Those of some shapes that are worth a plot.
struct PlottedNumbers {
    void add(const Scene& scene, const FieldOwner& owner) {
        qsizetype afterDerived = sizes.size();
        for (const Number& number : numbersOf(scene, owner)) {
            if (number.role == Number::Role::Size) {
                sizes.insert(number.isDerived ? afterDerived++ : sizes.size(),
                             {owner.ownerId(), number.key, number.dimension});
            } else if (number.role == Number::Role::Position) {
                positions.append({owner.ownerId(), number.key, number.dimension});
            }
        }
    }

    QList<Quantity> sizes;
    QList<Quantity> positions;
};

} // namespace

QList<Number> numbersOf(const Scene& scene, const FieldOwner& owner) {
    QList<Number> numbers;
    for (const auto& field : owner.fields()) {
        numbers += field->numbers(owner);
    }
    for (Number number : owner.derivedNumbers(scene)) {
        number.isDerived = true;
        numbers << number;
    }
    return numbers;
}

std::optional<Number> findNumber(const Scene& scene, const FieldOwner& owner, const QString& key) {
    for (const auto& field : owner.fields()) {
        if (std::optional<Number> number = field->unlistedNumber(owner, key)) {
            return number;
        }
    }
    // Making numbers is slow, so this stops at the field that has the key.
    for (const auto& field : owner.fields()) {
        for (Number& number : field->numbers(owner)) {
            if (number.key == key) {
                return std::move(number);
            }
        }
    }
    for (Number& number : owner.derivedNumbers(scene)) {
        if (number.key == key) {
            number.isDerived = true;
            return std::move(number);
        }
    }
    return std::nullopt;
}

std::optional<Number> findNumber(const Scene& scene, const Quantity& quantity) {
    return quantity.owner ? findNumber(scene, scene.owner(*quantity.owner), quantity.key) : std::nullopt;
}

Number::Wording wordingOf(const Scene& scene, const FieldOwner& owner, const Number& number) {
    return (number.wording ? number.wording(scene, owner) : std::nullopt)
        .value_or(Number::Wording{number.label, number.labelInGroup});
}

Quantity quantityNamed(const Scene& scene, const QString& path) {
    if (!path.contains(u'.')) {
        return Quantity::ofVariable(variableNamed(scene, path).name);
    }
    const QString key = path.section(u'.', -1);
    const FieldOwner& owner = ownerNamed(scene, path.section(u'.', 0, -2), key);
    std::optional<Number> found = findNumber(scene, owner, key);
    QStringList keys;
    for (const Number& number : numbersOf(scene, owner)) {
        if (number.key.endsWith(u'.' + key)) { // A name that the user chose hides one of the program's.
            found = number;
        }
        if (number.role <= Number::Role::Position) {
            keys << number.key.section(u'.', -1);
        }
    }
    if (!found) {
        throw Problem(ProblemCode::UnknownName, placeOf(owner.ownerId(), key),
                      keys.isEmpty() ? Text::tr("this shape has no number of its own to vary")
                                     : Text::tr("the shape has no such number; it has %1").arg(keys.join(", ")));
    }
    return {owner.ownerId(), found->key, found->dimension};
}

QList<Quantity> quantitiesBehind(const Scene& scene, const ShapeId& id, Measure measure) {
    if (!scene.has(id)) {
        return {};
    }
    QStringList used;
    PlottedNumbers own;
    const QList<ShapeId> ingredients = scene.withIngredients({id}).mid(0, limits::shapesOffered);
    bool isSeen = false;
    for (const ShapeId& ingredient : ingredients) {
        used += variablesOf(scene, scene.shape(ingredient));
        own.add(scene, scene.shape(ingredient));
        isSeen = isSeen || scene.shape(ingredient).kind().traits().isSeen;
    }
    PlottedNumbers ofObserver;
    ofObserver.add(scene, scene.observer);
    ofObserver.positions.removeIf([&](const Quantity& each) {
        return each.dimension == Dimension::Length ? !isSeen : !isProjected(measure);
    });
    used += isSeen ? variablesOf(scene, scene.observer) + variablesOf(scene, scene.rounding) : QStringList();
    PlottedNumbers inTheWay;
    constexpr qsizetype mostInTheWay = 40;
    for (const Shape& other : isSeen ? scene.shapes.mid(0, mostInTheWay) : QList<Shape>()) {
        if (other.kind().traits().isSeen && !ingredients.contains(other.id)) {
            inTheWay.add(scene, other);
        }
    }
    // The other variables are not left out: through an α, any can move a cone.
    used = withSources(scene, used);
    QList<Quantity> leading;
    QList<Quantity> others;
    for (const Variable& variable : scene.variables) {
        (used.contains(variable.name) && variable.expression.isEmpty() ? leading : others)
            << Quantity::ofVariable(variable.name);
    }
    return leading + own.sizes + own.positions + ofObserver.positions + inTheWay.sizes + inTheWay.positions +
           others;
}

Estimate valueOf(const Scene& scene, const Quantity& quantity, AngleUnit unit) {
    return quantity.isVariable() ? Estimate{variableNamed(scene, quantity.key).value}
                                 : numberOf(scene, quantity).get(scene, scene.owner(ownerIdOf(quantity)), unit);
}

QString expressionOf(const Scene& scene, const Quantity& quantity, AngleUnit unit) {
    return quantity.isVariable()
               ? variableNamed(scene, quantity.key).expression
               : inAngleUnit(scene.owner(ownerIdOf(quantity)).expressions.value(quantity.key), unit, scene).text;
}

void dragValue(Scene& scene, const Quantity& quantity, double value, AngleUnit unit) {
    if (!std::isfinite(quantity.isAngle() ? Angle(value, unit).inDegrees() : value)) {
        throw Problem(ProblemCode::OutOfRange, Text::tr("the number is too large"));
    }
    if (!quantity.isVariable()) {
        numberOf(scene, quantity).set(scene, scene.owner(ownerIdOf(quantity)), value, unit);
        return;
    }
    Variable& variable = variableNamed(scene, quantity.key);
    if (!variable.expression.isEmpty()) {
        throw Problem(
            ProblemCode::Conflict,
            Text::tr("the variable %1 holds still, because it is %2").arg(variable.name, variable.expression));
    }
    variable.range = rangeAround(variable.value, variable.range); // It must not move with the value.
    variable.value = value;
}

void setValue(Scene& scene, const Quantity& quantity, double value, AngleUnit unit) {
    if (quantity.isVariable()) {
        variableNamed(scene, quantity.key).expression.clear();
    } else {
        scene.owner(ownerIdOf(quantity)).expressions.remove(quantity.key);
    }
    dragValue(scene, quantity, value, unit);
    if (mayMeetExpressions(scene, quantity)) {
        resolve(scene);
        requireValue(scene, quantity, value, unit);
    }
}

void setValueAndResolve(Scene& scene, const Quantity& quantity, double value, AngleUnit unit) {
    setValue(scene, quantity, value, unit);
    if (!mayMeetExpressions(scene, quantity)) {
        resolve(scene);
    }
}

Expression expressionFor(const Quantity& quantity, const QString& text, const Notation& notation) {
    const bool isSolidAngle = quantity.dimension == Dimension::SolidAngle;
    return {isSolidAngle ? withSolidAngleUnit(text.trimmed(), notation.solidAngleUnit) : text.trimmed(),
            quantity.dimension, notation.angleUnit};
}

double parseTyped(const Scene& scene, const Quantity& quantity, const QString& text, const Notation& notation) {
    const Expression expression = expressionFor(quantity, text, notation);
    return quantity.dimension == Dimension::SolidAngle && !isBound(scene, expression)
               ? parseSolidAngle(text, notation.solidAngleUnit)
               : parseValue(scene, quantity, expression.text, notation.angleUnit);
}

void setText(Scene& scene, const Quantity& quantity, const QString& text, const Notation& notation) {
    const QString typed = text.trimmed();
    if (quantity.isVariable()) {
        setTextOfVariable(scene, quantity, typed);
        return;
    }
    const AngleUnit unit = notation.angleUnit;
    Expression expression = expressionFor(quantity, typed, notation);
    const double value = parseTyped(scene, quantity, typed, notation);
    const bool isLength = quantity.dimension == Dimension::Length;
    const QString ownUnit = isLength ? symbolOf(scene.lengthUnit) : QString();
    const QString bare = typed.endsWith(ownUnit) ? typed.chopped(ownUnit.size()).trimmed() : typed;
    const bool isPlain = isJustANumber(bare, quantity.dimension, unit);
    holdTypedGap(scene, quantity);
    if (isPlain && isLength && quantity.key == u"gap") {
        expression.text = bare + u' ' + ownUnit; // So that it can be held.
    } else if (isPlain || (!isLength && numberOf(scene, quantity).isDerived && !isBound(scene, expression))) {
        setValue(scene, quantity, value, unit);
        return;
    }
    scene.owner(ownerIdOf(quantity)).expressions[quantity.key] = expression;
    resolve(scene);
}

double parseValue(const Scene& scene, const Quantity& quantity, const QString& text, AngleUnit unit) {
    return quantity.isVariable() ? parseInUnit(text, unitOfVariable(scene, quantity), scopeOf(scene))
                                 : parseWithUnits(text, quantity.dimension, unit, scopeOf(scene));
}

Range rangeOf(const Scene& scene, const Quantity& quantity, AngleUnit unit) {
    if (quantity.isVariable()) {
        const Variable& variable = variableNamed(scene, quantity.key);
        return rangeAround(variable.value, variable.range);
    }
    const Number number = numberOf(scene, quantity);
    const Range& range = number.range;
    if (quantity.dimension == Dimension::Length && (number.role == Number::Role::Position || range.high == 0)) {
        const double reach = typicalDistance(scene);
        const double middle = roundedLength(valueOf(scene, quantity, unit).value, reach, 1);
        return {number.role == Number::Role::Position ? middle - reach : 0, middle + reach};
    }
    return quantity.isAngle() ? Range{Angle::degrees(range.low).in(unit), Angle::degrees(range.high).in(unit)}
                              : range;
}

QString unitSuffix(const Scene& scene, const Quantity& quantity, AngleUnit unit) {
    if (const std::optional<VariableUnit> own = unitOfVariable(scene, quantity)) {
        return suffixOf(*own);
    }
    if (quantity.dimension == Dimension::Length) {
        return u' ' + symbolOf(scene.lengthUnit);
    }
    return quantity.isAngle() ? unitSuffix(unit) : QString();
}

QString quantityName(const Scene& scene, const Quantity& quantity) {
    if (quantity.isVariable()) {
        return quantity.key;
    }
    const Number number = numberOf(scene, quantity);
    if (quantity.shape() == nullptr) {
        return Text::tr("%1's %2").arg(scene.observer.nameOr(Text::tr("Observer")),
                                       quantity.dimension == Dimension::Length ? number.key : number.noun);
    }
    const QString name = labelText(scene.shape(*quantity.shape()).name);
    const QString label = wordingOf(scene, scene.shape(*quantity.shape()), number).label;
    return number.title && label == number.label ? number.title(name) : Text::tr("%1 of %2").arg(label, name);
}

} // namespace steradian::app
