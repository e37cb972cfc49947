#pragma once

#include "figure/drawing.h"
#include "figure/space/source_map.h"

namespace steradian::app {

/// The room that it takes at the top of the view, in pixels.
inline constexpr double colourBarHeight = 66;
/// In a view that is lower than this, what would crowd the bar is left out.
inline constexpr double lowestRoomyView = 240;

/// "max 5.47", with the digits that the grid supports. Both are empty while the map is coarse, or is of an earlier
/// scene than the one shown.
[[nodiscard]] std::array<QString, 2> extremeTextsOf(const SourceMap& map, const MeasuredScene& shown);

/// Adds the map's scale with its title and ticks, and the least and the greatest value at its ends.
void addColourBar(Drawing& drawing, const SourceMap& map, const Snapshot& snapshot);

} // namespace steradian::app
