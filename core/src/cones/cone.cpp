#include <steradian/cone.h>

#include <algorithm>

namespace steradian {

double coneSolidAngle(Angle halfAngle) {
    // From 60° up nothing cancels, and a hemisphere comes out as exactly 2π.
    if (halfAngle >= Angle::degrees(60)) {
        return 2 * pi * (1 - sinCos(halfAngle).cos);
    }
    const double sine = sinCos(halfAngle / 2).sin;
    return wholeSphere * sine * sine;
}

double solidAngle(const Cone& cone) {
    return coneSolidAngle(cone.halfAngle);
}

Angle halfAngleFor(double steradians) {
    return Angle::radians(2 * std::atan2(std::sqrt(steradians), std::sqrt(wholeSphere - steradians)));
}

Cone complement(const Cone& cone) {
    return {-cone.axis, halfTurn - cone.halfAngle};
}

bool contains(const Cone& cone, const Direction& direction) {
    return angleBetween(cone.axis, direction) <= cone.halfAngle;
}

Boundary boundary(const Cone& cone) {
    if (cone.halfAngle <= Angle() || cone.halfAngle >= halfTurn) {
        return {};
    }
    return {{Arc::around(Pose::facingNorth(cone.axis), cone.halfAngle, fullTurn)}};
}

Cone boundingCone(const Boundary& boundary, double solidAngle) {
    Vec3 sum{};
    for (const Loop& loop : boundary) {
        for (const Arc& arc : loop) {
            sum = sum + (arc.sweep > pi ? arc.centre : arc.start());
        }
    }
    const Direction axis = Direction::of(sum).value_or(Direction());
    double chord = 0;
    for (const Loop& loop : boundary) {
        for (const Arc& arc : loop) {
            const auto from = [&](const Vec3& point) { return norm(point - axis.vector()); };
            chord =
                std::max(chord, std::min(from(arc.start()) + arc.length(), from(arc.centre) + norm(arc.radial)));
        }
    }
    // All that is beyond the boundary's cap is on one side, and the solid angle tells on which.
    return {axis, chord < 1.4 && solidAngle < 2 * pi ? Angle::radians(2 * std::asin(chord / 2)) : halfTurn};
}

Cone enclosingCone(std::span<const Direction> directions) {
    const auto furthestFrom = [&](const Direction& centre) {
        return *std::max_element(directions.begin(), directions.end(), [&](const auto& a, const auto& b) {
            return norm(a.vector() - centre.vector()) < norm(b.vector() - centre.vector());
        });
    };
    // Bădoiu and Clarkson's walk: ever shorter steps towards the furthest point.
    constexpr int steps = 48;
    Direction centre = directions.front();
    for (int step = 2; step <= steps; ++step) {
        const Direction furthest = furthestFrom(centre);
        centre = Pose::facing(centre, furthest).ahead(angleBetween(centre, furthest) / step);
    }
    return {centre, angleBetween(centre, furthestFrom(centre))};
}

} // namespace steradian
