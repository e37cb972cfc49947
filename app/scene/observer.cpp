#include "scene/observer.h"

#include "scene/variables.h"
#include "text/round_numbers.h"

namespace steradian::app {

Observer observerOf(const Scene& scene) {
    return {scene.observer.position, directionOf(scene.observer.normal)};
}

Rounding roundingOf(const Scene& scene) {
    return {scene.rounding.step};
}

void setRounding(Scene& scene, Rounding rounding) {
    scene.rounding.step = rounding.step;
    scene.rounding.expressions.clear();
}

void placeObserver(Scene& scene, const Vec3& position) {
    scene.observer.position = position;
    for (const char* key : {"x", "y", "z"}) {
        scene.observer.expressions.remove(key);
    }
}

void aimObserver(Scene& scene, const Vec3& normal) {
    scene.observer.normal = normal;
    for (std::size_t component = 0; component < componentKeys.size(); ++component) {
        scene.observer.expressions.remove(keyOf(static_cast<Component>(component), {"normal"}));
    }
}

void standObserverOn(Scene& scene, const Vec3& point, const Vec3& normal) {
    const double radius = boundsOfSolids(scene).value_or(SolidBounds()).radius;
    const double height = std::min(convertedLength(1.5, LengthUnit::Metres, scene.lengthUnit), radius / 10);
    // Straight up from a slope, and straight out from a wall or a ceiling.
    const Vec3 way = normal.z > 0.5 ? Vec3{0, 0, 1} : normal;
    placeObserver(scene, roundedPoint(point + height * way, height));
    aimObserver(scene, {0, 0, 1});
}

void releaseDerivedPlaces(Scene& scene) {
    for (Shape& shape : scene.shapes) {
        for (const char* key : {"distance", "lon", "lat", "gap", "offset"}) {
            if (shape.kind().traits().isSeen) {
                shape.expressions.remove(key);
            }
        }
    }
}

bool hasSeenShapes(const Scene& scene) {
    return std::any_of(scene.shapes.begin(), scene.shapes.end(),
                       [](const Shape& shape) { return shape.kind().traits().isSeen; });
}

double typicalDistance(const Scene& scene) {
    const SceneParts parts(scene);
    double nearest = std::numeric_limits<double>::infinity();
    for (const Solid& solid : parts.solids()) {
        const SolidBounds bounds = boundsOf(solid);
        const double distance = std::max(bounds.radius / 2, norm(bounds.middle - scene.observer.position));
        nearest = distance > 0 ? std::min(nearest, distance) : nearest;
    }
    return std::isfinite(nearest) ? roundedLength(nearest, nearest, 1) : 1;
}

double roundedLength(double length, double scale, int digits) {
    const double step = std::pow(10, std::floor(std::log10(std::max(scale, 1e-100))) + 1 - digits);
    return toDigits(std::round(length / step) * step, 15) + 0.0;
}

Vec3 roundedPoint(const Vec3& point, double scale) {
    return {roundedLength(point.x, scale, 2), roundedLength(point.y, scale, 2), roundedLength(point.z, scale, 2)};
}

void changeLengthUnit(Scene& scene, LengthUnit unit) {
    const VariableScope scope = scopeOf(scene);
    const LengthUnit before = std::exchange(scene.lengthUnit, unit);
    for (Variable& variable : scene.variables) {
        // One that is a length is worked out in its own unit.
        if (const Dimension dimension = dimensionOf(variable.unit); dimension != Dimension::Length) {
            variable.expression = forLengthUnit(variable.expression, dimension, scope, unit);
        }
    }
    scene.forEachOwner([&](FieldOwner& owner) {
        for (const auto& field : owner.fields()) {
            for (const Number& number : field->numbers(owner)) {
                if (number.dimension == Dimension::Length) {
                    number.set(scene, owner, convertedLength(number.get(scene, owner, {}).value, before, unit), {});
                }
            }
        }
        for (Expression& expression : owner.expressions) {
            expression.text = forLengthUnit(expression.text, expression.dimension, scope, unit);
            if (expression.dimension == Dimension::Length && before != unit) {
                expression.value.reset();
            }
        }
    });
}

} // namespace steradian::app
