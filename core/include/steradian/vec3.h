#pragma once

#include <cmath>

namespace steradian {

/// A vector in space. North is +z, and longitude 0 is +x.
struct Vec3 {
    double x, y, z;

    friend constexpr bool operator==(const Vec3&, const Vec3&) = default;
};

[[nodiscard]] constexpr Vec3 operator+(const Vec3& a, const Vec3& b) {
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}

[[nodiscard]] constexpr Vec3 operator-(const Vec3& a, const Vec3& b) {
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}

[[nodiscard]] constexpr Vec3 operator-(const Vec3& v) {
    return {-v.x, -v.y, -v.z};
}

[[nodiscard]] constexpr Vec3 operator*(double factor, const Vec3& v) {
    return {factor * v.x, factor * v.y, factor * v.z};
}

[[nodiscard]] constexpr Vec3 operator/(const Vec3& v, double divisor) {
    return {v.x / divisor, v.y / divisor, v.z / divisor};
}

[[nodiscard]] constexpr double dot(const Vec3& a, const Vec3& b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

[[nodiscard]] constexpr Vec3 cross(const Vec3& a, const Vec3& b) {
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

[[nodiscard]] inline double norm(const Vec3& v) {
    return std::sqrt(dot(v, v));
}

/// a × b for unit vectors. It keeps its digits when they are almost equal or almost opposite.
[[nodiscard]] constexpr Vec3 crossOfUnits(const Vec3& a, const Vec3& b) {
    return cross(a, dot(a, b) > 0 ? b - a : b + a);
}

} // namespace steradian
