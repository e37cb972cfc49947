#pragma once

#include "io/regions/region_reading.h"

namespace steradian::app {

/// An outline of a file, and the polygon that it became.
struct AssembledOutline {
    ShapeId id;
    /// As they were written.
    QList<Coordinates> vertices;
    QString place;
    bool isHorizon = false;
    EdgeRule edges = EdgeRule::GreatCircle;
};

struct RegionAssembly {
    Scene scene;
    /// In the order of the scene.
    QList<AssembledOutline> outlines;
    /// The differences that are an outline less its holes, with their places in the file.
    QList<std::pair<ShapeId, QString>> holed;
};

/// A shape for each part, and last the whole, with the id `wholeFileId`. The reading has at least one part.
/// Nothing is measured. Throws a Problem past the limit of shapes.
[[nodiscard]] RegionAssembly assemble(const RegionReading& reading, const OutlineOptions& options);

[[nodiscard]] std::vector<LonLat> lonLatsOf(const QList<Coordinates>& vertices);

} // namespace steradian::app
