#pragma once

#include "measure/measurement.h"
#include "text/warning.h"

#include <variant>

namespace steradian::app {

/// A number in the scene's unit, or an expression such as "2 cm" or "d/2".
using GivenNumber = std::variant<double, QString>;
using GivenVector = std::array<GivenNumber, 3>;

struct Setting {
    /// The name of a variable, or ID.KEY for a number of a shape.
    QString name;
    /// A number or an expression, as it would be typed into a field.
    QString text;
};

/// What --set, --rounding, --observer, --normal and the options of a source change in a scene. They are applied in
/// that order.
struct SceneChanges {
    QList<Setting> settings;
    std::optional<GivenNumber> rounding;
    /// Unless `rounding` is given, the observer is moved onto any surface that their own digits allow. A source
    /// becomes a point.
    std::optional<GivenVector> observer;
    std::optional<GivenVector> normal;
    std::optional<SceneSource> source;
    /// Of means, as `Effort` takes it.
    double tolerance = 0;

    [[nodiscard]] bool isEmpty() const {
        return settings.isEmpty() && !rounding && !observer && !normal && !source && tolerance == 0;
    }
};

struct ChangedScene {
    MeasuredScene measured;
    /// These are about the changes. Each shape's own warnings are in its Measurement.
    Warnings warnings;
};

/// Changes the scene and measures it, taking from `earlier` whatever is unchanged. An angle that names no unit is
/// in `angleUnit`. Throws a Problem if the scene cannot take a setting, and a WrongCall for a bad rounding,
/// observer or normal.
[[nodiscard]] ChangedScene changeScene(Scene scene, const SceneChanges& changes, AngleUnit angleUnit,
                                       const MeasuredScene& earlier = {});

} // namespace steradian::app
