#pragma once

#include "scene/scene.h"
#include "text/expression.h"

#include <functional>

namespace steradian::app {

/// One number of a shape that can be read and set. Forms, plots, sweeps and lessons know shapes only by these.
struct Number {
    enum class Role {
        /// It decides the value, so it is offered first, and in lessons too.
        Size,
        /// It says where the shape stands.
        Position,
        /// Another way to set what a Size does. It is not plotted against.
        Alternative,
        /// It changes only what is drawn, and has a slider.
        Marker,
        /// It is reached only by its key, as a polygon's vertex is.
        Unlisted,
    };

    /// Unique in its shape. What follows its last dot, if it has one, is the KEY of ID.KEY.
    QString key;
    QString label;
    Dimension dimension = Dimension::Plain;
    Role role = Role::Size;
    /// All that is worth trying. That of an angle is in degrees.
    Range range;
    /// An angle is in the unit given. `set` may throw a Problem; `validate` finds the rest.
    std::function<Estimate(const Scene&, const Shape&, AngleUnit)> get;
    std::function<void(Scene&, Shape&, double, AngleUnit)> set;
    /// What it is called away from its form, given its shape's name. Without this it is "LABEL of NAME".
    std::function<QString(const QString&)> title;
};

} // namespace steradian::app
