#pragma once

#include "scene/scene.h"

#include <functional>

namespace steradian::app {

/// One number of a FieldOwner that can be read and set. Forms, plots, sweeps and lessons use only these.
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

    struct Wording {
        QString label;
        QString labelInGroup;
        bool leadsGroup = false;
    };

    /// The key is unique within its owner. If it has a dot, what follows the last one is the KEY of ID.KEY.
    QString key;
    QString label;
    Dimension dimension = Dimension::Plain;
    Role role = Role::Size;
    /// The range that sliders and plots start with. For an angle it is in degrees.
    Range range;
    /// Both take angles in the given unit. `set` may throw a Problem, but leaves most checks to validation.
    std::function<Estimate(const Scene&, const FieldOwner&, AngleUnit)> get;
    std::function<void(Scene&, FieldOwner&, double, AngleUnit)> set;
    /// Returns the number's name outside its form, given its shape's name. The default is "LABEL of NAME".
    std::function<QString(const QString&)> title;
    /// It is worked out from the fields, and setting it sets them.
    bool isDerived = false;
    /// Neighbouring numbers of the same group share a row of the form, which has the group as its label.
    QString group;
    /// What tells it from the others in that row, such as "x".
    QString labelInGroup;
    /// What a sentence calls it. The sizes of solids and the observer's directions have one.
    QString noun;
    /// Says from where or to where it measures, such as "to its face". The form shows this under the label.
    QString hint;
    /// The form leaves it out if other numbers do its job there.
    bool isInForm = true;
    /// The first file version in which a derived number has its key.
    int firstFileVersion = 2;
    /// Gives other labels that suit how its shape stands, such as Width for Size y.
    std::function<std::optional<Wording>(const Scene&, const FieldOwner&)> wording;

    /// How far the number is from that value, with its rounding error. A longitude goes the short way round.
    [[nodiscard]] Estimate missOf(const Scene& scene, const FieldOwner& owner, double value, AngleUnit unit) const {
        const Estimate now = get(scene, owner, unit);
        const bool goesRound = isDerived && dimension == Dimension::Longitude;
        return {std::abs(goesRound ? std::remainder(now.value - value, fullTurn.in(unit)) : now.value - value),
                now.error};
    }

    /// Returns whether the number has that value. A derived number may miss it by many rounding errors.
    [[nodiscard]] bool isAt(const Scene& scene, const FieldOwner& owner, double value, AngleUnit unit) const {
        const Estimate miss = missOf(scene, owner, value, unit);
        return miss.value <= (isDerived ? 64 * miss.error + 1e-13 * std::abs(value) : 0);
    }
};

} // namespace steradian::app
