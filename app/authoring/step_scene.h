#pragma once

#include "io/scene/scene_file.h"

namespace steradian::app {

/// The picture that a step begins with. It never changes, so drafts share it.
struct StepScene {
    /// Its view has the step's views and plot.
    SceneFile file;
    /// As the lesson's file has it. It is kept as text, since a QJsonObject would sort the variables.
    QString json;

    [[nodiscard]] const Scene& scene() const { return file.measured.scene(); }
    [[nodiscard]] Snapshot snapshot() const {
        return Snapshot::of(file.measured, file.view, {.angleUnit = file.angleUnit});
    }
};

/// The step's ranges and solutions are in `unit`, so the scene is written in that too. Throws a Problem.
[[nodiscard]] std::shared_ptr<const StepScene> stepSceneOf(const Snapshot& snapshot, AngleUnit unit);

/// The most important way in which the window differs from a step's picture.
enum class PictureChange { None, Selection, View, Scene };
[[nodiscard]] PictureChange changeBetween(const StepScene& step, const Snapshot& shown);

} // namespace steradian::app
