#include <steradian/solving.h>
#include <steradian/stop.h>

#include <algorithm>
#include <cmath>
#include <limits>

namespace steradian {
namespace {

/// What is known of the slope on one side of a point.
struct OneSidedSlope {
    bool hasValues = false;
    std::optional<Estimate> estimate;
};

/// Differences towards one side, whose steps are signed.
class Differences {
public:
    Differences(const RealFunction& function, double x, const Estimate& value)
        : m_function(function), m_x(x), m_value(value) {}

    [[nodiscard]] OneSidedSlope slope(double scale) const {
        constexpr int mostHalvings = 40;
        constexpr int mostMisses = 12;
        OneSidedSlope side;
        std::vector<Estimate> row;
        double step = firstStep(scale);
        for (int halvings = 0, misses = 0; halvings < mostHalvings && misses < mostMisses; ++halvings, step /= 2) {
            throwIfStopped();
            const std::optional<Estimate> quotient = quotientOver(step);
            if (!quotient) {
                ++misses;
                row.clear();
                continue;
            }
            side.hasValues = true;
            extend(row, *quotient, side.estimate);
            // The next quotient has twice the noise, and extrapolating it triples that.
            if (side.estimate &&
                side.estimate->error <= std::max(6 * quotient->error, 1e-10 * std::abs(side.estimate->value))) {
                break;
            }
        }
        return side;
    }

private:
    /// A step is lengthened while its difference would be lost in the function's error.
    [[nodiscard]] double firstStep(double step) const {
        constexpr int mostGrowths = 6;
        for (int growths = 0; growths < mostGrowths; ++growths, step *= 4) {
            const std::optional<Estimate> quotient = quotientOver(step);
            if (!quotient || quotient->value == 0 || std::abs(quotient->value) > 300 * quotient->error) {
                break;
            }
        }
        return step;
    }

    [[nodiscard]] std::optional<Estimate> quotientOver(double step) const {
        const double there = m_x + step;
        const std::optional<Estimate> value = there != m_x ? m_function(there) : std::nullopt;
        if (!value) {
            return std::nullopt;
        }
        const double rounding = std::numeric_limits<double>::epsilon() * std::abs(m_value.value);
        return Estimate{(value->value - m_value.value) / (there - m_x),
                        (value->error + m_value.error + rounding) / std::abs(there - m_x)};
    }

    /// Makes the next row of Richardson's table, whose errors are only the noise. The best entry so far is the one
    /// whose noise and change from the order below add up to the least.
    static void extend(std::vector<Estimate>& row, const Estimate& quotient, std::optional<Estimate>& best) {
        constexpr std::size_t mostOrders = 6;
        std::vector<Estimate> next{quotient};
        double power = 1;
        for (std::size_t order = 0; order < std::min(row.size(), mostOrders); ++order) {
            power *= 2;
            const Estimate finer = next.back();
            const Estimate& coarser = row[order];
            const double value = finer.value + (finer.value - coarser.value) / (power - 1);
            const double noise = (power * finer.error + coarser.error) / (power - 1);
            next.push_back({value, noise});
            const double change = std::abs(value - coarser.value);
            // Across a jump each quotient is twice the last, and they settle on nothing.
            const bool isSettling = change <= 0.25 * std::abs(value) || change <= noise;
            if (isSettling && (!best || change + noise < best->error)) {
                best = Estimate{value, change + noise};
            }
        }
        row = std::move(next);
    }

    const RealFunction& m_function;
    double m_x;
    Estimate m_value;
};

Slope slopeOfBothSides(const Estimate& left, const Estimate& right) {
    if (std::abs(left.value - right.value) > 4 * (left.error + right.error)) {
        return {std::abs(left.value) > std::abs(right.value) ? left : right, false};
    }
    if (std::min(left.error, right.error) * 4 < std::max(left.error, right.error)) {
        return {left.error < right.error ? left : right};
    }
    return {{(left.value + right.value) / 2, (left.error + right.error) / 2}};
}

} // namespace

std::optional<Slope> derivativeAt(const RealFunction& function, double x, double scale) {
    const std::optional<Estimate> value = function(x);
    if (!value) {
        return std::nullopt;
    }
    // A power of two is added to x without rounding, and stays so as it is halved.
    const double step = std::exp2(std::floor(std::log2(std::max(std::abs(scale), 1e-11 * std::abs(x)))));
    const Differences differences(function, x, *value);
    const OneSidedSlope left = differences.slope(-step);
    const OneSidedSlope right = differences.slope(step);
    if (left.estimate && right.estimate) {
        return slopeOfBothSides(*left.estimate, *right.estimate);
    }
    if (left.estimate) {
        return Slope{*left.estimate, !right.hasValues};
    }
    if (right.estimate) {
        return Slope{*right.estimate, !left.hasValues};
    }
    return std::nullopt;
}

} // namespace steradian
