#pragma once

#include <steradian/polygon.h>

#include <QColor>
#include <QJsonObject>
#include <QList>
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

/// The angle in `unit`. π/3 rad becomes 60°, not 59.99999999999999°.
[[nodiscard]] Angle tidied(Angle angle, AngleUnit unit);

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

struct IntersectionShape {
    friend bool operator==(const IntersectionShape&, const IntersectionShape&) = default;
};

using Geometry = std::variant<ConeShape, SegmentShape, PolygonShape, IntersectionShape>;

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

/// The word for the shape's kind in files and in value tables.
[[nodiscard]] QString typeKey(const Shape& shape);

/// Plain values, cheap to copy: an undo step is a whole Scene.
struct Scene {
    QList<Shape> shapes;
    QJsonObject unknownKeys;

    /// −1 if there is no such shape.
    [[nodiscard]] qsizetype indexOf(const ShapeId& id) const;
    [[nodiscard]] bool has(const ShapeId& id) const { return indexOf(id) >= 0; }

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
