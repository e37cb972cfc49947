#pragma once

#include "measure/measurement.h"
#include "scene/kind.h"

namespace steradian::app {

struct ConeShape {
    Coordinates axis = Vec3{1, 0, 0};
    Angle halfAngle;

    [[nodiscard]] static const Kind& kind();

    friend bool operator==(const ConeShape&, const ConeShape&) = default;
};

struct MeasuredCone final : Detail {
    explicit MeasuredCone(const Cone& cone) : shape(cone) {}

    Cone shape;
};

[[nodiscard]] Cone coneOf(const Scene& scene, const ShapeId& id);
[[nodiscard]] Quantity halfAngleOf(const ShapeId& id);
[[nodiscard]] QList<ShapeId> conesAmong(const Scene& scene, QList<ShapeId> ids);

} // namespace steradian::app
