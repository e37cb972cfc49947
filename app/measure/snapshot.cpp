#include "measure/snapshot.h"

#include "scene/kind.h"

#include <algorithm>

namespace steradian::app {

Selection initialSelection(const Scene& scene, const QList<ShapeId>& wanted) {
    Selection selection{wanted};
    Scene indexed = scene;
    indexed.reindex();
    selection.shapes.removeIf([&](const ShapeId& id) { return !indexed.index.contains(id); });
    if (selection.shapes.isEmpty() && !scene.shapes.isEmpty()) {
        const auto last = std::find_if(scene.shapes.rbegin(), scene.shapes.rend(),
                                       [](const Shape& shape) { return shape.kind().traits().isCombination; });
        selection.shapes = {last == scene.shapes.rend() ? scene.shapes.last().id : last->id};
    }
    return selection;
}

Snapshot Snapshot::of(const MeasuredScene& measured, const ViewState& view, const Notation& notation) {
    return {measured, initialSelection(measured.scene(), view.selected), view, notation};
}

QList<Projection> shownProjections(const MeasuredScene& measured, const ViewState& view) {
    if (measured.space().solids().empty()) {
        QList<Projection> ofSphere = view.projections;
        ofSphere.removeAll(Projection::Space);
        return ofSphere.isEmpty() ? QList{Projection::Globe} : ofSphere;
    }
    return view.projections.isEmpty() ? QList{Projection::Space, Projection::Globe} : view.projections;
}

ViewState Snapshot::savedView() const {
    ViewState saved = view;
    saved.projections = shownProjections();
    if (measured.space().solids().empty() && saved.projections == QList{Projection::Globe}) {
        saved.projections.clear();
    }
    saved.selected = selection.shapes;
    return saved;
}

const Shape* currentShape(const Scene& scene, const Selection& selection) {
    return selection.shapes.isEmpty() ? nullptr : &scene.shape(selection.current());
}

const Shape* reportedShape(const Scene& scene, const Selection& selection) {
    return selection.shapes.isEmpty() ? explainedShape(scene, {}) : currentShape(scene, selection);
}

const Shape* explainedShape(const Scene& scene, const Selection& selection) {
    const Shape* current = currentShape(scene, selection);
    if (current != nullptr && !current->kind().traits().defersToUsers) {
        return current;
    }
    const auto user = std::find_if(scene.shapes.begin(), scene.shapes.end(), [&](const Shape& shape) {
        return shape.visible &&
               (current != nullptr ? shape.operands.contains(current->id) : shape.kind().traits().isCombination);
    });
    return user == scene.shapes.end() ? current : &*user;
}

} // namespace steradian::app
