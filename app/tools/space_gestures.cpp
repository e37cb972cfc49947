#include "tools/space_gestures.h"

#include "figure/snapping.h"
#include "figure/space/selected_solids.h"
#include "figure/space/space_marks.h"
#include "kinds/solid/solid.h"
#include "presenters/presenter.h"
#include "scene/grouping.h"
#include "scene/observer.h"
#include "scene/resolve.h"
#include "tools/solid_snapper.h"
#include "tools/source_gestures.h"

#include <QLineF>

namespace steradian::app {
namespace {

QList<ShapeId> shapesTakenBy(const Scene& scene, const Selection& selection, const Grip& grip) {
    if (grip.isOfObserver) {
        return {};
    }
    return selection.shapes.contains(grip.shape) ? movableAmong(scene, selection.shapes) : QList{grip.shape};
}

/// A grip of the space view, carried from one pixel to another. It is a plain value, for any thread.
struct SpaceDrag : SpaceView {
    MeasuredScene measured;
    Hit hit;
    AngleUnit unit;
    /// The solids and assemblies that it moves, and the point that they turn about.
    QList<ShapeId> shapes;
    Vec3 pivot{};
    /// The point that stays under the pointer.
    Vec3 held{};
    /// The point whose coordinates are kept short.
    Vec3 origin{};
    QPointF to;
    /// Ctrl is held.
    bool snaps = false;
    std::optional<SnappedMove> snapped;
    /// The first few of its solids that are no copies. Its outline shows these, and a box if there are more.
    QList<ShapeId> outlined;
    std::optional<SolidBounds> boundsOfMany;

    void apply(Scene& scene) const {
        const bool isObserver = hit.grip.isOfObserver;
        if (hit.grip.part == Grip::Part::Size) {
            resize(scene);
        } else if (hit.grip.part == Grip::Part::Tilt && isObserver) {
            aimNormal(scene.observer);
        } else if (hit.grip.part == Grip::Part::Tilt || hit.grip.part == Grip::Part::Roll) {
            turn(scene.get<SolidShape>(hit.grip.shape), Grouping(measured.scene()).frameOf(hit.grip.shape));
        } else if (hit.grip.part == Grip::Part::Turn) {
            moveShapes(scene, shapes, turnAboutAxis(), unit);
        } else if (!isObserver) {
            snapped.value_or(SnappedMove{moved(origin) - origin}).apply(scene, shapes, unit);
        } else if (const auto probe = map ? probePointAt(to, *map, cutAway, camera) : std::nullopt) {
            placeProbe(scene.observer, *probe);
        } else if (const auto met = snaps && hit.grip.part == Grip::Part::Inside ? surfaceAt(to, measured, *this)
                                                                                 : std::nullopt) {
            sitOnSurface(scene.observer, *met);
        } else {
            scene.observer.position = moved(scene.observer.position);
        }
    }

    /// Makes the edit as the document will, since a variable may follow it or hold it back. No copy is made.
    [[nodiscard]] std::optional<DragOutline> outline() const {
        EditState state{measured.scene()};
        DragOutline result;
        try {
            std::ignore = applyDrag([this](Scene& scene, Selection&) { apply(scene); }, state);
            resolve(state.scene);
            if (outlined.isEmpty()) {
                return DragOutline{observerOf(state.scene).position};
            }
            const SceneParts parts(state.scene, outlined);
            for (const ShapeId& id : outlined) {
                result.solids.push_back(parts.solids()[parts.indicesOf(id).front()]);
            }
        } catch (const Problem&) {
            return std::nullopt;
        }
        result.pivot = pivotOf(result.solids);
        if (boundsOfMany) {
            const RigidMotion turned = hit.grip.part == Grip::Part::Turn ? turnAboutAxis() : RigidMotion();
            const Solid& first = measured.space().solids()[measured.parts().indicesOf(outlined.first()).front()];
            const RigidMotion motion =
                turned.then(RigidMotion::shiftBy(result.solids.front().centre - turned(first.centre)));
            result.pivot = motion(pivot);
            result.bounds = {RigidMotion::shiftBy(boundsOfMany->middle).then(motion), boundsOfMany->halfSize};
        }
        return result;
    }

    void chooseOutlined(const std::vector<Solid>& solids) {
        constexpr qsizetype mostOutlined = 12;
        for (const std::size_t solid : measured.solidsOf(shapes)) {
            if (outlined.size() < mostOutlined && measured.parts().copierOf(solid).isEmpty()) {
                outlined << measured.shapeOfSolid(solid).id;
            }
        }
        if (std::ssize(solids) > outlined.size()) {
            boundsOfMany = boundsOfAll(solids);
        }
    }

    /// Finds the points that the drag goes by, from its grip and its shapes.
    void takeHold() {
        if (shapes.isEmpty()) {
            pivot = held = observerOf(measured.scene()).position;
            return;
        }
        const std::vector<Solid> solids = placedSolidsOf(measured, shapes);
        pivot = pivotOf(solids);
        chooseOutlined(solids);
        const Shape& lead = measured.scene().shape(shapes.last());
        origin = lead.kind().carriesOperands()
                     ? lead.kind().frameOfOperands(lead).then(Grouping(measured.scene()).frameOf(lead.id)).shift
                     : measured.space().solids()[measured.parts().indicesOf(lead.id).front()].centre;
        const auto taken =
            hit.grip.part == Grip::Part::Arrow ? std::nullopt : surfaceAt(hit.pixel, measured, *this);
        held = taken && measured.isPartOfAny(taken->solid, shapes) ? taken->point : pivot;
        if (const Solid& first = solids.front(); held == pivot && solids.size() == 1 && isPlate(first)) {
            // An opening is taken by its rim, where the ray may pass just beside it.
            const Vec3 ray = camera.rayThrough(hit.pixel).vector();
            const Vec3 beside = camera.pointAt(hit.pixel, pivot);
            const double cosine = dot(ray, first.axis.vector());
            const bool isByBody = hit.grip.part == Grip::Part::Inside && std::abs(cosine) > 0.1;
            held = isByBody ? beside + dot(pivot - beside, first.axis.vector()) / cosine * ray : pivot;
        }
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

    /// How far the pointer has carried the held point: along an arrow, or in the plane of the screen.
    [[nodiscard]] Vec3 shift() const {
        if (hit.grip.part == Grip::Part::Arrow) {
            return travelAlong(pivot, worldAxis(hit.grip.index)) * worldAxis(hit.grip.index);
        }
        const QPointF way = to - hit.pixel;
        return camera.pixelSizeAt(held) * camera.axes().toWorld({way.x(), -way.y(), 0});
    }

    [[nodiscard]] Vec3 moved(Vec3 point) const {
        const Vec3 way = shift();
        for (const auto axis : {&Vec3::x, &Vec3::y, &Vec3::z}) {
            const bool moves = std::abs(way.*axis) > 1e-3 * camera.pixelSizeAt(pivot);
            point.*axis = moves ? draggedLength(point.*axis + way.*axis, camera, pivot, snaps) : point.*axis;
        }
        return point;
    }

    /// The handle goes round the pivot in its own plane, as the pointer does.
    [[nodiscard]] RigidMotion turnAboutAxis() const {
        const Vec3 axis = worldAxis(hit.grip.index);
        const auto armAt = [&](QPointF pixel) {
            const Vec3 ray = camera.rayThrough(pixel).vector();
            const Vec3 beside = camera.pointAt(pixel, pivot) - pivot;
            // It is scaled by the ray's slope, which past the plane's horizon would be divided by 0.
            return dot(ray, axis) * beside - dot(beside, axis) * ray;
        };
        const Vec3 before = armAt(hit.pixel);
        const Vec3 after = armAt(to);
        const Angle angle = Angle::radians(std::atan2(dot(cross(before, after), axis), dot(before, after)));
        return RigidMotion::turnAbout(pivot, Direction::along(axis),
                                      snapperOn(camera.globeAt(pivot, 100)).turn(angle));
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
        const Axes axes = axesOf(Grouping(scene).frameOf(shape.id)(before.solid()));
        const Quantity size{shape.id, handle.key, Dimension::Length};
        const Vec3 place = pivot + axes.toWorld(handle.place);
        const double length = valueOf(scene, size, unit).value + travelAlong(place, axes.toWorld(handle.pace));
        const double neat = before.type == SolidType::Mesh ? roundedLength(length, before.scale, snaps ? 1 : 3)
                                                           : draggedLength(length, camera, place, snaps);
        dragValue(scene, size, std::clamp(neat, handle.least, handle.most), unit);
        keepMiddle(scene.get<SolidShape>(hit.grip.shape), boundsOf(before.solid()).middle);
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

    /// `frame` is that of the solid's own numbers, which are the ones to be round.
    void turn(SolidShape& solid, const RigidMotion& frame) const {
        const SolidBounds bounds = boundsOf(solid.solid());
        const Pose pose = solid.pose();
        if (hit.grip.part == Grip::Part::Tilt) {
            const RigidMotion toOwn = frame.inverse();
            const auto [globe, pointed] = swung(pivot, frame(pose.position()));
            const Direction way = toOwn(pointed);
            const Snapper snapper = snapperOn(globe);
            Direction axis(snapper.place(way));
            // With Ctrl, it stops where it faces the observer.
            const Direction sightLine =
                Direction::of(toOwn.axes.toWorld(pivot - observerOf(measured.scene()).position)).value_or(axis);
            for (const Direction& facing : {sightLine, -sightLine}) {
                axis = angleBetween(facing, way) < snapper.attraction() ? facing : axis;
            }
            solid.aim(Rotation(pose.position(), axis)(pose), unit);
            solid.roll = snapperOn(globe).turn(solid.roll);
        } else {
            const Axes axes = axesOf(frame(solid.solid()));
            const Direction corner =
                Direction::of(axes.toWorld({bounds.halfSize.x, bounds.halfSize.y, 0})).value_or(Direction());
            const double arm =
                std::max(std::hypot(bounds.halfSize.x, bounds.halfSize.y), camera.pixelSizeAt(pivot));
            const double radians = travelAlong(pivot + arm * corner.vector(), cross(axes.z, corner.vector())) / arm;
            solid.roll = snapperOn(camera.globeAt(pivot, 100)).turn(wrapped(solid.roll + Angle::radians(radians)));
        }
        keepMiddle(solid, bounds.middle);
    }
};

class SpaceGesture : public Gesture {
public:
    SpaceGesture(Workspace& workspace, const SpaceFrame& frame, QPointF start, const Hit& hit,
                 DragListener listener)
        : m_workspace(workspace), m_drag{{frame.camera, frame.cutAway, frame.map},
                                         workspace.measured(),
                                         hit,
                                         workspace.notation().angleUnit,
                                         shapesTakenBy(workspace.scene(), workspace.selection(), hit.grip)},
          m_miss(hit.pixel - start),
          m_description(wordsInSpace(workspace.scene(), workspace.selection(), hit.grip).description),
          m_listener(std::move(listener)) {
        m_drag.takeHold();
        if (movesSolids(hit.grip)) {
            m_snapper.emplace(m_drag.measured, frame, m_drag.shapes, m_drag.held);
        }
    }

    Refusal moveTo(const Pointer& pointer) override {
        m_drag.to = pointer.pixel + m_miss;
        m_drag.snaps = pointer.modifiers.testFlag(Qt::ControlModifier);
        m_drag.snapped = m_snapper ? snappedBy(*m_snapper, pointer.modifiers) : std::nullopt;
        if (m_listener) {
            m_listener({m_drag.snapped ? std::optional(m_drag.snapped->mark) : std::nullopt,
                        [drag = m_drag] { return drag.outline(); }});
        }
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
    [[nodiscard]] std::optional<SnappedMove> snappedBy(const SolidSnapper& snapper,
                                                       Qt::KeyboardModifiers modifiers) const {
        using enum SolidSnapper::Pull;
        SolidSnapper::Pull pull = modifiers.testFlag(Qt::ShiftModifier) ? Faces : All;
        if (m_drag.snaps || !m_listener) {
            pull = m_drag.snaps ? OwnFaceRoundly : OwnFace;
        }
        std::vector<Vec3> ways;
        if (m_drag.hit.grip.part == Grip::Part::Arrow) {
            ways = {worldAxis(m_drag.hit.grip.index)};
        } else if (std::optional<SnappedMove> onFace = snapper.snap(m_drag.shift(), pull)) {
            return onFace;
        } else if (m_drag.camera.axisLookedAlong()) {
            ways = {m_drag.camera.axes().x, m_drag.camera.axes().y};
        }
        return pull == All ? snapper.lineUp(m_drag.moved(m_drag.origin) - m_drag.origin, ways) : std::nullopt;
    }

    Workspace& m_workspace;
    SpaceDrag m_drag;
    /// Kept through the drag, so that a handle does not jump to the pointer.
    QPointF m_miss;
    QString m_description;
    DragListener m_listener;
    std::optional<SolidSnapper> m_snapper;
};

} // namespace

bool movesSolids(const Grip& grip) {
    using enum Grip::Part;
    return !grip.isOfObserver && (grip.part == Inside || grip.part == Arrow || grip.part == Side);
}

GripWords wordsInSpace(const Scene& scene, const Selection& selection, const Grip& grip) {
    const QList<ShapeId> shapes = shapesTakenBy(scene, selection, grip);
    const QString name = shapes.size() > 1 ? Text::tr("%1 shapes").arg(countText(shapes.size()))
                                           : labelText(scene.owner(grip.ownerId()).displayName());
    const QChar axis(u'x' + static_cast<int>(grip.index));
    switch (grip.part) {
    case Grip::Part::Arrow:
        return {Text::tr("Move %1 along %2").arg(name, axis), Text::tr("Drag to move %1 along %2").arg(name, axis)};
    case Grip::Part::Turn:
        return {Text::tr("Turn %1 about %2").arg(name, axis), Text::tr("Drag to turn %1 about %2").arg(name, axis)};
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

std::unique_ptr<Gesture> spaceGesture(Workspace& workspace, const SpaceFrame& frame, QPointF start, const Hit& hit,
                                      const DragListener& listener) {
    return std::make_unique<SpaceGesture>(workspace, frame, start, hit, listener);
}

Edit spaceDragEdit(const Workspace& workspace, const SpaceCamera& camera, const Hit& hit, QPointF to) {
    SpaceDrag drag{{camera, cutAwayOf(workspace.measured()), nullptr},
                   workspace.measured(),
                   hit,
                   workspace.notation().angleUnit,
                   shapesTakenBy(workspace.scene(), workspace.selection(), hit.grip)};
    drag.takeHold();
    drag.to = to;
    return [drag](Scene& scene, Selection&) { drag.apply(scene); };
}

} // namespace steradian::app
