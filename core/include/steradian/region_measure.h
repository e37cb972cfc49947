#pragma once

#include <steradian/crossings.h>
#include <steradian/projected.h>
#include <steradian/region.h>

namespace steradian {

/// A part of a boundary loop that comes from one shape and has no corner inside.
struct Stretch {
    enum class Kind { GreatCircle, SmallCircle, Curve };

    Kind kind;
    std::string label;
    /// Its arcs in the loop. A curve has many chords.
    std::size_t firstArc;
    std::size_t arcCount;
    /// Of a curve: those of its chords.
    Estimate length;
    /// Its part of Eq 3's integral, with the sign.
    Estimate bending;
    /// δ at its start: 0 where the boundary runs on smoothly, negative at a dent, and ±π at a cusp.
    Estimate turn;
    /// At its start, facing the way in which the boundary came.
    Pose arrival;

    [[nodiscard]] bool startsAtCorner() const { return turn.value != 0; }
};

struct RegionMeasure {
    /// Within 1e-10 sr, and 1e-7 relative down to a microradian; within 1e-7 sr if a curve or a round solid takes
    /// part.
    Estimate solidAngle;
    Boundary boundary;
    /// For each loop of the boundary.
    std::vector<std::vector<Stretch>> stretches;

    /// Eq 3 for any number of parts and holes: Ω = 2πχ − `totalTurn` − `totalBending`.
    Estimate totalTurn;
    Estimate totalBending;
    /// χ: the parts less the holes, and 2 for the whole sphere. It is counted from the loops, so Eq 3 checks the
    /// value.
    int eulerCharacteristic = 0;

    /// Of the arcs that are chords, for `projectedSolidAngle`.
    std::vector<Sliver> slivers;
};

/// Boundaries closer than this, in radians, are taken to coincide or to touch.
inline constexpr double regionTolerance = 2e-14;

/// Thrown when boundaries meet more than `mostMeetings` times.
class TooManyCrossings : public std::length_error {
public:
    static constexpr std::size_t mostMeetings = 1'500'000;

    TooManyCrossings() : std::length_error("the boundaries cross too often") {}
};

/// With true arcs, in any configuration. The order of operands changes the value by no more than rounding.
[[nodiscard]] RegionMeasure measure(const Region& region);
[[nodiscard]] double solidAngle(const Region& region);
[[nodiscard]] Boundary boundary(const Region& region);

/// For a loop that crosses itself: the smaller of the two parts that the even-odd rule makes of the sphere.
[[nodiscard]] Region evenOddRegion(const Polygon& polygon, const std::string& label = {});
[[nodiscard]] Region evenOddRegion(const Curve& curve, const std::string& label = {});

struct CheckedSolidAngle {
    Estimate solidAngle;
    /// The first place where the loop crosses itself, if it does. The value is then that of its `evenOddRegion`.
    std::optional<SelfCrossing> crossing;
};

/// For a polygon that nobody has vouched for. Throws TooManyCrossings.
[[nodiscard]] CheckedSolidAngle checkedSolidAngle(const Polygon& polygon);

} // namespace steradian
