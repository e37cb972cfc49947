#include "authoring/offered_numbers.h"

#include "kinds/polygon/polygon.h"
#include "lessons/lesson.h"
#include "scene/variables.h"
#include "text/text.h"

namespace steradian::app {
namespace {

QString shareFormula(const ShapeId& id) {
    return "100*" + id + "/(4*pi)";
}

QString hintOf(const Number& number) {
    const bool isCoordinate = number.role == Number::Role::Position && number.dimension == Dimension::Length;
    return number.hint.isEmpty() && isCoordinate && !number.group.isEmpty() ? Text::tr("along the scene's axis")
                                                                            : number.hint;
}

QList<OfferedNumber> measuresOf(const MeasuredScene& measured, const Shape& shape, AngleUnit unit) {
    const Measurement& measurement = measured.of(shape.id);
    QList<OfferedNumber> numbers;
    if (measurement.solidAngle || measured.source() != nullptr) {
        for (const auto& [measure, key] :
             {std::pair(Measure::SolidAngle, ""), std::pair(Measure::Projected, ".projected"),
              std::pair(Measure::ViewFactor, ".viewFactor")}) {
            numbers.append({traitsOf(measure).name + u' ' + traitsOf(measure).symbol, shape.id + key,
                            hasUnit(measure) ? "sr" : ""});
        }
        numbers.append({Text::tr("Share of the sphere (%)"), shareFormula(shape.id), "%"});
    }
    if (measurement.unobstructedSolidAngle && measured.source() == nullptr) {
        numbers.append({Text::tr("Ω with nothing in the way"), shape.id + ".unobstructed", "sr"});
    }
    for (const auto& [key, label] :
         {std::pair("turns", Text::tr("Sum of the turns Σδ")), std::pair("beta", Text::tr("Angle β")),
          std::pair("phi", Text::tr("Angle φ"))}) {
        try {
            if (measurement.detail->derivedAngle(key)) {
                numbers.append({label, shape.id + u'.' + key, unitSuffix(unit).trimmed()});
            }
        } catch (const Problem&) {
            continue; // It has no value now.
        }
    }
    return numbers;
}

/// A polygon lists none of its vertices' numbers, since it may have a million.
QList<Quantity> firstVerticesOf(const Shape& shape) {
    const qsizetype count =
        shape.geometry.is<PolygonShape>() ? shape.geometry.get<PolygonShape>().vertices.size() : 0;
    QList<Quantity> quantities;
    for (qsizetype index = 0; index < std::min<qsizetype>(count, 8); ++index) {
        quantities << vertexQuantity(shape.id, index, Component::Longitude)
                   << vertexQuantity(shape.id, index, Component::Latitude);
    }
    return quantities;
}

} // namespace

QList<OfferedNumber> offeredNumbers(const MeasuredScene& measured, const FieldOwner& owner, NumberUse use,
                                    AngleUnit unit) {
    const Scene& scene = measured.scene();
    const auto* shape = dynamic_cast<const Shape*>(&owner);
    QList<OfferedNumber> offered;
    if (use == NumberUse::Value && shape == nullptr) {
        return offered; // No expression can name a number of the observer.
    }
    if (use == NumberUse::Value) {
        offered = measuresOf(measured, *shape, unit);
    }
    const auto add = [&](const Quantity& quantity, const Number& number) {
        if (use == NumberUse::Value || !isBound(scene, owner.expressions.value(quantity.key))) {
            offered.append({wordingOf(scene, owner, number).label, quantity.path(),
                            unitSuffix(scene, quantity, unit).trimmed(), hintOf(number)});
        }
    };
    for (const Number& number : numbersOf(scene, owner)) {
        const bool isValueAgain = use == NumberUse::Value && number.dimension == Dimension::SolidAngle;
        if (number.role != Number::Role::Unlisted && !isValueAgain) {
            add({owner.ownerId(), number.key, number.dimension}, number);
        }
    }
    for (const Quantity& quantity : shape != nullptr ? firstVerticesOf(*shape) : QList<Quantity>()) {
        if (const std::optional<Number> number = findNumber(scene, quantity)) {
            add(quantity, *number);
        }
    }
    return offered;
}

QList<OfferedNumber> offeredVariables(const Scene& scene, NumberUse use, AngleUnit unit) {
    QList<OfferedNumber> offered;
    for (const Variable& variable : scene.variables) {
        if (use == NumberUse::Value || variable.expression.isEmpty()) {
            offered.append({variable.name, variable.name,
                            unitSuffix(scene, Quantity::ofVariable(variable.name), unit).trimmed()});
        }
    }
    return offered;
}

const Shape* shapeOfShare(const QString& expression, const Scene& scene) {
    const ShapeId id = expression.section(u'*', 1).section(u'/', 0, 0);
    return expression == shareFormula(id) && scene.has(id) ? &scene.shape(id) : nullptr;
}

QString nameOfNumber(const QString& expression, const MeasuredScene& measured, AngleUnit unit) {
    const Scene& scene = measured.scene();
    const Shape* shape = shapeBehind(expression, scene);
    shape = shape != nullptr ? shape : shapeOfShare(expression, scene);
    const FieldOwner& owner = shape != nullptr ? static_cast<const FieldOwner&>(*shape) : scene.observer;
    for (const NumberUse use : {NumberUse::Value, NumberUse::Control}) {
        for (const OfferedNumber& number : offeredNumbers(measured, owner, use, unit)) {
            if (number.expression == expression) {
                const QString name =
                    shape != nullptr ? shape->displayName() : scene.observer.nameOr(Text::tr("Observer"));
                return Text::tr("%1: %2").arg(labelText(name), number.label);
            }
        }
    }
    return labelText(expression, 40);
}

} // namespace steradian::app
