#pragma once

#include "tools/key_handles.h"
#include "tools/polygon_draft.h"

#include <QObject>

#include <memory>

namespace steradian::app {

/// Turns the pointer and keys over the view into edits of the Document, and keeps what the view shows.
class Controller : public QObject {
    Q_OBJECT

public:
    explicit Controller(Workspace& workspace, QObject* parent = nullptr);

    void setViewSize(QSizeF size);
    [[nodiscard]] Camera camera() const { return {m_workspace.view().viewpoint, m_viewSize}; }
    /// Valid until the next change.
    [[nodiscard]] const Frame& frame() const;

    void press(const Pointer& pointer, Qt::MouseButton button);
    void move(const Pointer& pointer);
    void release();
    /// Ends a drag where it is. A press that has not moved is dropped, and is no click.
    void endPress();
    void doubleClick(const Pointer& pointer, Qt::MouseButton button);
    void leave();
    void setModifiers(Qt::KeyboardModifiers modifiers);
    void zoom(QPointF pixel, double factor);

    /// Whether the key means something to what is under way. If so, it should go to `pressKey`, not to a shortcut.
    [[nodiscard]] bool wantsKey(int key) const;
    void pressKey(int key, Qt::KeyboardModifiers modifiers);

    /// The view has got the focus by Tab, or has lost it.
    void setKeysInUse(bool inUse);
    /// Goes to the next handle. False if there is none, and the focus should leave the view.
    bool tab(Way way);

    /// Selects what is under a pixel, unless it is selected already.
    void selectAt(QPointF pixel);

    void setDrawingPolygon(bool drawing);
    [[nodiscard]] bool isDrawingPolygon() const { return m_draft.has_value(); }
    [[nodiscard]] bool isPressed() const { return m_press.has_value(); }

    /// What the pointer can do right now.
    [[nodiscard]] QString hint() const;
    [[nodiscard]] Qt::CursorShape cursor() const;

signals:
    /// The frame, the hint or the cursor may be different.
    void changed();
    void drawingPolygonChanged(bool drawing);
    void refused(const QString& reason);
    /// Escape was pressed with nothing under way.
    void escaped();

private:
    /// What a click at some pixel would select, and what a drag from there would take.
    struct Target {
        std::optional<Hit> click;
        std::optional<Hit> drag;
    };

    struct Press {
        Pointer start;
        Qt::MouseButton button;
        Target target;
        /// Where the pointer counts as being, which falls behind it under fine control.
        QPointF effectivePixel;
        std::unique_ptr<Gesture> gesture;
    };

    [[nodiscard]] Target targetAt(QPointF pixel) const;
    [[nodiscard]] Symbol symbolUnderPointer() const;
    [[nodiscard]] std::unique_ptr<Gesture> beginGesture(const Press& press);
    void click(const Press& press);
    void finishDraft();
    void splitEdgeAt(const Grip& middle);
    void pressArrow(QPointF step, Qt::KeyboardModifiers modifiers);
    void escape();
    void selectFor(const Grip& grip);
    /// The handle that the arrow keys move, if there is one.
    [[nodiscard]] std::optional<Grip> keyedHandle() const;
    void report(const Refusal& refusal);
    void updateHover();
    void forgetHover();
    void invalidate();

    Workspace& m_workspace;
    QSizeF m_viewSize;
    std::optional<Pointer> m_pointer;
    Target m_hover;
    std::optional<Press> m_press;
    std::optional<Grip> m_keyed;
    bool m_keysInUse = false;
    std::optional<PolygonDraft> m_draft;
    mutable std::optional<Frame> m_frame;
};

} // namespace steradian::app
