// The Controller's keyboard: keys that steer what is under way, Tab, and the arrows.

#include "tools/controller.h"

#include "tools/drag_gestures.h"

namespace steradian::app {

bool Controller::wantsKey(int key) const {
    const bool enters = key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space;
    const bool onEdgeMiddle = m_keyed && m_keyed->part == Grip::Part::EdgeMiddle;
    return key == Qt::Key_Escape || stepOfKey(key) || (enters && (m_draft || onEdgeMiddle)) ||
           (m_draft && (key == Qt::Key_Backspace || key == Qt::Key_Delete));
}

void Controller::pressKey(int key, Qt::KeyboardModifiers modifiers) {
    if (m_press) {
        if (const std::optional<Press> press =
                key == Qt::Key_Escape ? std::exchange(m_press, std::nullopt) : std::nullopt;
            press && press->gesture) {
            press->gesture->cancel();
        }
    } else if (const std::optional<QPointF> step = stepOfKey(key)) {
        pressArrow(*step, modifiers);
    } else if (key == Qt::Key_Escape) {
        escape();
    } else if (!m_draft) {
        if (const std::optional<Grip> middle = keyedHandle()) {
            splitEdgeAt(*middle);
        }
    } else if (key == Qt::Key_Space) {
        m_keysInUse = true;
        m_pointer = m_pointer.value_or(Pointer{camera().viewport().center()});
        report(m_draft->addVertex(*m_pointer, camera()));
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        finishDraft();
    } else {
        m_draft->removeLastVertex();
    }
    invalidate();
}

void Controller::escape() {
    if (m_draft) {
        setDrawingPolygon(false);
    } else if (!std::exchange(m_keyed, std::nullopt) || !m_keysInUse) {
        emit escaped();
    }
}

void Controller::pressArrow(QPointF step, Qt::KeyboardModifiers modifiers) {
    m_keysInUse = true;
    const Camera view = camera();
    const QPointF fineStep = step * (modifiers.testFlag(Qt::ShiftModifier) ? 0.1 : 1);
    if (m_draft) {
        const QPointF centre = view.viewport().center();
        const QPointF from = m_pointer && view.isOnSphere(m_pointer->pixel) ? m_pointer->pixel : centre;
        m_pointer = Pointer{view.isOnSphere(from + 20 * fineStep) ? from + 20 * fineStep : from};
        return;
    }
    // A key is a short drag, of the handle or of empty space.
    const std::optional<Grip> grip = keyedHandle();
    const std::optional<Direction> place = placeOfHandle(frame().figure, grip);
    if (!grip || !place) {
        navigationGesture(m_workspace, view, {}, view.isCloseUp() ? Navigation::Slide : Navigation::Orbit)
            ->moveTo({20 * fineStep});
        return;
    }
    const QPointF pixel = view.toScreen(place->vector());
    const std::unique_ptr<Gesture> gesture =
        shapeGesture(m_workspace, view, pixel, {*grip, pixel, view.faceOf(place->vector())});
    report(gesture->moveTo({pixel + 5 * fineStep}));
    gesture->finish();
    if (grip->part == Grip::Part::EdgeMiddle) {
        m_keyed = Grip{grip->shape, Grip::Part::Vertex, grip->index + 1};
    }
}

std::optional<Grip> Controller::keyedHandle() const {
    const Selection& selection = m_workspace.selection();
    if (selection.vertex) {
        return Grip{selection.current(), Grip::Part::Vertex, *selection.vertex};
    }
    // A handle is let go when its shape no longer has to do with the selection.
    const bool holds = m_keyed && m_keyed->part != Grip::Part::Vertex &&
                       m_workspace.scene().withIngredients(selection.shapes).contains(m_keyed->shape);
    return holds ? m_keyed : std::nullopt;
}

void Controller::setKeysInUse(bool inUse) {
    m_keysInUse = inUse;
    m_keyed = inUse ? std::nullopt : m_keyed;
    if (inUse && m_workspace.selection().vertex) {
        m_workspace.document().select({m_workspace.selection().shapes});
    }
    invalidate();
}

bool Controller::tab(Way way) {
    const std::optional<Grip> current = keyedHandle();
    const std::optional<Grip> next = m_draft || m_press || (!current && way == Way::Backwards)
                                         ? std::nullopt
                                         : nextHandle(frame().figure, m_workspace.scene(), current, way);
    m_keysInUse = true;
    m_keyed = next;
    if (next) {
        selectFor(*next);
    }
    invalidate();
    return next.has_value();
}

} // namespace steradian::app
