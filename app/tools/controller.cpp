#include "tools/controller.h"

#include "figure/annotation_marks.h"
#include "figure/graticule_numbers.h"
#include "figure/projections/view_camera.h"
#include "kinds/polygon/polygon.h"
#include "tools/drag_gestures.h"

namespace steradian::app {
namespace {

bool isEnterKey(int key) {
    return key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space;
}

/// A combination does if it is all that shows of its parts, as a polygon with holes is.
bool movesAsAWhole(const Scene& scene, const ShapeId& id) {
    const Shape& shape = scene.shape(id);
    const auto isHidden = [&](const ShapeId& part) { return !scene.shape(part).visible; };
    if (!shape.kind().traits().isCombination ||
        !std::all_of(shape.operands.begin(), shape.operands.end(), isHidden)) {
        return shape.kind().traits().isAssembly || (shape.operands.isEmpty() && shape.kind().traits().hasPlace);
    }
    const QList<ShapeId> parts = scene.withIngredients(shape.operands);
    return std::all_of(parts.begin(), parts.end(), [&](const ShapeId& part) {
        return isHidden(part) && !scene.shape(part).kind().traits().isSeen;
    });
}

} // namespace

Controller::Controller(Workspace& workspace, qsizetype pane) : ViewController(workspace), m_pane(pane) {
    // Queued, since a view is loaded before its scene is.
    connect(&workspace.display(), &Display::viewChanged, this, &Controller::fixViewpointOfMap,
            Qt::QueuedConnection);
    connect(&workspace.counts(), &CountKeeper::found, this, &Controller::invalidate);
}

Controller::Controller(Workspace& workspace) : Controller(workspace, 0) {
    connect(&workspace.document(), &Document::refused, this, &Controller::refused);
}

Controller::Controller(Controller& first) : Controller(first.workspace(), 1) {
    shareDraftWith(first);
    first.shareDraftWith(*this);
}

void Controller::shareDraftWith(Controller& other) {
    connect(this, &Controller::draftChanged, &other, [this, &other] {
        const bool wasDrawing = std::exchange(other.m_draft, m_draft) != nullptr;
        other.forgetHover();
        if (wasDrawing != isDrawingPolygon()) {
            emit other.drawingPolygonChanged(isDrawingPolygon());
        }
    });
}

QList<Projection> Controller::sphereProjections() const {
    QList<Projection> shown = workspace().shownProjections();
    shown.removeAll(Projection::Space);
    return shown;
}

bool Controller::isShown() const {
    return m_pane < sphereProjections().size();
}

Projection Controller::projection() const {
    return sphereProjections().value(m_pane, Projection::Globe);
}

Camera Controller::camera() const {
    return cameraOf(workspace().measured(), workspace().view(), projection(), viewSize());
}

/// Until then it would follow the globe and the shapes.
void Controller::fixViewpointOfMap() {
    if (isShown() && isMap(projection()) && !workspace().view().mapViewpoints.contains(projection())) {
        workspace().display().setViewpoint(camera().viewpoint(), projection());
    }
}

const Frame& Controller::frame() const {
    if (!m_frame) {
        const Camera view = camera();
        Feedback shown = feedback();
        if (m_draft) {
            const Feedback draft = m_draft->feedback(pointer(), view);
            shown = {.draft = draft.draft,
                     .draftPointer = draft.draftPointer,
                     .isDrafting = true,
                     .isOverView = shown.isOverView,
                     .hasKeys = shown.hasKeys};
        }
        shown.counted = workspace().counts().counted();
        const Snapshot snapshot = workspace().snapshot();
        Figure figure = buildFigure(snapshot, view, shown);
        const auto annotate = [&](Drawing& drawn) {
            addAnnotations(drawn, snapshot, projection(), snapshot.selection.annotation);
        };
        Drawing drawing = project(figure, view, annotate, m_lastDots);
        m_lastDots = drawing.mosaic.dots;
        m_frame = Frame{view, std::move(figure), std::move(drawing)};
    }
    return *m_frame;
}

Controller::Target Controller::targetAt(QPointF pixel) const {
    if (m_draft) {
        return {};
    }
    const Frame& seen = frame();
    const std::vector<Hit> hits = hitsAt(pixel, seen.figure, seen.drawing, seen.camera);
    if (hits.empty()) {
        return {};
    }
    // The inside of a shape made from others has no place of its own to move: the drag goes to a shape under it.
    const auto isMovable = [&](const Hit& hit) {
        return (hit.grip.part != Grip::Part::Inside || movesAsAWhole(workspace().scene(), hit.grip.shape)) &&
               offers(hit);
    };
    auto drag = std::find_if(hits.begin(), hits.end(), isMovable);
    if (drag == hits.end()) {
        return {hits.front(), std::nullopt};
    }
    const auto selected = std::find_if(drag, hits.end(), [&](const Hit& hit) {
        return isMovable(hit) && hit.grip == Grip{workspace().selection().current(), Grip::Part::Inside};
    });
    const bool sharedInside = drag != hits.begin() && selected != hits.end();
    return {hits.front(), sharedInside ? *selected : *drag};
}

Symbol Controller::symbolAtHover(QPointF pixel, const std::optional<Grip>& grip) const {
    if (m_draft) {
        return {};
    }
    const bool isInside = grip && grip->part == Grip::Part::Inside;
    if (grip && !isInside && grip->part != Grip::Part::Outline) {
        return grip->part == Grip::Part::Vertex ? Symbol{"delta", grip->shape, grip->index} : Symbol();
    }
    const Symbol symbol = symbolAt(pixel, frame().drawing);
    return symbol.name.isEmpty() && isInside ? Symbol{"Omega", grip->shape} : symbol;
}

std::unique_ptr<Gesture> Controller::navigate(QPointF start, Qt::MouseButton button) {
    const bool slides = button == Qt::MiddleButton || !camera().turnsByDragging();
    return navigationGesture(workspace(), camera(), start, slides ? Navigation::Slide : Navigation::Orbit);
}

std::unique_ptr<Gesture> Controller::take(QPointF start, const Hit& hit) {
    return shapeGesture(workspace(), camera(), start, hit);
}

Edit Controller::editOfDrag(const Hit& hit, QPointF to) const {
    return shapeDragEdit(workspace(), camera(), hit, to);
}

void Controller::zoomAt(QPointF pixel, double factor) {
    workspace().display().setViewpoint(camera().zoomedAt(pixel, factor), projection());
}

std::optional<Grip> Controller::keyStopAfter(const std::optional<Grip>& current, Way way) const {
    return nextHandle(frame().figure, workspace().scene(), current, way);
}

std::optional<Hit> Controller::hitOfKeyStop(const Grip& grip) const {
    const std::optional<Direction> place = placeOfHandle(frame().figure, grip);
    const Camera& view = frame().camera;
    if (!place || (!view.isGlobe() && view.faceOf(place->vector()) == Face::Far)) {
        return std::nullopt;
    }
    return Hit{grip, view.toScreen(place->vector()), view.faceOf(place->vector())};
}

GripWords Controller::wordsOf(const Grip& grip) const {
    return wordsFor(workspace().scene(), grip);
}

Controller::Hints Controller::hints(const std::optional<Grip>& /*hovered*/) const {
    const bool turns = camera().turnsByDragging();
    return {turns ? tr("Drag empty space to turn the sphere") : tr("Drag empty space to slide the view"),
            turns ? tr("Arrow keys turn the sphere") : tr("Arrow keys slide the view"),
            tr("Ctrl snaps to round angles and tangency")};
}

QString Controller::hint() const {
    if (!m_draft) {
        const std::optional<SkyFrame> sky = workspace().scene().frame;
        const std::optional<Pointer>& at = pointer();
        if (!sky || !at || isPressed() || keysAreInUse() || !camera().isOnSphere(at->pixel)) {
            return ViewController::hint();
        }
        return placeText(camera().toSphere(at->pixel), camera().pixels(1), *sky) + "  ·  " + ViewController::hint();
    }
    return keysAreInUse() ? tr("Arrow keys move the ring  ·  Space places a vertex  ·  Enter finishes  ·  "
                               "Backspace takes one back  ·  Esc cancels")
                          : m_draft->hint();
}

void Controller::splitEdgeAt(const Grip& middle) {
    const AngleUnit unit = workspace().notation().angleUnit;
    report(workspace().document().edit(wordsOf(middle).description, [&](Scene& scene, Selection& selection) {
        selection = {{middle.shape}, splitEdge(scene.shape(middle.shape), middle.index, unit)};
    }));
}

void Controller::click(const Pointer& pointer, const std::optional<Grip>& grip) {
    if (m_draft && m_draft->closesAt(pointer.pixel, camera())) {
        finishDraft();
    } else if (m_draft) {
        report(m_draft->addVertex(pointer, camera()));
        emit draftChanged();
    } else if (grip && grip->part == Grip::Part::EdgeMiddle) {
        splitEdgeAt(*grip);
    } else {
        ViewController::click(pointer, grip);
    }
}

void Controller::doubleClick(const Pointer& pointer, Qt::MouseButton button) {
    if (m_draft && button == Qt::LeftButton) {
        dropPress();
        finishDraft();
    } else {
        press(pointer, button);
    }
}

bool Controller::wantsKey(int key) const {
    const bool onEdgeMiddle = lastKeyed().value_or(Grip()).part == Grip::Part::EdgeMiddle;
    return ViewController::wantsKey(key) || (isEnterKey(key) && (m_draft || onEdgeMiddle)) ||
           (m_draft && (key == Qt::Key_Backspace || key == Qt::Key_Delete));
}

void Controller::useKey(int key, Qt::KeyboardModifiers modifiers) {
    if (m_draft) {
        useKeyInDraft(*m_draft, key, modifiers);
        emit draftChanged();
    } else if (const std::optional<Grip> middle = keyedHandle(); middle && isEnterKey(key)) {
        splitEdgeAt(*middle);
    } else {
        ViewController::useKey(key, modifiers);
    }
}

void Controller::useKeyInDraft(PolygonDraft& draft, int key, Qt::KeyboardModifiers modifiers) {
    const Camera view = camera();
    const Pointer ring = pointer().value_or(Pointer{view.viewport().center()});
    if (const std::optional<QPointF> step = stepOfKey(key)) {
        const QPointF from = view.isOnSphere(ring.pixel) ? ring.pixel : view.viewport().center();
        const QPointF to = from + 20 * (modifiers.testFlag(Qt::ShiftModifier) ? fineControlFactor : 1) * *step;
        steerPointer({view.isOnSphere(to) ? to : from});
    } else if (key == Qt::Key_Escape) {
        setDrawingPolygon(false);
    } else if (key == Qt::Key_Space) {
        steerPointer(ring);
        report(draft.addVertex(ring, view));
    } else if (isEnterKey(key)) {
        finishDraft();
    } else {
        draft.removeLastVertex();
    }
}

void Controller::setDrawingPolygon(bool drawing) {
    if (drawing == isDrawingPolygon()) {
        return;
    }
    m_draft = drawing ? std::make_shared<PolygonDraft>(workspace()) : nullptr;
    forgetHover();
    emit draftChanged();
    emit drawingPolygonChanged(drawing);
}

void Controller::finishDraft() {
    if (m_draft) {
        const Refusal refusal = m_draft->finish();
        report(refusal);
        if (!refusal) {
            setKeyed({workspace().selection().current(), Grip::Part::Inside}); // Tab goes on to its vertices.
        }
        setDrawingPolygon(refusal.has_value());
    }
}

} // namespace steradian::app
