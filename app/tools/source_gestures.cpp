#include "tools/source_gestures.h"

#include "kinds/solid/solid.h"
#include "scene/observer.h"
#include "text/text.h"

#include <QLineF>

namespace steradian::app {
namespace {

/// The point of the map with the least cost, and its grid. Points that have no cost are passed over.
template <typename Cost>
std::pair<const MapGrid*, Observer> cheapestPointOf(const SourceMap& map, const Cost& costOf) {
    std::pair<const MapGrid*, Observer> best;
    double least = std::numeric_limits<double>::max();
    for (const MapGrid& grid : map.grids) {
        for (const Observer& point : grid.points) {
            if (const std::optional<double> cost = costOf(grid, point); cost && *cost < least) {
                least = *cost;
                best = {&grid, point};
            }
        }
    }
    return best;
}

std::optional<SurfacePoint> countedSurfaceAlong(const Direction& ray, const SourceMap& map, const CutAway& cutAway,
                                                const Vec3& eye) {
    const MeasuredScene& measured = map.subject.measured;
    const std::optional<RayHit> hit = measured.space().firstHit(eye, ray, [&](const RayHit& met) {
        return measured.isInSource(met.solid) &&
               !cutAway.removes(met.solid, eye + met.distance * ray.vector(), met.normal);
    });
    if (!hit) {
        return std::nullopt;
    }
    const Vec3 place = eye + hit->distance * ray.vector();
    const bool hasBothSides = measured.parts().sides()[hit->solid] == SolidSide::Both;
    // The nearest point of the same face tells whether this part counts, and which side.
    const auto [grid, nearest] = cheapestPointOf(map, [&](const MapGrid& own, const Observer& point) {
        const double facing = dot(point.normal.vector(), hit->normal);
        const Vec3 step = point.position - place;
        return own.solid == hit->solid && (hasBothSides ? facing : std::abs(facing)) > 0.5
                   ? std::optional(norm(step) + 20 * std::abs(dot(step, hit->normal)))
                   : std::nullopt;
    });
    if (grid == nullptr || grid->isLeftOut()) {
        return std::nullopt;
    }
    return SurfacePoint{hit->solid, place,
                        std::copysign(1.0, dot(nearest.normal.vector(), hit->normal)) * hit->normal};
}

class SliceGesture : public Gesture {
public:
    /// `pace` gives the distance along the normal for each pixel.
    SliceGesture(Workspace& workspace, const SlicePlane& plane, QPointF start, QPointF pace)
        : m_workspace(workspace), m_plane(plane), m_start(start), m_pace(pace), m_before(workspace.view().slice) {}

    static Refusal previewProbeIn(Workspace& workspace, const SlicePlane& plane) {
        return workspace.document().previewSoon(
            Text::tr("Move the Probe"),
            [measured = workspace.measured(), plane](Scene& scene, Selection& /*selection*/) {
                Vec3& position = scene.observer.position;
                const double width = std::cbrt(measured.source()->size().whole.value);
                position = roundedPoint(nearestInSlice(measured, plane, position), width / 1000);
            });
    }

    Refusal moveTo(const Pointer& pointer) override {
        const MeasuredScene measured = m_workspace.measured();
        const Slice slice = sliceBeside(measured, m_plane, QPointF::dotProduct(pointer.pixel - m_start, m_pace));
        m_workspace.display().setSlice(slice);
        return previewProbeIn(m_workspace, slicePlaneOf(measured, slice, {}).value_or(m_plane));
    }
    void finish() override { m_workspace.document().commitPreview(); }
    void cancel() override {
        m_workspace.document().cancelPreview();
        m_workspace.display().setSlice(m_before);
    }

private:
    Workspace& m_workspace;
    SlicePlane m_plane;
    QPointF m_start;
    QPointF m_pace;
    std::optional<Slice> m_before;
};

} // namespace

std::optional<SurfacePoint> probePointAt(QPointF pixel, const SourceMap& map, const CutAway& cutAway,
                                         const SpaceCamera& camera) {
    const Direction ray = camera.rayThrough(pixel);
    const auto [grid, nearest] = cheapestPointOf(map, [&](const MapGrid& own, const Observer& point) {
        const std::optional<QPointF> shown = own.isLeftOut() ? std::nullopt : camera.pixelOf(point.position);
        return shown ? std::optional(QLineF(*shown, pixel).length()) : std::nullopt;
    });
    if (grid == nullptr) {
        return std::nullopt;
    }
    const SurfacePoint beside{grid->solid, nearest.position, nearest.normal.vector()};
    if (map.subject.measured.source()->kind() == SourceKind::Surface) {
        return countedSurfaceAlong(ray, map, cutAway, camera.eye()).value_or(beside);
    }
    const std::optional<double> distance = map.distanceToSlice(camera.eye(), ray);
    return distance ? SurfacePoint{beside.solid, camera.eye() + *distance * ray.vector(), beside.normal} : beside;
}

void resetSlice(Workspace& workspace, const LonLat& lookFrom) {
    workspace.display().setSlice(std::nullopt);
    if (const std::optional<SlicePlane> plane = slicePlaneOf(workspace.measured(), std::nullopt, lookFrom)) {
        SliceGesture::previewProbeIn(workspace, *plane);
        workspace.document().commitPreview();
    }
}

std::unique_ptr<Gesture> sliceGesture(Workspace& workspace, const SpaceCamera& camera, const SlicePlane& plane,
                                      QPointF start) {
    const Vec3 ray = camera.rayThrough(start).vector();
    const double slope = dot(ray, plane.normal.vector());
    const Vec3 handle = std::abs(slope) > 0.1
                            ? camera.eye() + dot(plane.point - camera.eye(), plane.normal.vector()) / slope * ray
                            : plane.point;
    const double pixel = camera.pixelSizeAt(handle);
    const QPointF rail = camera.pixelOf(handle + pixel * plane.normal.vector()).value_or(start) -
                         camera.pixelOf(handle).value_or(start);
    // A slice that faces the camera squarely comes nearer as the pointer goes down.
    const QPointF onScreen = std::hypot(rail.x(), rail.y()) > 0.2 ? rail : QPointF(0, -std::copysign(0.2, slope));
    const QPointF pace = pixel / QPointF::dotProduct(onScreen, onScreen) * onScreen;
    return std::make_unique<SliceGesture>(workspace, plane, start, pace);
}

Edit flippingOf(const MeasuredScene& measured, const ShapeId& id) {
    // Its copies flip with it.
    const std::vector<std::size_t> solids = solidsOfSource(measured);
    const bool bearsProbe = std::any_of(solids.begin(), solids.end(), [&](std::size_t solid) {
        return measured.shapeOfSolid(solid).id == id &&
               measured.sight().whereaboutsIn(solid) == Whereabouts::OnSurface;
    });
    return [id, bearsProbe](Scene& scene, Selection& /*selection*/) {
        SolidSide& side = scene.get<SolidShape>(id).side;
        if (bearsProbe && side != SolidSide::Both) {
            aimObserver(scene, Vec3{} - observerOf(scene).normal.vector());
        }
        side = side == SolidSide::Front ? SolidSide::Back : SolidSide::Front;
    };
}

} // namespace steradian::app
