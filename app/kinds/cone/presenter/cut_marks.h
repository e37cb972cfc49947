#pragma once

#include "figure/annotator.h"

#include <steradian/construction.h>

namespace steradian::app {

/// A cut, and how its marks are told from those of the other cone.
struct CutStyle {
    ShapeId cone;
    QColor ink;
    QString suffix;
    /// +1 if θ and φ are drawn to the left point, and β at the right one; −1 for the reverse.
    double side;
    /// Drawn only when pointed at in the working: a hemisphere that is itself the plane has right angles only.
    bool isImplied = false;
};

/// What the overlays of cones, segments and pairs of cones share.
class CutAnnotator : public Annotator {
public:
    using Annotator::Annotator;

    static constexpr Overlays overlaysOfCut{Overlay::Points, Overlay::Arc,        Overlay::GreatCircle,
                                            Overlay::Plane,  Overlay::MiddleLine, Overlay::Theta,
                                            Overlay::Gamma,  Overlay::Beta,       Overlay::Phi};

protected:
    [[nodiscard]] const Shape& operand(std::size_t index) const;

    /// What the two cuts of a pair share.
    void addPlane(const Cut& cut);
    void addAngles(const Cut& cut, const CutStyle& style);
    void addTheta(const Pose& radius, Angle theta, const CutStyle& style);
    /// Whether or not it is switched on.
    void drawTheta(const Pose& radius, Angle theta, const CutStyle& style);

private:
    [[nodiscard]] bool shows(Overlay overlay, const CutStyle& style) const;
};

} // namespace steradian::app
