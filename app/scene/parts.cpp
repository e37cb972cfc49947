#include "scene/parts.h"

#include "scene/grouping.h"
#include "text/limits.h"

#include <QSet>

#include <algorithm>
#include <numeric>

namespace steradian::app {
namespace {

/// Makes the parts of one shape after another, and counts the copies before they are made.
class PartMaker {
public:
    explicit PartMaker(const Scene& scene) : m_scene(scene), m_grouping(scene), m_shapes(scene.shapes.size()) {}

    /// Its operands must have been added.
    void add(const Shape& shape) {
        std::vector<std::size_t> own;
        for (const ShapeId& operand : shape.operands) {
            const std::vector<std::size_t>& shared = ofShapes[operand];
            own.insert(own.end(), shared.begin(), shared.end());
        }
        // A group may list both a solid and an array of it.
        std::sort(own.begin(), own.end());
        own.erase(std::unique(own.begin(), own.end()), own.end());
        std::vector<const Part*> ofOperands(own.size());
        std::transform(own.begin(), own.end(), ofOperands.begin(),
                       [this](std::size_t part) { return &parts[part]; });
        countCopies(shape, ofOperands);
        for (Part& part : shape.kind().partsOf(shape, m_grouping.frameOf(shape.id), ofOperands)) {
            requireWithinReach(shape, part.solid.centre);
            own.push_back(parts.size());
            parts.push_back(std::move(part));
        }
        ofShapes[shape.id] = std::move(own);
    }

    std::vector<Part> parts;
    QHash<ShapeId, std::vector<std::size_t>> ofShapes;

private:
    void countCopies(const Shape& shape, std::span<const Part* const> originals) {
        const qsizetype copies = shape.kind().copyCount(shape);
        if (copies == 0) {
            return;
        }
        if (!m_triangles) {
            m_triangles = std::transform_reduce(m_scene.shapes.begin(), m_scene.shapes.end(), qsizetype{0},
                                                std::plus(), trianglesIn);
        }
        m_shapes += copies * std::ssize(originals);
        for (const Part* part : originals) {
            *m_triangles += copies * trianglesIn(m_scene.shape(part->key.source));
        }
        const auto refuse = [&](const QString& cause, qsizetype count, qsizetype limit) {
            if (count > limit) {
                throw Problem(ProblemCode::OverLimit, placeOf(shape.id, "count"),
                              cause.arg(countText(count), countText(limit)));
            }
        };
        refuse(Text::tr("with these copies the scene would hold %1 shapes, and the limit is %2"), m_shapes,
               limits::shapes);
        refuse(Text::tr("with these copies the scene would hold %1 triangles, and the limit is %2"), *m_triangles,
               limits::triangles);
    }

    static qsizetype trianglesIn(const Shape& shape) { return shape.kind().triangleCount(shape); }

    static void requireWithinReach(const Shape& shape, const Vec3& centre) {
        if (std::max({std::abs(centre.x), std::abs(centre.y), std::abs(centre.z)}) > greatestLength) {
            throw Problem(
                ProblemCode::OverLimit, placeOf(shape.id, shape.operands.isEmpty() ? "centre" : "step"),
                Text::tr("a solid would lie past the limit of %1 for a length").arg(exactText(greatestLength)));
        }
    }

    const Scene& m_scene;
    Grouping m_grouping;
    qsizetype m_shapes;
    /// They are counted when the first copy is made.
    std::optional<qsizetype> m_triangles;
};

std::optional<SolidBounds> boundsIfAny(const std::vector<Solid>& solids) {
    return solids.empty() ? std::nullopt : std::optional(boundsOfAll(solids));
}

} // namespace

SceneParts::SceneParts(const Scene& scene) {
    gather(scene, scene.operandsFirst());
}

SceneParts::SceneParts(const Scene& scene, const QList<ShapeId>& shapes) {
    const QList<ShapeId> ingredients = scene.withIngredients(shapes);
    const QSet needed(ingredients.begin(), ingredients.end());
    QList<qsizetype> order = scene.operandsFirst();
    order.removeIf([&](qsizetype index) { return !needed.contains(scene.shapes[index].id); });
    for (const qsizetype index : std::as_const(order)) {
        scene.shapes[index].validate();
    }
    gather(scene, order);
}

void SceneParts::gather(const Scene& scene, const QList<qsizetype>& operandsFirst) {
    PartMaker made(scene);
    for (const qsizetype index : operandsFirst) {
        if (const Shape& shape = scene.shapes[index]; shape.kind().traits().hasParts()) {
            made.add(shape);
        }
    }
    // An original is made before its copies, and so ranks before them.
    std::vector<std::pair<qsizetype, std::size_t>> ranks;
    ranks.reserve(made.parts.size());
    for (const Part& part : made.parts) {
        ranks.emplace_back(scene.indexOf(part.key.source), ranks.size());
    }
    std::sort(ranks.begin(), ranks.end());
    std::vector<std::size_t> indices(ranks.size());
    for (const auto& [source, turn] : ranks) {
        Part& part = made.parts[turn];
        indices[turn] = m_solids.size();
        m_indices.insert(part.key, m_solids.size());
        m_keys.push_back(std::move(part.key));
        m_copiers.push_back(std::move(part.copier));
        m_sides.push_back(part.side);
        m_solids.push_back(std::move(part.solid));
    }
    m_indicesOfShapes = std::move(made.ofShapes);
    for (std::vector<std::size_t>& own : m_indicesOfShapes) {
        std::transform(own.begin(), own.end(), own.begin(), [&](std::size_t turn) { return indices[turn]; });
        std::sort(own.begin(), own.end());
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
    const SceneParts parts(scene, shapes);
    std::vector<Solid> solids;
    for (const ShapeId& shape : shapes) {
        for (const std::size_t index : parts.indicesOf(shape)) {
            solids.push_back(parts.solids()[index]);
        }
    }
    return boundsIfAny(solids);
}

} // namespace steradian::app
