#pragma once

#include "model/measurement.h"
#include "model/number_text.h"
#include "model/symbol.h"
#include "model/view_state.h"

#include <QObject>
#include <QUndoStack>

#include <functional>

namespace steradian::app {

struct Selection {
    /// The last is the current one, whose fields and values are shown.
    QList<ShapeId> shapes;
    /// Of the current shape, if that is a polygon.
    std::optional<qsizetype> vertex;

    [[nodiscard]] ShapeId current() const { return shapes.value(shapes.size() - 1); }

    friend bool operator==(const Selection&, const Selection&) = default;
};

/// A Monte Carlo point.
struct Sample {
    Direction place;
    bool isHit;
};

/// The open scene, always valid and measured, with its selection, view and undo history.
class Document : public QObject {
    Q_OBJECT

public:
    /// Changes a copy of the scene and selection. It may throw a Problem.
    using Edit = std::function<void(Scene&, Selection&)>;
    /// The reason, as a sentence, when an edit was not made.
    using Refusal = std::optional<QString>;

    explicit Document(QObject* parent = nullptr);

    [[nodiscard]] const MeasuredScene& measured() const { return m_measured; }
    [[nodiscard]] const Scene& scene() const { return m_measured.scene(); }
    [[nodiscard]] const Selection& selection() const { return m_selection; }
    [[nodiscard]] const ViewState& view() const { return m_view; }
    /// The view with the selection, which decides whose construction is drawn.
    [[nodiscard]] ViewState savedView() const;
    [[nodiscard]] const Notation& notation() const { return m_notation; }
    [[nodiscard]] const Symbol& highlight() const { return m_highlight; }
    [[nodiscard]] const std::vector<Sample>& samples() const { return m_samples; }
    [[nodiscard]] QUndoStack& undoStack() { return m_undoStack; }
    [[nodiscard]] bool isModified() const { return !m_undoStack.isClean(); }
    /// Nothing if no shape is selected.
    [[nodiscard]] const Shape* currentShape() const;
    /// The one whose values are shown: the current shape, or with none the explained one.
    [[nodiscard]] const Shape* reportedShape() const;

    /// Starts afresh, with no history.
    void reset(MeasuredScene measured, const ViewState& view);

    /// One undo step, unless nothing changed.
    Refusal edit(const QString& description, const Edit& change);

    /// Shows `change` applied to the scene as it was before the first preview. Previews end with `commitPreview`,
    /// as one undo step, or with `cancelPreview`. Any other change of the scene cancels them.
    Refusal preview(const Edit& change);
    void commitPreview(const QString& description);
    void cancelPreview();
    [[nodiscard]] bool isPreviewing() const { return m_beforePreview.has_value(); }

    void select(const Selection& selection);
    void setViewpoint(const Viewpoint& viewpoint);
    void setOverlays(Overlays overlays);
    void setNotation(const Notation& notation);
    /// The symbol under the pointer, in the working or on the sphere.
    void setHighlight(const Symbol& symbol);
    void setSamples(std::vector<Sample> samples);

signals:
    /// The scene, the selection or the notation has changed.
    void changed();
    void viewChanged();
    /// The highlight or the samples have changed.
    void marksChanged();
    /// An undo, a redo or another scene has replaced what a gesture was working on.
    void replaced();

private:
    struct State {
        Scene scene;
        Selection selection;
    };
    class Step;

    void show(const State& state);

    MeasuredScene m_measured;
    Selection m_selection;
    ViewState m_view;
    Notation m_notation;
    Symbol m_highlight;
    std::vector<Sample> m_samples;
    std::optional<State> m_beforePreview;
    QUndoStack m_undoStack;
};

/// The shape whose construction is drawn and explained: the current one, or for a cone the first visible shape
/// made from it. With no selection it is the first visible intersection.
[[nodiscard]] const Shape* explainedShape(const Scene& scene, const Selection& selection);

} // namespace steradian::app
