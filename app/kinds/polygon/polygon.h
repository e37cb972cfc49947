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

    [[nodiscard]] static const Kind& kind();

    friend bool operator==(const PolygonShape&, const PolygonShape&) = default;
};

struct MeasuredPolygon final : Detail {
    explicit MeasuredPolygon(Polygon polygon);

    [[nodiscard]] std::optional<Angle> derivedAngle(const QString& key) const override;

    Polygon shape;
    std::vector<SelfCrossing> crossings;
};

/// For the edges that begin at two vertices, counted from 0.
[[nodiscard]] QString crossingWords(std::size_t firstVertex, std::size_t secondVertex);

ShapeId addPolygon(Scene& scene, const QList<Coordinates>& vertices);

void rotatePolygon(PolygonShape& polygon, const Rotation& rotation, AngleUnit unit);

void insertVertex(Shape& polygon, qsizetype index, const Coordinates& vertex);
void removeVertex(Shape& polygon, qsizetype index);

/// Splits the edge after a vertex at its middle, and returns the new vertex's index.
qsizetype splitEdge(Shape& polygon, qsizetype vertex, AngleUnit unit);

/// Its key is as lon3 or x12, counted from 1.
[[nodiscard]] Quantity vertexQuantity(const ShapeId& polygon, qsizetype vertex, Component component);

} // namespace steradian::app
