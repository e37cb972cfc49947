#pragma once

#include "measure/measurement.h"
#include "scene/kind.h"

#include <steradian/construction.h>

namespace steradian::app {

struct SegmentShape {
    Angle gamma;
    Angle roll;

    [[nodiscard]] static const Kind& kind();

    friend bool operator==(const SegmentShape&, const SegmentShape&) = default;
};

/// The indices of its handles.
inline constexpr qsizetype tiltHandle = 0;
inline constexpr qsizetype rollHandle = 1;

struct MeasuredSegment final : Detail {
    explicit MeasuredSegment(const Segment& segment) : shape(segment), cut(construct(segment)) {}

    void draw(ShapeMarks& marks) const override;
    [[nodiscard]] OverlayChoice overlayChoice() const override;
    void drawOverlays(const MarkContext& context, const Shape& owner) const override;
    void writeWorking(const WorkingWriter& writer) const override;
    [[nodiscard]] std::optional<Angle> derivedAngle(const QString& key) const override;

    Segment shape;
    std::optional<Cut> cut;
};

/// Of the selected cone, or else the last. A scene without cones gets one.
ShapeId addSegment(Scene& scene, const QList<ShapeId>& selected, const VisibleArea& area);

} // namespace steradian::app
