#include "tools/space_controller.h"

#include "background/background.h"
#include "figure/space/framing.h"
#include "figure/space/selected_solids.h"
#include "kinds/sky/sky.h"
#include "presenters/presenter.h"
#include "scene/grouping.h"
#include "scene/observer.h"
#include "text/problem.h"
#include "tools/source_gestures.h"
#include "tools/surface_picking.h"

namespace steradian::app {

SpaceController::SpaceController(Workspace& workspace, QObject* parent)
    : ViewController(workspace, parent), m_drafter(sizeHandlesOf, [this] { invalidate(); }) {
    connect(&workspace.display(), &Display::spaceViewpointChanged, this, &SpaceController::forgetHover);
    connect(&workspace.document(), &Document::replaced, this, [this] {
        m_expectsEdit = true;
        m_dragMarks = {};
    });
    connect(&workspace.document(), &Document::previewEnded, this, [this] {
        m_holdsStill = false;
        m_dragMarks = {};
        invalidate();
    });
    const auto followLag = [this] {
        if (m_dragMarks.outline) {
            redrawDragMarks();
        }
    };
    connect(&workspace.document(), &Document::stalenessChanged, this, followLag);
    connect(&Background::instance(), &Background::waitingChanged, this, followLag);
    connect(&workspace, &Workspace::closing, this, [this] { m_sight.reset(); });
    connect(&workspace, &Workspace::changed, this, &SpaceController::followScene);
}

void SpaceController::setViewSize(QSizeF size) {
    ViewController::setViewSize(size);
    reframe(camera().viewpoint().chosen);
}

void SpaceController::reframe(const std::optional<SpaceViewpoint::Chosen>& kept) {
    if (!workspace().measured().space().solids().empty() && !viewSize().isEmpty()) {
        Snapshot snapshot = workspace().snapshot();
        if (kept && snapshot.view.spaceViewpoint) {
            snapshot.view.spaceViewpoint->chosen = *kept;
        } else {
            snapshot.view.spaceViewpoint.reset();
        }
        workspace().display().setSpaceViewpoint(spaceCameraOf(snapshot, viewSize()).viewpoint());
    }
}

void SpaceController::followScene() {
    using Chosen = SpaceViewpoint::Chosen;
    const MeasuredScene& measured = workspace().measured();
    const bool isEdit = std::exchange(m_expectsEdit, false);
    const std::optional<Sight> before =
        std::exchange(m_sight, measured.hasSight() ? std::optional(measured.sight()) : std::nullopt);
    const bool isRescaled = std::exchange(m_unit, measured.scene().lengthUnit) != measured.scene().lengthUnit;
    const Chosen chosen = camera().viewpoint().chosen;
    if (before == m_sight || m_holdsStill || isPressed() || (keysAreInUse() && !isEdit)) {
        return; // Under the hand, the picture holds still.
    }
    if (chosen == Chosen::All && workspace().document().confinement()) {
        return; // A step's sliders must show things moving, and not the camera.
    }
    if (!before || (isEdit && chosen != Chosen::All)) {
        reframe(chosen);
    } else if (isRescaled || !isWellFramed(camera(), measured, workspace().selection().current())) {
        // A close-up that the user chose stays, if it had left something out before.
        const bool wasWhole =
            chosen != Chosen::All || isRescaled || camera().holds(camera().toView(before->observer().position));
        reframe(wasWhole ? Chosen::Direction : chosen);
    }
}

std::optional<Edit> SpaceController::standingAtMenu() const {
    const std::optional<QPointF> pixel = menuPixel();
    if (!pixel) {
        return std::nullopt;
    }
    const std::optional<SurfacePoint> hit = surfaceAt(*pixel, workspace().measured(), frame());
    if (!hit) {
        return std::nullopt;
    }
    return [point = hit->point, normal = hit->normal](Scene& scene, Selection& selection) {
        standObserverOn(scene, point, normal);
        // The click has selected what they stand on, but it is the sky that is asked for in a street.
        const QList<ShapeId> skies = scene.idsOf<SkyShape>();
        selection = {skies.isEmpty() ? selection.shapes : skies.first(1), std::nullopt, true};
    };
}

void SpaceController::lookFrom(const LonLat& direction, bool isParallel) {
    SpaceViewpoint viewpoint = camera().viewpoint();
    viewpoint.lookFrom = direction;
    viewpoint.isParallel = isParallel;
    viewpoint.chosen = std::max(viewpoint.chosen, SpaceViewpoint::Chosen::Direction);
    workspace().display().setSpaceViewpoint(viewpoint);
    reframe(viewpoint.chosen);
}

void SpaceController::frameSelection() {
    if (workspace().selection().hasObserver && workspace().measured().hasSight()) {
        SpaceViewpoint viewpoint = framingOfObserver(workspace().measured().sight(), camera().viewpoint().lookFrom);
        viewpoint.isParallel = camera().viewpoint().isParallel;
        workspace().display().setSpaceViewpoint(viewpoint);
    } else if (!workspace().measured().space().solids().empty()) {
        SpaceViewpoint viewpoint = framingInSpace({&workspace().measured(), 1}, workspace().selection().shapes,
                                                  viewSize(), camera().viewpoint());
        viewpoint.chosen = SpaceViewpoint::Chosen::All;
        workspace().display().setSpaceViewpoint(viewpoint);
    }
}

void SpaceController::frameSweep(const Sweep& sweep) {
    if (!workspace().shownProjections().contains(Projection::Space) ||
        camera().viewpoint().chosen == SpaceViewpoint::Chosen::All) {
        return;
    }
    try {
        const std::array ends = Background::await([measured = workspace().measured(), sweep] {
            return std::array{measuredAt(measured, sweep.quantity, sweep.from, sweep.unit),
                              measuredAt(measured, sweep.quantity, sweep.to, sweep.unit)};
        });
        SpaceViewpoint viewpoint = framingInSpace(ends, {}, viewSize(), camera().viewpoint());
        viewpoint.chosen = camera().viewpoint().chosen;
        workspace().display().setSpaceViewpoint(viewpoint);
        m_holdsStill = true;
    } catch (const Problem&) {
        return; // An end is out of range, so the view follows as it can.
    } catch (const Stopped&) {
        m_holdsStill = false;
    }
}

void SpaceController::resetView() {
    reframe(std::nullopt);
    if (workspace().view().slice) {
        resetSlice(workspace(), camera().viewpoint().lookFrom);
    }
}

const SpaceFrame& SpaceController::frame() const {
    if (!m_frame) {
        m_frame = m_drafter.frameOf(workspace().snapshot(), camera(), feedback());
    }
    return *m_frame;
}

const Drawing& SpaceController::drawing() const {
    if (!m_dragMarks.snap && !lagsBehindDrag()) {
        return frame().drawing;
    }
    if (!m_markedDrawing) {
        Drawing marked = frame().drawing;
        if (const std::optional<DragOutline> outline = lagsBehindDrag() ? m_dragMarks.outline() : std::nullopt) {
            addDragOutline(marked, frame().camera, *outline);
        }
        if (m_dragMarks.snap) {
            addSnapMark(marked, frame().camera, *m_dragMarks.snap);
        }
        m_markedDrawing = std::move(marked);
    }
    return *m_markedDrawing;
}

void SpaceController::dropFrame() {
    m_frame.reset();
    m_markedDrawing.reset();
}

bool SpaceController::lagsBehindDrag() const {
    return m_dragMarks.outline && (workspace().document().isStale() || Background::instance().isWaiting());
}

void SpaceController::redrawDragMarks() {
    m_markedDrawing.reset();
    emit changed();
}

std::optional<std::size_t> SpaceController::solidAt(QPointF pixel) const {
    const std::optional<std::size_t> plate = plateEdgeOnAt(pixel, workspace().measured(), frame());
    return plate ? plate : SolidsInView(workspace().measured(), frame()).solidAt(pixel);
}

ShapeId SpaceController::shapeTakenAt(std::size_t solid) const {
    const MeasuredScene& measured = workspace().measured();
    const QList<ShapeId> selected = movableAmong(measured.scene(), workspace().selection().shapes);
    const auto holder =
        std::ranges::find_if(selected, [&](const ShapeId& id) { return measured.isPartOf(solid, id); });
    if (holder != selected.end()) {
        return *holder;
    }
    const QList<ShapeId> entered =
        selected.isEmpty() ? selected : Grouping(measured.scene()).groupsAround(selected.last());
    const QList<ShapeId> levels = levelsOfSolid(measured, solid);
    return *std::find_if(levels.begin(), levels.end() - 1,
                         [&](const ShapeId& id) { return !entered.contains(id); });
}

std::optional<ShapeId> SpaceController::innerShapeAt(QPointF pixel) const {
    const Selection& selection = workspace().selection();
    const Shape* current = workspace().currentShape();
    if (selection.shapes.size() != 1 || selection.hasObserver || current == nullptr ||
        !current->kind().traits().isAssembly) {
        return std::nullopt;
    }
    const std::optional<std::size_t> solid = solidAt(pixel);
    const QList<ShapeId> levels = solid ? levelsOfSolid(workspace().measured(), *solid) : QList<ShapeId>();
    // An array is no level of its own original, and a group does not hold the copies of its members.
    if (!solid || !(levels.contains(current->id) || workspace().measured().isPartOf(*solid, current->id))) {
        return std::nullopt;
    }
    const QList<ShapeId> inside = workspace().scene().withIngredients(current->operands);
    const auto next = std::ranges::find_if(levels, [&](const ShapeId& id) { return inside.contains(id); });
    return next != levels.end() ? std::optional(*next) : std::nullopt;
}

SpaceController::Target SpaceController::targetAt(QPointF pixel) const {
    const MeasuredScene& measured = workspace().measured();
    const std::vector<Hit> hits = hitsInSpace(pixel, frame(), measured);
    if (!hits.empty() && (hits.front().grip.isOfObserver || hits.front().grip.part != Grip::Part::Inside)) {
        return {hits.front(), hits.front()};
    }
    const std::optional<std::size_t> solid = solidAt(pixel);
    if (!solid) {
        return {};
    }
    // The ground and the walls of a room leave no empty space to turn the view by, so a click must take them first.
    const Hit hit{{shapeTakenAt(*solid)}, pixel};
    const bool isBackdrop = !workspace().selection().shapes.contains(hit.grip.shape) &&
                            (frame().cutAway.solids[*solid] ||
                             boundsOf(measured.space().solids()[*solid]).radius > 1.5 * camera().viewpoint().reach);
    return {hit, isBackdrop ? std::nullopt : std::optional(hit)};
}

Symbol SpaceController::symbolAtHover(QPointF /*pixel*/, const std::optional<Grip>& grip) const {
    return grip && grip->part == Grip::Part::Inside && !grip->isOfObserver ? Symbol{"Omega", grip->shape}
                                                                           : Symbol();
}

std::unique_ptr<Gesture> SpaceController::navigate(QPointF start, Qt::MouseButton button) {
    return spaceNavigationGesture(workspace(), camera(), start,
                                  button == Qt::MiddleButton ? Navigation::Slide : Navigation::Orbit);
}

std::unique_ptr<Gesture> SpaceController::take(QPointF start, const Hit& hit) {
    const std::optional<SlicePlane> plane = frame().map ? frame().map->subject.slice : std::nullopt;
    if (plane && hit.grip.part == Grip::Part::Slice) {
        return sliceGesture(workspace(), camera(), *plane, start);
    }
    const DragListener listener = [this](const DragMarks& marks) {
        m_dragMarks = marks;
        redrawDragMarks();
    };
    return spaceGesture(workspace(), frame(), start, hit, keysAreInUse() ? DragListener() : listener);
}

Edit SpaceController::editOfDrag(const Hit& hit, QPointF to) const {
    return spaceDragEdit(workspace(), camera(), hit, to);
}

bool SpaceController::keepsSelection(const Grip& grip) const {
    // Here a grip names the very level that it takes, so one of a member leaves the group.
    const Shape* current = workspace().currentShape();
    const bool isOfSolids = current != nullptr && current->kind().traits().hasParts();
    return isOfSolids ? workspace().selection().shapes.contains(grip.shape) : ViewController::keepsSelection(grip);
}

void SpaceController::doubleClick(const Pointer& pointer, Qt::MouseButton button) {
    press(pointer, button);
    m_ignoredClick = m_hasGoneIn ? std::optional(pointer.pixel) : std::nullopt;
}

void SpaceController::click(const Pointer& pointer, const std::optional<Grip>& grip) {
    m_hasGoneIn = false;
    if (std::exchange(m_ignoredClick, std::nullopt) == pointer.pixel) {
        return;
    }
    const bool isPlain = !pointer.modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier);
    const bool isOfShape = grip && !grip->isOfObserver;
    const std::optional<std::size_t> solid = isOfShape ? solidAt(pointer.pixel) : std::nullopt;
    if (grip && grip->part == Grip::Part::Side) {
        const QString name = labelText(workspace().scene().shape(grip->shape).displayName());
        report(
            workspace().document().edit(tr("Flip %1").arg(name), flippingOf(workspace().measured(), grip->shape)));
    } else if (const auto inner = isPlain && isOfShape ? innerShapeAt(pointer.pixel) : std::nullopt) {
        m_hasGoneIn = true;
        ViewController::click(pointer, Grip{*inner});
    } else if (!isPlain && solid) {
        ViewController::click(pointer, Grip{shapeTakenAt(*solid)}); // The handles of the others may lie over it.
    } else if (isOfShape && grip->part != Grip::Part::Inside) {
        setKeyed(*grip);
    } else {
        ViewController::click(pointer, grip);
    }
}

void SpaceController::zoomAt(QPointF pixel, double factor) {
    const SpaceCamera view = camera();
    const std::optional<SurfacePoint> hit = surfaceAt(pixel, workspace().measured(), frame());
    const Vec3 point = hit ? hit->point : view.pointAt(pixel, view.viewpoint().target);
    // Something far in the distance would take the camera all the way to it in one step.
    const bool isNear = norm(point - view.viewpoint().target) < 10 * view.viewpoint().reach;
    workspace().display().setSpaceViewpoint(
        view.zoomedAt(isNear ? point : view.pointAt(pixel, view.viewpoint().target), factor));
}

std::optional<Grip> SpaceController::keyStopAfter(const std::optional<Grip>& current, Way way) const {
    const std::vector<Hit>& stops = frame().keyStops;
    const auto found =
        std::find_if(stops.begin(), stops.end(), [&](const Hit& stop) { return stop.grip == current; });
    const std::ptrdiff_t next = found == stops.end() ? 0 : found - stops.begin() + (way == Way::Forwards ? 1 : -1);
    return next >= 0 && next < std::ssize(stops) ? std::optional(stops[static_cast<std::size_t>(next)].grip)
                                                 : std::nullopt;
}

std::optional<Hit> SpaceController::hitOfKeyStop(const Grip& grip) const {
    // Several selected shapes have one stop, which is the last one's.
    const QList<ShapeId> selected = movableAmong(workspace().scene(), workspace().selection().shapes);
    Grip wanted = grip;
    wanted.shape = selected.contains(grip.shape) ? selected.last() : grip.shape;
    const std::vector<Hit>& stops = frame().keyStops;
    const auto found = std::ranges::find(stops, wanted, &Hit::grip);
    return found == stops.end() ? std::nullopt : std::optional(*found);
}

GripWords SpaceController::wordsOf(const Grip& grip) const {
    GripWords words = wordsInSpace(workspace().scene(), workspace().selection(), grip);
    const std::optional<Pointer>& at = pointer();
    if (const auto inner =
            at && grip == Grip{grip.shape} && !isPressed() ? innerShapeAt(at->pixel) : std::nullopt) {
        words.hint = tr("%1, or click to select %2")
                         .arg(words.hint, labelText(workspace().scene().shape(*inner).displayName()));
    }
    return words;
}

SpaceController::Hints SpaceController::hints(const std::optional<Grip>& hovered) const {
    QString snapping = tr("Ctrl snaps to round numbers");
    if (hovered == Grip::ofObserver(Grip::Part::Slice) ||
        (hovered == Grip::ofObserver() && workspace().measured().source() != nullptr)) {
        snapping.clear();
    } else if (hovered == Grip::ofObserver()) {
        snapping = tr("With Ctrl it sits on a surface, and takes its normal");
    } else if (hovered && movesSolids(*hovered)) {
        snapping = tr("It snaps to other solids, or with Ctrl to round numbers");
    }
    return {tr("Drag empty space to turn the view, or with the middle button to slide it"),
            tr("Arrow keys turn the view"), snapping};
}

} // namespace steradian::app
