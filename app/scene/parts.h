#pragma once

#include "scene/scene.h"

#include <steradian/solid.h>

#include <span>

namespace steradian::app {

/// Names one Part in a scene. It stays the same when other shapes are added, removed or changed.
struct PartKey {
    /// The shape that the part comes from. A copy of another shape's part comes from that shape too.
    ShapeId source;
    /// The id of a copy, such as R.3, or R.3.T if the array R copies several parts. It is empty for an original.
    QString name;

    [[nodiscard]] const QString& id() const { return name.isEmpty() ? source : name; }

    friend bool operator==(const PartKey&, const PartKey&) = default;
    friend std::size_t qHash(const PartKey& key, std::size_t seed = 0) {
        return qHashMulti(seed, key.source, key.name);
    }
};

/// A solid that a shape puts into space, in the world's coordinates.
struct Part {
    PartKey key;
    Solid solid;
    SolidSide side = SolidSide::Front;
    /// The array that made it. It is empty for an original.
    ShapeId copier;
};

/// The parts of all shapes of a scene, numbered as the solids of its Space are.
///
/// They are in the order of their sources in the scene, which decides the one that is seen where surfaces coincide.
/// An assembly shares the parts of its operands.
class SceneParts {
public:
    SceneParts() = default;
    /// The scene's fields must be valid. Throws a Problem if its copies are past the limits.
    explicit SceneParts(const Scene& scene);
    /// Only the parts of some shapes. It checks their fields, and does not need those of the others.
    SceneParts(const Scene& scene, const QList<ShapeId>& shapes);

    [[nodiscard]] const std::vector<Solid>& solids() const { return m_solids; }
    /// The side that counts of each solid.
    [[nodiscard]] const std::vector<SolidSide>& sides() const { return m_sides; }
    [[nodiscard]] const PartKey& keyOf(std::size_t solid) const { return m_keys[solid]; }
    /// Returns the array that made a solid, or an empty id for an original.
    [[nodiscard]] const ShapeId& copierOf(std::size_t solid) const { return m_copiers[solid]; }
    /// Returns the index in `solids` of a part, or nothing if the scene has no such part.
    [[nodiscard]] std::optional<std::size_t> indexOf(const PartKey& key) const;
    /// Returns the indices in `solids` of a shape's parts, in ascending order.
    [[nodiscard]] std::span<const std::size_t> indicesOf(const ShapeId& shape) const;

private:
    void gather(const Scene& scene, const QList<qsizetype>& operandsFirst);

    std::vector<Solid> m_solids;
    std::vector<SolidSide> m_sides;
    std::vector<PartKey> m_keys;
    std::vector<ShapeId> m_copiers;
    QHash<PartKey, std::size_t> m_indices;
    QHash<ShapeId, std::vector<std::size_t>> m_indicesOfShapes;
};

/// Returns the smallest box along the world's axes that holds the bounds of all solids, or nothing if there are
/// none.
[[nodiscard]] std::optional<SolidBounds> boundsOfSolids(const Scene& scene);
/// Returns that box for the parts of some of the shapes.
[[nodiscard]] std::optional<SolidBounds> boundsOfSolids(const Scene& scene, const QList<ShapeId>& shapes);

} // namespace steradian::app
