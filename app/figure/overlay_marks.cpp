#include "figure/overlay_marks.h"

#include "figure/annotator.h"
#include "text/overloaded.h"

namespace steradian::app {

void addOverlays(const MarkContext& context, const Shape& shape) {
    addConeOverlays(context, shape);
    addLoopOverlays(context, shape);
}

OverlayChoice overlaysOf(const Measurement& measurement) {
    using enum Overlay;
    static constexpr Overlays ofCut{Points, Arc, GreatCircle, Plane, MiddleLine, Theta, Gamma, Beta, Phi};
    return std::visit(
        Overloaded{
            [](const MeasuredCone&) { return OverlayChoice{Theta, true}; },
            [](const MeasuredSegment& segment) { return OverlayChoice{ofCut, segment.cut.has_value()}; },
            [](const MeasuredPair& pair) {
                return OverlayChoice{ofCut | Segments | Alpha, pair.construction.has_value()};
            },
            [](const MeasuredPolygon& polygon) { return OverlayChoice{Delta, polygon.crossings.empty()}; },
            [](const MeasuredCurve&) { return OverlayChoice{{Delta, SpaceCurve, Curvature, Vectors}, true}; },
            [](const MeasuredRegion&) { return OverlayChoice{{Points, Delta}, true}; }},
        measurement.detail);
}

} // namespace steradian::app
