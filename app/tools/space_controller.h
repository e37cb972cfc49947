#pragma once

#include "figure/space/space_figure.h"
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
    [[nodiscard]] const Drawing& drawing() const override { return frame().drawing; }

    [[nodiscard]] Projection projection() const override { return Projection::Space; }

    /// The edit that stands the observer on the surface under the menu's pixel, if there is one.
    [[nodiscard]] std::optional<Edit> standingAtMenu() const;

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
    void click(const Pointer& pointer, const std::optional<Grip>& grip) override;
    void zoomAt(QPointF pixel, double factor) override;
    [[nodiscard]] std::optional<Grip> keyStopAfter(const std::optional<Grip>& current, Way way) const override;
    [[nodiscard]] std::optional<Hit> hitOfKeyStop(const Grip& grip) const override;
    [[nodiscard]] GripWords wordsOf(const Grip& grip) const override;
    [[nodiscard]] Hints hints(const std::optional<Grip>& hovered) const override;
    void dropFrame() override { m_frame.reset(); }

private:
    void followScene();
    /// Keeps as much of the viewpoint as `kept` says. With nothing it starts afresh.
    void reframe(const std::optional<SpaceViewpoint::Chosen>& kept);

    mutable SpaceDrafter m_drafter;
    mutable std::optional<SpaceFrame> m_frame;
    /// What the view last followed.
    std::optional<Sight> m_sight;
    LengthUnit m_unit = LengthUnit::Metres;
    /// The next change is a whole edit, and no step of a drag.
    bool m_expectsEdit = false;
    bool m_holdsStill = false;
};

} // namespace steradian::app
