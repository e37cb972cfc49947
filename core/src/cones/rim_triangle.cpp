#include "cones/rim_triangle.h"

#include <algorithm>

namespace steradian {
namespace {

constexpr std::size_t lessAlpha = 2;
constexpr std::size_t halfPerimeter = 3;

Angle supplementIf(bool condition, Angle angle) {
    return condition ? halfTurn - angle : angle;
}

} // namespace

NarrowPair::NarrowPair(const PairAngles& original)
    : inverted{original.theta1 > quarterTurn, original.theta2 > quarterTurn},
      angles{supplementIf(inverted[0], original.theta1), supplementIf(inverted[1], original.theta2),
             supplementIf(inverted[0] != inverted[1], original.alpha)} {}

RimTriangle::RimTriangle(const NarrowPair& pair) : m_inverted(pair.inverted) {
    const auto& [theta1, theta2, alpha] = pair.angles;
    const Angle wider = std::max(theta1, theta2);
    const Angle narrower = std::min(theta1, theta2);
    // The brackets subtract like from like first, so a narrow cone on a wide one's rim keeps its digits.
    const double lessWider =
        (alpha >= narrower ? (alpha - wider) + narrower : alpha - (wider - narrower)).inRadians();
    const double lessNarrower = (alpha + (wider - narrower)).inRadians();
    const bool firstIsWider = theta1 >= theta2;
    const std::array parts{
        (firstIsWider ? lessWider : lessNarrower) / 2, (firstIsWider ? lessNarrower : lessWider) / 2,
        ((wider - alpha) + narrower).inRadians() / 2, std::min(pi, (wider + narrower + alpha).inRadians() / 2)};
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const SinCos half = m_halves.at(index) = {std::sin(parts.at(index) / 2), std::cos(parts.at(index) / 2)};
        m_sines.at(index) = 2 * half.sin * half.cos;
    }
}

RimTriangle::Slope RimTriangle::halfAngleAtAxis(std::size_t cone) const {
    return {std::sqrt(m_sines.at(cone) * m_sines[lessAlpha]),
            std::sqrt(m_sines.at(1 - cone) * m_sines[halfPerimeter])};
}

double RimTriangle::angleAtAxis(std::size_t cone) const {
    const auto [rise, run] = halfAngleAtAxis(cone);
    return 2 * std::atan2(rise, run);
}

SinCos RimTriangle::turnAtAxis(std::size_t cone) const {
    const auto [rise, run] = halfAngleAtAxis(cone);
    const double square = rise * rise + run * run;
    return {2 * rise * run / square, (run - rise) * (run + rise) / square};
}

double RimTriangle::rimHalfTurn(std::size_t cone) const {
    const auto [rise, run] = halfAngleAtAxis(cone);
    // Inside an inverted neighbour lies the rest of the rim. Swapping the legs gives π − φ without cancelling.
    // Neither leg is negative, and atan is twice as quick as atan2.
    return 2 * std::atan(m_inverted.at(1 - cone) ? run / rise : rise / run);
}

double RimTriangle::lensCorner() const {
    return 2 *
           std::atan2(std::sqrt(m_sines[lessAlpha] * m_sines[halfPerimeter]), std::sqrt(m_sines[0] * m_sines[1]));
}

double RimTriangle::area() const {
    double sines = 1;
    double cosines = 1;
    for (const SinCos& half : m_halves) {
        sines *= half.sin;
        cosines *= half.cos;
    }
    return 4 * std::atan(std::sqrt(sines / cosines));
}

double RimTriangle::halfSineOfSide(std::size_t cone) const {
    // θ₁ = (s − θ₂) + (s − α), and no term is negative.
    return m_halves.at(1 - cone).sin * m_halves[lessAlpha].cos +
           m_halves.at(1 - cone).cos * m_halves[lessAlpha].sin;
}

} // namespace steradian
