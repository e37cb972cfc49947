// The ViewController's keyboard: keys that steer what is under way, Tab, and the arrows.

#include "tools/view_controller.h"

namespace steradian::app {

bool ViewController::wantsKey(int key) const {
    return key == Qt::Key_Escape || stepOfKey(key) || m_annotations.wantsKey(key);
}

void ViewController::pressKey(int key, Qt::KeyboardModifiers modifiers) {
    if (!m_press) {
        if (isDrawingPolygon() || !m_annotations.useKey(key, modifiers)) {
            useKey(key, modifiers);
        }
    } else if (const std::optional<Press> press =
                   key == Qt::Key_Escape ? std::exchange(m_press, std::nullopt) : std::nullopt;
               press && press->gesture) {
        press->gesture->cancel();
    }
    invalidate();
}

void ViewController::useKey(int key, Qt::KeyboardModifiers modifiers) {
    if (const std::optional<QPointF> step = stepOfKey(key)) {
        pressArrow(*step * (modifiers.testFlag(Qt::ShiftModifier) ? fineControlFactor : 1));
    } else if (key == Qt::Key_Escape && (!std::exchange(m_keyed, std::nullopt) || !m_keysInUse)) {
        emit escaped();
    }
}

void ViewController::steerPointer(const Pointer& pointer) {
    m_keysInUse = true;
    m_pointer = pointer;
}

/// A key is a short drag, of the handle or of empty space.
void ViewController::pressArrow(QPointF step) {
    m_keysInUse = true;
    const std::optional<Grip> grip = keyedHandle();
    const std::optional<Hit> hit = grip ? hitOfKeyStop(*grip) : std::nullopt;
    if (!hit) {
        navigate({}, Qt::LeftButton)->moveTo({20 * step});
        return;
    }
    const std::unique_ptr<Gesture> gesture = take(hit->pixel, *hit);
    report(gesture->moveTo({hit->pixel + 5 * step}));
    gesture->finish();
    if (hit->grip.part == Grip::Part::EdgeMiddle) {
        m_keyed = Grip{hit->grip.shape, Grip::Part::Vertex, hit->grip.index + 1};
    }
}

std::optional<Grip> ViewController::keyedHandle() const {
    if (isConfined()) {
        return std::nullopt; // The keys work the free numbers by their sliders.
    }
    const Selection& selection = m_workspace.selection();
    if (selection.vertex) {
        return Grip{selection.current(), Grip::Part::Vertex, *selection.vertex};
    }
    // A handle is let go when its shape no longer has to do with the selection.
    const bool holds =
        m_keyed && m_keyed->part != Grip::Part::Vertex &&
        (m_keyed->isOfObserver ? selection.hasObserver
                               : m_workspace.scene().withIngredients(selection.shapes).contains(m_keyed->shape));
    return holds ? m_keyed : std::nullopt;
}

void ViewController::setKeysInUse(bool inUse) {
    m_annotations.letGo(); // Or Delete would take the selected shape instead, from another part of the window.
    m_keysInUse = inUse;
    m_keyed = inUse ? std::nullopt : m_keyed;
    if (inUse && m_workspace.selection().vertex) {
        m_workspace.document().select({m_workspace.selection().shapes});
    }
    invalidate();
}

bool ViewController::tab(Way way) {
    if (isConfined()) {
        return false;
    }
    if (m_annotations.selected()) {
        return m_annotations.tab(way) || way == Way::Backwards;
    }
    const std::optional<Grip> current = keyedHandle();
    const std::optional<Grip> next = isDrawingPolygon() || m_press || (!current && way == Way::Backwards)
                                         ? std::nullopt
                                         : keyStopAfter(current, way);
    m_keysInUse = true;
    m_keyed = next;
    if (next) {
        selectFor(*next);
    }
    invalidate();
    return next || (way == Way::Forwards && !isDrawingPolygon() && !m_press && m_annotations.tab(way));
}

} // namespace steradian::app
