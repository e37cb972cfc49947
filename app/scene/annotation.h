#pragma once

#include "scene/shape.h"

#include <QPointF>

#include <variant>

namespace steradian::app {

enum class Projection;

/// The user's own words, in one view.
struct FreeText {
    static constexpr qsizetype mostCharacters = 500;
    static constexpr double furthest = 100;

    QString text;
    Projection view{};
    /// Its middle, right of and above the view's. Half of the view's shorter side is 1, as it is for the cameras.
    QPointF place;

    friend bool operator==(const FreeText&, const FreeText&) = default;
};

/// The observer, or a place on a solid.
struct DimensionEnd {
    /// In the order of `dimensionPlaceKeys`. Near is the face that is turned to the line's other end. The others
    /// are the faces of the solid's box, along its own axes.
    enum class Place { Centre, Near, LowX, HighX, LowY, HighY, LowZ, HighZ };

    /// It is empty for the observer.
    ShapeId shape;
    Place place = Place::Centre;

    friend bool operator==(const DimensionEnd&, const DimensionEnd&) = default;
};
inline const QStringList dimensionPlaceKeys{"centre", "near", "-x", "+x", "-y", "+y", "-z", "+z"};

/// Shows a length in the space view. It holds no length itself, so it follows its solids and the scene's unit.
struct DimensionLine {
    static constexpr double furthest = 1e12;

    DimensionEnd from;
    DimensionEnd to;
    /// How far it stands aside, in radii of the smaller solid. With nothing here it stands just clear of that.
    std::optional<double> aside;
    /// Where its number stands, from 0 at one end to 1 at the other. It may be past either.
    double along = 0.5;

    friend bool operator==(const DimensionLine&, const DimensionLine&) = default;
};

/// Something that is drawn to explain the scene. It is no shape, and has no value.
struct Annotation {
    static constexpr qsizetype mostInAScene = 1000;

    std::variant<FreeText, DimensionLine> content;
    QJsonObject unknownKeys;

    friend bool operator==(const Annotation&, const Annotation&) = default;
};

} // namespace steradian::app
