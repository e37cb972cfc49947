#pragma once

#include "support/dice.h"

#include <steradian/crossings.h>
#include <steradian/region_measure.h>

namespace steradian::test {

/// Seeded shapes, either anywhere or on a grid of 15°, where boundaries coincide, touch and meet in threes.
class ShapeDice {
public:
    enum class Placing { Anywhere, OnGrid };

    ShapeDice(unsigned seed, Placing placing) : m_dice(seed), m_placing(placing) {}

    /// From `low` to `high` steps of 15°.
    Angle steps(int low, int high) {
        return Angle::degrees(
            15 * (m_placing == Placing::OnGrid ? low + m_dice.below(high - low + 1) : m_dice.uniform(low, high)));
    }
    Direction place() { return Direction({steps(0, 6), m_dice.below(3) == 0 ? steps(0, 0) : steps(-2, 6)}); }
    Cone cone() { return {place(), m_dice.below(4) == 0 ? steps(0, 12) : steps(1, 3)}; }

    /// It may cross itself.
    Polygon anyPolygon() {
        for (;;) {
            std::vector<Direction> vertices(static_cast<std::size_t>(3 + m_dice.below(4)));
            std::generate(vertices.begin(), vertices.end(), [this] { return place(); });
            try {
                return {vertices, m_dice.below(5) == 0 ? Side::Left : Side::Smaller};
            } catch (const InvalidPolygon&) {
                continue; // Too few of the vertices differ.
            }
        }
    }

    /// The same shape for the same dice, however it is rotated.
    Region shape(const Rotation& rotation) {
        if (m_dice.below(2) == 0) {
            const Polygon given = anyPolygon();
            std::vector<Direction> vertices = given.vertices();
            std::transform(vertices.begin(), vertices.end(), vertices.begin(), rotation);
            const Polygon polygon(vertices, given.insideIsLeft() ? Side::Left : Side::Right);
            const bool isSimple =
                selfCrossings(given, 1).empty() && std::abs(solidAngle(given) - 2 * pi) < 2 * pi - 1e-9;
            return isSimple ? Region(polygon) : evenOddRegion(polygon);
        }
        const auto turned = [&](const Cone& each) { return Region(Cone{rotation(each.axis), each.halfAngle}); };
        if (m_dice.below(3) == 0) {
            const ConePair pair = asPair({cone(), steps(-2, 2), steps(0, 23)});
            return intersectionOf({turned(pair.first), turned(pair.second)});
        }
        return turned(cone());
    }

private:
    Dice m_dice;
    Placing m_placing;
};

} // namespace steradian::test
