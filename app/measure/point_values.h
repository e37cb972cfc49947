#pragma once

#include "measure/measurement.h"

#include <steradian/sight_query.h>

namespace steradian::app {

[[nodiscard]] std::vector<std::size_t> sortedOnceEach(std::vector<std::size_t> indices);

/// The targets of a query that add up to a solid, to the sky or to a union of opaque solids. Returns nothing for
/// any other shape.
[[nodiscard]] std::optional<std::vector<std::size_t>> disjointPartsOf(const MeasuredScene& measured,
                                                                      const Shape& shape);

/// For each shape, whether it is a solid or the sky, or is made from one.
[[nodiscard]] QList<bool> dependenceOnSight(const Scene& scene);

[[nodiscard]] constexpr SeenMeasure seenMeasureOf(Measure measure) {
    return isProjected(measure) ? SeenMeasure::ProjectedSolidAngle : SeenMeasure::SolidAngle;
}

/// Gives the values of any shapes from the points of a source, each in the quickest way that it allows. Each thread
/// needs its own.
class PointFinder {
public:
    /// The scene must have a solid or the sky.
    PointFinder(const MeasuredScene& measured, const QList<ShapeId>& shapes, Measure measure);

    /// Returns a value for each of the shapes. They are overwritten by the next call.
    [[nodiscard]] const std::vector<std::optional<Estimate>>& valuesFrom(const Observer& observer);

private:
    struct Wanted {
        ShapeId id;
        bool isSeen;
        /// The targets of the query that add up to it, if any do.
        std::vector<std::size_t> parts;
    };

    [[nodiscard]] static std::vector<Wanted> wantedOf(const MeasuredScene& measured, const QList<ShapeId>& shapes);
    [[nodiscard]] static std::vector<std::size_t> targetsOf(const std::vector<Wanted>& wanted);
    [[nodiscard]] Estimate sumOf(const Wanted& shape, std::span<const Estimate> ofTargets) const;
    [[nodiscard]] std::optional<Estimate> unseenValueOf(const ShapeId& id, const Direction& normal) const;

    MeasuredScene m_measured;
    Measure m_measure;
    std::vector<Wanted> m_wanted;
    std::vector<std::size_t> m_targets;
    SightQuery m_query;
    std::vector<std::optional<Estimate>> m_values;
    /// That of the last call. The values of shapes that are not seen change only with it.
    std::optional<Vec3> m_normal;
};

/// One shape's value from each of some points of the source, found on the calling thread.
[[nodiscard]] std::vector<std::optional<Estimate>> pointValuesOf(const MeasuredScene& measured, const ShapeId& id,
                                                                 Measure measure,
                                                                 std::span<const Observer> observers);

} // namespace steradian::app
