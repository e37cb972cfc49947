#pragma once

#include "tools/key_handles.h"

#include <QObject>

namespace steradian::app {

class ViewController;

/// Drags the annotation that a label belongs to, as one undo step.
[[nodiscard]] std::unique_ptr<Gesture> annotationGesture(Workspace& workspace, QPointF start,
                                                         const AnnotationGrip& grip);

void removeAnnotation(Workspace& workspace, qsizetype index);

/// The part of a view's controller that selects annotations and works them by keys.
class AnnotationTool : public QObject {
    Q_OBJECT

public:
    AnnotationTool(Workspace& workspace, const ViewController& view) : m_workspace(workspace), m_view(view) {}

    /// Returns the index of the selected annotation, if that is in this view.
    [[nodiscard]] std::optional<qsizetype> selected() const;
    /// Selects the annotation that a label belongs to. False if it belongs to none.
    bool select(const std::optional<Sprite>& label);
    bool selectAt(QPointF pixel);
    void letGo();
    /// Goes to the view's next annotation, or to its first. False if there is none.
    bool tab(Way way);

    [[nodiscard]] bool wantsKey(int key) const;
    /// Moves, edits, deletes or lets go of the selected annotation. False if the key does none of that.
    bool useKey(int key, Qt::KeyboardModifiers modifiers);

    /// For the label under the pointer, or else for the selected annotation. It is empty if there is neither.
    [[nodiscard]] QString hint(const std::optional<Sprite>& hovered) const;

signals:
    void editRequested(qsizetype index);

private:
    void setSelected(std::optional<qsizetype> index);
    void nudge(qsizetype index, QPointF pixels);

    Workspace& m_workspace;
    const ViewController& m_view;
};

} // namespace steradian::app
