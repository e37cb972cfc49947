#pragma once

#include "tools/polygon_draft.h"
#include "tools/view_controller.h"

namespace steradian::app {

/// The controller of the globe or of a map. It also lets the user draw polygons.
class Controller final : public ViewController {
    Q_OBJECT

public:
    /// Makes the controller of the first view of the sphere that the window shows.
    explicit Controller(Workspace& workspace);
    /// Makes the controller of the second view. A polygon can be begun in one view and finished in the other.
    explicit Controller(Controller& first);

    [[nodiscard]] bool isShown() const;
    [[nodiscard]] Projection projection() const override;
    [[nodiscard]] Camera camera() const;
    /// Valid until the next change.
    [[nodiscard]] const Frame& frame() const;
    [[nodiscard]] const Drawing& drawing() const override { return frame().drawing; }

    void doubleClick(const Pointer& pointer, Qt::MouseButton button) override;
    [[nodiscard]] bool wantsKey(int key) const override;
    [[nodiscard]] QString hint() const override;

    void setDrawingPolygon(bool drawing);
    [[nodiscard]] bool isDrawingPolygon() const override { return m_draft != nullptr; }

signals:
    void drawingPolygonChanged(bool drawing);
    void draftChanged();

protected:
    [[nodiscard]] Target targetAt(QPointF pixel) const override;
    [[nodiscard]] Symbol symbolAtHover(QPointF pixel, const std::optional<Grip>& grip) const override;
    [[nodiscard]] std::unique_ptr<Gesture> navigate(QPointF start, Qt::MouseButton button) override;
    [[nodiscard]] std::unique_ptr<Gesture> take(QPointF start, const Hit& hit) override;
    [[nodiscard]] Edit editOfDrag(const Hit& hit, QPointF to) const override;
    void zoomAt(QPointF pixel, double factor) override;
    [[nodiscard]] std::optional<Grip> keyStopAfter(const std::optional<Grip>& current, Way way) const override;
    [[nodiscard]] std::optional<Hit> hitOfKeyStop(const Grip& grip) const override;
    [[nodiscard]] GripWords wordsOf(const Grip& grip) const override;
    [[nodiscard]] Hints hints(const std::optional<Grip>& hovered) const override;
    void dropFrame() override { m_frame.reset(); }
    void click(const Pointer& pointer, const std::optional<Grip>& grip) override;
    void useKey(int key, Qt::KeyboardModifiers modifiers) override;

private:
    Controller(Workspace& workspace, qsizetype pane);

    void useKeyInDraft(PolygonDraft& draft, int key, Qt::KeyboardModifiers modifiers);
    void finishDraft();
    void shareDraftWith(Controller& other);
    void fixViewpointOfMap();
    [[nodiscard]] QList<Projection> sphereProjections() const;
    void splitEdgeAt(const Grip& middle);

    qsizetype m_pane;
    std::shared_ptr<PolygonDraft> m_draft;
    mutable std::optional<Frame> m_frame;
    /// They outlive their frame, so that they need not be projected again.
    mutable std::vector<Dots> m_lastDots;
};

} // namespace steradian::app
