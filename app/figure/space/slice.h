#pragma once

#include "figure/space/map_grid.h"
#include "measure/measurement.h"

#include <QPolygonF>

namespace steradian::app {

struct SlicePlane {
    Vec3 point;
    Direction normal;

    /// x and y lie in the plane, and z is its normal.
    [[nodiscard]] Axes axes() const;
    /// The edge of a grid that lies in it, along those axes.
    [[nodiscard]] QPolygonF rimOf(const MapGrid& grid) const;

    friend bool operator==(const SlicePlane&, const SlicePlane&) = default;
};

/// The indices in the space of the source's solids. A point observer has none.
[[nodiscard]] std::vector<std::size_t> solidsOfSource(const MeasuredScene& measured);
[[nodiscard]] bool isVolumeOfSource(const MeasuredScene& measured, std::size_t solid);

/// The least and the greatest distance of the source from a point, along a unit vector.
[[nodiscard]] std::pair<double, double> spanOfSource(const MeasuredScene& measured, const Vec3& from,
                                                     const Vec3& way);

/// The slice that was chosen, or else one that holds the axis of the source's first solid and faces the camera.
/// Nothing unless the source has a volume.
[[nodiscard]] std::optional<SlicePlane> slicePlaneOf(const MeasuredScene& measured,
                                                     const std::optional<Slice>& chosen, const LonLat& lookFrom);

/// The foot of a point on the plane, if the source counts there, or else a point of the slice near that.
[[nodiscard]] Vec3 nearestInSlice(const MeasuredScene& measured, const SlicePlane& plane, const Vec3& point);

/// The slice that is so far along the plane's normal from it, or as far as the source reaches.
[[nodiscard]] Slice sliceBeside(const MeasuredScene& measured, const SlicePlane& plane, double distance);

} // namespace steradian::app
