#pragma once

#include <steradian/segment.h>

namespace steradian {

/// The angles of section 4.1, in radians, and the solid angle that they give.
/// Each error is what a shift of the inputs by `resolution` would cause: near tangency that is many digits.
struct CutValues {
    Estimate gamma;
    Estimate beta;
    Estimate phi;
    Estimate solidAngle;
};

/// A cone whose rim is cut by a plane through its apex.
struct Cut {
    Segment segment;
    CutValues values;
    /// Where the plane meets the rim: on the left and on the right of `poseOf(segment)`.
    std::array<Direction, 2> points;
    /// The middle line, halfway between the points.
    Direction middle;
    /// The plane's normal, on the side of the segment.
    Direction normal;
    /// The great-circle arc from the left point through the middle to the right one.
    Arc chord;
};

/// Nothing if the plane misses or only touches the rim.
[[nodiscard]] std::optional<Cut> construct(const Segment& segment);

/// Figure 1: the plane through the points where two rims cross parts their lens into two segments.
///
/// A cone wider than a hemisphere is `inverted`: its complement stands in for it (Eq 52), and the cuts, `alpha`
/// and `lens` belong to the stand-ins. So γ₁ + γ₂ is always `alpha`, and the segments always add up to `lens`.
struct Construction {
    std::array<bool, 2> inverted;
    Estimate alpha;
    std::array<Cut, 2> cuts;
    Estimate lens;
};

/// Nothing unless the rims cross. Two hemispheres share a diameter, and any plane through it would do:
/// this takes the one halfway.
[[nodiscard]] std::optional<Construction> construct(const ConePair& pair);

} // namespace steradian
