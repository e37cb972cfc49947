#include "scene/quantity.h"

#include "scene/kind.h"
#include "text/expression.h"
#include "text/problem.h"
#include "text/text.h"

namespace steradian::app {

QList<Number> numbersOf(const Scene& scene, const Shape& shape) {
    QList<Number> numbers;
    for (const auto& field : shape.kind().traits().fields) {
        numbers += field->numbers(shape);
    }
    return numbers + shape.kind().derivedNumbers(scene, shape);
}

std::optional<Number> findNumber(const Scene& scene, const Shape& shape, const QString& key) {
    for (const auto& field : shape.kind().traits().fields) {
        if (std::optional<Number> number = field->unlistedNumber(shape, key)) {
            return number;
        }
    }
    for (const Number& number : numbersOf(scene, shape)) {
        if (number.key == key) {
            return number;
        }
    }
    return std::nullopt;
}

Number numberOf(const Scene& scene, const Quantity& quantity) {
    if (const std::optional<Number> number = findNumber(scene, scene.shape(quantity.shape), quantity.key)) {
        return *number;
    }
    throw Problem(placeOf(quantity.shape, quantity.keyText()), Text::tr("the shape has no such number"));
}

Quantity quantityNamed(const Scene& scene, const QString& path) {
    const Shape& shape = scene.shape(path.section(u'.', 0, -2));
    const QString key = path.section(u'.', -1);
    std::optional<Number> found = findNumber(scene, shape, key);
    QStringList keys;
    for (const Number& number : numbersOf(scene, shape)) {
        if (number.key.endsWith(u'.' + key)) { // A name that the user chose hides one of the program's.
            found = number;
        }
        if (number.role <= Number::Role::Position) {
            keys << number.key.section(u'.', -1);
        }
    }
    if (!found) {
        throw Problem(placeOf(shape.id, key),
                      keys.isEmpty() ? Text::tr("this shape has no number of its own to vary")
                                     : Text::tr("the shape has no such number; it has %1").arg(keys.join(", ")));
    }
    return {shape.id, found->key, found->dimension};
}

QList<Quantity> quantitiesBehind(const Scene& scene, const ShapeId& id) {
    QList<Quantity> sizes;
    QList<Quantity> positions;
    for (const ShapeId& ingredient : scene.withIngredients({id})) {
        for (const Number& number : numbersOf(scene, scene.shape(ingredient))) {
            if (number.role <= Number::Role::Position) {
                (number.role == Number::Role::Size ? sizes : positions)
                    .append({ingredient, number.key, number.dimension});
            }
        }
    }
    return sizes + positions;
}

Estimate valueOf(const Scene& scene, const Quantity& quantity, AngleUnit unit) {
    return numberOf(scene, quantity).get(scene, scene.shape(quantity.shape), unit);
}

void setValue(Scene& scene, const Quantity& quantity, double value, AngleUnit unit) {
    if (!std::isfinite(quantity.isAngle() ? Angle(value, unit).inDegrees() : value)) {
        throw Problem(Text::tr("the number is too large"));
    }
    numberOf(scene, quantity).set(scene, scene.shape(quantity.shape), value, unit);
}

double parseValue(const Quantity& quantity, const QString& text, AngleUnit unit) {
    return parseValue(text, quantity.dimension, unit, {});
}

Range rangeOf(const Scene& scene, const Quantity& quantity, AngleUnit unit) {
    const Range range = numberOf(scene, quantity).range;
    return quantity.isAngle() ? Range{Angle::degrees(range.low).in(unit), Angle::degrees(range.high).in(unit)}
                              : range;
}

QString quantityName(const Scene& scene, const Quantity& quantity) {
    const Number number = numberOf(scene, quantity);
    const QString name = labelText(scene.shape(quantity.shape).name);
    return number.title ? number.title(name) : Text::tr("%1 of %2").arg(number.label, name);
}

} // namespace steradian::app
