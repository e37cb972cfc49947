#pragma once

#include <steradian/solid.h>

#include <boost/math/quadrature/tanh_sinh.hpp>
#include <boost/multiprecision/cpp_bin_float.hpp>

/// The solid angles of single solids in 50-digit arithmetic, by formulas that the library does not use. Each takes
/// the eye in the solid's own frame, and a surface through the eye is not met.
namespace steradian::solid_oracle {

using Real = boost::multiprecision::number<boost::multiprecision::cpp_bin_float<50>, boost::multiprecision::et_off>;
using Point = std::array<Real, 3>;

inline Real halfTurn() {
    return boost::math::constants::pi<Real>();
}

inline Point inFrameOf(const Solid& solid, const Vec3& world) {
    const Axes axes = axesOf(solid);
    const auto along = [&](const Vec3& axis) {
        return (Real(world.x) - solid.centre.x) * axis.x + (Real(world.y) - solid.centre.y) * axis.y +
               (Real(world.z) - solid.centre.z) * axis.z;
    };
    return {along(axes.x), along(axes.y), along(axes.z)};
}

inline Real ball(double radius, const Point& eye) {
    const Real square = eye[0] * eye[0] + eye[1] * eye[1] + eye[2] * eye[2];
    const Real cosineSquared = 1 - Real(radius) * radius / square;
    return cosineSquared < -1e-40 ? 4 * halfTurn() : 2 * halfTurn() * (1 - sqrt(abs(cosineSquared)));
}

/// From the four rectangles that have a corner at the foot of the eye.
inline Real rectangle(double sizeX, double sizeY, const Point& eye) {
    Real sum = 0;
    for (const double signX : {-1.0, 1.0}) {
        for (const double signY : {-1.0, 1.0}) {
            const Real x = signX * sizeX / 2 - eye[0];
            const Real y = signY * sizeY / 2 - eye[1];
            if (eye[2] != 0) {
                sum += signX * signY * atan(x * y / (abs(eye[2]) * sqrt(x * x + y * y + eye[2] * eye[2])));
            }
        }
    }
    return sum;
}

/// Every ray that meets it leaves through exactly one face that has the eye on its inner side.
inline Real cuboid(const Vec3& size, const Point& eye) {
    const std::array sizes{size.x, size.y, size.z};
    Real sum = 0;
    for (std::size_t axis = 0; axis < 3; ++axis) {
        const std::size_t u = (axis + 1) % 3;
        const std::size_t v = (axis + 2) % 3;
        for (const double sign : {-1.0, 1.0}) {
            const Real depth = sizes.at(axis) / 2 - sign * eye.at(axis);
            sum += depth > 0 ? rectangle(sizes.at(u), sizes.at(v), {eye.at(u), eye.at(v), depth}) : 0;
        }
    }
    return sum;
}

/// A disc has the length 0. In each upright plane through the eye it is a rectangle, whose range of sin(elevation)
/// is integrated over the azimuth. The distances come in 50 digits, and the integral keeps 17.
inline Real cylinder(double radius, double length, const Point& eye) {
    using Long = long double;
    const Real exactlyAside = sqrt(eye[0] * eye[0] + eye[1] * eye[1]);
    const auto gap = static_cast<Long>(abs(exactlyAside - radius) < 1e-40 ? 0 : exactlyAside - radius);
    const auto aside = static_cast<Long>(exactlyAside);
    const auto top = static_cast<Long>(length / 2 - eye[2]);
    const auto bottom = static_cast<Long>(-length / 2 - eye[2]);
    const Long power = gap * (aside + radius);
    const auto sineOf = [](Long height, Long run) { return height == 0 ? 0 : height / std::hypot(height, run); };
    const auto rangeBetween = [&](Long near, Long far) {
        return sineOf(top, top > 0 ? near : far) - sineOf(bottom, bottom < 0 ? near : far);
    };
    static boost::math::quadrature::tanh_sinh<Long> rule;
    const Long quarter = boost::math::constants::half_pi<Long>();
    if (gap > 0) {
        // The plane passes the axis at the distance radius × cos t.
        return 2 * rule.integrate(
                       [&](Long t) {
                           const Long halfChord = radius * std::sin(t);
                           const Long middle = std::sqrt(power + halfChord * halfChord);
                           return rangeBetween(power / (middle + halfChord), middle + halfChord) * halfChord /
                                  middle;
                       },
                       Long{0}, quarter, 1e-17L);
    }
    // The plane is at the angle t from the wall's tangent, and is followed both ways.
    return 2 * rule.integrate(
                   [&](Long t) {
                       const Long middle = aside * std::sin(t);
                       const Long ahead = middle + std::sqrt(middle * middle - power);
                       return rangeBetween(0, ahead) + (gap < 0 ? rangeBetween(0, -power / ahead) : 0);
                   },
                   Long{0}, quarter, 1e-17L);
}

} // namespace steradian::solid_oracle
