#include "tools/controller.h"

#include "kinds/polygon/polygon.h"
#include "tools/drag_gestures.h"

#include <algorithm>

namespace steradian::app {
namespace {

constexpr double dragThresholdPixels = 3;
constexpr double fineControlFactor = 0.1;

std::optional<Grip> gripOf(const std::optional<Hit>& hit) {
    return hit ? std::optional(hit->grip) : std::nullopt;
}

Selection selectionOf(const Grip& grip) {
    return {{grip.shape}, grip.part == Grip::Part::Vertex ? std::optional(grip.index) : std::nullopt};
}

} // namespace

Controller::Controller(Workspace& workspace, QObject* parent) : QObject(parent), m_workspace(workspace) {
    connect(&workspace, &Workspace::interrupted, this, &Controller::endPress);
    connect(&workspace, &Workspace::changed, this, &Controller::forgetHover);
    connect(&workspace.display(), &Display::viewChanged, this, &Controller::forgetHover);
    connect(&workspace.document(), &Document::refused, this, &Controller::refused);
    connect(&workspace.display(), &Display::marksChanged, this, &Controller::invalidate);
    connect(&workspace.document(), &Document::replaced, this, [this] { m_press.reset(); });
}

void Controller::setViewSize(QSizeF size) {
    m_viewSize = size;
    invalidate();
}

const Frame& Controller::frame() const {
    if (!m_frame) {
        const Camera view = camera();
        Feedback feedback = m_draft ? m_draft->feedback(m_pointer, view) : Feedback{gripOf(m_hover.drag)};
        feedback.isDrafting = isDrawingPolygon();
        feedback.isOverView = m_pointer.has_value();
        feedback.hasKeys = m_keysInUse;
        feedback.keyed = m_keysInUse && !m_draft ? keyedHandle() : std::nullopt;
        Figure figure = buildFigure(m_workspace.snapshot(), view, feedback);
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
        return hit.grip.part != Grip::Part::Inside || m_workspace.scene().shape(hit.grip.shape).operands.isEmpty();
    };
    auto drag = std::find_if(hits.begin(), hits.end(), isMovable);
    if (drag == hits.end()) {
        return {hits.front(), std::nullopt};
    }
    const auto selected = std::find_if(drag, hits.end(), [&](const Hit& hit) {
        return isMovable(hit) && hit.grip == Grip{m_workspace.selection().current(), Grip::Part::Inside};
    });
    const bool sharedInside = drag != hits.begin() && selected != hits.end();
    return {hits.front(), sharedInside ? *selected : *drag};
}

void Controller::press(const Pointer& pointer, Qt::MouseButton button) {
    if (m_press || (button != Qt::LeftButton && button != Qt::MiddleButton)) {
        return;
    }
    m_pointer = pointer;
    if (std::exchange(m_keysInUse, false)) {
        invalidate();
    }
    updateHover();
    m_press = Press{pointer, button, button == Qt::LeftButton ? m_hover : Target(), pointer.pixel, nullptr};
    emit changed();
}

std::unique_ptr<Gesture> Controller::beginGesture(const Press& press) {
    const Camera view = camera();
    if (!press.target.drag) {
        const bool slides = press.button == Qt::MiddleButton || view.isCloseUp();
        return navigationGesture(m_workspace, view, press.start.pixel,
                                 slides ? Navigation::Slide : Navigation::Orbit);
    }
    selectFor(press.target.drag->grip);
    return shapeGesture(m_workspace, view, press.start.pixel, *press.target.drag);
}

void Controller::selectFor(const Grip& grip) {
    // Moving an operand of the selected shape leaves that selected: its value is the one being watched.
    const Shape* current = m_workspace.currentShape();
    const bool isOperand =
        current != nullptr && m_workspace.scene().withIngredients(current->operands).contains(grip.shape);
    const bool isKeyedVertex = m_keysInUse && grip.part == Grip::Part::Vertex;
    m_workspace.document().select(isOperand && !isKeyedVertex ? Selection{m_workspace.selection().shapes}
                                                              : selectionOf(grip));
    m_keyed = grip;
}

void Controller::splitEdgeAt(const Grip& middle) {
    const AngleUnit unit = m_workspace.notation().angleUnit;
    report(m_workspace.document().edit(
        wordsFor(m_workspace.scene(), middle).description, [&](Scene& scene, Selection& selection) {
            selection = {{middle.shape}, splitEdge(scene.shape(middle.shape), middle.index, unit)};
        }));
}

void Controller::move(const Pointer& pointer) {
    const QPointF previous = m_pointer.value_or(pointer).pixel;
    m_pointer = pointer;
    if (!m_press) {
        updateHover();
        return;
    }
    const double factor = pointer.modifiers.testFlag(Qt::ShiftModifier) ? fineControlFactor : 1;
    m_press->effectivePixel += factor * (pointer.pixel - previous);
    if (!m_press->gesture && (pointer.pixel - m_press->start.pixel).manhattanLength() >= dragThresholdPixels) {
        m_workspace.display().setHighlight({});
        m_press->gesture = beginGesture(*m_press);
    }
    if (m_press->gesture) {
        report(m_press->gesture->moveTo({m_press->effectivePixel, pointer.modifiers}));
    }
}

void Controller::release() {
    const std::optional<Press> press = std::exchange(m_press, std::nullopt);
    if (press && press->gesture) {
        press->gesture->finish();
    } else if (press && press->button == Qt::LeftButton) {
        click(*press);
    }
    updateHover();
    emit changed();
}

void Controller::endPress() {
    if (m_press && m_press->gesture) {
        release();
    }
    m_press.reset();
}

void Controller::click(const Press& press) {
    if (m_draft && m_draft->closesAt(press.start.pixel, camera())) {
        finishDraft();
    } else if (m_draft) {
        report(m_draft->addVertex(press.start, camera()));
    } else if (!press.target.click) {
        m_workspace.document().select({});
    } else if (const Grip& grip = press.target.click->grip; grip.part == Grip::Part::EdgeMiddle) {
        splitEdgeAt(grip);
    } else if (press.start.modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier)) {
        QList<ShapeId> shapes = m_workspace.selection().shapes;
        if (!shapes.removeOne(grip.shape)) {
            shapes.append(grip.shape);
        }
        m_workspace.document().select({shapes});
    } else {
        m_workspace.document().select(selectionOf(grip));
        m_keyed = grip;
    }
}

void Controller::doubleClick(const Pointer& pointer, Qt::MouseButton button) {
    if (m_draft && button == Qt::LeftButton) {
        m_press.reset();
        finishDraft();
    } else {
        press(pointer, button);
    }
}

void Controller::leave() {
    if (!m_press) {
        m_pointer.reset();
        updateHover();
    }
}

void Controller::setModifiers(Qt::KeyboardModifiers modifiers) {
    if (m_pointer) {
        move({m_pointer->pixel, modifiers});
    }
}

void Controller::zoom(QPointF pixel, double factor) {
    if (!m_press) {
        m_workspace.display().setViewpoint(camera().zoomedAt(pixel, factor));
    }
}

void Controller::selectAt(QPointF pixel) {
    const std::optional<Grip> grip = gripOf(targetAt(pixel).click);
    if (!grip || grip->part == Grip::Part::Vertex || !m_workspace.selection().shapes.contains(grip->shape)) {
        m_workspace.document().select(grip ? selectionOf(*grip) : Selection());
    } else {
        m_workspace.document().select({m_workspace.selection().shapes});
    }
}

void Controller::setDrawingPolygon(bool drawing) {
    if (drawing == isDrawingPolygon()) {
        return;
    }
    if (drawing) {
        m_draft.emplace(m_workspace);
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
            m_keyed = Grip{m_workspace.selection().current(), Grip::Part::Inside}; // Tab goes on to its vertices.
        }
        setDrawingPolygon(refusal.has_value());
    }
}

QString Controller::hint() const {
    if (m_draft) {
        return m_keysInUse ? tr("Arrow keys move the ring  ·  Space places a vertex  ·  Enter finishes  ·  "
                                "Backspace takes one back  ·  Esc cancels")
                           : m_draft->hint();
    }
    const QString separator = "  ·  ";
    if (m_keysInUse) {
        const std::optional<Grip> keyed = keyedHandle();
        const QString arrows = keyed ? tr("Arrow keys: %1").arg(wordsFor(m_workspace.scene(), *keyed).description)
                                     : tr("Arrow keys turn the sphere");
        return QStringList{arrows, tr("Shift is fine control"), tr("Tab goes to the next handle"),
                           keyed ? tr("Esc lets go") : tr("Shift+Tab leaves the view")}
            .join(separator);
    }
    QStringList parts;
    if (m_hover.drag) {
        parts << wordsFor(m_workspace.scene(), m_hover.drag->grip).hint;
    }
    if (m_hover.click && gripOf(m_hover.click) != gripOf(m_hover.drag)) {
        parts << tr("Click to select %1").arg(labelText(m_workspace.scene().shape(m_hover.click->grip.shape).name));
    }
    if (m_hover.drag) {
        parts << tr("Ctrl snaps to round angles and tangency") << tr("Shift is fine control") << tr("Esc cancels");
    } else {
        parts << (camera().isCloseUp() ? tr("Drag empty space to slide the view")
                                       : tr("Drag empty space to turn the sphere"))
              << tr("The wheel zooms") << tr("F frames the selection") << tr("Home resets the view");
    }
    return parts.join(separator);
}

Qt::CursorShape Controller::cursor() const {
    if (m_press && m_press->gesture) {
        return Qt::ClosedHandCursor;
    }
    if (m_draft) {
        return Qt::CrossCursor;
    }
    return m_hover.drag ? Qt::OpenHandCursor : Qt::ArrowCursor;
}

void Controller::report(const Refusal& refusal) {
    if (refusal) {
        emit refused(*refusal);
    }
}

Symbol Controller::symbolUnderPointer() const {
    if (!m_pointer || m_draft) {
        return {};
    }
    const std::optional<Grip> grip = gripOf(m_hover.click);
    const bool isInside = grip && grip->part == Grip::Part::Inside;
    if (grip && !isInside && grip->part != Grip::Part::Outline) {
        return grip->part == Grip::Part::Vertex ? Symbol{"delta", grip->shape, grip->index} : Symbol();
    }
    const Symbol symbol = symbolAt(m_pointer->pixel, frame().drawing);
    return symbol.name.isEmpty() && isInside ? Symbol{"Omega", grip->shape} : symbol;
}

void Controller::updateHover() {
    const Target target = m_pointer ? targetAt(m_pointer->pixel) : Target();
    const bool looksDifferent = m_draft || gripOf(target.drag) != gripOf(m_hover.drag);
    const bool readsDifferent = gripOf(target.click) != gripOf(m_hover.click);
    m_hover = target;
    m_workspace.display().setHighlight(symbolUnderPointer());
    if (looksDifferent || readsDifferent) {
        invalidate();
    }
}

void Controller::forgetHover() {
    // What was under the pointer may have moved or gone, unless the pointer is holding it.
    if (!m_press) {
        m_hover = {};
    }
    invalidate();
}

void Controller::invalidate() {
    m_frame.reset();
    emit changed();
}

} // namespace steradian::app
