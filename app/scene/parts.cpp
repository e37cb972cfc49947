#include "scene/parts.h"

#include "scene/kind.h"

#include <algorithm>

namespace steradian::app {
namespace {

/// A part, with the indices of its source and of the shape that gave it.
struct GivenPart {
    Part part;
    qsizetype source;
    qsizetype giver;
    /// How many parts were given before it.
    std::size_t turn;
};

std::vector<GivenPart> partsByRank(const Scene& scene) {
    std::vector<GivenPart> given;
    for (qsizetype giver = 0; giver < scene.shapes.size(); ++giver) {
        const Shape& shape = scene.shapes[giver];
        for (Part& part : shape.kind().partsOf(scene, shape)) {
            const qsizetype source = part.key.source == shape.id ? giver : scene.indexOf(part.key.source);
            given.push_back({std::move(part), source, giver, given.size()});
        }
    }
    // A shape's own parts come before the copies that others make of them.
    const auto rankOf = [](const GivenPart& each) {
        return std::tuple(each.source, each.giver != each.source, each.turn);
    };
    std::sort(given.begin(), given.end(),
              [&](const GivenPart& a, const GivenPart& b) { return rankOf(a) < rankOf(b); });
    return given;
}

std::optional<SolidBounds> boundsIfAny(const std::vector<Solid>& solids) {
    return solids.empty() ? std::nullopt : std::optional(boundsOfAll(solids));
}

} // namespace

SceneParts::SceneParts(const Scene& scene) {
    for (GivenPart& given : partsByRank(scene)) {
        const std::size_t index = m_indices.value(given.part.key, m_solids.size());
        if (index == m_solids.size()) {
            m_indices.insert(given.part.key, index);
            m_keys.push_back(std::move(given.part.key));
            m_sides.push_back(given.part.side);
            m_solids.push_back(std::move(given.part.solid));
        }
        m_indicesOfShapes[scene.shapes[given.giver].id].push_back(index);
    }
    for (std::vector<std::size_t>& indices : m_indicesOfShapes) {
        std::sort(indices.begin(), indices.end());
        indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
    }
}

std::optional<std::size_t> SceneParts::indexOf(const PartKey& key) const {
    const auto found = m_indices.constFind(key);
    return found == m_indices.cend() ? std::nullopt : std::optional(*found);
}

std::span<const std::size_t> SceneParts::indicesOf(const ShapeId& shape) const {
    const auto found = m_indicesOfShapes.constFind(shape);
    return found == m_indicesOfShapes.cend() ? std::span<const std::size_t>() : *found;
}

std::optional<SolidBounds> boundsOfSolids(const Scene& scene) {
    return boundsIfAny(SceneParts(scene).solids());
}

std::optional<SolidBounds> boundsOfSolids(const Scene& scene, const QList<ShapeId>& shapes) {
    const SceneParts parts(scene);
    std::vector<Solid> solids;
    for (const ShapeId& shape : shapes) {
        for (const std::size_t index : parts.indicesOf(shape)) {
            solids.push_back(parts.solids()[index]);
        }
    }
    return boundsIfAny(solids);
}

} // namespace steradian::app
