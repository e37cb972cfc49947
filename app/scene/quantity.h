#pragma once

#include "scene/number.h"
#include "text/number_text.h"

namespace steradian::app {

/// Names a variable, or one Number of a shape, of the observer or of the rounding.
struct Quantity {
    /// A variable has no owner, and its name is the key.
    std::optional<OwnerId> owner;
    QString key;
    Dimension dimension = Dimension::Plain;

    [[nodiscard]] static Quantity ofVariable(const QString& name) { return {std::nullopt, name}; }

    [[nodiscard]] bool isVariable() const { return !owner; }
    /// Returns the id of the owner if that is a shape, and otherwise null.
    [[nodiscard]] const ShapeId* shape() const { return owner ? std::get_if<ShapeId>(&*owner) : nullptr; }
    [[nodiscard]] bool isAngle() const { return app::isAngle(dimension); }
    /// Returns the key as the command line has it, such as halfAngle, alpha or a parameter's name.
    [[nodiscard]] QString keyText() const { return key.section(u'.', -1); }
    /// Returns ID.KEY, observer.KEY or the variable's name.
    [[nodiscard]] QString path() const {
        return isVariable() ? key : (shape() != nullptr ? *shape() : "observer") + u'.' + keyText();
    }

    friend bool operator==(const Quantity&, const Quantity&) = default;
};

/// Returns the numbers of the owner's fields, and then those that are derived from them.
[[nodiscard]] QList<Number> numbersOf(const Scene& scene, const FieldOwner& owner);
/// Finds a number by its key, even one that `numbersOf` does not list.
[[nodiscard]] std::optional<Number> findNumber(const Scene& scene, const FieldOwner& owner, const QString& key);
/// Returns nothing for a variable.
[[nodiscard]] std::optional<Number> findNumber(const Scene& scene, const Quantity& quantity);
/// Returns the number's labels as they suit the scene.
[[nodiscard]] Number::Wording wordingOf(const Scene& scene, const FieldOwner& owner, const Number& number);

/// Finds the quantity that has this `path()`. If there is none, it throws a Problem that lists the valid names.
[[nodiscard]] Quantity quantityNamed(const Scene& scene, const QString& path);

/// Returns every quantity that could change a shape's value, with the most relevant first.
[[nodiscard]] QList<Quantity> quantitiesBehind(const Scene& scene, const ShapeId& id,
                                               Measure measure = Measure::SolidAngle);

/// In this function and those below, `unit` is the unit of the quantity if that is an angle.
[[nodiscard]] Estimate valueOf(const Scene& scene, const Quantity& quantity, AngleUnit unit);

/// Returns the quantity's expression, or an empty text if it is a plain number.
[[nodiscard]] QString expressionOf(const Scene& scene, const Quantity& quantity, AngleUnit unit);

/// Sets the value and removes any expression. Throws a Problem if the scene cannot hold the value.
void setValue(Scene& scene, const Quantity& quantity, double value, AngleUnit unit);
/// The same as `setValue` and then `resolve`, but it never resolves the scene twice.
void setValueAndResolve(Scene& scene, const Quantity& quantity, double value, AngleUnit unit);

/// Sets the quantity to what was typed. A text that is more than a number is kept as its expression.
void setText(Scene& scene, const Quantity& quantity, const QString& text, const Notation& notation);

/// Returns the expression that `setText` would keep, and the value that it would set.
[[nodiscard]] Expression expressionFor(const Quantity& quantity, const QString& text, const Notation& notation);
[[nodiscard]] double parseTyped(const Scene& scene, const Quantity& quantity, const QString& text,
                                const Notation& notation);

/// Sets the number and leaves its expression alone, as a drag does. Call `followDrag` or `resolve` afterwards.
void dragValue(Scene& scene, const Quantity& quantity, double value, AngleUnit unit);

/// Reads what was typed for the quantity. For a variable, the result is in the variable's unit. Throws a Problem.
[[nodiscard]] double parseValue(const Scene& scene, const Quantity& quantity, const QString& text, AngleUnit unit);

/// Returns the range that a slider or a plot of the quantity starts with.
[[nodiscard]] Range rangeOf(const Scene& scene, const Quantity& quantity, AngleUnit unit);

/// Returns the text that follows a value of the quantity: "°", " cm" or nothing.
[[nodiscard]] QString unitSuffix(const Scene& scene, const Quantity& quantity, AngleUnit unit);
/// Returns the quantity's name for the user, such as "Half-angle θ of A".
[[nodiscard]] QString quantityName(const Scene& scene, const Quantity& quantity);

} // namespace steradian::app
