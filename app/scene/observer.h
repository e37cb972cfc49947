#pragma once

#include "scene/kind.h"

#include <steradian/rounding.h>

namespace steradian::app {

[[nodiscard]] Observer observerOf(const Scene& scene);
[[nodiscard]] Rounding roundingOf(const Scene& scene);
/// Each of these setters also removes any expressions that gave the old value.
void setRounding(Scene& scene, Rounding rounding);
void placeObserver(Scene& scene, const Vec3& position);
void aimObserver(Scene& scene, const Vec3& normal);

/// Stands the observer upright, at eye height over a point of a surface that has that normal. In a model that is
/// too small for people, the height is less.
void standObserverOn(Scene& scene, const Vec3& point, const Vec3& normal);

/// Removes the expressions for solids' distances, directions, gaps and offsets, so that the solids stay put when
/// the observer moves.
void releaseDerivedPlaces(Scene& scene);

/// Returns whether the scene has a solid or the sky.
[[nodiscard]] bool hasSeenShapes(const Scene& scene);

/// About how far the nearest solids are from the observer, rounded; 1 if there are none.
[[nodiscard]] double typicalDistance(const Scene& scene);
/// Rounds a length to `digits` significant digits of `scale`.
[[nodiscard]] double roundedLength(double length, double scale, int digits);
/// Rounds each coordinate to two significant digits of `scale`.
[[nodiscard]] Vec3 roundedPoint(const Vec3& point, double scale);

/// Changes the unit without resizing anything. Numbers are converted, and expressions get their old unit written
/// out.
void changeLengthUnit(Scene& scene, LengthUnit unit);

} // namespace steradian::app
