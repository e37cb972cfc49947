#pragma once

#include <steradian/arc.h>

#include <compare>

namespace steradian {

/// A system of longitude and latitude on the sky. Ecliptic is the mean ecliptic and equinox of J2000.
enum class SkyFrame { Icrs, Galactic, Ecliptic };

/// Takes a direction's coordinates in one frame to its coordinates in another. It agrees with Astropy's `ICRS`,
/// `Galactic` and `BarycentricMeanEcliptic` to rounding. Between a frame and itself it changes no vector.
[[nodiscard]] Rotation rotationBetween(SkyFrame from, SkyFrame to);

/// From the frame in which something is given to the frame in which it is wanted. Within one frame, as by default,
/// it changes no digit.
struct FrameChange {
    SkyFrame from = SkyFrame::Icrs;
    SkyFrame to = SkyFrame::Icrs;

    [[nodiscard]] constexpr bool turns() const { return from != to; }
    [[nodiscard]] constexpr FrameChange inverse() const { return {to, from}; }

    [[nodiscard]] Vec3 operator()(const Vec3& vector) const;
    [[nodiscard]] Direction operator()(const Direction& direction) const;
    [[nodiscard]] Pose operator()(const Pose& pose) const;
    [[nodiscard]] Arc operator()(const Arc& arc) const;
    [[nodiscard]] Loop operator()(Loop arcs) const;

    friend constexpr auto operator<=>(const FrameChange&, const FrameChange&) = default;
};

} // namespace steradian
