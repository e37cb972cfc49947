#pragma once

#include "io/regions/region_reading.h"

// How the frame of a file meets that of the scene into which it is imported.

namespace steradian::app {

[[nodiscard]] ImportTarget importTargetOf(const Scene& scene, const ViewState& view);

/// For a shape without operands or expressions.
[[nodiscard]] Geometry convertedGeometry(const Geometry& geometry, FrameChange change, AngleUnit unit);

/// Puts the scene that was made of a reading into the frame that it is to be imported in, and returns what had to
/// be assumed. Throws a Problem if the target has a frame, and the file is in one that is not converted.
[[nodiscard]] QList<Assumption> fitFrame(Scene& scene, const RegionReading& reading, const OutlineOptions& options);

/// Names the file's frames, and says what they became, given the frame of its scene. It is empty if the file names
/// none and has been given none.
[[nodiscard]] QString frameSentenceOf(const RegionReading& reading, const OutlineOptions& options,
                                      std::optional<SkyFrame> frame);

} // namespace steradian::app
