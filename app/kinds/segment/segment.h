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

struct MeasuredSegment final : Detail {
    explicit MeasuredSegment(const Segment& segment) : shape(segment), cut(construct(segment)) {}

    [[nodiscard]] std::optional<Angle> derivedAngle(const QString& key) const override;

    Segment shape;
    std::optional<Cut> cut;
};

} // namespace steradian::app
