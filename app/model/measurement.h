#pragma once

#include "model/scene.h"

#include <steradian/construction.h>
#include <steradian/crossings.h>
#include <steradian/region_measure.h>

#include <QHash>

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

struct MeasuredCurve {
    Curve shape;
    /// As the formula gives it, so that aiming it elsewhere takes no new fit.
    Curve unaimed;
    std::vector<Direction> crossings;
};

/// Any combination but the intersection of two cones. Its boundary is moved out, into the Measurement.
using MeasuredRegion = RegionMeasure;

struct MeasuredPair {
    ConePair shape;
    PairAngles angles;
    Estimate unionSolidAngle;
    std::optional<Construction> construction;
};

/// What `core` says of one shape.
struct Measurement {
    std::variant<MeasuredCone, MeasuredSegment, MeasuredPolygon, MeasuredCurve, MeasuredPair, MeasuredRegion>
        detail;
    /// Its stretches are labelled with the ids of the shapes that they come from.
    Region region;
    /// Absent when no number would be true; a warning then says why.
    std::optional<Estimate> solidAngle;
    Boundary boundary;
    QStringList warnings;

    [[nodiscard]] bool contains(const Direction& direction) const { return steradian::contains(region, direction); }
};

/// A valid scene and the measurement of each of its shapes.
class MeasuredScene {
public:
    MeasuredScene() = default;

    /// Throws a Problem if the scene is invalid. Shapes unchanged since `earlier` are not measured again.
    explicit MeasuredScene(Scene scene, const MeasuredScene& earlier = {});

    [[nodiscard]] const Scene& scene() const { return m_scene; }
    [[nodiscard]] const Measurement& of(const ShapeId& id) const { return *m_entries.find(id)->measurement; }

    template <typename Detail>
    [[nodiscard]] const Detail& detail(const ShapeId& id) const {
        return std::get<Detail>(of(id).detail);
    }

private:
    struct Entry {
        qsizetype index;
        std::shared_ptr<const Measurement> measurement;
    };

    [[nodiscard]] bool isUnchanged(const Shape& shape, const MeasuredScene& earlier) const;

    Scene m_scene;
    QHash<ShapeId, Entry> m_entries;
};

[[nodiscard]] Cone coneOf(const Scene& scene, const ShapeId& id);

} // namespace steradian::app
