#pragma once

#include "tools/space_gestures.h"
#include "tools/view_controller.h"

namespace steradian::app {

/// The controller of the space view. It also keeps the scene in the picture as it is edited.
class SpaceController final : public ViewController {
    Q_OBJECT

public:
    explicit SpaceController(Workspace& workspace, QObject* parent = nullptr);

    void setViewSize(QSizeF size) override;
    [[nodiscard]] SpaceCamera camera() const {
        return {workspace().view().spaceViewpoint.value_or(SpaceViewpoint()), viewSize()};
    }
    /// Valid until the next change.
    [[nodiscard]] const SpaceFrame& frame() const;
    /// The frame's drawing, with the marks of a drag over it.
    [[nodiscard]] const Drawing& drawing() const override;

    [[nodiscard]] Projection projection() const override { return Projection::Space; }

    /// The edit that stands the observer on the surface under the menu's pixel, if there is one.
    [[nodiscard]] std::optional<Edit> standingAtMenu() const;

    void doubleClick(const Pointer& pointer, Qt::MouseButton button) override;

    /// Looks from a direction, with or without perspective. A close-up that the user chose keeps its middle and its
    /// scale.
    void lookFrom(const LonLat& direction, bool isParallel);
    /// Frames the selected solids, or the observer's surroundings while the observer's fields are shown.
    void frameSelection();
    void resetView();
    /// Keeps all of a sweep in the picture, and holds still until its preview ends. A close-up that the user chose
    /// stays.
    void frameSweep(const Sweep& sweep);

protected:
    [[nodiscard]] Target targetAt(QPointF pixel) const override;
    [[nodiscard]] Symbol symbolAtHover(QPointF pixel, const std::optional<Grip>& grip) const override;
    [[nodiscard]] std::unique_ptr<Gesture> navigate(QPointF start, Qt::MouseButton button) override;
    [[nodiscard]] std::unique_ptr<Gesture> take(QPointF start, const Hit& hit) override;
    [[nodiscard]] Edit editOfDrag(const Hit& hit, QPointF to) const override;
    [[nodiscard]] bool keepsSelection(const Grip& grip) const override;
    void click(const Pointer& pointer, const std::optional<Grip>& grip) override;
    void zoomAt(QPointF pixel, double factor) override;
    [[nodiscard]] std::optional<Grip> keyStopAfter(const std::optional<Grip>& current, Way way) const override;
    [[nodiscard]] std::optional<Hit> hitOfKeyStop(const Grip& grip) const override;
    [[nodiscard]] GripWords wordsOf(const Grip& grip) const override;
    [[nodiscard]] Hints hints(const std::optional<Grip>& hovered) const override;
    void dropFrame() override;

private:
    /// The solid that is seen at a pixel, or a plate that is seen edge on beside it.
    [[nodiscard]] std::optional<std::size_t> solidAt(QPointF pixel) const;
    /// The shape that a press on a solid takes: one that is selected, or else the outermost group or array that the
    /// selection is not inside.
    [[nodiscard]] ShapeId shapeTakenAt(std::size_t solid) const;
    /// The shape one level inside the selected one, if a click at the pixel would go there.
    [[nodiscard]] std::optional<ShapeId> innerShapeAt(QPointF pixel) const;
    /// Whether the picture is of an earlier place of the pointer.
    [[nodiscard]] bool lagsBehindDrag() const;
    /// The frame under them is kept.
    void redrawDragMarks();
    void followScene();
    /// Keeps as much of the viewpoint as `kept` says. With nothing it starts afresh.
    void reframe(const std::optional<SpaceViewpoint::Chosen>& kept);

    mutable SpaceDrafter m_drafter;
    mutable std::optional<SpaceFrame> m_frame;
    DragMarks m_dragMarks;
    mutable std::optional<Drawing> m_markedDrawing;
    /// The last click went one level in, so if it is the first of a double click the second must not.
    bool m_hasGoneIn = false;
    std::optional<QPointF> m_ignoredClick;
    /// What the view last followed.
    std::optional<Sight> m_sight;
    LengthUnit m_unit = LengthUnit::Metres;
    /// The next change is a whole edit, and no step of a drag.
    bool m_expectsEdit = false;
    bool m_holdsStill = false;
};

} // namespace steradian::app
