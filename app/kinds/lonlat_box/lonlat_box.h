#pragma once

#include "measure/measurement.h"
#include "scene/kind.h"

#include <steradian/lon_lat_box.h>

namespace steradian::app {

struct BoxShape {
    LonLatBox box;

    [[nodiscard]] static const Kind& kind();

    friend bool operator==(const BoxShape&, const BoxShape&) = default;
};

/// The indices of the parts of its outline, in the order of `edgesOf`. Each handle is at the start of its edge.
enum class BoxEdge { South, East, North, West };

struct MeasuredBox final : Detail {
    explicit MeasuredBox(const LonLatBox& box) : shape(box) {}

    void draw(ShapeMarks& marks) const override;
    [[nodiscard]] OverlayChoice overlayChoice() const override { return {}; }
    void drawOverlays(const MarkContext& context, const Shape& owner) const override;
    void writeWorking(const WorkingWriter& writer) const override;

    LonLatBox shape;
};

} // namespace steradian::app
