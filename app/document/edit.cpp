#include "document/edit.h"

#include "measure/dimensions.h"
#include "scene/kind.h"
#include "scene/resolve.h"
#include "text/problem.h"

namespace steradian::app {

QString applyDrag(const Edit& change, EditState& state) {
    if (!change) {
        return {};
    }
    const Scene before = state.scene;
    change(state.scene, state.selection);
    dropLooseDimensions(state.scene);
    return followDrag(state.scene, before);
}

EditOutcome outcomeOf(EditState state, const Edit& change, const MeasuredScene& earlier) {
    try {
        const QString remark = applyDrag(change, state);
        const MeasuredScene measured =
            MeasuredScene(state.scene, earlier).coarse(earlier.coarseMeasure().value_or(Measure::SolidAngle));
        // The working keeps up with a drag, unless it could take far longer than the values did.
        constexpr qsizetype mostTrianglesAtOnce = 5000;
        if (const ShapeId id = state.selection.current(); measured.has(id)) {
            if (const Shape& shape = measured.scene().shape(id);
                shape.kind().triangleCount(shape) <= mostTrianglesAtOnce) {
                measured.of(id).detail->finishWorking();
            }
        }
        return {measured, state.selection, {}, remark};
    } catch (const Problem& problem) {
        return {std::nullopt, {}, problem.sentence()};
    }
}

} // namespace steradian::app
