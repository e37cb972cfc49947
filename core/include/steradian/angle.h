#pragma once

#include <compare>
#include <numbers>

namespace steradian {

inline constexpr double pi = std::numbers::pi;

enum class AngleUnit { Degrees, Radians };

/// An angle that remembers its unit, so that 40° reads back as exactly 40 and cos 90° is exactly 0.
/// Arithmetic on two angles in degrees stays in degrees; any other mix is done in radians.
class Angle {
public:
    constexpr Angle() = default;
    constexpr Angle(double value, AngleUnit unit) : m_value(value), m_unit(unit) {}

    [[nodiscard]] static constexpr Angle degrees(double value) { return {value, AngleUnit::Degrees}; }
    [[nodiscard]] static constexpr Angle radians(double value) { return {value, AngleUnit::Radians}; }

    [[nodiscard]] constexpr AngleUnit unit() const { return m_unit; }
    [[nodiscard]] constexpr double inRadians() const { return in(AngleUnit::Radians); }
    [[nodiscard]] constexpr double inDegrees() const { return in(AngleUnit::Degrees); }
    [[nodiscard]] constexpr double in(AngleUnit unit) const {
        if (unit == m_unit) {
            return m_value;
        }
        return unit == AngleUnit::Radians ? m_value / 180 * pi : m_value / pi * 180;
    }
    [[nodiscard]] constexpr Angle convertedTo(AngleUnit unit) const { return {in(unit), unit}; }

    friend constexpr Angle operator-(Angle a) { return {-a.m_value, a.m_unit}; }
    friend constexpr Angle operator*(double factor, Angle a) { return {factor * a.m_value, a.m_unit}; }
    friend constexpr Angle operator/(Angle a, double divisor) { return {a.m_value / divisor, a.m_unit}; }
    friend constexpr Angle operator-(Angle a, Angle b) { return a + -b; }
    friend constexpr Angle operator+(Angle a, Angle b) {
        const AngleUnit unit = commonUnit(a, b);
        return {a.in(unit) + b.in(unit), unit};
    }
    friend constexpr bool operator==(Angle a, Angle b) { return std::is_eq(a <=> b); }
    friend constexpr std::partial_ordering operator<=>(Angle a, Angle b) {
        const AngleUnit unit = commonUnit(a, b);
        return a.in(unit) <=> b.in(unit);
    }

private:
    static constexpr AngleUnit commonUnit(Angle a, Angle b) {
        return a.m_unit == b.m_unit ? a.m_unit : AngleUnit::Radians;
    }

    double m_value = 0;
    AngleUnit m_unit = AngleUnit::Degrees;
};

inline constexpr Angle quarterTurn = Angle::degrees(90);
inline constexpr Angle halfTurn = Angle::degrees(180);
inline constexpr Angle fullTurn = Angle::degrees(360);

struct SinCos {
    double sin, cos;
};

/// Exact at every multiple of a quarter turn, in either unit.
[[nodiscard]] SinCos sinCos(Angle angle);

[[nodiscard]] constexpr Angle magnitude(Angle angle) {
    return angle < Angle() ? -angle : angle;
}

/// The same turn, within [−180°, 180°].
[[nodiscard]] Angle wrapped(Angle angle);

} // namespace steradian
