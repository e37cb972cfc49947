#pragma once

#include "figure/space/colour_scale.h"
#include "figure/space/map_grid.h"
#include "figure/space/slice.h"
#include "figure/space/stage.h"
#include "measure/snapshot.h"

#include <QPolygonF>

namespace steradian::app {

/// All that a map depends on. The probe and the camera are no part of it.
struct MapSubject {
    MeasuredScene measured;
    ShapeId shape;
    Measure measure;
    SolidAngleUnit unit;
    std::optional<SlicePlane> slice;

    friend bool operator==(const MapSubject& a, const MapSubject& b) {
        return a.measured.means() == b.measured.means() &&
               std::tie(a.shape, a.measure, a.unit, a.slice) == std::tie(b.shape, b.measure, b.unit, b.slice);
    }
};

/// The map is of the selected shape. If none is selected, or the source itself, it is of the sky or else of the
/// first other shape. A point observer has no map.
[[nodiscard]] std::optional<MapSubject> mapSubjectOf(const Snapshot& snapshot, const LonLat& lookFrom);

/// A source coloured by one shape's value at each of its points. The values are in the subject's unit.
struct SourceMap {
    enum class Fineness { Coarse, Fine };

    /// A mesh has a grid for each face, however few points are asked for.
    static constexpr std::size_t mostPoints = 400'000;

    /// What takes the place of one solid's surface.
    struct Piece {
        std::size_t solid;
        std::shared_ptr<const SurfaceMesh> coloured;
        std::shared_ptr<const SurfaceMesh> leftOut;
    };

    /// A contour, or a short stretch of a source that is a line.
    struct Curve {
        std::size_t solid;
        std::vector<Observer> points;
        double level;
        bool isContour;
    };

    struct Extreme {
        Estimate value;
        /// Some of the points that have it, each with its solid.
        std::vector<std::pair<Observer, std::size_t>> places;
    };

    /// Finds all the values, on the calling thread.
    SourceMap(MapSubject wanted, Fineness howFine);

    /// False if no part of the source, or of its slice, has a value.
    [[nodiscard]] bool hasValues() const { return !greatest.places.empty(); }
    /// How far along a ray it meets the coloured part of the slice, if it does.
    [[nodiscard]] std::optional<double> distanceToSlice(const Vec3& eye, const Direction& ray) const;

    MapSubject subject;
    Fineness fineness;
    /// It would need more than `mostPoints`, and so has no grids.
    bool isTooLarge = false;
    std::vector<MapGrid> grids;
    ColourScale scale;
    Extreme least{};
    Extreme greatest{};
    std::vector<Piece> pieces;
    std::vector<Curve> curves;
    /// The edge of each grid of a slice, along the axes of its plane.
    std::vector<QPolygonF> rims;
};

} // namespace steradian::app
