#pragma once

#include "kinds/solid/solid.h"
#include "presenters/presenter.h"

// Rooms and courtyards, and the sheets that are laid on a room's faces.

namespace steradian::app {

/// The commands that add a room, a window and a courtyard.
[[nodiscard]] std::vector<AddCommand> roomCommands();

/// Whether it is a box whose back counts.
[[nodiscard]] bool isRoom(const Shape& shape);

/// Lays a disc or a rectangle on a wall of the selected room, or else of the box that the observer is in, facing
/// inwards. Its sizes are given for a wall of height 1. Returns nothing if there is no such box.
[[nodiscard]] std::optional<SolidShape> sheetOnWall(const Scene& scene, SolidShape sheet,
                                                    const QList<ShapeId>& selected, const VisibleArea& area);

/// Makes a room's floor the source, after laying a rectangle on it if it has none. Returns the id of the last other
/// solid, which is the room itself if nothing has been put in it.
ShapeId observeFromFloor(Scene& scene, const ShapeId& room, AngleUnit unit);

} // namespace steradian::app
