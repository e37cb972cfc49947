#pragma once

#include <steradian/pose.h>

#include <vector>

namespace steradian {

/// Part of a circle on the sphere: centre + radial·cos t + tangent·sin t, for t from 0 to `sweep`.
/// `radial` and `tangent` are perpendicular, and as long as the circle's radius in space.
struct Arc {
    Vec3 centre;
    Vec3 radial;
    Vec3 tangent;
    double sweep;

    /// Keeps `radius` away from the pose, starting straight ahead of it. A positive sweep is counter-clockwise.
    [[nodiscard]] static Arc around(const Pose& pose, Angle radius, Angle sweep);

    /// Straight ahead, along a great circle. A negative length goes backwards.
    [[nodiscard]] static Arc ahead(const Pose& pose, Angle length);

    /// The shortest way from one direction to another.
    [[nodiscard]] static Arc between(const Direction& from, const Direction& to);

    [[nodiscard]] Vec3 at(double t) const {
        // On the edges of a large polygon the series are exact, and much quicker.
        if (const double square = t * t; square < 1e-5) {
            return centre + (1 - square * (0.5 - square / 24)) * radial +
                   (t - t * square * (1.0 / 6 - square / 120)) * tangent;
        }
        return centre + std::cos(t) * radial + std::sin(t) * tangent;
    }
    [[nodiscard]] Vec3 start() const { return centre + radial; }
    [[nodiscard]] Vec3 end() const { return at(sweep); }
    [[nodiscard]] double length() const { return sweep * norm(radial); }

    /// The part from parameter `from` to `to`, which runs backwards if `to` is the smaller.
    [[nodiscard]] Arc part(double from, double to) const;
};

/// The parameters strictly inside the arc at which p·normal passes `level`: none, one or two, in order.
[[nodiscard]] std::vector<double> planeCrossings(const Arc& arc, const Vec3& normal, double level);

/// Arcs joined end to start, the last to the first.
using Loop = std::vector<Arc>;

/// The edge of a part of the sphere, which lies on the left of each loop.
/// The empty set and the whole sphere have no loops.
using Boundary = std::vector<Loop>;

[[nodiscard]] double length(const Boundary& boundary);

} // namespace steradian
