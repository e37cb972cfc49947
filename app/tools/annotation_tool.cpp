#include "tools/annotation_tool.h"

#include "tools/view_controller.h"

#include <algorithm>

namespace steradian::app {
namespace {

bool isFreeText(const Scene& scene, qsizetype index) {
    return std::holds_alternative<FreeText>(scene.annotations.at(index).content);
}

bool editsAnnotation(int key) {
    return key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_F2;
}

bool deletesAnnotation(int key) {
    return key == Qt::Key_Delete || key == Qt::Key_Backspace;
}

class AnnotationGesture : public Gesture {
public:
    AnnotationGesture(Workspace& workspace, QPointF start, AnnotationGrip grip)
        : m_document(workspace.document()), m_start(start), m_grip(std::move(grip)),
          m_description(isFreeText(workspace.scene(), m_grip.index) ? AnnotationTool::tr("Move Text")
                                                                    : AnnotationTool::tr("Move Dimension Line")) {}

    Refusal moveTo(const Pointer& pointer) override {
        const auto move = [index = m_grip.index,
                           moved = m_grip.dragged(pointer.pixel - m_start)](Scene& scene, Selection& selection) {
            scene.annotations[index].content = moved.content;
            selection = {.shapes = selection.shapes, .annotation = index};
        };
        return m_document.previewSoon(m_description, move);
    }
    void finish() override { m_document.commitPreview(); }
    void cancel() override { m_document.cancelPreview(); }

private:
    Document& m_document;
    QPointF m_start;
    AnnotationGrip m_grip;
    QString m_description;
};

} // namespace

std::unique_ptr<Gesture> annotationGesture(Workspace& workspace, QPointF start, const AnnotationGrip& grip) {
    return std::make_unique<AnnotationGesture>(workspace, start, grip);
}

void removeAnnotation(Workspace& workspace, qsizetype index) {
    const QString description = isFreeText(workspace.scene(), index) ? AnnotationTool::tr("Delete Text")
                                                                     : AnnotationTool::tr("Delete Dimension Line");
    workspace.document().edit(description, [index](Scene& scene, Selection& selection) {
        scene.annotations.removeAt(index);
        selection.annotation.reset();
    });
}

std::optional<qsizetype> AnnotationTool::selected() const {
    const std::optional<qsizetype> index = m_workspace.selection().annotation;
    if (!index || *index >= m_workspace.scene().annotations.size()) {
        return std::nullopt;
    }
    const auto* text = std::get_if<FreeText>(&m_workspace.scene().annotations.at(*index).content);
    return (text != nullptr ? text->view : Projection::Space) == m_view.projection() ? index : std::nullopt;
}

void AnnotationTool::setSelected(std::optional<qsizetype> index) {
    m_workspace.document().select({.shapes = m_workspace.selection().shapes, .annotation = index});
}

bool AnnotationTool::select(const std::optional<Sprite>& label) {
    if (!label || !label->annotation) {
        return false;
    }
    setSelected(label->annotation->index);
    return true;
}

bool AnnotationTool::selectAt(QPointF pixel) {
    const Sprite* label = labelAt(pixel, m_view.drawing());
    return label != nullptr && select(*label);
}

void AnnotationTool::letGo() {
    if (selected()) {
        setSelected(std::nullopt);
    }
}

bool AnnotationTool::tab(Way way) {
    QList<qsizetype> drawn;
    for (const Sprite& sprite : m_view.drawing().sprites) {
        if (sprite.annotation && !drawn.endsWith(sprite.annotation->index)) {
            drawn << sprite.annotation->index;
        }
    }
    const qsizetype next = drawn.indexOf(selected().value_or(-1)) + (way == Way::Forwards ? 1 : -1);
    if (next < 0 || next >= drawn.size()) {
        letGo();
        return false;
    }
    setSelected(drawn[next]);
    return true;
}

bool AnnotationTool::wantsKey(int key) const {
    return selected() && (editsAnnotation(key) || deletesAnnotation(key));
}

bool AnnotationTool::useKey(int key, Qt::KeyboardModifiers modifiers) {
    const std::optional<qsizetype> index = selected();
    if (!index) {
        return false;
    }
    if (const std::optional<QPointF> step = stepOfKey(key)) {
        nudge(*index, *step * 5 * (modifiers.testFlag(Qt::ShiftModifier) ? fineControlFactor : 1));
    } else if (editsAnnotation(key)) {
        emit editRequested(*index);
    } else if (deletesAnnotation(key)) {
        removeAnnotation(m_workspace, *index);
    } else {
        letGo();
    }
    return true;
}

void AnnotationTool::nudge(qsizetype index, QPointF pixels) {
    const std::vector<Sprite>& sprites = m_view.drawing().sprites;
    const auto found = std::find_if(sprites.begin(), sprites.end(), [index](const Sprite& sprite) {
        return sprite.annotation && sprite.annotation->index == index;
    });
    if (found != sprites.end()) {
        AnnotationGesture gesture(m_workspace, {}, *found->annotation);
        gesture.moveTo({pixels});
        gesture.finish();
    }
}

QString AnnotationTool::hint(const std::optional<Sprite>& hovered) const {
    const QString separator = "  ·  ";
    const bool isHovered = hovered && hovered->annotation;
    if (selected() && (!isHovered || hovered->annotation->index == selected())) {
        return QStringList{tr("Drag it, or move it with the arrow keys"), tr("Enter edits it"),
                           tr("Delete removes it"), tr("Esc lets go")}
            .join(separator);
    }
    return isHovered ? tr("Drag to move it") + separator + tr("Double-click to edit it") : QString();
}

} // namespace steradian::app
