#include <steradian/direction.h>

#include <steradian/estimate.h>

#include <algorithm>
#include <stdexcept>

namespace steradian {

Direction::Direction(const LonLat& place) {
    const SinCos lon = sinCos(place.lon);
    const SinCos lat = sinCos(place.lat);
    m_unit = {lat.cos * lon.cos, lat.cos * lon.sin, lat.sin};
}

std::optional<Direction> Direction::of(const Vec3& vector) {
    if (!std::isfinite(vector.x) || !std::isfinite(vector.y) || !std::isfinite(vector.z)) {
        return std::nullopt;
    }
    const double largest = std::max({std::abs(vector.x), std::abs(vector.y), std::abs(vector.z)});
    if (largest == 0) {
        return std::nullopt;
    }
    Vec3 scaled = vector;
    if (largest < 1e-100 || largest > 1e100) {
        // The squares would overflow or vanish. A power of two changes no digit.
        const int exponent = -std::ilogb(largest);
        scaled = {std::ldexp(vector.x, exponent), std::ldexp(vector.y, exponent), std::ldexp(vector.z, exponent)};
    }
    Direction direction;
    direction.m_unit = scaled / norm(scaled);
    return direction;
}

Direction Direction::along(const Vec3& vector) {
    if (const auto direction = of(vector)) {
        return *direction;
    }
    throw std::domain_error("a zero or infinite vector has no direction");
}

LonLat Direction::lonLat() const {
    const double fromAxis = std::hypot(m_unit.x, m_unit.y);
    return {Angle::radians(fromAxis == 0 ? 0 : std::atan2(m_unit.y, m_unit.x)),
            Angle::radians(std::atan2(m_unit.z, fromAxis))};
}

Angle angleBetween(const Direction& a, const Direction& b) {
    return Angle::radians(std::atan2(norm(crossOfUnits(a.vector(), b.vector())), dot(a.vector(), b.vector())));
}

bool coincide(const Direction& a, const Direction& b) {
    const Vec3 gap = a.vector() - b.vector();
    return dot(gap, gap) <= resolution * resolution;
}

Direction midpoint(const Direction& a, const Direction& b) {
    return Direction::along(a.vector() + b.vector());
}

Direction meanDirection(std::span<const Direction> directions) {
    Vec3 sum{0, 0, 0};
    for (const Direction& direction : directions) {
        sum = sum + direction.vector();
    }
    return norm(sum) > 1e-6 ? Direction::along(sum) : directions.front();
}

Direction spreadDirection(int index, int count) {
    const double height = 1 - 2 * (index + 1 / std::numbers::e) / count;
    const double goldenAngle = 2 * pi / (std::numbers::phi * std::numbers::phi);
    return Direction({Angle::radians(goldenAngle * (index + 1)), Angle::radians(std::asin(height))});
}

} // namespace steradian
