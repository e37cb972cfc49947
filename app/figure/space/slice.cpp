#include "figure/space/slice.h"

#include "figure/space/drawn_form.h"

namespace steradian::app {
namespace {

/// At the very end of the source, nothing would be left of the slice.
constexpr double furthestOffset = 0.99;

double halfWidthAlong(const Solid& solid, const Vec3& way) {
    const Vec3 half = boundsOf(solid).halfSize;
    const Vec3 local = axesOf(solid).toLocal(way);
    switch (drawnFormOf(solid).symmetry) {
    case DrawnForm::Symmetry::AboutCentre:
        return half.x;
    case DrawnForm::Symmetry::AboutAxis:
        return half.x * std::hypot(local.x, local.y) + half.z * std::abs(local.z);
    case DrawnForm::Symmetry::None:
        break;
    }
    return dot(half, {std::abs(local.x), std::abs(local.y), std::abs(local.z)});
}

/// It turns in steps, so that the map is kept while the camera moves a little.
Direction normalFacing(const Solid& solid, const Direction& camera) {
    const Axes axes = axesOf(solid);
    const Vec3 local = axes.toLocal(camera.vector());
    if (std::abs(local.z) > 0.9) { // Any plane that holds the axis would be seen edge on.
        return Direction::along(std::copysign(1.0, local.z) * axes.z);
    }
    const double step = drawnFormOf(solid).isRound() ? 30 : 90;
    const double degrees = Angle::radians(std::atan2(local.y, local.x)).inDegrees();
    const SinCos turn = sinCos(Angle::degrees(step * std::round(degrees / step)));
    return Direction::along(axes.toWorld({turn.cos, turn.sin, 0}));
}

} // namespace

Axes SlicePlane::axes() const {
    return axesOf({.form = Rectangle(), .axis = normal});
}

QPolygonF SlicePlane::rimOf(const MapGrid& grid) const {
    const Axes own = axes();
    const std::vector<Vec3> places = grid.placesToTheEdge();
    QPolygonF rim;
    for (const std::size_t index : grid.rim()) {
        const Vec3 local = own.toLocal(places[index] - point);
        rim << QPointF(local.x, local.y);
    }
    return rim;
}

std::vector<std::size_t> solidsOfSource(const MeasuredScene& measured) {
    std::vector<std::size_t> solids;
    for (std::size_t index = 0; measured.source() != nullptr && index < measured.space().solids().size(); ++index) {
        if (measured.isInSource(index)) {
            solids.push_back(index);
        }
    }
    return solids;
}

bool isVolumeOfSource(const MeasuredScene& measured, std::size_t solid) {
    return measured.source() != nullptr && measured.source()->kind() == SourceKind::Volume &&
           measured.isInSource(solid);
}

std::pair<double, double> spanOfSource(const MeasuredScene& measured, const Vec3& from, const Vec3& way) {
    std::pair span(std::numeric_limits<double>::max(), std::numeric_limits<double>::lowest());
    for (const std::size_t index : solidsOfSource(measured)) {
        const Solid& solid = measured.space().solids()[index];
        const double middle = dot(boundsOf(solid).middle - from, way);
        const double half = halfWidthAlong(solid, way);
        span = {std::min(span.first, middle - half), std::max(span.second, middle + half)};
    }
    return span;
}

std::optional<SlicePlane> slicePlaneOf(const MeasuredScene& measured, const std::optional<Slice>& chosen,
                                       const LonLat& lookFrom) {
    const std::vector<std::size_t> solids = solidsOfSource(measured);
    if (solids.empty() || measured.source()->size().dimension != 3) {
        return std::nullopt;
    }
    const Solid& first = measured.space().solids()[solids.front()];
    const Vec3 middle = boundsOf(first).middle;
    if (!chosen) {
        return SlicePlane{middle, normalFacing(first, Direction(lookFrom))};
    }
    const Direction normal = directionOf(chosen->normal);
    const auto [low, high] = spanOfSource(measured, middle, normal.vector());
    const double offset = std::clamp(chosen->offset, -furthestOffset, furthestOffset);
    return SlicePlane{middle + std::lerp(low, high, (offset + 1) / 2) * normal.vector(), normal};
}

Vec3 nearestInSlice(const MeasuredScene& measured, const SlicePlane& plane, const Vec3& point) {
    constexpr std::size_t pointsTried = 1000;
    const Vec3 foot = point - dot(point - plane.point, plane.normal.vector()) * plane.normal.vector();
    const Axes axes = plane.axes();
    const Vec3 local = axes.toLocal(foot - plane.point);
    std::optional<Vec3> nearest;
    for (SourceGrid& given : measured.source()->gridsOfSlice(plane.point, plane.normal, pointsTried)) {
        if (given.coverage == Coverage::LeftOut) {
            continue;
        }
        const MapGrid grid{given.columns, std::move(given.points), given.solid, {}};
        if (plane.rimOf(grid).containsPoint({local.x, local.y}, Qt::OddEvenFill)) {
            return foot;
        }
        for (const Observer& own : grid.points) {
            nearest = !nearest || norm(own.position - foot) < norm(*nearest - foot) ? own.position : nearest;
        }
    }
    return nearest.value_or(foot);
}

Slice sliceBeside(const MeasuredScene& measured, const SlicePlane& plane, double distance) {
    const auto [low, high] = spanOfSource(measured, plane.point, plane.normal.vector());
    const double offset = high > low ? 2 * (distance - low) / (high - low) - 1 : 0;
    return {plane.normal.vector(), std::clamp(std::round(100 * offset) / 100, -furthestOffset, furthestOffset)};
}

} // namespace steradian::app
