#include "sources/divided_patch.h"

#include <steradian/stop.h>

#include <boost/math/tools/toms748_solve.hpp>

#include <utility>

namespace steradian {

double PatchCurve::at(double u) const {
    if (level) {
        return *level;
    }
    const HalfSpace side = patch->beyond(u);
    const QuadraticRoots roots = crossingsOf(arc, side);
    // At an end, rounding can take the root just outside.
    const Vec3& nearerEnd = u - from < to - u ? arc.from : arc.to;
    const auto offCentre = [](double a, double b) { return std::abs(a - 0.5) < std::abs(b - 0.5); };
    return patch
        ->coordinatesOf(roots.count > 0 ? arc.at(*std::min_element(roots.begin(), roots.end(), offCentre))
                                        : nearerEnd)
        .y;
}

DividedPatch::DividedPatch(SurfacePatch patch, std::span<const ConicArc> cuts, double tolerance)
    : m_patch(std::move(patch)), m_tolerance(tolerance),
      m_toleranceOfU(tolerance * m_patch.width / m_patch.breadth()),
      m_curves{{&m_patch, {}, 0, m_patch.width, 0.0}, {&m_patch, {}, 0, m_patch.width, m_patch.height}} {
    const HalfSpace end = m_patch.beyond(m_patch.width);
    const std::array within{m_patch.beyond(0), HalfSpace{-end.normal, -end.level}};
    for (const std::span<const ConicArc> arcs : {std::span<const ConicArc>(m_patch.outline), cuts}) {
        for (const ConicArc& arc : arcs) {
            forPartsWithin(arc, within, [this](const ConicArc& part) { add(part); });
        }
    }
    joinLevelCurves();
    BandFinder finder;
    for (const Band& band : finder.find(m_curves, crossings(), m_barriers)) {
        if (isOnPatch(band)) {
            m_bands.push_back(band);
        }
    }
}

/// Splits it where u turns back. The tangent of a turned patch's u, like a polygon's u, is a ratio of quadratics.
void DividedPatch::add(const ConicArc& arc) {
    double first = 0;
    if (!arc.isStraight()) {
        const auto termsOf = [this](const Vec3& point, double weight) {
            const Vec3 place = m_patch.axes.toLocal(point);
            return weight * (m_patch.isTurned() ? place : Vec3{1, place.x, 0});
        };
        const Vec3 from = termsOf(arc.from, 1);
        const Vec3 control = termsOf(arc.control, arc.weight);
        const Vec3 to = termsOf(arc.to, 1);
        for (const double turn :
             bernsteinRoots(cross(from, control).z, cross(from, to).z / 2, cross(control, to).z)) {
            addMonotone(arc.part(std::exchange(first, turn), turn));
        }
    }
    addMonotone(arc.part(first, 1));
}

void DividedPatch::addMonotone(const ConicArc& arc) {
    // A point on a turned patch's axis has no u of its own, so an end there takes that of a point so near to it.
    constexpr double nearEnd = 1e-6;
    constexpr std::array shares{0.0, nearEnd, 0.25, 0.5, 0.75, 1 - nearEnd, 1.0};
    std::array<Vec3, shares.size()> places{};
    std::transform(shares.begin(), shares.end(), places.begin(),
                   [&](double share) { return m_patch.coordinatesOf(arc.at(share)); });
    const auto isOnAxis = [this](const Vec3& point) {
        return m_patch.isTurned() && std::hypot(point.x, point.y) <= m_tolerance;
    };
    const double from = std::clamp((isOnAxis(arc.from) ? places[1] : places[0]).x, 0.0, m_patch.width);
    const double to = std::clamp((isOnAxis(arc.to) ? places[5] : places[6]).x, 0.0, m_patch.width);
    const auto [lowest, highest] =
        std::minmax_element(places.begin(), places.end(), [](const Vec3& a, const Vec3& b) { return a.y < b.y; });
    const double bulge = arc.isStraight() && !m_patch.isTurned() ? 0 : (highest->y - lowest->y) / 4;
    if (highest->y + bulge <= m_tolerance || lowest->y - bulge >= m_patch.height - m_tolerance) {
        return;
    }
    if (std::abs(to - from) <= m_toleranceOfU || (arc.isStraight() && (isOnAxis(arc.from) || isOnAxis(arc.to)))) {
        if (highest->y - lowest->y > 2 * m_tolerance) {
            m_barriers.push_back({places[3].x, lowest->y + m_tolerance, highest->y - m_tolerance});
        }
        return;
    }
    const auto isSteep = [&](const Vec3& step) {
        return !arc.isStraight() && 100 * std::abs(step.x) / m_toleranceOfU < std::abs(step.y) / m_tolerance;
    };
    const std::optional<double> level =
        highest->y - lowest->y <= m_tolerance ? std::optional(places[3].y) : std::nullopt;
    const bool isSteepAtFrom = isSteep(places[1] - places[0]);
    const bool isSteepAtTo = isSteep(places[6] - places[5]);
    m_curves.push_back(from < to
                           ? PatchCurve{&m_patch, arc, from, to, level, isSteepAtFrom, isSteepAtTo}
                           : PatchCurve{&m_patch, arc.reversed(), to, from, level, isSteepAtTo, isSteepAtFrom});
}

/// The arcs of one rim, and an edge that two solids share, then make no needless bands.
void DividedPatch::joinLevelCurves() {
    std::sort(m_curves.begin() + 2, m_curves.end(),
              [](const PatchCurve& a, const PatchCurve& b) { return a.from < b.from; });
    std::vector<PatchCurve> joined;
    for (const PatchCurve& curve : m_curves) {
        const auto earlier = std::find_if(joined.begin(), joined.end(), [&](const PatchCurve& other) {
            return curve.level && other.level && std::abs(*curve.level - *other.level) <= m_tolerance &&
                   curve.from <= other.to + m_toleranceOfU;
        });
        if (earlier == joined.end()) {
            joined.push_back(curve);
        } else {
            earlier->to = std::max(earlier->to, curve.to);
        }
    }
    m_curves = std::move(joined);
}

std::vector<double> DividedPatch::crossings() const {
    std::vector<double> found;
    for (std::size_t one = 0; one < m_curves.size(); ++one) {
        throwIfStopped();
        for (std::size_t other = 0; other < one; ++other) {
            appendCrossings(found, m_curves[one], m_curves[other]);
        }
    }
    return found;
}

/// Two that are close together can be missed. That costs only time, since each point is judged for itself.
void DividedPatch::appendCrossings(std::vector<double>& found, const PatchCurve& one,
                                   const PatchCurve& other) const {
    const double from = std::max(one.from, other.from);
    const double to = std::min(one.to, other.to);
    const auto gapAt = [&](double u) { return one.at(u) - other.at(u); };
    const int steps = !m_patch.isTurned() && one.arc.isStraight() && other.arc.isStraight() ? 1 : 12;
    double lastPlace = from;
    double lastGap = 0;
    for (int step = 0; step <= steps && from < to; ++step) {
        const double place = std::lerp(from, to, 1.0 * step / steps);
        const double gap = gapAt(place);
        if (std::abs(gap) <= m_tolerance) {
            continue;
        }
        if (gap * lastGap < 0) {
            std::uintmax_t mostTries = 100;
            found.push_back(boost::math::tools::toms748_solve(gapAt, lastPlace, place, lastGap, gap,
                                                              boost::math::tools::eps_tolerance<double>(),
                                                              mostTries)
                                .first);
        }
        lastPlace = place;
        lastGap = gap;
    }
}

bool DividedPatch::isOnPatch(const Band& band) const {
    const double u = std::lerp(band.from, band.to, offMiddle);
    const double low = m_curves[band.lower].at(u);
    const double high = m_curves[band.upper].at(u);
    const double v = std::lerp(low, high, offMiddle);
    if (band.to - band.from <= m_toleranceOfU || high - low <= m_tolerance || v < 0 || v > m_patch.height) {
        return false;
    }
    const Vec3 point = m_patch.at(u, v).position;
    const auto holdsPoint = [&](const Facet& facet) {
        const auto isLeftOf = [&](std::size_t corner) {
            const Vec3 side = facet.after(corner) - facet.points[corner];
            return dot(m_patch.axes.z, cross(side, point - facet.points[corner])) >= -m_tolerance / 4 * norm(side);
        };
        return isLeftOf(0) && isLeftOf(1) && isLeftOf(2);
    };
    return m_patch.facets.empty() || std::any_of(m_patch.facets.begin(), m_patch.facets.end(), holdsPoint);
}

} // namespace steradian
