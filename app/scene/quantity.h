#pragma once

#include "scene/number.h"

namespace steradian::app {

/// Names one Number of one shape.
struct Quantity {
    ShapeId shape;
    QString key;
    Dimension dimension = Dimension::Plain;

    [[nodiscard]] bool isAngle() const { return app::isAngle(dimension); }
    /// As on the command line: halfAngle, alpha, or a parameter's name.
    [[nodiscard]] QString keyText() const { return key.section(u'.', -1); }
    /// ID.KEY
    [[nodiscard]] QString path() const { return shape + u'.' + keyText(); }

    friend bool operator==(const Quantity&, const Quantity&) = default;
};

/// Those of its fields, and then those that are derived from them.
[[nodiscard]] QList<Number> numbersOf(const Scene& scene, const Shape& shape);
/// Listed or not.
[[nodiscard]] std::optional<Number> findNumber(const Scene& scene, const Shape& shape, const QString& key);
/// Throws a Problem if the scene has lost it.
[[nodiscard]] Number numberOf(const Scene& scene, const Quantity& quantity);

/// Of ID.KEY. Throws a Problem that lists the keys that the shape has.
[[nodiscard]] Quantity quantityNamed(const Scene& scene, const QString& path);

/// Every quantity that could change a shape's value, the most telling first.
[[nodiscard]] QList<Quantity> quantitiesBehind(const Scene& scene, const ShapeId& id);

/// In all of these, `unit` is that of an angle.
[[nodiscard]] Estimate valueOf(const Scene& scene, const Quantity& quantity, AngleUnit unit);

/// Throws a Problem for a value that the scene cannot hold; `validate` finds the rest.
void setValue(Scene& scene, const Quantity& quantity, double value, AngleUnit unit);

/// Reads what was typed for the quantity. Throws a Problem.
[[nodiscard]] double parseValue(const Quantity& quantity, const QString& text, AngleUnit unit);

/// All that is worth trying.
[[nodiscard]] Range rangeOf(const Scene& scene, const Quantity& quantity, AngleUnit unit);

/// "Half-angle θ of A"
[[nodiscard]] QString quantityName(const Scene& scene, const Quantity& quantity);

} // namespace steradian::app
