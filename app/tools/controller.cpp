#include "tools/controller.h"

#include "kinds/polygon/polygon.h"
#include "tools/drag_gestures.h"

namespace steradian::app {
namespace {

bool isEnterKey(int key) {
    return key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space;
}

} // namespace

Controller::Controller(Workspace& workspace, QObject* parent) : ViewController(workspace, parent) {
    connect(&workspace.document(), &Document::refused, this, &Controller::refused);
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
        Figure figure = buildFigure(workspace().snapshot(), view, shown);
        Drawing drawing = project(figure, view);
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
        const Shape& shape = workspace().scene().shape(hit.grip.shape);
        return hit.grip.part != Grip::Part::Inside || (shape.operands.isEmpty() && shape.kind().traits().hasPlace);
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
    const bool slides = button == Qt::MiddleButton || camera().isCloseUp();
    return navigationGesture(workspace(), camera(), start, slides ? Navigation::Slide : Navigation::Orbit);
}

std::unique_ptr<Gesture> Controller::take(QPointF start, const Hit& hit) {
    return shapeGesture(workspace(), camera(), start, hit);
}

void Controller::zoomAt(QPointF pixel, double factor) {
    workspace().display().setViewpoint(camera().zoomedAt(pixel, factor));
}

std::optional<Grip> Controller::keyStopAfter(const std::optional<Grip>& current, Way way) const {
    return nextHandle(frame().figure, workspace().scene(), current, way);
}

std::optional<Hit> Controller::hitOfKeyStop(const Grip& grip) const {
    const std::optional<Direction> place = placeOfHandle(frame().figure, grip);
    return place ? std::optional(Hit{grip, camera().toScreen(place->vector()), camera().faceOf(place->vector())})
                 : std::nullopt;
}

GripWords Controller::wordsOf(const Grip& grip) const {
    return wordsFor(workspace().scene(), grip);
}

Controller::Hints Controller::hints(const std::optional<Grip>& /*hovered*/) const {
    return {camera().isCloseUp() ? tr("Drag empty space to slide the view")
                                 : tr("Drag empty space to turn the sphere"),
            tr("Arrow keys turn the sphere"), tr("Ctrl snaps to round angles and tangency")};
}

QString Controller::hint() const {
    if (!m_draft) {
        return ViewController::hint();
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
    if (drawing) {
        m_draft.emplace(workspace());
    } else {
        m_draft.reset();
    }
    forgetHover();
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
