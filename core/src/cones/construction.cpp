#include <steradian/construction.h>

#include "cones/rim_triangle.h"

#include <algorithm>

namespace steradian {
namespace {

/// Eq 44 as tan((γ₁ − γ₂)/2) = tan((θ₁ + θ₂)/2) tan((θ₁ − θ₂)/2) / tan(α/2), which has no difference of cosines.
Angle firstGamma(const PairAngles& narrow) {
    const SinCos mean = sinCos((narrow.theta1 + narrow.theta2) / 2);
    const SinCos spread = sinCos((narrow.theta1 - narrow.theta2) / 2);
    const SinCos half = sinCos(narrow.alpha / 2);
    const double lean = std::atan2(mean.sin * spread.sin * half.cos, mean.cos * spread.cos * half.sin);
    return std::clamp(narrow.alpha / 2 + Angle::radians(lean), -quarterTurn, quarterTurn);
}

CutValues cutValues(Angle theta, Angle gamma, double phi) {
    // Eq 39 gives cos β; sin β = cos γ sin φ keeps the digits near 0 and π.
    const SinCos tilt = sinCos(gamma);
    const double beta = std::atan2(tilt.cos * std::sin(phi) * sinCos(theta).sin, tilt.sin);
    const double boundaryLength = 4 * phi * sinCos(theta).sin;
    return {{gamma.inRadians()}, {beta}, {phi}, withPromisedError(segmentSolidAngle(theta, gamma), boundaryLength)};
}

/// The values of the first cone's cut, in a pair of which neither is wider than a hemisphere.
CutValues firstCutValues(const PairAngles& narrow) {
    return cutValues(narrow.theta1, firstGamma(narrow), RimTriangle(NarrowPair(narrow)).angleAtAxis(0));
}

/// The values of the first cone's cut, where the second is the hemisphere beyond the plane.
CutValues planeCutValues(const PairAngles& angles) {
    return cutValues(angles.theta1, angles.alpha - quarterTurn, RimTriangle(NarrowPair(angles)).rimHalfTurn(0));
}

/// Evaluates `valuesAt`, and adds to each error what moving each of the `inputs` by `resolution` does.
CutValues withSensitivity(const PairAngles& angles, std::initializer_list<Angle PairAngles::*> inputs,
                          CutValues (*valuesAt)(const PairAngles&)) {
    CutValues values = valuesAt(angles);
    for (const auto input : inputs) {
        // Half a step down cannot undo a crossing, nor pass a hemisphere.
        PairAngles nudged = angles;
        nudged.*input = nudged.*input - Angle::radians(resolution / 2);
        if (input != &PairAngles::alpha && angles.*input == quarterTurn) {
            continue; // A right angle is exact.
        }
        const CutValues moved = valuesAt(nudged);
        for (const auto value : {&CutValues::gamma, &CutValues::beta, &CutValues::phi, &CutValues::solidAngle}) {
            (values.*value).error += 2 * std::abs((moved.*value).value - (values.*value).value);
        }
    }
    for (const auto angle : {&CutValues::gamma, &CutValues::beta, &CutValues::phi}) {
        (values.*angle).error += resolution;
    }
    return values;
}

Cut placed(const Segment& segment, const CutValues& values) {
    const Pose axis = poseOf(segment);
    const Angle phi = Angle::radians(values.phi.value);
    const std::array points{axis.turned(phi).ahead(segment.cone.halfAngle),
                            axis.turned(-phi).ahead(segment.cone.halfAngle)};
    const Pose middle = axis.advanced(segment.gamma);
    const Pose rightwards = middle.turned(-quarterTurn);
    const Angle halfChord = angleBetween(middle.position(), points[1]);
    return {segment,
            values,
            points,
            middle.position(),
            middle.ahead(quarterTurn),
            Arc::ahead(rightwards.advanced(-halfChord), 2 * halfChord)};
}

Cut cutFacing(const Cone& cone, const Cone& other, Angle alpha) {
    const CutValues values =
        withSensitivity({cone.halfAngle, other.halfAngle, alpha},
                        {&PairAngles::theta1, &PairAngles::theta2, &PairAngles::alpha}, firstCutValues);
    const Angle roll = Pose::facingNorth(cone.axis).bearingOf(other.axis);
    return placed({cone, Angle::radians(values.gamma.value), roll}, values);
}

} // namespace

std::optional<Cut> construct(const Segment& segment) {
    const PairAngles angles = anglesOf(segment);
    if (overlapOf(angles) != Overlap::Crossing) {
        return std::nullopt;
    }
    return placed(segment, withSensitivity(angles, {&PairAngles::theta1, &PairAngles::alpha}, planeCutValues));
}

std::optional<Construction> construct(const ConePair& pair) {
    const PairAngles angles = anglesOf(pair);
    if (overlapOf(angles) != Overlap::Crossing) {
        return std::nullopt;
    }
    const NarrowPair narrow(angles);
    const Cone first = narrow.inverted[0] ? complement(pair.first) : pair.first;
    const Cone second = narrow.inverted[1] ? complement(pair.second) : pair.second;
    const Angle alpha = narrow.angles.alpha;
    return Construction{
        narrow.inverted,
        {alpha.inRadians(), resolution},
        {cutFacing(first, second, alpha), cutFacing(second, first, alpha)},
        withPromisedError(intersectionSolidAngle(narrow.angles), length(boundary(ConePair{first, second})))};
}

} // namespace steradian
