#include "tools/space_gestures.h"

#include "figure/snapping.h"
#include "figure/space/space_marks.h"
#include "kinds/solid/solid.h"
#include "presenters/presenter.h"
#include "scene/observer.h"
#include "tools/source_gestures.h"

#include <QLineF>

namespace steradian::app {
namespace {

/// A grip of the space view, carried from one pixel to another. It is a plain value, for any thread.
struct SpaceDrag : SpaceView {
    MeasuredScene measured;
    Hit hit;
    AngleUnit unit;
    QPointF to;
    bool snaps = false;

    void apply(Scene& scene) const {
        const bool isObserver = hit.grip.isOfObserver;
        if (hit.grip.part == Grip::Part::Size) {
            resize(scene);
        } else if (hit.grip.part == Grip::Part::Tilt && isObserver) {
            aimNormal(scene.observer);
        } else if (hit.grip.part == Grip::Part::Tilt || hit.grip.part == Grip::Part::Roll) {
            turn(scene.get<SolidShape>(hit.grip.shape));
        } else if (!isObserver) {
            auto& solid = scene.get<SolidShape>(hit.grip.shape);
            solid.centre = moved(solid.centre, boundsOf(solid.solid()).middle);
        } else if (const auto probe = map ? probePointAt(to, *map, cutAway, camera) : std::nullopt) {
            placeProbe(scene.observer, *probe);
        } else if (const auto met = snaps && hit.grip.part == Grip::Part::Inside ? surfaceAt(to, measured, *this)
                                                                                 : std::nullopt) {
            sitOnSurface(scene.observer, *met);
        } else {
            Vec3& position = scene.observer.position;
            position = moved(position, position);
        }
    }

    /// With no more digits than a pointer can mean there, or on the grid.
    [[nodiscard]] double rounded(double length, const Vec3& place) const {
        const double step = camera.gridStep() / 5;
        return snaps ? roundedLength(step * std::round(length / step), step, 3)
                     : roundedLength(length, camera.pixelSizeAt(place), 2);
    }

    /// How far along a line, in units of `pace`, the pointer has gone.
    [[nodiscard]] double travelAlong(const Vec3& place, const Vec3& pace) const {
        const Vec3 view = camera.toView(place);
        const Vec3 step = camera.axes().toLocal(pace);
        const QPointF onScreen = camera.focalLength() / (view.z * view.z) *
                                 QPointF(step.x * view.z - view.x * step.z, view.y * step.z - step.y * view.z);
        const double least = 0.1 * norm(pace) / camera.pixelSizeAt(place);
        const double travel = QPointF::dotProduct(to - hit.pixel, onScreen) /
                              std::max({QPointF::dotProduct(onScreen, onScreen), least * least, 1e-300});
        // In perspective, a pixel is more as it goes away.
        return travel / std::max(0.2, 1 - travel * step.z / view.z);
    }

    [[nodiscard]] Vec3 moved(Vec3 point, const Vec3& middle) const {
        Vec3 shift{};
        if (hit.grip.part == Grip::Part::Arrow) {
            shift = travelAlong(middle, worldAxis(hit.grip.index)) * worldAxis(hit.grip.index);
        } else {
            const auto taken = hit.grip.isOfObserver ? std::nullopt : surfaceAt(hit.pixel, measured, *this);
            const bool isOwn = taken && measured.shapeOfSolid(taken->solid).id == hit.grip.shape;
            const Vec3 beside = isOwn ? taken->point : middle;
            shift = camera.pointAt(to, beside) - camera.pointAt(hit.pixel, beside);
        }
        for (const auto axis : {&Vec3::x, &Vec3::y, &Vec3::z}) {
            const bool moves = std::abs(shift.*axis) > 1e-3 * camera.pixelSizeAt(middle);
            point.*axis = moves ? rounded(point.*axis + shift.*axis, middle) : point.*axis;
        }
        return point;
    }

    void placeProbe(SceneObserver& observer, const SurfacePoint& met) const {
        if (isVolumeOfSource(measured, met.solid)) {
            observer.position = roundedPoint(met.point, camera.pixelSizeAt(met.point) / 100);
        } else {
            sitOnSurface(observer, met);
        }
    }

    void sitOnSurface(SceneObserver& observer, const SurfacePoint& met) const {
        // From a round place close by, the surface is found to the last digit.
        const Vec3 rough = met.point;
        const double pixel = camera.pixelSizeAt(rough);
        const Vec3 start = roundedPoint(rough + pixel * met.normal, pixel);
        const std::optional<RayHit> exact =
            measured.space().firstHitOn(met.solid, start, Direction::along(-met.normal));
        const bool isFound = exact && exact->distance < 3 * pixel;
        observer.position = isFound ? start - exact->distance * met.normal : rough;
        observer.normal = coordinatesFor(Direction::along(isFound ? exact->normal : met.normal), unit);
        for (const auto axis : {&Vec3::x, &Vec3::y, &Vec3::z}) {
            const double round = roundedLength(observer.position.*axis, pixel, 8);
            observer.position.*axis = std::abs(round - observer.position.*axis) < resolution * (norm(start) + pixel)
                                          ? round
                                          : observer.position.*axis;
        }
    }

    void resize(Scene& scene) const {
        const Shape& shape = std::as_const(scene).shape(hit.grip.shape);
        const SizeHandle handle = sizeHandlesOf(shape).value(hit.grip.index);
        const SolidShape before = shape.geometry.get<SolidShape>();
        const Axes axes = axesOf(before.solid());
        const Vec3 middle = boundsOf(before.solid()).middle;
        const Quantity size{shape.id, handle.key, Dimension::Length};
        const Vec3 place = middle + axes.toWorld(handle.place);
        const double length = valueOf(scene, size, unit).value + travelAlong(place, axes.toWorld(handle.pace));
        const double least = handle.key == "radius" ? before.innerRadius : 0;
        const double most = handle.key == "innerRadius" ? before.radius : greatestLength;
        const double neat = before.type == SolidType::Mesh ? roundedLength(length, before.scale, snaps ? 1 : 3)
                                                           : rounded(length, place);
        dragValue(scene, size, std::clamp(neat, least, most), unit);
        keepMiddle(scene.get<SolidShape>(hit.grip.shape), middle);
    }

    /// A mesh's centre may be far from it.
    static void keepMiddle(SolidShape& solid, const Vec3& middle) {
        if (solid.type == SolidType::Mesh) {
            solid.centre = solid.centre + (middle - boundsOf(solid.solid()).middle);
        }
    }

    /// A handle in direction `way` from `middle` goes round it as a point of a globe would.
    [[nodiscard]] std::pair<Camera, Direction> swung(const Vec3& middle, const Direction& way) const {
        const Vec3 view = camera.axes().toLocal(way.vector());
        const double shown = QLineF(hit.pixel, camera.pixelOf(middle).value_or(hit.pixel)).length();
        const Camera globe =
            camera.globeAt(middle, std::clamp(shown / std::max(0.2, std::hypot(view.x, view.y)), 30.0, 600.0));
        return {globe, globe.toSphere(globe.toScreen(way.vector()) + to - hit.pixel, globe.faceOf(way.vector()))};
    }

    [[nodiscard]] Snapper snapperOn(const Camera& globe) const {
        return {globe, unit, snaps ? Snapper::Mode::Snap : Snapper::Mode::Free};
    }

    void aimNormal(SceneObserver& observer) const {
        const auto [globe, way] = swung(observer.position, directionOf(observer.normal));
        observer.normal = snapperOn(globe).place(way);
    }

    void turn(SolidShape& solid) const {
        const SolidBounds bounds = boundsOf(solid.solid());
        const Pose pose = solid.pose();
        if (hit.grip.part == Grip::Part::Tilt) {
            const auto [globe, way] = swung(bounds.middle, pose.position());
            const Snapper snapper = snapperOn(globe);
            Direction axis(snapper.place(way));
            // With Ctrl, it stops where it faces the observer.
            const Direction sightLine =
                Direction::of(bounds.middle - observerOf(measured.scene()).position).value_or(axis);
            for (const Direction& facing : {sightLine, -sightLine}) {
                axis = angleBetween(facing, way) < snapper.attraction() ? facing : axis;
            }
            solid.aim(Rotation(pose.position(), axis)(pose), unit);
            solid.roll = snapperOn(globe).turn(solid.roll);
        } else {
            const Direction corner =
                Direction::of(axesOf(solid.solid()).toWorld({bounds.halfSize.x, bounds.halfSize.y, 0}))
                    .value_or(Direction());
            const Vec3 along = cross(pose.position().vector(), corner.vector());
            const double arm =
                std::max(std::hypot(bounds.halfSize.x, bounds.halfSize.y), camera.pixelSizeAt(bounds.middle));
            const double radians = travelAlong(bounds.middle + arm * corner.vector(), along) / arm;
            solid.roll =
                snapperOn(camera.globeAt(bounds.middle, 100)).turn(wrapped(solid.roll + Angle::radians(radians)));
        }
        keepMiddle(solid, bounds.middle);
    }
};

class SpaceGesture : public Gesture {
public:
    SpaceGesture(Workspace& workspace, const SpaceFrame& frame, QPointF start, const Hit& hit)
        : m_workspace(workspace),
          m_drag{
              {frame.camera, frame.cutAway, frame.map}, workspace.measured(), hit, workspace.notation().angleUnit},
          m_miss(hit.pixel - start), m_description(wordsInSpace(workspace.scene(), hit.grip).description) {}

    Refusal moveTo(const Pointer& pointer) override {
        m_drag.to = pointer.pixel + m_miss;
        m_drag.snaps = pointer.modifiers.testFlag(Qt::ControlModifier);
        return m_workspace.document().previewSoon(m_description,
                                                  [drag = m_drag](Scene& scene, Selection&) { drag.apply(scene); });
    }

    void finish() override {
        // The picture is now the user's own, and must not jump.
        SpaceViewpoint kept = m_drag.camera.viewpoint();
        kept.chosen = SpaceViewpoint::Chosen::All;
        m_workspace.document().commitPreview();
        m_workspace.display().setSpaceViewpoint(kept);
    }

    void cancel() override {
        m_workspace.document().cancelPreview();
        m_workspace.display().setSpaceViewpoint(m_drag.camera.viewpoint());
    }

private:
    Workspace& m_workspace;
    SpaceDrag m_drag;
    /// Kept through the drag, so that a handle does not jump to the pointer.
    QPointF m_miss;
    QString m_description;
};

} // namespace

GripWords wordsInSpace(const Scene& scene, const Grip& grip) {
    const QString name = labelText(scene.owner(grip.ownerId()).displayName());
    switch (grip.part) {
    case Grip::Part::Arrow:
        return {Text::tr("Move %1 along %2").arg(name, QChar(u'x' + static_cast<int>(grip.index))),
                Text::tr("Drag to move %1 along %2").arg(name, QChar(u'x' + static_cast<int>(grip.index)))};
    case Grip::Part::Size: {
        const Shape& shape = scene.shape(grip.shape);
        const std::optional<Number> size = findNumber(scene, shape, sizeHandlesOf(shape).value(grip.index).key);
        return {Text::tr("Resize %1").arg(name),
                Text::tr("Drag to change the %1 of %2").arg(size.value_or(Number()).noun, name)};
    }
    case Grip::Part::Tilt:
        return grip.isOfObserver
                   ? GripWords{Text::tr("Turn the Normal"), Text::tr("Drag to turn the observer's normal")}
                   : GripWords{Text::tr("Turn %1").arg(name), Text::tr("Drag to turn the axis of %1").arg(name)};
    case Grip::Part::Roll:
        return {Text::tr("Roll %1").arg(name), Text::tr("Drag to roll %1 about its axis").arg(name)};
    case Grip::Part::Side:
        return {Text::tr("Move %1").arg(name),
                Text::tr("The arrows show the side of %1 that counts. Click to flip it").arg(name)};
    case Grip::Part::Slice:
        return {Text::tr("Move the Slice"), Text::tr("Drag to move the slice through the source")};
    default:
        if (grip.isOfObserver && scene.observer.source) {
            return {Text::tr("Move the Probe"),
                    Text::tr("Drag the probe over the source, to see the view from there")};
        }
        return {Text::tr("Move %1").arg(name), Text::tr("Drag to move %1").arg(name)};
    }
}

std::unique_ptr<Gesture> spaceNavigationGesture(Workspace& workspace, const SpaceCamera& camera, QPointF start,
                                                Navigation navigation) {
    return viewGesture(start, [&workspace, camera, navigation](const std::optional<QPointF>& drag) {
        const auto go = navigation == Navigation::Orbit ? &SpaceCamera::orbitedBy : &SpaceCamera::slidBy;
        workspace.display().setSpaceViewpoint(drag ? (camera.*go)(*drag) : camera.viewpoint());
    });
}

std::unique_ptr<Gesture> spaceGesture(Workspace& workspace, const SpaceFrame& frame, QPointF start,
                                      const Hit& hit) {
    return std::make_unique<SpaceGesture>(workspace, frame, start, hit);
}

} // namespace steradian::app
