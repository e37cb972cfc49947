#include "document/edit.h"

#include "text/problem.h"

namespace steradian::app {

EditOutcome outcomeOf(EditState state, const Edit& change, const MeasuredScene& earlier) {
    try {
        if (change) {
            change(state.scene, state.selection);
        }
        return {MeasuredScene(state.scene, earlier), state.selection};
    } catch (const Problem& problem) {
        return {std::nullopt, {}, problem.sentence()};
    }
}

} // namespace steradian::app
