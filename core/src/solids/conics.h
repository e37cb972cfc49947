#pragma once

#include <steradian/conic_arc.h>

#include <algorithm>
#include <array>

namespace steradian {

/// A share of an arc or a gap at which to try it. It is off the middle, where symmetric curves touch.
inline constexpr double offMiddle = 0.47;

/// Up to two numbers, in order.
struct QuadraticRoots {
    std::array<double, 2> values{};
    std::size_t count = 0;

    [[nodiscard]] const double* begin() const { return values.data(); }
    [[nodiscard]] const double* end() const { return values.data() + count; }
};

/// Where a (1 − s)² + 2b s (1 − s) + c s² changes sign, strictly between 0 and 1.
[[nodiscard]] QuadraticRoots bernsteinRoots(double a, double b, double c);

/// The points with p·normal ≥ level.
struct HalfSpace {
    Vec3 normal;
    double level;

    [[nodiscard]] double heightOf(const Vec3& point) const { return dot(normal, point) - level; }
};

/// The parameters at which an arc passes through the half-space's plane.
[[nodiscard]] QuadraticRoots crossingsOf(const ConicArc& arc, const HalfSpace& side);

/// Calls `visit` with each part of the arc that lies in all of the half-spaces.
template <typename Visit>
void forPartsWithin(const ConicArc& arc, std::span<const HalfSpace> sides, const Visit& visit) {
    // An arc lies in the triangle of its three points, so most are on one side of a plane.
    const auto pointsIn = [&](const HalfSpace& side) {
        return int{side.heightOf(arc.from) >= 0} + int{side.heightOf(arc.to) >= 0} +
               int{side.heightOf(arc.isStraight() ? arc.to : arc.control) >= 0};
    };
    if (std::any_of(sides.begin(), sides.end(), [&](const HalfSpace& side) { return pointsIn(side) == 0; })) {
        return;
    }
    while (!sides.empty() && pointsIn(sides.front()) == 3) {
        sides = sides.subspan(1);
    }
    if (sides.empty()) {
        visit(arc);
        return;
    }
    double first = 0;
    const auto keepUpTo = [&](double last) {
        if (sides.front().heightOf(arc.at(first + offMiddle * (last - first))) >= 0) {
            forPartsWithin(arc.part(first, last), sides.subspan(1), visit);
        }
        first = last;
    };
    for (const double crossing : crossingsOf(arc, sides.front())) {
        keepUpTo(crossing);
    }
    keepUpTo(1);
}

/// The quarters of centre + a cos t + b sin t.
[[nodiscard]] std::array<ConicArc, 4> ellipseArcs(const Vec3& centre, const Vec3& a, const Vec3& b);
/// `normal` is not zero.
[[nodiscard]] std::array<ConicArc, 4> circleArcs(const Vec3& centre, const Vec3& normal, double radius);

/// The image under an affine map.
template <typename Map>
[[nodiscard]] ConicArc mapped(const ConicArc& arc, const Map& map) {
    return {map(arc.from), map(arc.to), arc.isStraight() ? Vec3{} : map(arc.control), arc.weight};
}

/// About how far a short arc strays from its chord, in radians, seen from the origin.
[[nodiscard]] double sagittaOf(const ConicArc& arc);
/// Appends equal parts of it that stray no further than `sagitta`.
void appendConicParts(std::vector<ConicArc>& parts, const ConicArc& arc, double sagitta);

/// The same as atan2(y, x). Most angles here are acute, and for those the arc tangent is much quicker.
[[nodiscard]] inline double arcTangent(double y, double x) {
    return x > 0 ? std::atan(y / x) : std::atan2(y, x);
}

/// The sliver of a short arc is what its left side gains, as seen from the origin, when the arc takes the place of
/// its chord.
[[nodiscard]] double sliverSolidAngle(const ConicArc& arc);
/// The integral of s over that sliver.
[[nodiscard]] Vec3 sliverMoment(const ConicArc& arc);

struct ConicSliver {
    double solidAngle;
    Vec3 moment;
};
[[nodiscard]] inline ConicSliver sliverOf(const ConicArc& arc) {
    return {sliverSolidAngle(arc), sliverMoment(arc)};
}

/// The integral of s over the flat segment between the shortest arc of two unit vectors and their chord.
[[nodiscard]] Vec3 momentBeyondChord(const Vec3& from, const Vec3& to);

} // namespace steradian
