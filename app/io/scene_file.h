#pragma once

#include "model/measurement.h"
#include "model/view_state.h"

namespace steradian::app {

inline constexpr const char* sceneFormat = "steradian-scene";
inline constexpr int sceneVersion = 1;

/// The file's words, in the order of `AngleUnit` and `Side`.
inline const QStringList angleUnitKeys{"deg", "rad"};
inline const QStringList sideKeys{"smaller", "left", "right"};

struct SceneFile {
    MeasuredScene measured;
    ViewState view;
    AngleUnit angleUnit = AngleUnit::Degrees;
    QStringList warnings;
};

/// Throws a Problem with the place and the cause.
[[nodiscard]] SceneFile parseScene(const QByteArray& bytes);

/// As `parseScene`, with the file named in problems and warnings. `-` is standard input.
[[nodiscard]] SceneFile loadScene(const QString& path);

/// How messages name a path given to `loadScene`.
[[nodiscard]] QString sourceName(const QString& path);

/// A file has one angle unit. It is the one in which most of the angles were typed, or else `preferredUnit`.
/// Throws a Problem if the result would be too large to open.
[[nodiscard]] QByteArray serializeScene(const Scene& scene, const ViewState& view, AngleUnit preferredUnit);

} // namespace steradian::app
