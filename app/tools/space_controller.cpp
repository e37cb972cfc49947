#include "tools/space_controller.h"

#include "background/background.h"
#include "figure/space/framing.h"
#include "kinds/sky/sky.h"
#include "presenters/presenter.h"
#include "scene/observer.h"
#include "text/problem.h"
#include "tools/source_gestures.h"
#include "tools/space_gestures.h"
#include "tools/surface_picking.h"

namespace steradian::app {

SpaceController::SpaceController(Workspace& workspace, QObject* parent)
    : ViewController(workspace, parent), m_drafter(sizeHandlesOf, [this] { invalidate(); }) {
    connect(&workspace.display(), &Display::spaceViewpointChanged, this, &SpaceController::forgetHover);
    connect(&workspace.document(), &Document::replaced, this, [this] { m_expectsEdit = true; });
    connect(&workspace.document(), &Document::previewEnded, this, [this] {
        m_holdsStill = false;
        invalidate();
    });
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

SpaceController::Target SpaceController::targetAt(QPointF pixel) const {
    const std::vector<Hit> hits = hitsInSpace(pixel, frame(), workspace().measured());
    if (hits.empty()) {
        return {};
    }
    // The ground and the walls of a room leave no empty space to turn the view by, so a click must take them first.
    const Grip& grip = hits.front().grip;
    const std::optional<std::size_t> solid = workspace().measured().solidIndexOf(grip.shape);
    const bool isBackdrop =
        solid && grip.part == Grip::Part::Inside && !workspace().selection().shapes.contains(grip.shape) &&
        (frame().cutAway.solids[*solid] ||
         boundsOf(workspace().measured().space().solids()[*solid]).radius > 1.5 * camera().viewpoint().reach);
    return {hits.front(), isBackdrop ? std::nullopt : std::optional(hits.front())};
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
    return spaceGesture(workspace(), frame(), start, hit);
}

void SpaceController::click(const Pointer& pointer, const std::optional<Grip>& grip) {
    if (grip && grip->part == Grip::Part::Side) {
        const QString name = labelText(workspace().scene().shape(grip->shape).displayName());
        report(
            workspace().document().edit(tr("Flip %1").arg(name), flippingOf(workspace().measured(), grip->shape)));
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
    const std::vector<Hit>& stops = frame().keyStops;
    const auto found = std::find_if(stops.begin(), stops.end(), [&](const Hit& stop) { return stop.grip == grip; });
    return found == stops.end() ? std::nullopt : std::optional(*found);
}

GripWords SpaceController::wordsOf(const Grip& grip) const {
    return wordsInSpace(workspace().scene(), grip);
}

SpaceController::Hints SpaceController::hints(const std::optional<Grip>& hovered) const {
    QString snapping = tr("Ctrl snaps to round numbers");
    if (hovered == Grip::ofObserver(Grip::Part::Slice) ||
        (hovered == Grip::ofObserver() && workspace().measured().source() != nullptr)) {
        snapping.clear();
    } else if (hovered == Grip::ofObserver()) {
        snapping = tr("With Ctrl it sits on a surface, and takes its normal");
    }
    return {tr("Drag empty space to turn the view, or with the middle button to slide it"),
            tr("Arrow keys turn the view"), snapping};
}

} // namespace steradian::app
