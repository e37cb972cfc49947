#pragma once

#include <steradian/vec3.h>

#include <array>
#include <vector>

namespace steradian {

/// The polynomial in space through samples at the Chebyshev points of [−1, 1], with its two derivatives.
/// Boost.Math's transform needs FFTW, and takes no vectors.
class Chebyshev {
public:
    static constexpr std::size_t degree = 24;
    using Samples = std::array<Vec3, degree + 1>;

    /// From −1 up to 1.
    [[nodiscard]] static double node(std::size_t index);

    explicit Chebyshev(const Samples& samples);
    /// The straight line.
    Chebyshev(const Vec3& from, const Vec3& to);

    [[nodiscard]] Vec3 at(double x) const;
    [[nodiscard]] Vec3 slopeAt(double x) const;
    [[nodiscard]] Vec3 bendAt(double x) const;

    /// The size of the last coefficients, and so about that of the error.
    [[nodiscard]] double tail() const { return m_tail; }
    /// Whether the coefficients have stopped falling, as they do at noise and at a kink.
    [[nodiscard]] bool hasLevelledOff() const { return m_hasLevelledOff; }

private:
    std::vector<Vec3> m_series;
    std::vector<Vec3> m_slope;
    std::vector<Vec3> m_bend;
    double m_tail = 0;
    bool m_hasLevelledOff = false;
};

} // namespace steradian
