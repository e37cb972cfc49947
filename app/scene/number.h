#pragma once

#include "scene/scene.h"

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
        /// It says how the other numbers are to be taken. It is not plotted against.
        Setting,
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
    std::function<Estimate(const Scene&, const FieldOwner&, AngleUnit)> get;
    std::function<void(Scene&, FieldOwner&, double, AngleUnit)> set;
    /// What it is called away from its form, given its shape's name. Without this it is "LABEL of NAME".
    std::function<QString(const QString&)> title;
    /// It is worked out from the fields, and setting it sets them.
    bool isDerived = false;
    /// Neighbours that have the same one share a row of the form, with this as its label.
    QString group;

    /// Whether it has that value, as nearly as it can be set.
    [[nodiscard]] bool isAt(const Scene& scene, const FieldOwner& owner, double value, AngleUnit unit) const {
        const Estimate now = get(scene, owner, unit);
        if (!isDerived) {
            return now.value == value;
        }
        const double miss = dimension == Dimension::Longitude ? std::remainder(now.value - value, fullTurn.in(unit))
                                                              : now.value - value;
        return std::abs(miss) <= 64 * now.error + 1e-13 * std::abs(value);
    }
};

} // namespace steradian::app
