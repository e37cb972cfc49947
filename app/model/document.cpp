#include "model/document.h"

#include "model/problem.h"

#include <algorithm>

namespace steradian::app {

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& description, State before, State after)
        : QUndoCommand(description), m_document(document), m_before(std::move(before)), m_after(std::move(after)) {}

    void undo() override { restore(m_before); }
    void redo() override {
        // Pushing redoes at once, when the document is showing the result already.
        if (std::exchange(m_pushed, true)) {
            restore(m_after);
        }
    }

private:
    void restore(const State& state) {
        m_document.m_beforePreview.reset();
        emit m_document.replaced();
        m_document.show(state);
    }

    Document& m_document;
    State m_before;
    State m_after;
    bool m_pushed = false;
};

Document::Document(QObject* parent) : QObject(parent) {}

const Shape* Document::currentShape() const {
    return m_selection.shapes.isEmpty() ? nullptr : &scene().shape(m_selection.current());
}

const Shape* Document::reportedShape() const {
    return m_selection.shapes.isEmpty() ? explainedShape(scene(), {}) : currentShape();
}

ViewState Document::savedView() const {
    ViewState saved = m_view;
    saved.selected = m_selection.shapes;
    return saved;
}

void Document::reset(MeasuredScene measured, const ViewState& view) {
    m_beforePreview.reset();
    emit replaced();
    m_measured = std::move(measured);
    m_view = view;
    const QList<ShapeId> candidates = scene().idsOf<CombinedShape>();
    m_selection = {std::exchange(m_view.selected, {})};
    m_selection.shapes.removeIf([&](const ShapeId& id) { return !scene().has(id); });
    m_highlight = {};
    if (m_selection.shapes.isEmpty() && !scene().shapes.isEmpty()) {
        m_selection.shapes = {candidates.isEmpty() ? scene().shapes.last().id : candidates.last()};
    }
    m_undoStack.clear();
    emit changed();
    emit viewChanged();
}

Document::Refusal Document::edit(const QString& description, const Edit& change) {
    if (isPreviewing()) {
        cancelPreview();
        emit replaced();
    }
    Refusal refusal = preview(change);
    commitPreview(description);
    return refusal;
}

Document::Refusal Document::preview(const Edit& change) {
    if (!m_beforePreview) {
        m_beforePreview = State{scene(), m_selection};
    }
    State state = *m_beforePreview;
    try {
        change(state.scene, state.selection);
        show(state);
        return std::nullopt;
    } catch (const Problem& problem) {
        return problem.sentence();
    }
}

void Document::commitPreview(const QString& description) {
    const std::optional<State> before = std::exchange(m_beforePreview, std::nullopt);
    if (before && before->scene != scene()) {
        m_undoStack.push(new Step(*this, description, *before, {scene(), m_selection}));
    }
}

void Document::cancelPreview() {
    if (const std::optional<State> before = std::exchange(m_beforePreview, std::nullopt)) {
        show(*before);
    }
}

void Document::show(const State& state) {
    m_measured = MeasuredScene(state.scene, m_measured);
    m_selection = state.selection;
    m_selection.shapes.removeIf([&](const ShapeId& id) { return !scene().has(id); });
    emit changed();
}

void Document::select(const Selection& selection) {
    if (selection != m_selection) {
        m_selection = selection;
        emit changed();
    }
}

void Document::setViewpoint(const Viewpoint& viewpoint) {
    m_view.viewpoint = viewpoint;
    emit viewChanged();
}

void Document::setOverlays(Overlays overlays) {
    m_view.overlays = overlays;
    emit viewChanged();
}

void Document::setNotation(const Notation& notation) {
    m_notation = notation;
    emit changed();
}

void Document::setHighlight(const Symbol& symbol) {
    if (std::exchange(m_highlight, symbol) != symbol) {
        emit marksChanged();
    }
}

void Document::setSamples(std::vector<Sample> samples) {
    m_samples = std::move(samples);
    emit marksChanged();
}

const Shape* explainedShape(const Scene& scene, const Selection& selection) {
    const Shape* current = selection.shapes.isEmpty() ? nullptr : &scene.shape(selection.current());
    if (current != nullptr && !current->is<ConeShape>()) {
        return current;
    }
    const auto user = std::find_if(scene.shapes.begin(), scene.shapes.end(), [&](const Shape& shape) {
        return shape.visible &&
               (current != nullptr ? shape.operands.contains(current->id) : shape.is<CombinedShape>());
    });
    return user == scene.shapes.end() ? current : &*user;
}

} // namespace steradian::app
