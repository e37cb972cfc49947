#pragma once

#include <steradian/source.h>

namespace steradian::app {

/// A smooth piece of a source, with a value at each of its points.
struct MapGrid {
    std::size_t columns;
    std::vector<Observer> points;
    std::size_t solid;
    /// Empty if the piece is left out.
    std::vector<Estimate> values;

    [[nodiscard]] std::size_t rows() const { return points.size() / columns; }
    [[nodiscard]] bool isLeftOut() const { return values.empty(); }
    [[nodiscard]] bool isLine() const { return columns == 1; }

    /// They are all wound the same way.
    [[nodiscard]] std::vector<TriangleMesh::Triangle> triangles() const;
    /// The points' places, with the outer ones moved out to the piece's edge, so that no gap shows between pieces.
    [[nodiscard]] std::vector<Vec3> placesToTheEdge() const;
    /// The indices of the outer points, in order round the edge.
    [[nodiscard]] std::vector<std::size_t> rim() const;

    /// The lines along which it has a value, with the normal at each of their points.
    [[nodiscard]] std::vector<std::vector<Observer>> contoursAt(double value) const;
    /// The value at a point that is the greatest or the least, with an error that allows for what may lie between
    /// that point and its neighbours or the edge.
    [[nodiscard]] Estimate extremeAt(std::size_t point) const;
};

} // namespace steradian::app
