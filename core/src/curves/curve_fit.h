#pragma once

#include "curves/chebyshev.h"

#include <steradian/curve.h>

namespace steradian {

/// A stretch of one piece that a polynomial in x, from −1 to 1, follows to the last digits.
struct Panel {
    Chebyshev path;
    std::size_t piece;
    double from;
    double to;
    /// How far the polynomial may be from the curve, in radians as seen from the origin.
    double noise;
    /// Both ends and, between them, each x at which the projection almost stops: a cusp can only be there.
    std::vector<double> stops;
    /// Below this speed the direction of travel is not to be trusted.
    double leastSpeed = 0;

    [[nodiscard]] double tAt(double x) const { return std::lerp(from, to, (x + 1) / 2); }
    [[nodiscard]] Direction directionAt(double x) const { return Direction::along(path.at(x)); }
    /// ds/dx: Eq 16's L₁ over |L|.
    [[nodiscard]] Vec3 velocityAt(double x) const;
    /// Eq 15's integrand with its sign, s·(L₁ × L₂) / L₁².
    [[nodiscard]] double turnRateAt(double x) const;
};

struct CurveFit {
    std::vector<Panel> panels;
    /// About the width of the projection, up to 1.
    double size = 0;
    /// The polynomials give L divided by this, so that no square overflows.
    double scale = 1;
    /// What the panels' noise can do to the solid angle.
    double error = 0;
};

/// Halves each piece until polynomials follow it. Throws InvalidCurve.
[[nodiscard]] CurveFit fitCurve(std::span<const CurvePiece> pieces, std::size_t mostEvaluations);

} // namespace steradian
