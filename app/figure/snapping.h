#pragma once

#include "figure/camera.h"

namespace steradian::app {

/// What becomes of the angles that a drag makes. They are always cut to the digits that a pointer can mean.
/// With Ctrl they snap: to a special value, such as tangency, if one is near, and otherwise to round values.
class Snapper {
public:
    enum class Mode { Free, Snap };

    Snapper(const Camera& camera, AngleUnit unit, Mode mode);

    /// For an angle along the sphere. `special` values attract it when snapping.
    [[nodiscard]] Angle arc(Angle angle, const std::vector<Angle>& special = {}) const;
    /// For a turn about a point, which zooming does not magnify.
    [[nodiscard]] Angle turn(Angle angle) const;
    [[nodiscard]] LonLat place(const Direction& direction) const;

    /// How far a special value or place attracts: not at all, unless it snaps.
    [[nodiscard]] Angle attraction() const;

    [[nodiscard]] bool snaps() const { return m_mode == Mode::Snap; }

private:
    [[nodiscard]] Angle rounded(Angle angle, Angle pixel, Angle step) const;

    Angle m_pixel;
    AngleUnit m_unit;
    Mode m_mode;
};

} // namespace steradian::app
