#pragma once

#include <array>
#include <span>

namespace steradian {

/// The quadrature rule of a cell along each of its coordinates, from 0 to 1.
///
/// Its nodes are Lobatto's, drawn in by a thousandth. Gauss's would leave a strip along each edge in which a kink
/// or the rim of a bright spot goes unnoticed, and nodes right on the edge would stand on the solids that it
/// touches.
struct CellRule {
    static constexpr std::size_t count = 7;
    using Values = std::array<double, count>;

    Values places;
    Values weights;
    /// Each gives the coefficient of one of the orthonormal polynomials of degree 1 and up.
    std::array<Values, count - 1> nullRules;

    [[nodiscard]] static const CellRule& instance();

    /// Estimates the error of the rule from the mean squares of those coefficients, and from how they fall.
    [[nodiscard]] static double errorFrom(const std::array<double, count - 1>& squares);
};

} // namespace steradian
