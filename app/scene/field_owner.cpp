#include "scene/field_owner.h"

#include "scene/field.h"
#include "text/text.h"

namespace steradian::app {

QString Expression::textIn(AngleUnit other) const {
    const bool needsUnit = isAngle(dimension) && other != unit && withoutUnit(text, dimension) == text.trimmed();
    return needsUnit ? text.trimmed() + (unit == AngleUnit::Degrees ? " deg" : " rad") : text;
}

QList<Number> FieldOwner::derivedNumbers(const Scene& /*scene*/) const {
    return {};
}

void FieldOwner::validate() const {
    for (const auto& field : fields()) {
        field->validate(*this);
    }
}

QString placeOf(const OwnerId& owner, const QString& key) {
    const auto* shape = std::get_if<ShapeId>(&owner);
    // The rounding is set in the observer's form, and as observer.rounding on the command line.
    return shape != nullptr ? Text::tr("shape %1, %2").arg(inQuotes(*shape), key) : "observer, " + key;
}

DataPath dataPathOf(const OwnerId& owner, const QString& key) {
    const auto* shape = std::get_if<ShapeId>(&owner);
    return (shape != nullptr ? DataPath() / "shape" / *shape : DataPath() / "observer") / key;
}

} // namespace steradian::app
