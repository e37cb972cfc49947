#pragma once

#include "measure/measurement.h"

// Which points lie in a shape. All of these use all cores, and can throw Stopped.

namespace steradian::app {

/// For each direction, 1 if it lies in the shape and otherwise 0. With a source, a solid is seen from the probe.
/// Throws a Problem if there is no such shape, or if it has no value.
[[nodiscard]] std::vector<std::uint8_t> pointsInShape(const MeasuredScene& measured, const ShapeId& id,
                                                      std::span<const Direction> points);

/// Says that the points are counted from the probe, if the scene has a source and that matters to one of the
/// shapes.
[[nodiscard]] Warnings probeWarningsOf(const MeasuredScene& measured, const QList<ShapeId>& ids);

struct PointCount {
    qsizetype inside = 0;
    /// Of the rows that have a position.
    qsizetype total = 0;
    /// Points to a steradian. Nothing if the shape's solid angle may be 0.
    std::optional<Estimate> density;
    /// The scene has a source, and the shape is what its probe sees.
    bool isFromProbe = false;
};

/// Of the result of `pointsInShape`.
[[nodiscard]] PointCount countOf(const MeasuredScene& measured, const ShapeId& id,
                                 std::span<const std::uint8_t> inside);

/// The shape must be in the scene. Nothing if it has no value.
[[nodiscard]] std::optional<PointCount> countPoints(const MeasuredScene& measured, const ShapeId& id,
                                                    const Catalogue& catalogue);

} // namespace steradian::app
