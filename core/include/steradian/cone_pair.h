#pragma once

#include <steradian/cone.h>

#include <array>

namespace steradian {

/// Two cones with one apex. As a shape it stands for their intersection.
struct ConePair {
    Cone first;
    Cone second;
};

/// All that the solid angle of a pair depends on. Each angle lies in [0, π].
struct PairAngles {
    Angle theta1;
    Angle theta2;
    Angle alpha; ///< Between the axes.
};

[[nodiscard]] PairAngles anglesOf(const ConePair& pair);

/// How two caps lie. Rims that overlap by no more than `resolution` touch, and do not cross.
enum class Overlap {
    Crossing,
    Apart,
    FirstInside,
    SecondInside,
    Identical,
    Ring, ///< Together they cover the sphere, and share the band between their rims.
};

[[nodiscard]] Overlap overlapOf(const PairAngles& angles);

/// Whether the rims meet without crossing: at one point, or all the way round.
[[nodiscard]] bool rimsTouch(const PairAngles& angles);

/// The part of the paper that gives a pair's value.
enum class PaperCase {
    General,         ///< 4.3, Eq 45
    RimsDoNotCross,  ///< 4.4.1, Eq 51
    Inverted,        ///< 4.4.2, Eq 52
    CoDirected,      ///< 4.4.3, Eq 53
    CounterDirected, ///< 4.4.4, Eq 54
    NarrowCone,      ///< 4.4.5, Eq 55: the rim of one is a hundredth of the other's, or less
    TwoHemispheres,  ///< 4.4.6, Eq 56
    OneHemisphere,   ///< 4.4.7, Eq 57
};

[[nodiscard]] PaperCase paperCaseOf(const PairAngles& angles);

/// Eq 45 and every case of section 4.4, within `withPromisedError`.
[[nodiscard]] double intersectionSolidAngle(const PairAngles& angles);
[[nodiscard]] double solidAngle(const ConePair& pair);

/// Figure 3's thin line: exact where the rims do not cross, and straight in α between.
[[nodiscard]] double linearApproximation(const PairAngles& angles);

/// Ω₁ + Ω₂ less the intersection.
[[nodiscard]] Estimate unionSolidAngle(const ConePair& pair);

[[nodiscard]] bool contains(const ConePair& pair, const Direction& direction);
[[nodiscard]] Boundary boundary(const ConePair& pair);

/// The two values of the third angle at which rims touch, given any two of θ₁, θ₂ and α.
/// Between them the rims cross.
[[nodiscard]] std::array<Angle, 2> tangentAngles(Angle one, Angle another);

} // namespace steradian
