#pragma once

#include "tools/annotation_tool.h"

#include <QObject>

namespace steradian::app {

/// Turns the pointer and keys over a view into edits of the Document, and keeps what the view shows. Selection,
/// hover, undo, fine control and the keyboard are the same in every view; what is drawn and taken is a subclass's.
class ViewController : public QObject {
    Q_OBJECT

public:
    explicit ViewController(Workspace& workspace, QObject* parent = nullptr);

    virtual void setViewSize(QSizeF size);
    [[nodiscard]] QSizeF viewSize() const { return m_viewSize; }
    /// Valid until the next change.
    [[nodiscard]] virtual const Drawing& drawing() const = 0;

    [[nodiscard]] virtual Projection projection() const = 0;
    /// The key of the label at a pixel, or an empty one.
    [[nodiscard]] QString labelKeyAt(QPointF pixel) const;

    [[nodiscard]] AnnotationTool& annotations() { return m_annotations; }

    void press(const Pointer& pointer, Qt::MouseButton button);
    void move(const Pointer& pointer);
    void release();
    /// Ends a drag where it is. A press that has not moved is dropped, and is no click.
    void endPress();
    virtual void doubleClick(const Pointer& pointer, Qt::MouseButton button) { press(pointer, button); }
    void leave();
    void setModifiers(Qt::KeyboardModifiers modifiers);
    void zoom(QPointF pixel, double factor);

    /// Whether the key means something to what is under way. If so, it should go to `pressKey`, not to a shortcut.
    [[nodiscard]] virtual bool wantsKey(int key) const;
    void pressKey(int key, Qt::KeyboardModifiers modifiers);
    /// The view has got the focus by Tab, or has lost it.
    void setKeysInUse(bool inUse);
    /// Goes to the next handle. False if there is none, and the focus should leave the view.
    bool tab(Way way);

    /// Selects what is under a pixel, unless it is selected already.
    void selectAt(QPointF pixel);
    /// Where the menu of the right button was asked for. Nothing if a key asked for it.
    void setMenuPixel(std::optional<QPointF> pixel) { m_menuPixel = pixel; }
    [[nodiscard]] std::optional<QPointF> menuPixel() const { return m_menuPixel; }

    [[nodiscard]] virtual bool isDrawingPolygon() const { return false; }
    [[nodiscard]] bool isPressed() const { return m_press.has_value(); }
    /// Whether it has the pointer or the keys.
    [[nodiscard]] bool isInUse() const { return m_pointer || m_keysInUse; }

    /// What the pointer can do right now.
    [[nodiscard]] virtual QString hint() const;
    [[nodiscard]] Qt::CursorShape cursor() const;

signals:
    /// The drawing, the hint or the cursor may be different.
    void changed();
    /// The pointer has moved with no button pressed, which changes only what the hint says of its place.
    void pointerMoved();
    void refused(const QString& reason);
    /// Escape was pressed with nothing under way.
    void escaped();

protected:
    /// What a click at some pixel would select, and what a drag from there would take.
    struct Target {
        std::optional<Hit> click;
        std::optional<Hit> drag;
        /// If there is one, a drag takes this instead.
        std::optional<Sprite> label;
        /// There is a label, but it takes Alt to drag it.
        bool isUnderLabel = false;
        /// Names the dot of a catalogue that is there, if there is one.
        QString dot;
    };

    struct Hints {
        QString emptyDrag;
        QString emptyKeys;
        QString snapping;
    };

    [[nodiscard]] virtual Target targetAt(QPointF pixel) const = 0;
    [[nodiscard]] virtual Symbol symbolAtHover(QPointF pixel, const std::optional<Grip>& grip) const = 0;
    [[nodiscard]] virtual std::unique_ptr<Gesture> navigate(QPointF start, Qt::MouseButton button) = 0;
    [[nodiscard]] virtual std::unique_ptr<Gesture> take(QPointF start, const Hit& hit) = 0;
    /// The edit that a drag of `hit` to a pixel would make.
    [[nodiscard]] virtual Edit editOfDrag(const Hit& hit, QPointF to) const = 0;
    virtual void zoomAt(QPointF pixel, double factor) = 0;
    [[nodiscard]] virtual std::optional<Grip> keyStopAfter(const std::optional<Grip>& current, Way way) const = 0;
    /// Where a key stop is, if it is still there.
    [[nodiscard]] virtual std::optional<Hit> hitOfKeyStop(const Grip& grip) const = 0;
    [[nodiscard]] virtual GripWords wordsOf(const Grip& grip) const = 0;
    [[nodiscard]] virtual Hints hints(const std::optional<Grip>& hovered) const = 0;
    virtual void dropFrame() = 0;

    /// Whether the selection stays as it is when a drag or Tab takes the grip.
    [[nodiscard]] virtual bool keepsSelection(const Grip& grip) const;
    virtual void click(const Pointer& pointer, const std::optional<Grip>& grip);
    /// Handles a key while no button of the pointer is pressed.
    virtual void useKey(int key, Qt::KeyboardModifiers modifiers);

    [[nodiscard]] Workspace& workspace() const { return m_workspace; }
    [[nodiscard]] Feedback feedback() const;
    [[nodiscard]] bool isConfined() const { return m_workspace.document().confinement().has_value(); }
    /// Whether a drag may take it. In a confined document, the free numbers must be able to follow the drag.
    [[nodiscard]] bool offers(const Hit& hit) const;
    [[nodiscard]] const std::optional<Pointer>& pointer() const { return m_pointer; }
    /// The keys stand in for the pointer, and have put it there.
    void steerPointer(const Pointer& pointer);
    [[nodiscard]] bool keysAreInUse() const { return m_keysInUse; }
    /// The handle that the arrow keys move, if there is one.
    [[nodiscard]] std::optional<Grip> keyedHandle() const;
    [[nodiscard]] const std::optional<Grip>& lastKeyed() const { return m_keyed; }
    void setKeyed(const Grip& grip) { m_keyed = grip; }
    void dropPress() { m_press.reset(); }
    void report(const Refusal& refusal);
    void forgetHover();
    void invalidate();

private:
    struct Press {
        Pointer start;
        Qt::MouseButton button;
        Target target;
        /// Where the pointer counts as being, which falls behind it under fine control.
        QPointF effectivePixel;
        std::unique_ptr<Gesture> gesture;
    };

    [[nodiscard]] std::unique_ptr<Gesture> beginGesture(const Press& press);
    [[nodiscard]] Selection selectionOf(const Grip& grip) const;
    void selectFor(const Grip& grip);
    void pressArrow(QPointF step);
    [[nodiscard]] Target targetOf(const Pointer& pointer) const;
    void updateHover();

    Workspace& m_workspace;
    AnnotationTool m_annotations{m_workspace, *this};
    QSizeF m_viewSize;
    std::optional<Pointer> m_pointer;
    Target m_hover;
    std::optional<Press> m_press;
    std::optional<Grip> m_keyed;
    bool m_keysInUse = false;
    std::optional<QPointF> m_menuPixel;
    /// What `offers` has found so far in this confinement.
    mutable QList<std::pair<Grip, bool>> m_offers;
};

} // namespace steradian::app
