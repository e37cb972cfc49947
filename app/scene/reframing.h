#pragma once

#include "scene/field.h"
#include "scene/quantity.h"
#include "scene/sky_frames.h"

// The frame that a scene's numbers are in, and how it is changed.

namespace steradian::app {

/// Such as "l, b (galactic)". It is empty for a scene that is in no known frame.
[[nodiscard]] QString frameTitleOf(const Scene& scene);

/// The frame of the owner's longitudes and latitudes: its own, or else the scene's.
[[nodiscard]] std::optional<SkyFrame> frameOfNumbers(const Scene& scene, const FieldOwner& owner);
/// The frame of a quantity that is a longitude. Nothing for any other, or if it is in no frame.
[[nodiscard]] std::optional<SkyFrame> frameOfLongitude(const Scene& scene, const Quantity& quantity);
/// A quantity's value as a field shows it. On the sky the longitude of a direction is never negative.
[[nodiscard]] Estimate shownValue(const Scene& scene, const Quantity& quantity, Estimate value, AngleUnit unit);

/// From the frame of the shape's numbers to the scene's. Throws a Problem if only the shape has one.
[[nodiscard]] FrameChange changeToScene(const Scene& scene, const Shape& shape);

/// The key `frame` of a shape whose edges follow the meridians and parallels of a frame.
[[nodiscard]] std::shared_ptr<const Field> ownFrameField(const Member<std::optional<SkyFrame>>& member);

/// The same direction in the other frame, with a longitude from 0 to 360°.
[[nodiscard]] LonLat convertedPlace(const Coordinates& place, FrameChange change, AngleUnit unit);
/// The roll from the new north at `convertedPlace` that faces the same way as `roll` did from the old one.
[[nodiscard]] Angle convertedRoll(const Coordinates& place, Angle roll, FrameChange change, AngleUnit unit);
/// What a shape keeps as its own frame through a change, if its numbers stay as they are.
[[nodiscard]] std::optional<SkyFrame> keptFrame(std::optional<SkyFrame> own, FrameChange change);

/// Gives the scene a frame, or none. From one frame to another everything is converted, so that no value changes.
/// Otherwise nothing moves. Throws a Problem that names what cannot follow, and the scene must then be discarded.
void convertScene(Scene& scene, std::optional<SkyFrame> frame, AngleUnit unit);

} // namespace steradian::app
