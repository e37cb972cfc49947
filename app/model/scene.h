#pragma once

#include "text/angle_units.h"

#include <steradian/polygon.h>

#include <QColor>
#include <QJsonObject>
#include <QList>
#include <QMap>
#include <QString>

#include <variant>

namespace steradian::app {

using ShapeId = QString;

/// A direction as it was typed, so that it is saved unchanged.
using Coordinates = std::variant<Vec3, LonLat>;

/// The coordinates must be valid: see `validate`.
[[nodiscard]] Direction directionOf(const Coordinates& coordinates);
[[nodiscard]] std::vector<Direction> directionsOf(const QList<Coordinates>& places);
[[nodiscard]] LonLat lonLatOf(const Coordinates& coordinates);

/// Longitude and latitude in `unit`, without the stray last digits of the conversion.
[[nodiscard]] LonLat coordinatesFor(const Direction& direction, AngleUnit unit);

struct ConeShape {
    Coordinates axis;
    Angle halfAngle;

    friend bool operator==(const ConeShape&, const ConeShape&) = default;
};

struct SegmentShape {
    Angle gamma;
    Angle roll;

    friend bool operator==(const SegmentShape&, const SegmentShape&) = default;
};

struct PolygonShape {
    QList<Coordinates> vertices;
    Side side = Side::Smaller;

    friend bool operator==(const PolygonShape&, const PolygonShape&) = default;
};

/// Expressions in t for x, y and z, then those for the first and the last t.
using PieceText = std::array<QString, 5>;
inline constexpr std::array<const char*, 5> pieceKeys{"x", "y", "z", "from", "to"};

/// All that a curve's value depends on.
struct CurveFormula {
    QList<PieceText> pieces;
    QMap<QString, double> parameters;
    Side side = Side::Smaller;

    friend bool operator==(const CurveFormula&, const CurveFormula&) = default;
};

/// How far a slider or a plot takes a number. A step of 0 allows any value.
struct Range {
    double low = 0;
    double high = 1;
    double step = 0;

    friend bool operator==(const Range&, const Range&) = default;
};

struct CurveShape {
    CurveFormula formula;
    QMap<QString, Range> ranges;
    /// Where the formula's z axis points. Its x axis points north from there, turned counter-clockwise by `roll`.
    Coordinates axis = Vec3{0, 0, 1};
    Angle roll;
    /// The point that shows s, τ and u, as a share of the curve's length.
    double marker = 0.125;

    [[nodiscard]] Pose pose() const { return Pose::facingNorth(directionOf(axis)).turned(roll); }

    friend bool operator==(const CurveShape&, const CurveShape&) = default;
};

enum class Operation { Intersection, Union, Difference, Complement };

struct CombinedShape {
    Operation operation = Operation::Intersection;

    friend bool operator==(const CombinedShape&, const CombinedShape&) = default;
};

using Geometry = std::variant<ConeShape, SegmentShape, PolygonShape, CurveShape, CombinedShape>;

struct Shape {
    ShapeId id;
    QString name;
    QColor colour;
    Geometry geometry;
    /// The shapes that this one is made from: the file's `of`.
    QList<ShapeId> operands;
    bool visible = true;
    /// What a file said that this version does not understand. It is written back on saving.
    QJsonObject unknownKeys;

    template <typename Kind>
    [[nodiscard]] bool is() const {
        return std::holds_alternative<Kind>(geometry);
    }

    friend bool operator==(const Shape&, const Shape&) = default;
};

/// The file's words, in the order of `Operation`.
inline const QStringList operationKeys{"intersection", "union", "difference", "complement"};

/// The word for the shape's kind in files and in value tables.
[[nodiscard]] QString typeKey(const Shape& shape);

/// Plain values, cheap to copy: an undo step is a whole Scene.
struct Scene {
    QList<Shape> shapes;
    /// For the gallery of examples. Both may be empty.
    QString title;
    QString description;
    QJsonObject unknownKeys;

    /// −1 if there is no such shape.
    [[nodiscard]] qsizetype indexOf(const ShapeId& id) const;
    [[nodiscard]] bool has(const ShapeId& id) const { return indexOf(id) >= 0; }

    /// Whether the shape is the intersection of two cones, for which the paper has a formula and a construction.
    [[nodiscard]] bool isConePair(const Shape& candidate) const;

    /// The indices of all shapes, each after those of its operands. The scene must be valid.
    [[nodiscard]] QList<qsizetype> operandsFirst() const;

    /// The shapes, and those that they are made from at any depth.
    [[nodiscard]] QList<ShapeId> withIngredients(const QList<ShapeId>& ids) const;

    /// Throw Problem if there is no such shape.
    [[nodiscard]] const Shape& shape(const ShapeId& id) const;
    [[nodiscard]] Shape& shape(const ShapeId& id);

    template <typename Kind>
    [[nodiscard]] const Kind& get(const ShapeId& id) const {
        return std::get<Kind>(shape(id).geometry);
    }
    template <typename Kind>
    [[nodiscard]] Kind& get(const ShapeId& id) {
        return std::get<Kind>(shape(id).geometry);
    }

    template <typename Kind>
    [[nodiscard]] QList<ShapeId> idsOf() const {
        QList<ShapeId> ids;
        for (const Shape& candidate : shapes) {
            if (candidate.is<Kind>()) {
                ids.append(candidate.id);
            }
        }
        return ids;
    }

    friend bool operator==(const Scene&, const Scene&) = default;
};

} // namespace steradian::app
