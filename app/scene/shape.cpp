#include "scene/shape.h"

#include "scene/kind.h"

namespace steradian::app {

Shape::Shape(ShapeId newId, QString newName, Colour newColour, Geometry newGeometry, QList<ShapeId> newOperands,
             bool isVisible)
    : id(std::move(newId)), name(std::move(newName)), colour(newColour), geometry(std::move(newGeometry)),
      operands(std::move(newOperands)), visible(isVisible) {}

const Fields& Shape::fields() const {
    return kind().traits().fields;
}

QList<Number> Shape::derivedNumbers(const Scene& scene) const {
    return kind().derivedNumbers(scene, *this);
}

void Shape::validate() const {
    FieldOwner::validate();
    kind().validate(*this);
}

} // namespace steradian::app
