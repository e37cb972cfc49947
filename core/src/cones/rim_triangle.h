#pragma once

#include <steradian/cone_pair.h>

namespace steradian {

/// A pair in which each cone wider than a hemisphere has given way to its complement, as in Eq 52.
/// The rims are the same, and small features now have small numbers.
struct NarrowPair {
    explicit NarrowPair(const PairAngles& original);

    std::array<bool, 2> inverted;
    PairAngles angles;
};

/// The spherical triangle of the two axes and a point where the rims cross; its sides are θ₁, θ₂ and α.
///
/// Eq 45 takes its angles from arccosines, which lose half their digits near tangency and all of them for
/// narrow cones. The half-angle formulas need only sines of sums and differences of the sides.
class RimTriangle {
public:
    /// The rims must cross.
    explicit RimTriangle(const NarrowPair& pair);

    /// The angle at a cone's axis: φ of the narrow pair.
    [[nodiscard]] double angleAtAxis(std::size_t cone) const;
    [[nodiscard]] SinCos turnAtAxis(std::size_t cone) const;

    /// Half the turn of a cone's rim that lies inside the other cone: φ of the original pair.
    [[nodiscard]] double rimHalfTurn(std::size_t cone) const;

    /// π less the angle at the crossing point: β₁ + β₂ of the narrow pair.
    [[nodiscard]] double lensCorner() const;

    /// sin(θ/2) of a cone of the narrow pair.
    [[nodiscard]] double halfSineOfSide(std::size_t cone) const;

    /// By L'Huilier's theorem.
    [[nodiscard]] double area() const;

private:
    struct Slope {
        double rise, run;
    };
    [[nodiscard]] Slope halfAngleAtAxis(std::size_t cone) const;

    std::array<bool, 2> m_inverted;
    /// With s half the perimeter: s − θ₁, s − θ₂, s − α and s.
    /// Of their halves, and of themselves.
    std::array<SinCos, 4> m_halves{};
    std::array<double, 4> m_sines{};
};

} // namespace steradian
