#include <steradian/projected.h>

#include "curves/curve_outline.h"

#include <steradian/region_measure.h>
#include <steradian/stop.h>

#include <utility>

namespace steradian {
namespace {

/// t − sin t, which cancels for a short arc.
double beyondSine(double t) {
    const double square = t * t;
    return square < 1e-2
               ? t * square / 6 * (1 - square / 20 * (1 - square / 42 * (1 - square / 72 * (1 - square / 110))))
               : t - std::sin(t);
}

/// The area of a loop's shadow, but for a multiple of π. What lies below the horizon is replaced by an arc of the
/// horizon, and going round the other way would add just π. An arc along the horizon gives the same on either side.
double shadowOf(const Loop& loop, const Vec3& normal) {
    struct End {
        Vec3 point;
        bool followsDip;
    };
    std::vector<End> ends;
    long double sum = 0;
    bool hasDipped = false;
    for (const Arc& arc : loop) {
        throwIfStopped();
        double from = 0;
        const auto extendTo = [&](double to) {
            if (dot(arc.at(from + 0.43 * (to - from)), normal) > 0) {
                ends.insert(ends.end(), {{arc.at(from), std::exchange(hasDipped, false)}, {arc.at(to), false}});
                sum += beyondSine(to - from) * dot(normal, cross(arc.radial, arc.tangent));
            } else {
                hasDipped = true;
            }
            from = to;
        };
        for (const double crossing : planeCrossings(arc, normal, 0)) {
            extendTo(crossing);
        }
        extendTo(arc.sweep);
    }
    for (std::size_t index = 0; index < ends.size(); ++index) {
        const Vec3& from = ends[(index + ends.size() - 1) % ends.size()].point;
        const Vec3& to = ends[index].point;
        // From a point of its own, a small loop's terms are as small as it is.
        sum += dot(normal, cross(from - ends.front().point, to - from));
        if (ends[index].followsDip || (index == 0 && hasDipped)) {
            sum += beyondSine(std::atan2(dot(normal, cross(from, to - from)), dot(from, to)));
        }
    }
    return static_cast<double>(sum / 2);
}

/// Of a part of the hemisphere about `pole`, from a sum that is right but for a multiple of the hemisphere's
/// `whole`.
Estimate valueInHemisphere(const Estimate& sum, double whole, const Estimate& solidAngle,
                           const std::function<bool(const Direction&)>& contains, const Direction& pole) {
    const double rest = std::remainder(sum.value, whole);
    if (std::abs(rest) > 1e-6 + sum.error) {
        return {rest < 0 ? rest + whole : rest, sum.error};
    }
    int votes = 0;
    for (int index = 0; index < 3; ++index) {
        votes += solidAngle.value > pi && contains(Pose::facingNorth(pole)
                                                       .turned(Angle::radians(1 + 2 * index))
                                                       .ahead(Angle::radians(0.3 * (1 + index))))
                     ? 1
                     : 0;
    }
    return {votes >= 2 ? whole + std::min(rest, 0.0) : std::max(0.0, rest), sum.error};
}

/// Each stretch that leaves the hemisphere is replaced by the shorter arc of its rim.
Loop clippedToHemisphere(const Loop& loop, const Vec3& pole) {
    std::vector<std::pair<Arc, bool>> kept; // With whether the loop was outside just before.
    bool hasLeft = false;
    for (const Arc& arc : loop) {
        std::vector<double> ends = planeCrossings(arc, pole, 0);
        ends.push_back(arc.sweep);
        double from = 0;
        for (const double to : ends) {
            if (dot(arc.at(from + 0.43 * (to - from)), pole) > 0) {
                kept.emplace_back(arc.part(from, to), std::exchange(hasLeft, false));
            } else {
                hasLeft = true;
            }
            from = to;
        }
    }
    Loop clipped;
    for (std::size_t index = 0; index < kept.size(); ++index) {
        if (kept[index].second || (index == 0 && hasLeft)) {
            const Vec3 from = kept[(index + kept.size() - 1) % kept.size()].first.end();
            const Vec3 to = kept[index].first.start();
            const double turn = std::atan2(dot(pole, cross(from, to - from)), dot(from, to));
            clipped.push_back({{}, from, std::copysign(1.0, turn) * cross(pole, from), std::abs(turn)});
        }
        clipped.push_back(kept[index].first);
    }
    return clipped;
}

/// The signed solid angle that the line from `pole` to a point sweeps, as the point runs along an arc in the pole's
/// hemisphere.
double fanFrom(const Vec3& pole, const Arc& arc) {
    const auto triangleOf = [](const Vec3& a, const Vec3& b, const Vec3& c) {
        return 2 * std::atan2(dot(a, cross(b - a, c - b)), 1 + dot(a, b) + dot(b, c) + dot(c, a));
    };
    const std::optional<Direction> axis = Direction::of(cross(arc.radial, arc.tangent));
    if (!axis) {
        return 0;
    }
    // The arc bulges from its chords by its sector less their triangles, all taken about the circle's nearer pole.
    const double height = dot(arc.centre, axis->vector());
    const double sense = std::copysign(1.0, height);
    double sum = sense * arc.sweep * dot(arc.radial, arc.radial) / (1 + std::abs(height));
    const int chords = 1 + static_cast<int>(arc.sweep);
    for (int chord = 0; chord < chords; ++chord) {
        const Vec3 from = arc.at(arc.sweep * chord / chords);
        const Vec3 to = arc.at(arc.sweep * (chord + 1) / chords);
        sum += triangleOf(pole, from, to) - triangleOf(sense * axis->vector(), from, to);
    }
    return sum;
}

} // namespace

std::vector<Sliver> sliversOf(const Curve& curve) {
    const CurveData& data = curve.data();
    const std::vector<Chord>& chords = data.outline.chords;
    std::vector<Sliver> slivers;
    slivers.reserve(chords.size());
    for (std::size_t index = 0; index < chords.size(); ++index) {
        slivers.push_back(
            {curve.rotation()(midpoint(chords[index].start, chords[(index + 1) % chords.size()].start).vector()),
             data.insideIsLeft ? chords[index].sliver : -chords[index].sliver,
             data.distances[index + 1] - data.distances[index]});
    }
    return slivers;
}

Estimate projectedSolidAngle(const Boundary& boundary, std::span<const Sliver> slivers, const Estimate& solidAngle,
                             const std::function<bool(const Direction&)>& contains, const Direction& normal) {
    double sum = 0;
    double error = solidAngle.error + 2 * resolution * length(boundary);
    for (const Loop& loop : boundary) {
        sum += shadowOf(loop, normal.vector());
    }
    for (const Sliver& sliver : slivers) {
        const double height = dot(sliver.place, normal.vector());
        sum += sliver.solidAngle * std::max(0.0, height);
        // Its centre of mass is within a twentieth of its length of its middle.
        error += height > -sliver.length
                     ? std::abs(sliver.solidAngle) * sliver.length / (height > sliver.length ? 20 : 2)
                     : 0;
    }
    return valueInHemisphere({sum, error}, pi, solidAngle, contains, normal);
}

HemisphereValues valuesInHemisphere(const Boundary& boundary, const Estimate& solidAngle,
                                    const std::function<bool(const Direction&)>& contains, const Direction& pole,
                                    const Direction& normal) {
    Boundary clipped;
    Estimate sum{0, solidAngle.error + 2 * resolution * length(boundary)};
    for (const Loop& loop : boundary) {
        throwIfStopped();
        for (const Arc& arc : clipped.emplace_back(clippedToHemisphere(loop, pole.vector()))) {
            sum.value += fanFrom(pole.vector(), arc);
        }
    }
    const Estimate inside = valueInHemisphere(sum, 2 * pi, solidAngle, contains, pole);
    // The clipped loops may go round the hemisphere's rim too often, or too seldom.
    const double missing = std::round((inside.value - sum.value) / (2 * pi));
    const Arc rim = Arc::around(Pose::facingNorth(pole), quarterTurn, missing > 0 ? fullTurn : -fullTurn);
    clipped.insert(clipped.end(), static_cast<std::size_t>(std::abs(missing)), Loop{rim});
    const auto containsInside = [&](const Direction& direction) {
        return dot(direction.vector(), pole.vector()) > 0 && contains(direction);
    };
    return {inside, projectedSolidAngle(clipped, {}, inside, containsInside, normal)};
}

Estimate projectedSolidAngle(const Region& region, const Direction& normal) {
    const RegionMeasure measured = measure(region);
    return projectedSolidAngle(
        measured.boundary, measured.slivers, measured.solidAngle,
        [&](const Direction& direction) { return contains(region, direction); }, normal);
}

} // namespace steradian
