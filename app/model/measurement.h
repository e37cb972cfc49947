#pragma once

#include "model/scene.h"

#include <steradian/construction.h>
#include <steradian/crossings.h>

#include <memory>

namespace steradian::app {

struct MeasuredCone {
    Cone shape;
};

struct MeasuredSegment {
    Segment shape;
    std::optional<Cut> cut;
};

struct MeasuredPolygon {
    Polygon shape;
    std::vector<SelfCrossing> crossings;
};

struct MeasuredPair {
    ConePair shape;
    PairAngles angles;
    Estimate unionSolidAngle;
    std::optional<Construction> construction;
};

/// What `core` says of one shape.
struct Measurement {
    std::variant<MeasuredCone, MeasuredSegment, MeasuredPolygon, MeasuredPair> detail;
    /// Absent when no number would be true; a warning then says why.
    std::optional<Estimate> solidAngle;
    Boundary boundary;
    QStringList warnings;

    [[nodiscard]] bool contains(const Direction& direction) const;
};

/// A valid scene and the measurement of each of its shapes.
class MeasuredScene {
public:
    MeasuredScene() = default;

    /// Throws a Problem if the scene is invalid. Polygons unchanged since `earlier` are not measured again.
    explicit MeasuredScene(Scene scene, const MeasuredScene& earlier = {});

    [[nodiscard]] const Scene& scene() const { return m_scene; }
    [[nodiscard]] const Measurement& of(const ShapeId& id) const { return *m_measurements.at(m_scene.indexOf(id)); }

    template <typename Detail>
    [[nodiscard]] const Detail& detail(const ShapeId& id) const {
        return std::get<Detail>(of(id).detail);
    }

private:
    Scene m_scene;
    QList<std::shared_ptr<const Measurement>> m_measurements;
};

[[nodiscard]] Cone coneOf(const Scene& scene, const ShapeId& id);

} // namespace steradian::app
