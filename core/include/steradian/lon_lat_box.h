#pragma once

#include <steradian/region.h>
#include <steradian/sky_frame.h>

#include <array>

namespace steradian {

/// The directions from `west` eastwards to `east`, between two parallels. Longitudes that are a whole number of
/// turns apart, but not equal, go all round. −90° ≤ `south` ≤ `north` ≤ 90°.
struct LonLatBox {
    Angle west;
    Angle east;
    Angle south;
    Angle north;

    friend constexpr bool operator==(const LonLatBox&, const LonLatBox&) = default;
};

/// Δλ, from 0 to a whole turn.
[[nodiscard]] Angle widthOf(const LonLatBox& box);

/// Δλ (sin north − sin south), within `withPromisedError`.
[[nodiscard]] double solidAngle(const LonLatBox& box);

[[nodiscard]] bool contains(const LonLatBox& box, const Direction& direction);

/// The south, east, north and west edges, with the box on their left. Any may have no length.
[[nodiscard]] std::array<Arc, 4> edgesOf(const LonLatBox& box);
[[nodiscard]] Boundary boundary(const LonLatBox& box);

[[nodiscard]] Region regionOf(const LonLatBox& box, const std::string& label = {});
/// The same box, seen in another frame than that of its meridians and parallels.
[[nodiscard]] Region regionOf(const LonLatBox& box, const std::string& label, FrameChange change);

} // namespace steradian
