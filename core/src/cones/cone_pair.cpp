#include <steradian/cone_pair.h>

#include "cones/rim_triangle.h"

#include <algorithm>

namespace steradian {
namespace {

/// How far, in radians, a pair is from each way in which rims can fail to cross.
struct Margins {
    explicit Margins(const PairAngles& angles) {
        const NarrowPair narrow(angles);
        const auto& [theta1, theta2, alpha] = narrow.angles;
        const double apart = ((std::max(theta1, theta2) - alpha) + std::min(theta1, theta2)).inRadians();
        const double firstInside = (alpha + (theta1 - theta2)).inRadians();
        const double secondInside = (alpha + (theta2 - theta1)).inRadians();
        least = std::min({apart, firstInside, secondInside});
        overlap = restored(narrow.inverted, narrowOverlap(apart, firstInside, secondInside));
    }

    double least;
    Overlap overlap;

private:
    static Overlap narrowOverlap(double apart, double firstInside, double secondInside) {
        if (firstInside <= resolution && secondInside <= resolution) {
            return Overlap::Identical;
        }
        if (apart <= resolution) {
            return Overlap::Apart;
        }
        if (firstInside <= resolution) {
            return Overlap::FirstInside;
        }
        return secondInside <= resolution ? Overlap::SecondInside : Overlap::Crossing;
    }

    /// The overlap of the original cones, from that of their narrow stand-ins.
    static Overlap restored(std::array<bool, 2> inverted, Overlap narrow) {
        using enum Overlap;
        const auto choose = [&](Overlap ifFirst, Overlap ifSecond, Overlap ifBoth) {
            if (inverted[0]) {
                return inverted[1] ? ifBoth : ifFirst;
            }
            return inverted[1] ? ifSecond : narrow;
        };
        switch (narrow) {
        case Apart:
            return choose(SecondInside, FirstInside, Ring);
        case FirstInside:
            return choose(Ring, Apart, SecondInside);
        case SecondInside:
            return choose(Apart, Ring, FirstInside);
        case Identical:
            return choose(Apart, Apart, Identical);
        default:
            return narrow;
        }
    }
};

/// Ω₁ + Ω₂ − 4π as a product, since the band may be thin.
double ringSolidAngle(const PairAngles& angles) {
    const Angle hole = halfTurn - std::max(angles.theta1, angles.theta2);
    const Angle outer = std::min(angles.theta1, angles.theta2);
    return wholeSphere * sinCos((outer - hole) / 2).sin * sinCos((outer + hole) / 2).sin;
}

/// Eq 31 for the whole lens, regrouped so that no term is much larger than the lens's boundary is long.
/// Eq 52 as printed would subtract two whole caps to find a sliver.
double crossingSolidAngle(const PairAngles& angles) {
    const NarrowPair narrow(angles);
    const RimTriangle triangle(narrow);
    const std::array theta{narrow.angles.theta1, narrow.angles.theta2};
    if (narrow.inverted[0] && narrow.inverted[1]) {
        return 2 * (triangle.lensCorner() + (triangle.rimHalfTurn(0) * sinCos(theta[0]).cos +
                                             triangle.rimHalfTurn(1) * sinCos(theta[1]).cos));
    }
    const auto sector = [&](std::size_t cone) {
        const double sine = triangle.halfSineOfSide(cone);
        return 4 * triangle.rimHalfTurn(cone) * sine * sine;
    };
    const double kite = 2 * triangle.area();
    if (narrow.inverted[0] || narrow.inverted[1]) {
        const std::size_t hole = narrow.inverted[0] ? 0 : 1;
        return sector(1 - hole) + kite - sector(hole);
    }
    return sector(0) + sector(1) - kite;
}

bool isAt(Angle angle, Angle special) {
    return std::abs((angle - special).inRadians()) <= resolution;
}

Boundary lensBoundary(const ConePair& pair) {
    const RimTriangle triangle{NarrowPair(anglesOf(pair))};
    const auto rimInside = [&](const Cone& cone, const Cone& other, std::size_t index) {
        const Angle phi = Angle::radians(triangle.rimHalfTurn(index));
        return Arc::around(Pose::facing(cone.axis, other.axis).turned(-phi), cone.halfAngle, 2 * phi);
    };
    return {{rimInside(pair.first, pair.second, 0), rimInside(pair.second, pair.first, 1)}};
}

} // namespace

PairAngles anglesOf(const ConePair& pair) {
    return {pair.first.halfAngle, pair.second.halfAngle, angleBetween(pair.first.axis, pair.second.axis)};
}

Overlap overlapOf(const PairAngles& angles) {
    return Margins(angles).overlap;
}

bool rimsTouch(const PairAngles& angles) {
    return std::abs(Margins(angles).least) <= resolution;
}

PaperCase paperCaseOf(const PairAngles& angles) {
    const auto [narrower, wider] = std::minmax(angles.theta1, angles.theta2);
    if (isAt(angles.alpha, Angle())) {
        return PaperCase::CoDirected;
    }
    if (isAt(angles.alpha, halfTurn)) {
        return PaperCase::CounterDirected;
    }
    if (overlapOf(angles) != Overlap::Crossing) {
        return PaperCase::RimsDoNotCross;
    }
    if (isAt(narrower, quarterTurn) && isAt(wider, quarterTurn)) {
        return PaperCase::TwoHemispheres;
    }
    if (wider > quarterTurn) {
        return PaperCase::Inverted;
    }
    if (isAt(wider, quarterTurn)) {
        return PaperCase::OneHemisphere;
    }
    return sinCos(narrower).sin <= sinCos(wider).sin / 100 ? PaperCase::NarrowCone : PaperCase::General;
}

double intersectionSolidAngle(const PairAngles& angles) {
    const auto smallerCap = [&] { return coneSolidAngle(std::min(angles.theta1, angles.theta2)); };
    switch (overlapOf(angles)) {
    case Overlap::Apart:
        return 0;
    case Overlap::Ring:
        return ringSolidAngle(angles);
    case Overlap::Crossing: {
        // Rounding must not carry it past the smaller cap, for which the start of its series is a lower bound.
        const double lens = std::max(0.0, crossingSolidAngle(angles));
        const double theta = std::min(angles.theta1, angles.theta2).inRadians();
        return lens < pi * theta * theta * (1 - theta * theta / 12) * (1 - 1e-9) ? lens
                                                                                 : std::min(lens, smallerCap());
    }
    default:
        return smallerCap();
    }
}

double linearApproximation(const PairAngles& angles) {
    if (overlapOf(angles) != Overlap::Crossing) {
        return intersectionSolidAngle(angles);
    }
    const auto [inner, outer] = tangentAngles(angles.theta1, angles.theta2);
    return std::lerp(intersectionSolidAngle({angles.theta1, angles.theta2, inner}),
                     intersectionSolidAngle({angles.theta1, angles.theta2, outer}),
                     (angles.alpha - inner).inRadians() / (outer - inner).inRadians());
}

double solidAngle(const ConePair& pair) {
    return intersectionSolidAngle(anglesOf(pair));
}

Estimate unionSolidAngle(const ConePair& pair) {
    const double sum = solidAngle(pair.first) + solidAngle(pair.second) - solidAngle(pair);
    return withPromisedError(overlapOf(anglesOf(pair)) == Overlap::Ring ? wholeSphere : std::min(sum, wholeSphere),
                             length(boundary(pair.first)) + length(boundary(pair.second)));
}

bool contains(const ConePair& pair, const Direction& direction) {
    return contains(pair.first, direction) && contains(pair.second, direction);
}

Boundary boundary(const ConePair& pair) {
    switch (overlapOf(anglesOf(pair))) {
    case Overlap::Crossing:
        return lensBoundary(pair);
    case Overlap::Apart:
        return {};
    case Overlap::SecondInside:
        return boundary(pair.second);
    case Overlap::Ring: {
        Boundary rims = boundary(pair.first);
        const Boundary secondRim = boundary(pair.second);
        rims.insert(rims.end(), secondRim.begin(), secondRim.end());
        return rims;
    }
    default:
        return boundary(pair.first);
    }
}

std::array<Angle, 2> tangentAngles(Angle one, Angle another) {
    const Angle sum = one + another;
    return {magnitude(one - another), sum > halfTurn ? fullTurn - sum : sum};
}

} // namespace steradian
