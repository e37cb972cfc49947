#pragma once

#include "scene/colour.h"
#include "scene/field_owner.h"
#include "scene/geometry.h"

namespace steradian::app {

struct Shape final : FieldOwner {
    Shape(ShapeId newId, QString newName, Colour newColour, Geometry newGeometry, QList<ShapeId> newOperands = {},
          bool isVisible = true);

    [[nodiscard]] const Kind& kind() const { return geometry.kind(); }

    [[nodiscard]] OwnerId ownerId() const override { return id; }
    [[nodiscard]] QString displayName() const override { return name.isEmpty() ? id : name; }
    [[nodiscard]] const Fields& fields() const override;
    [[nodiscard]] QList<Number> derivedNumbers(const Scene& scene) const override;
    void validate() const override;

    ShapeId id;
    QString name;
    Colour colour;
    Geometry geometry;
    /// The shapes that this one is made from: the file's `of`.
    QList<ShapeId> operands;
    bool visible;

    friend bool operator==(const Shape&, const Shape&) = default;
};

/// Returns the struct that holds an owner's fields. `Values` is the owner's own type, such as SceneObserver, or the
/// ShapeValue of a shape, such as ConeShape. Throws std::bad_cast if the owner is something else.
template <typename Values>
[[nodiscard]] const Values& as(const FieldOwner& owner) {
    if constexpr (!std::derived_from<Values, FieldOwner>) {
        return dynamic_cast<const Shape&>(owner).geometry.get<Values>();
    } else {
        return dynamic_cast<const Values&>(owner);
    }
}
template <typename Values>
[[nodiscard]] Values& as(FieldOwner& owner) {
    if constexpr (!std::derived_from<Values, FieldOwner>) {
        return dynamic_cast<Shape&>(owner).geometry.get<Values>();
    } else {
        return dynamic_cast<Values&>(owner);
    }
}

} // namespace steradian::app
