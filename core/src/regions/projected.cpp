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
    const double rest = std::remainder(sum, pi);
    if (std::abs(rest) > 1e-6 + error) {
        return {rest < 0 ? rest + pi : rest, error};
    }
    int votes = 0;
    for (int index = 0; index < 3; ++index) {
        votes += solidAngle.value > pi && contains(Pose::facingNorth(normal)
                                                       .turned(Angle::radians(1 + 2 * index))
                                                       .ahead(Angle::radians(0.3 * (1 + index))))
                     ? 1
                     : 0;
    }
    return {votes >= 2 ? pi + std::min(rest, 0.0) : std::max(0.0, rest), error};
}

Estimate projectedSolidAngle(const Region& region, const Direction& normal) {
    const RegionMeasure measured = measure(region);
    return projectedSolidAngle(
        measured.boundary, measured.slivers, measured.solidAngle,
        [&](const Direction& direction) { return contains(region, direction); }, normal);
}

} // namespace steradian
