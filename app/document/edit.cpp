#include "document/edit.h"

#include "scene/resolve.h"
#include "text/problem.h"

namespace steradian::app {

QString applyDrag(const Edit& change, EditState& state) {
    if (!change) {
        return {};
    }
    const Scene before = state.scene;
    change(state.scene, state.selection);
    return followDrag(state.scene, before);
}

EditOutcome outcomeOf(EditState state, const Edit& change, const MeasuredScene& earlier) {
    try {
        const QString remark = applyDrag(change, state);
        const MeasuredScene measured(state.scene, earlier);
        if (measured.has(state.selection.current())) {
            measured.of(state.selection.current()).detail->prepareWorking();
        }
        return {measured, state.selection, {}, remark};
    } catch (const Problem& problem) {
        return {std::nullopt, {}, problem.sentence()};
    }
}

} // namespace steradian::app
