#pragma once

#include "scene/kind.h"

#include <steradian/rounding.h>

namespace steradian::app {

[[nodiscard]] Observer observerOf(const Scene& scene);
[[nodiscard]] Rounding roundingOf(const Scene& scene);
/// Each takes the place of any expressions that gave it.
void setRounding(Scene& scene, Rounding rounding);
void placeObserver(Scene& scene, const Vec3& position);
void aimObserver(Scene& scene, const Vec3& normal);

/// Upright, at eye height over a point of a surface that has that normal. In a model that is too small to be a
/// place for people, the height is less.
void standObserverOn(Scene& scene, const Vec3& point, const Vec3& normal);

/// Solids whose distance or direction is an expression would follow the observer. This leaves them where they are.
void releaseDerivedPlaces(Scene& scene);

/// Whether it has a solid or the sky.
[[nodiscard]] bool hasSeenShapes(const Scene& scene);

/// About how far the nearest solids are from the observer, rounded; 1 if there are none.
[[nodiscard]] double typicalDistance(const Scene& scene);
/// To so many significant digits of `scale`.
[[nodiscard]] double roundedLength(double length, double scale, int digits);
/// Each coordinate, to two of them.
[[nodiscard]] Vec3 roundedPoint(const Vec3& point, double scale);

/// All stays as large as it is: numbers are converted, and expressions get the unit that they were in.
void changeLengthUnit(Scene& scene, LengthUnit unit);

} // namespace steradian::app
