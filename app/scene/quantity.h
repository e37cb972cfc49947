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

/// Those of its fields, and then those that are derived from them.
[[nodiscard]] QList<Number> numbersOf(const Scene& scene, const FieldOwner& owner);
/// Listed or not.
[[nodiscard]] std::optional<Number> findNumber(const Scene& scene, const FieldOwner& owner, const QString& key);
/// Returns nothing for a variable.
[[nodiscard]] std::optional<Number> findNumber(const Scene& scene, const Quantity& quantity);

/// Of a `path`. Throws a Problem that lists the names that there are.
[[nodiscard]] Quantity quantityNamed(const Scene& scene, const QString& path);

/// Every quantity that could change a shape's value, the most telling first.
[[nodiscard]] QList<Quantity> quantitiesBehind(const Scene& scene, const ShapeId& id,
                                               Measure measure = Measure::SolidAngle);

/// In all of these, `unit` is that of an angle.
[[nodiscard]] Estimate valueOf(const Scene& scene, const Quantity& quantity, AngleUnit unit);

/// What was typed for it, where that was more than a number; and otherwise nothing.
[[nodiscard]] QString expressionOf(const Scene& scene, const Quantity& quantity, AngleUnit unit);

/// The value takes the place of any expression. Throws a Problem if the scene cannot hold it.
void setValue(Scene& scene, const Quantity& quantity, double value, AngleUnit unit);

/// The same for what was typed, which is kept if it is more than a number.
void setText(Scene& scene, const Quantity& quantity, const QString& text, const Notation& notation);

/// As `setText`, having made variables of the names in it that are unknown.
void setTextWithNewVariables(Scene& scene, const Quantity& quantity, const QString& text, const Notation& notation);

/// Only moves the number, as a drag does. `followDrag` or `resolve` must follow.
void dragValue(Scene& scene, const Quantity& quantity, double value, AngleUnit unit);

/// Reads what was typed for the quantity. Throws a Problem.
[[nodiscard]] double parseValue(const Scene& scene, const Quantity& quantity, const QString& text, AngleUnit unit);

/// All that is worth trying.
[[nodiscard]] Range rangeOf(const Scene& scene, const Quantity& quantity, AngleUnit unit);

/// What follows a value of it: "°", " cm" or nothing.
[[nodiscard]] QString unitSuffix(const Scene& scene, const Quantity& quantity, AngleUnit unit);
/// "Half-angle θ of A"
[[nodiscard]] QString quantityName(const Scene& scene, const Quantity& quantity);

} // namespace steradian::app
