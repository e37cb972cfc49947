#include "curves/chebyshev.h"

#include <steradian/angle.h>

#include <algorithm>

namespace steradian {
namespace {

constexpr std::size_t period = 2 * Chebyshev::degree;

/// cos(π · step / degree)
double cosineAt(std::size_t step) {
    static const std::array<double, period> table = [] {
        std::array<double, period> cosines{};
        for (std::size_t index = 0; index < period; ++index) {
            cosines.at(index) = sinCos(Angle::degrees(360.0 * static_cast<double>(index) / period)).cos;
        }
        return cosines;
    }();
    return table.at(step % period);
}

std::vector<Vec3> derivativeOf(const std::vector<Vec3>& series) {
    std::vector<Vec3> derivative(series.size() + 1, Vec3{});
    for (std::size_t order = series.size() - 1; order > 0; --order) {
        derivative[order - 1] = derivative[order + 1] + 2 * static_cast<double>(order) * series[order];
    }
    derivative[0] = derivative[0] / 2;
    derivative.resize(std::max<std::size_t>(series.size() - 1, 1));
    return derivative;
}

/// Clenshaw's recurrence.
Vec3 sumAt(const std::vector<Vec3>& series, double x) {
    Vec3 next{};
    Vec3 afterNext{};
    for (std::size_t order = series.size() - 1; order > 0; --order) {
        const Vec3 current = series[order] - afterNext + 2 * x * next;
        afterNext = next;
        next = current;
    }
    return series[0] + (x * next - afterNext);
}

} // namespace

double Chebyshev::node(std::size_t index) {
    return cosineAt(degree - index);
}

Chebyshev::Chebyshev(const Samples& samples) : m_series(degree + 1) {
    // Differences from the middle keep the digits of a small piece that is far away.
    const Vec3 middle = samples[degree / 2];
    const auto endWeight = [](std::size_t index) { return index % degree == 0 ? 0.5 : 1; };
    for (std::size_t order = 0; order <= degree; ++order) {
        Vec3 sum{};
        for (std::size_t index = 0; index <= degree; ++index) {
            sum = sum + endWeight(index) * cosineAt(order * (degree - index)) * (samples.at(index) - middle);
        }
        m_series[order] = endWeight(order) * 2 / degree * sum;
    }
    m_series[0] = m_series[0] + middle;

    const auto largestFrom = [&](std::size_t first) {
        return std::max({norm(m_series[first]), norm(m_series[first + 1]), norm(m_series[first + 2]),
                         norm(m_series[first + 3])});
    };
    m_tail = largestFrom(degree - 3);
    m_hasLevelledOff = largestFrom(degree / 2) <= 20 * m_tail;
    // Noise in high orders would be magnified by differentiating.
    while (m_series.size() > 2 && norm(m_series.back()) <= 2 * m_tail) {
        m_series.pop_back();
    }
    m_slope = derivativeOf(m_series);
    m_bend = derivativeOf(m_slope);
}

Chebyshev::Chebyshev(const Vec3& from, const Vec3& to)
    : m_series{(from + to) / 2, (to - from) / 2}, m_slope(derivativeOf(m_series)), m_bend(derivativeOf(m_slope)) {}

Vec3 Chebyshev::at(double x) const {
    return sumAt(m_series, x);
}

Vec3 Chebyshev::slopeAt(double x) const {
    return sumAt(m_slope, x);
}

Vec3 Chebyshev::bendAt(double x) const {
    return sumAt(m_bend, x);
}

} // namespace steradian
