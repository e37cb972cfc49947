#include "solids/conics.h"

#include <steradian/estimate.h>
#include <steradian/pose.h>

#include <boost/math/quadrature/gauss.hpp>

#include <numbers>
#include <numeric>

namespace steradian {
namespace {

struct WeightedPoint {
    Vec3 point;
    double weight;
};

/// The arc's polar form. Equal parameters give a point of the arc, and others give the control point of the part
/// between them.
inline WeightedPoint blossomOf(const ConicArc& arc, double a, double b) {
    const double ofFrom = (1 - a) * (1 - b);
    const double ofControl = ((1 - a) * b + a * (1 - b)) * arc.weight;
    const double ofTo = a * b;
    const double weight = ofFrom + ofControl + ofTo;
    // It is measured from the nearer end, so that the ends come back exactly and a small arc keeps its digits.
    const Vec3& end = a + b < 1 ? arc.from : arc.to;
    return {end + (1 / weight) *
                      (ofFrom * (arc.from - end) + ofControl * (arc.control - end) + ofTo * (arc.to - end)),
            weight};
}

/// Gauss's rule from 0 to 1.
struct GaussNodes {
    static constexpr std::size_t count = 10;
    std::array<double, count> places;
    std::array<double, count> weights;
};

const GaussNodes& gaussNodes() {
    static const GaussNodes nodes = [] {
        using Rule = boost::math::quadrature::gauss<double, GaussNodes::count>;
        GaussNodes both{};
        for (std::size_t node = 0; node < GaussNodes::count; ++node) {
            both.places[node] = (1 + (node % 2 == 0 ? -1 : 1) * Rule::abscissa()[node / 2]) / 2;
            both.weights[node] = Rule::weights()[node / 2] / 2;
        }
        return both;
    }();
    return nodes;
}

/// A point of the arc without its denominator, which changes no direction. The differences keep the digits of a
/// small arc.
inline Vec3 numeratorOf(const ConicArc& arc, double s) {
    const double between = 2 * s * (1 - s);
    return (1 + (arc.weight - 1) * between) * arc.from + arc.weight * between * (arc.control - arc.from) +
           s * s * (arc.to - arc.from);
}

/// Appends arcs of circles that stay within `tolerance` of the arc.
void appendCircleArcs(Loop& loop, const ConicArc& arc, double tolerance) {
    const Direction from = Direction::along(arc.from);
    const Direction to = Direction::along(arc.to);
    const auto offsetAt = [&](double s) { return Direction::along(arc.at(s)).vector() - from.vector(); };
    const Vec3 middle = offsetAt(0.5);
    const Vec3 end = to.vector() - from.vector();
    const Vec3 normal = cross(middle, end);
    // A circle that is as flat as that has no well-known centre, and its chord is far within the tolerance.
    const double flatSagitta = tolerance / 250;
    if (arc.isStraight() || norm(normal) <= flatSagitta * norm(end) || norm(end) <= tolerance) {
        loop.push_back(Arc::between(from, to));
        return;
    }
    // The circle through three points. Its centre is not taken from its plane, which a small arc fixes poorly.
    const Vec3 axis = normal / norm(normal);
    const Vec3 radial = cross(axis, dot(middle, middle) * end - dot(end, end) * middle) / (2 * norm(normal));
    const auto missAt = [&](double s) {
        const Vec3 offset = offsetAt(s);
        return std::abs(norm(offset + radial) - norm(radial)) + std::abs(dot(offset, axis));
    };
    if (std::max(missAt(0.22), missAt(0.78)) > tolerance) {
        appendCircleArcs(loop, arc.part(0, 0.5), tolerance);
        appendCircleArcs(loop, arc.part(0.5, 1), tolerance);
        return;
    }
    const Vec3 tangent = cross(axis, radial);
    loop.push_back(
        {from.vector() - radial, radial, tangent, std::atan2(dot(end, tangent), dot(end + radial, radial))});
}

} // namespace

Vec3 ConicArc::at(double s) const {
    if (isStraight()) {
        return s < 0.5 ? from + s * (to - from) : to + (1 - s) * (from - to);
    }
    return blossomOf(*this, s, s).point;
}

Vec3 ConicArc::velocityAt(double s) const {
    if (isStraight()) {
        return to - from;
    }
    const double rest = 1 - s;
    const double total = rest * rest + 2 * s * rest * weight + s * s;
    return 2 / (total * total) *
           (weight * rest * rest * (control - from) + s * rest * (to - from) + weight * s * s * (to - control));
}

ConicArc ConicArc::part(double first, double last) const {
    if (isStraight()) {
        return {at(first), at(last)};
    }
    if (first == 0 && last == 1) {
        return *this;
    }
    const WeightedPoint start = first == 0 ? WeightedPoint{from, 1} : blossomOf(*this, first, first);
    const WeightedPoint between = blossomOf(*this, first, last);
    const WeightedPoint end = last == 1 ? WeightedPoint{to, 1} : blossomOf(*this, last, last);
    return {start.point, end.point, between.point, between.weight / std::sqrt(start.weight * end.weight)};
}

Boundary boundaryOf(std::span<const ConicLoop> loops) {
    Boundary boundary;
    boundary.reserve(loops.size());
    for (const ConicLoop& loop : loops) {
        double size = 0;
        for (const ConicArc& arc : loop) {
            size = std::max(size, norm(arc.to / norm(arc.to) - loop.front().from / norm(loop.front().from)));
        }
        // It is for drawing, so a millionth of the loop's size is far less than a pixel.
        constexpr double shareOfSize = 1e-6;
        // The fit compares four unit vectors, so it cannot be closer than their rounding.
        constexpr double leastTolerance = 4 * resolution;
        Loop& arcs = boundary.emplace_back();
        for (const ConicArc& arc : loop) {
            appendCircleArcs(arcs, arc, shareOfSize * size + leastTolerance);
        }
    }
    return boundary;
}

QuadraticRoots bernsteinRoots(double a, double b, double c) {
    QuadraticRoots roots;
    const double discriminant = b * b - a * c;
    if (discriminant <= 0) {
        return roots;
    }
    // The roots for s / (1 − s) are k / c and a / k, and neither cancels.
    const double k = -(b + std::copysign(std::sqrt(discriminant), b));
    for (const double s : {k / (k + c), a / (a + k)}) {
        if (s > 0 && s < 1) {
            roots.values[roots.count++] = s;
        }
    }
    if (roots.count == 2 && roots.values[0] > roots.values[1]) {
        std::swap(roots.values[0], roots.values[1]);
    }
    return roots;
}

QuadraticRoots crossingsOf(const ConicArc& arc, const HalfSpace& side) {
    const double first = side.heightOf(arc.from);
    const double last = side.heightOf(arc.to);
    if (arc.isStraight()) {
        return first * last < 0 ? QuadraticRoots{{first / (first - last)}, 1} : QuadraticRoots();
    }
    return bernsteinRoots(first, arc.weight * side.heightOf(arc.control), last);
}

std::array<ConicArc, 4> ellipseArcs(const Vec3& centre, const Vec3& a, const Vec3& b) {
    const auto quarter = [&](const Vec3& from, const Vec3& to) {
        return ConicArc{centre + from, centre + to, centre + (from + to), std::numbers::sqrt2 / 2};
    };
    return {quarter(a, b), quarter(b, -a), quarter(-a, -b), quarter(-b, a)};
}

std::array<ConicArc, 4> circleArcs(const Vec3& centre, const Vec3& normal, double radius) {
    const Pose pose = Pose::facingNorth(Direction::along(normal));
    return ellipseArcs(centre, radius * pose.forward(), radius * pose.left());
}

double sagittaOf(const ConicArc& arc) {
    const std::optional<Direction> normal = Direction::of(cross(arc.from, arc.to - arc.from));
    return arc.isStraight() || !normal
               ? 0
               : std::abs(dot(normal->vector(), arc.at(0.5) - arc.from)) / norm(arc.at(0.5));
}

void appendConicParts(std::vector<ConicArc>& parts, const ConicArc& arc, double sagitta) {
    const int count = 1 + static_cast<int>(std::sqrt(sagittaOf(arc) / sagitta));
    for (int part = 0; part < count; ++part) {
        parts.push_back(arc.part(1.0 * part / count, (part + 1.0) / count));
    }
}

double sliverSolidAngle(const ConicArc& arc) {
    if (arc.isStraight()) {
        return 0;
    }
    const Vec3 pole = arc.from / norm(arc.from);
    const GaussNodes& rule = gaussNodes();
    // The terms are found before they are summed, so that the compiler can take several nodes at once.
    std::array<double, GaussNodes::count> terms{};
    for (std::size_t node = 0; node < GaussNodes::count; ++node) {
        const double s = rule.places[node];
        const Vec3 point = numeratorOf(arc, s);
        const double square = dot(point, point);
        terms[node] = rule.weights[node] * s * s / (square + std::sqrt(square) * dot(pole, point));
    }
    return 2 * arc.weight * std::accumulate(terms.begin(), terms.end(), 0.0) *
           dot(pole, cross(arc.control - arc.from, arc.to - arc.from));
}

Vec3 sliverMoment(const ConicArc& arc) {
    if (arc.isStraight()) {
        return {};
    }
    const GaussNodes& rule = gaussNodes();
    std::array<double, GaussNodes::count> overSquare{};
    for (std::size_t node = 0; node < GaussNodes::count; ++node) {
        const Vec3 point = numeratorOf(arc, rule.places[node]);
        overSquare[node] = rule.weights[node] / dot(point, point);
    }
    // The numerator times its derivative has a part along the cross product of each pair of its three vectors.
    const double w = arc.weight;
    Vec3 parts{};
    for (std::size_t node = 0; node < GaussNodes::count; ++node) {
        const double s = rule.places[node];
        parts = parts + 2 * overSquare[node] * Vec3{w * (1 - 2 * s), s + (w - 1) * s * s, w * s * s};
    }
    const Vec3 toControl = arc.control - arc.from;
    const Vec3 toEnd = arc.to - arc.from;
    const Vec3 ofChord = cross(arc.from, toEnd);
    const double along = dot(arc.from, arc.to);
    const double chordPart = ofChord == Vec3{} ? 1 / along : arcTangent(norm(ofChord), along) / norm(ofChord);
    return (parts.x * cross(arc.from, toControl) + (parts.y - chordPart) * ofChord +
            parts.z * cross(toControl, toEnd)) /
           2;
}

Vec3 momentBeyondChord(const Vec3& from, const Vec3& to) {
    // ½ (θ − sin θ) along the normal. The series is that of θ / sin θ − 1 in sin² θ.
    const Vec3 normal = cross(from, to - from);
    const double square = dot(normal, normal);
    // Below it, the first term that is left out is under 1e-17.
    constexpr double mostForSeries = 2e-3;
    if (square < mostForSeries && dot(from, to) > 0) {
        return square / 2 *
               (1.0 / 6 +
                square * (3.0 / 40 + square * (5.0 / 112 + square * (35.0 / 1152 + square * (63.0 / 2816))))) *
               normal;
    }
    const double sine = std::sqrt(square);
    return (arcTangent(sine, dot(from, to)) / sine - 1) / 2 * normal;
}

} // namespace steradian
