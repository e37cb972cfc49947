#pragma once

#include "text/text.h"

#include <steradian/estimate.h>

#include <QStringList>

#include <array>

namespace steradian::app {

/// What is said of each shape. In the order of `measureKeys`.
enum class Measure { SolidAngle, Projected, ViewFactor };
inline const QStringList measureKeys{"solid-angle", "projected", "view-factor"};

struct MeasureTraits {
    QString name;
    /// What a sentence calls it.
    QString noun;
    QString symbol;
    /// Its value for the whole sphere.
    double whole;
    QString wholeText;
};

[[nodiscard]] inline const MeasureTraits& traitsOf(Measure measure) {
    static const std::array<MeasureTraits, 3> table{
        {{Text::tr("Solid angle"), Text::tr("solid angle"), "Ω", wholeSphere, "4π"},
         {Text::tr("Projected solid angle"), Text::tr("projected solid angle"), "Ωₚ", pi, "π"},
         {Text::tr("View factor"), Text::tr("view factor"), "F", 1, "1"}}};
    return table.at(static_cast<std::size_t>(measure));
}

/// Whether it is in steradians.
[[nodiscard]] constexpr bool hasUnit(Measure measure) {
    return measure != Measure::ViewFactor;
}
/// Whether it counts each direction by its cosine from the observer's normal.
[[nodiscard]] constexpr bool isProjected(Measure measure) {
    return measure != Measure::SolidAngle;
}

} // namespace steradian::app
