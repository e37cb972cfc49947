#include "sources/cell_rule.h"

#include <boost/math/quadrature/gauss.hpp>

#include <algorithm>
#include <cmath>

namespace steradian {
namespace {

double weightedDot(const CellRule& rule, const CellRule::Values& a, const CellRule::Values& b) {
    double sum = 0;
    for (std::size_t node = 0; node < CellRule::count; ++node) {
        sum += rule.weights[node] * a[node] * b[node];
    }
    return sum;
}

/// The integral of the polynomial that is 1 at one node and 0 at the others.
double weightOf(const CellRule::Values& places, std::size_t node) {
    const auto lagrange = [&](double x) {
        double product = 1;
        for (std::size_t other = 0; other < places.size(); ++other) {
            product *= other == node ? 1 : (x - places[other]) / (places[node] - places[other]);
        }
        return product;
    };
    return boost::math::quadrature::gauss<double, 7>::integrate(lagrange, 0.0, 1.0);
}

CellRule makeCellRule() {
    constexpr double inset = 1e-3;
    const double inner = std::sqrt((5 - 2 * std::sqrt(5.0 / 3)) / 11);
    const double outer = std::sqrt((5 + 2 * std::sqrt(5.0 / 3)) / 11);
    CellRule rule{{-1, -outer, -inner, 0, inner, outer, 1}};
    for (double& place : rule.places) {
        place = 0.5 + (0.5 - inset) * place;
    }
    CellRule::Values last{};
    CellRule::Values beforeLast{};
    for (std::size_t node = 0; node < CellRule::count; ++node) {
        rule.weights[node] = weightOf(rule.places, node);
        last[node] = 1;
    }
    // The three-term recurrence, which has no middle term for a symmetric rule.
    double lastNorm = 0;
    for (CellRule::Values& nullRule : rule.nullRules) {
        CellRule::Values next{};
        for (std::size_t node = 0; node < CellRule::count; ++node) {
            next[node] = (rule.places[node] - 0.5) * last[node] - lastNorm * beforeLast[node];
        }
        lastNorm = std::sqrt(weightedDot(rule, next, next));
        beforeLast = last;
        for (std::size_t node = 0; node < CellRule::count; ++node) {
            last[node] = next[node] / lastNorm;
            nullRule[node] = rule.weights[node] * last[node];
        }
    }
    return rule;
}

} // namespace

const CellRule& CellRule::instance() {
    static const CellRule rule = makeCellRule();
    return rule;
}

/// The coefficients go in pairs, since every other one vanishes for a symmetric function. Wherever a kink or a jump
/// lies in the cell, the error is at most about the last pair. Where the pairs fall quickly, a smooth function's
/// error is far less than that, but a weak kink can hide under it, so only a little is taken off.
double CellRule::errorFrom(const std::array<double, count - 1>& squares) {
    const double second = std::sqrt(squares[2] + squares[3]);
    const double last = std::sqrt(squares[4] + squares[5]);
    return last > 0 ? last * std::clamp(16 * last / second, 0.5, 1.5) : 0;
}

} // namespace steradian
