#include "document/undo_step.h"

#include <algorithm>

namespace steradian::app {

UndoStep::UndoStep(EditState before, EditState after) : m_before(std::move(before)), m_after(std::move(after)) {
    const QList<Shape> one = m_before.scene.shapes;
    const QList<Shape> other = m_after.scene.shapes;
    m_leading = std::mismatch(one.begin(), one.end(), other.begin(), other.end()).first - one.begin();
    m_trailing =
        std::mismatch(one.rbegin(), one.rend() - m_leading, other.rbegin(), other.rend() - m_leading).first -
        one.rbegin();
    for (Scene* scene : {&m_before.scene, &m_after.scene}) {
        scene->shapes = scene->shapes.sliced(m_leading, scene->shapes.size() - m_leading - m_trailing);
        scene->index = {};
    }
}

EditState UndoStep::stateOf(Side side, const Scene& other) const {
    EditState state = side == Side::Before ? m_before : m_after;
    state.scene.shapes = other.shapes.first(m_leading) + state.scene.shapes + other.shapes.last(m_trailing);
    state.scene.index = other.index;
    return state;
}

} // namespace steradian::app
