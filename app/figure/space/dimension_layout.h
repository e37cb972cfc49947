#pragma once

#include "figure/space/space_camera.h"

#include <steradian/span.h>

namespace steradian::app {

/// Where in space a dimension line is drawn for one camera. It can slide sideways in a plane that faces the camera,
/// or along a face of a box.
class DimensionLayout {
public:
    DimensionLayout(SpanEnd from, SpanEnd to, const SpaceCamera& camera);

    [[nodiscard]] const Estimate& length() const { return m_span.length; }
    [[nodiscard]] bool isDiameter() const { return m_isDiameter; }
    [[nodiscard]] bool isEndOn() const { return m_isEndOn; }

    /// Both arguments are those of a DimensionLine.
    [[nodiscard]] Vec3 pointAt(double along, double aside) const {
        return m_start + along * m_span.length.value * m_span.direction + aside * m_unit * m_outwards;
    }
    /// The `aside` at which the line is so many pixels clear of its solid. Negative ones are on its worse side.
    [[nodiscard]] double asideClearBy(double pixels) const;
    /// Where the extension line of the first or the second end begins: on its face, as near to the line as can be.
    [[nodiscard]] Vec3 footOf(std::size_t end, double aside) const;
    /// Returns the `along` and `aside` of the point that lies `drag` pixels from the given one.
    [[nodiscard]] QPointF dragged(QPointF alongAndAside, QPointF drag) const;

private:
    void turnDiameter();
    /// `side` is across the line on the screen.
    void followBox(const Vec3& side);
    [[nodiscard]] const Solid& smaller() const { return m_ends.at(m_smaller).solid; }

    std::array<SpanEnd, 2> m_ends;
    SpaceCamera m_camera;
    /// Both ends are on one solid.
    bool m_isSize;
    bool m_isDiameter = false;
    bool m_isEndOn = false;
    std::size_t m_smaller = 0;
    SolidSpan m_span{};
    /// Where the line begins when it does not stand aside.
    Vec3 m_start{};
    Vec3 m_outwards{};
    /// The length that an `aside` of 1 stands for.
    double m_unit = 1;
    /// The sign of `aside` on the side where the line would best stand.
    double m_bestSide = 1;
};

} // namespace steradian::app
