#pragma once

#include "measure/measurement.h"
#include "scene/kind.h"

#include <steradian/crossings.h>

namespace steradian::app {

/// Shortest arcs, or straight in longitude and latitude.
enum class Edges { GreatCircle, LonLat };

struct PolygonShape {
    QList<Coordinates> vertices;
    Side side = Side::Smaller;
    Edges edges = Edges::GreatCircle;
    /// That of its vertices and its lon–lat edges, if it is not the scene's.
    std::optional<SkyFrame> frame;

    [[nodiscard]] static const Kind& kind();

    friend bool operator==(const PolygonShape&, const PolygonShape&) = default;
};

struct MeasuredPolygon final : Detail {
    explicit MeasuredPolygon(Polygon polygon);

    [[nodiscard]] std::optional<Angle> derivedAngle(const QString& key) const override;

    Polygon shape;
    std::vector<SelfCrossing> crossings;
};

/// Says in words that two edges cross. Each is given by its first vertex, counted from 0.
[[nodiscard]] QString crossingWords(std::size_t firstVertex, std::size_t secondVertex);

ShapeId addPolygon(Scene& scene, const QList<Coordinates>& vertices);

void rotatePolygon(PolygonShape& polygon, const Rotation& rotation, AngleUnit unit);

void insertVertex(Shape& polygon, qsizetype index, const Coordinates& vertex);
void removeVertex(Shape& polygon, qsizetype index);

/// Splits the edge after a vertex at its middle, and returns the new vertex's index.
qsizetype splitEdge(Shape& polygon, qsizetype vertex, AngleUnit unit);

/// Returns the quantity for a coordinate of a vertex. Its key counts from 1, as in lon3 or x12.
[[nodiscard]] Quantity vertexQuantity(const ShapeId& polygon, qsizetype vertex, Component component);

} // namespace steradian::app
