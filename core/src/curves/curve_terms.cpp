#include "curves/curve_terms.h"

#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/tools/roots.hpp>

#include <algorithm>

namespace steradian {
namespace {

/// A lesser turn between two panels is their noise, and goes into the integral.
constexpr double leastCorner = 1e-4;
constexpr double leastIntegralError = 1e-9;

/// A stretch of a panel on which the direction of travel is known throughout.
struct Span {
    const Panel* panel;
    double from;
    double to;
    /// Whether something before it was left out, because the curve all but stops there or has a kink.
    bool followsGap;

    [[nodiscard]] Pose poseAt(double x) const {
        return Pose::facing(panel->directionAt(x), Direction::along(panel->velocityAt(x)));
    }
};

template <typename Function>
double rootBetween(const Function& function, double a, double b) {
    const auto closeEnough = [](double low, double high) { return high - low < 1e-13; };
    return boost::math::tools::bisect(function, std::min(a, b), std::max(a, b), closeEnough).first;
}

std::vector<Span> spansOf(const CurveFit& fit) {
    std::vector<Span> spans;
    bool gap = false;
    for (const Panel& panel : fit.panels) {
        const auto surplus = [&](double x) { return norm(panel.velocityAt(x)) - panel.leastSpeed; };
        for (std::size_t stop = 1; stop < panel.stops.size(); ++stop) {
            const double from = panel.stops[stop - 1];
            const double to = panel.stops[stop];
            const double middle = (from + to) / 2;
            if (surplus(middle) <= 0) {
                gap = true;
                continue;
            }
            const auto trimmed = [&](double end) {
                return surplus(end) < 0 ? rootBetween(surplus, end, middle) : end;
            };
            spans.push_back({&panel, trimmed(from), trimmed(to), gap || surplus(from) < 0});
            gap = surplus(to) < 0;
        }
    }
    if (gap && !spans.empty()) {
        spans.front().followsGap = true;
    }
    return spans;
}

/// Adds ∫ Eq 15's integrand, halving where the halves disagree with the whole.
void addBending(CurveTerms& terms, const Panel& panel, double from, double to, int& halvingsLeft) {
    const auto over = [&](double a, double b, double* magnitude) {
        return boost::math::quadrature::gauss<double, 15>::integrate([&](double x) { return panel.turnRateAt(x); },
                                                                     a, b, magnitude);
    };
    const double middle = (from + to) / 2;
    std::array<double, 3> magnitudes{};
    const double halves = over(from, middle, &magnitudes.at(0)) + over(middle, to, &magnitudes.at(1));
    const double disagreement = std::abs(halves - over(from, to, &magnitudes.at(2)));
    const bool magnitudeAgrees = std::abs(magnitudes[0] + magnitudes[1] - magnitudes[2]) < 1e-7;
    if ((disagreement > 1e-11 || !magnitudeAgrees) && halvingsLeft-- > 0) {
        addBending(terms, panel, from, middle, halvingsLeft);
        addBending(terms, panel, middle, to, halvingsLeft);
    } else if (std::isfinite(halves)) {
        terms.curvatureIntegral.value += halves;
        terms.curvatureIntegral.error += disagreement;
        terms.unsignedIntegral += magnitudes[0] + magnitudes[1];
    }
}

/// At a cusp the tangents cannot tell left from right. Points at one distance along both branches can.
double cuspTurn(const Span& before, const Span& after) {
    const Direction tip = before.panel->directionAt(before.to);
    const auto distance = [&](const Span& span, double x) {
        return norm(span.panel->directionAt(x).vector() - tip.vector());
    };
    const double reach = std::min(distance(before, before.from), distance(after, after.to)) / 2;
    const auto pointOn = [&](const Span& span, double near, double far) {
        const auto beyond = [&](double x) { return distance(span, x) - reach; };
        return span.panel->directionAt(beyond(near) < 0 ? rootBetween(beyond, near, far) : far).vector() -
               tip.vector();
    };
    const Vec3 back = pointOn(before, before.to, before.from);
    return dot(tip.vector(), cross(pointOn(after, after.from, after.to), back)) >= 0 ? pi : -pi;
}

void addJoint(CurveTerms& terms, const Span& before, const Span& after) {
    const Pose leaving = after.poseAt(after.from);
    const Pose ending = before.poseAt(before.to);
    const Pose arrival = Rotation(ending.position(), leaving.position())(ending);
    const double turn =
        std::atan2(dot(leaving.forward(), arrival.left()), dot(leaving.forward(), arrival.forward()));

    const auto tangentError = [](const Span& span, double x) {
        return 1e3 * span.panel->noise / norm(span.panel->velocityAt(x));
    };
    Estimate corner{turn, after.followsGap
                              ? leastCorner
                              : 1e-12 + tangentError(before, before.to) + tangentError(after, after.from)};
    const bool joinsPieces = before.panel->piece != after.panel->piece;
    if (std::abs(turn) < (joinsPieces ? std::min(leastCorner, 1e3 * corner.error) : leastCorner)) {
        terms.curvatureIntegral.value += turn;
        return;
    }
    if (pi - std::abs(turn) < 10 * corner.error) {
        corner = {cuspTurn(before, after), 0};
        terms.curvatureIntegral.value += std::remainder(turn - corner.value, 2 * pi);
    }
    terms.corners.push_back({arrival, corner});
}

} // namespace

CurveTerms termsOf(const CurveFit& fit, bool insideIsLeft) {
    const std::vector<Span> spans = spansOf(fit);
    CurveTerms terms;
    for (std::size_t index = 0; index < spans.size(); ++index) {
        const Span& span = spans[index];
        addJoint(terms, spans[(index + spans.size() - 1) % spans.size()], span);
        int halvingsLeft = 100;
        addBending(terms, *span.panel, span.from, span.to, halvingsLeft);
    }
    for (CurveCorner& corner : terms.corners) {
        if (!insideIsLeft) {
            corner.arrival = corner.arrival.turned(Angle::radians(corner.turn.value) + halfTurn);
            corner.turn.value = -corner.turn.value;
        }
        terms.totalTurn.value += corner.turn.value;
        terms.totalTurn.error += corner.turn.error;
    }
    terms.curvatureIntegral.value *= insideIsLeft ? 1 : -1;
    terms.curvatureIntegral.error += terms.totalTurn.error + leastIntegralError;
    return terms;
}

} // namespace steradian
