#pragma once

#include "scene/scene.h"

namespace steradian::app {

/// A solid of the space, or one of its faces.
struct LitSurface {
    std::size_t solid;
    /// Nothing for the whole solid.
    std::optional<std::size_t> face;

    friend bool operator==(const LitSurface&, const LitSurface&) = default;
};

/// What a symbol in the working and its mark on the sphere both stand for.
struct Symbol {
    /// "theta", "Omega" and so on. Empty for no symbol.
    QString name;
    /// The shape that the symbol belongs to. If it is empty, the symbol matches that of any shape.
    ShapeId shape;
    /// The index of the vertex, corner or arc. −1 matches any.
    qsizetype index = -1;
    /// For a cell of the matrix, the surface of its row and then that of its column.
    QList<LitSurface> surfaces;

    [[nodiscard]] bool matches(const Symbol& other) const {
        return !name.isEmpty() && name == other.name &&
               (shape.isEmpty() || other.shape.isEmpty() || shape == other.shape) &&
               (index < 0 || other.index < 0 || index == other.index);
    }

    friend bool operator==(const Symbol&, const Symbol&) = default;
};

} // namespace steradian::app
