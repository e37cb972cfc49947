#include "solids/charts.h"

#include <algorithm>
#include <utility>

namespace steradian {
namespace {

/// Finds a root of a function whose signs at the two ends differ, by Anderson and Björck's false position.
template <typename Function>
double rootBetween(const Function& function, double a, double atA, double b, double atB) {
    // Every eighth one halves the interval, in case it stalls.
    constexpr int mostSteps = 80;
    // Both ends are numbers up to 1, which have no finer digits.
    constexpr double leastInterval = 2 * epsilon;
    for (int step = 0; step < mostSteps && atB != 0 && std::abs(b - a) > leastInterval; ++step) {
        const double next = step % 8 == 7 ? (a + b) / 2 : b - atB * (b - a) / (atB - atA);
        const double atNext = function(next);
        if ((atNext > 0) == (atB > 0)) {
            atA *= atNext / atB < 1 ? 1 - atNext / atB : 0.5;
        } else {
            a = b;
            atA = atB;
        }
        if (std::exchange(b, next) == next) {
            break;
        }
        atB = atNext;
    }
    return b;
}

/// Calls `visit` with each root of a function that has at most one between any two neighbours of `stops`.
template <typename Function, typename Visit>
void forRootsBetween(const Function& function, std::span<const double> stops, const Visit& visit) {
    double before = function(stops.front());
    for (std::size_t stop = 1; stop < stops.size(); ++stop) {
        const double now = function(stops[stop]);
        if ((before > 0) != (now > 0)) {
            visit(rootBetween(function, stops[stop - 1], before, stops[stop], now));
        }
        before = now;
    }
}

double turnInChart(const Vec3& a, const Vec3& b, const Vec3& point) {
    return (b.x - a.x) * (point.y - a.y) - (b.y - a.y) * (point.x - a.x);
}

/// Twice the area of the triangle that a line makes with a point of the arc, times that point's weight: a quadratic
/// in Bernstein form.
std::array<double, 3> turnsAlong(const ConicArc& arc, const Vec3& a, const Vec3& b) {
    return {turnInChart(a, b, arc.from), arc.weight * turnInChart(a, b, arc.control), turnInChart(a, b, arc.to)};
}

std::array<double, 5> productOf(const std::array<double, 3>& a, const std::array<double, 3>& b) {
    return {a[0] * b[0], (a[0] * b[1] + a[1] * b[0]) / 2, (a[0] * b[2] + 4 * a[1] * b[1] + a[2] * b[0]) / 6,
            (a[1] * b[2] + a[2] * b[1]) / 2, a[2] * b[2]};
}

/// A cut touches a silhouette where it goes round the back, so the gap between them is two cells.
void appendIfTouching(std::vector<double>& crossings, const ChartPiece& one, const ChartPiece& other, double x) {
    // A stop too many costs only a slab, so this is generous. It is several times what a wall cut may stray by.
    constexpr double leastTouching = 1e-7;
    constexpr double mostUncertainties = 1e3;
    const double touching = leastTouching + mostUncertainties * (one.uncertainty() + other.uncertainty());
    if (std::abs(one.heightAt(x) - other.heightAt(x)) < touching) {
        crossings.push_back(x);
    }
}

/// One arc's points in the other's equation make a quartic. Its roots are ill-conditioned for a flat conic, but its
/// turning points are not, and they keep the crossings apart.
void appendCrossingsOfConics(std::vector<double>& crossings, const ChartPiece& one, const ChartPiece& other,
                             double left, double right) {
    const ConicArc arc = one.between(left, right);
    const ConicArc conic = other.between(left, right);
    const std::array<double, 3> ofChord = turnsAlong(arc, conic.to, conic.from);
    const std::array<double, 5> square = productOf(ofChord, ofChord);
    const std::array<double, 5> product =
        productOf(turnsAlong(arc, conic.control, conic.to), turnsAlong(arc, conic.from, conic.control));
    std::array<double, 4> slope{};
    for (std::size_t term = 0; term < slope.size(); ++term) {
        slope[term] =
            square[term + 1] - square[term] - 4 * conic.weight * conic.weight * (product[term + 1] - product[term]);
    }
    std::array<double, 4> bends{0, 1, 1, 1};
    const QuadraticRoots inflections =
        bernsteinRoots(slope[1] - slope[0], slope[2] - slope[1], slope[3] - slope[2]);
    std::copy(inflections.begin(), inflections.end(), bends.begin() + 1);
    const auto slopeAt = [&](double s) {
        const double rest = 1 - s;
        return rest * rest * (rest * slope[0] + 3 * s * slope[1]) + s * s * (3 * rest * slope[2] + s * slope[3]);
    };
    std::array<double, 5> stops{left};
    std::size_t count = 1;
    forRootsBetween(slopeAt, std::span(bends).first(inflections.count + 2),
                    [&](double s) { stops[count++] = std::clamp(arc.at(s).x, left, right); });
    for (const double x : std::span(stops).subspan(1, count - 1)) {
        appendIfTouching(crossings, one, other, x);
    }
    stops[count++] = right;
    forRootsBetween([&](double x) { return one.heightAt(x) - other.heightAt(x); }, std::span(stops).first(count),
                    [&](double x) { crossings.push_back(x); });
}

} // namespace

void appendCrossings(std::vector<double>& crossings, const ChartPiece& one, const ChartPiece& other) {
    const double left = std::max(one.arc.from.x, other.arc.from.x);
    const double right = std::min(one.arc.to.x, other.arc.to.x);
    if (left >= right || !one.sharesHeightsWith(other)) {
        return;
    }
    if (one.arc.isStraight() && other.arc.isStraight()) {
        const double before = one.heightAt(left) - other.heightAt(left);
        const double after = one.heightAt(right) - other.heightAt(right);
        // Lines that meet at an end, or that coincide, need no place of their own.
        if (before * after < 0 && std::min(std::abs(before), std::abs(after)) > chartRounding) {
            crossings.push_back(left + (right - left) * before / (before - after));
        }
    } else if (one.arc.isStraight() || other.arc.isStraight()) {
        const ConicArc& line = one.arc.isStraight() ? one.arc : other.arc;
        const ConicArc& curve = one.arc.isStraight() ? other.arc : one.arc;
        const auto [a, b, c] = turnsAlong(curve, line.from, line.to);
        // Where it comes nearest, with its weights taken into account.
        const double middle = b / curve.weight;
        for (const double s :
             bernsteinRoots(curve.weight * (middle - a), (c - a) / 2, curve.weight * (c - middle))) {
            appendIfTouching(crossings, one, other, std::clamp(curve.at(s).x, left, right));
        }
        for (const double s : bernsteinRoots(a, b, c)) {
            if (const double x = curve.at(s).x; x > left && x < right) {
                crossings.push_back(x);
            }
        }
    } else {
        appendCrossingsOfConics(crossings, one, other, left, right);
    }
}

} // namespace steradian
