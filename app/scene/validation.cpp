#include "scene/validation.h"

#include "scene/grouping.h"
#include "text/limits.h"
#include "text/number_text.h"
#include "text/problem.h"
#include "text/text.h"

namespace steradian::app {
namespace {

void reject(const ShapeId& id, const QString& key, const std::optional<QString>& fault) {
    if (fault) {
        throw Problem(ProblemCode::BadShape, placeOf(id, key), *fault);
    }
}

/// Follows every `of`, once, to find missing shapes, cycles and excessive depth.
class Nesting {
public:
    explicit Nesting(const Scene& scene) : m_scene(scene), m_depths(scene.shapes.size(), unknown) {
        m_scene.reindex();
        for (qsizetype index = 0; m_scene.index.hasDuplicates(); ++index) {
            if (m_scene.indexOf(scene.shapes[index].id) != index) {
                reject(scene.shapes[index].id, "id", Text::tr("two shapes have this id"));
            }
        }
    }

    int depthOf(qsizetype index) {
        const Shape& shape = m_scene.shapes.at(index);
        if (shape.operands.isEmpty() || m_depths[index] != unknown) {
            return std::max(0, m_depths[index]);
        }
        if (m_path.size() > mostFollowed) {
            rejectDepth(m_path.first());
        }
        if (const qsizetype start = m_path.indexOf(shape.id); start >= 0) {
            const QStringList cycle = m_path.mid(start) << shape.id;
            reject(shape.id, "of",
                   Text::tr("it is made from itself, in the cycle %1").arg(inQuotes(cycle.join(" → "))));
        }
        m_path.append(shape.id);
        int depth = 0;
        for (const ShapeId& operand : shape.operands) {
            const qsizetype place = m_scene.indexOf(operand);
            if (place < 0) {
                reject(shape.id, "of", Text::tr("there is no shape with the id %1").arg(inQuotes(operand)));
            }
            depth = std::max(depth, 1 + depthOf(place));
        }
        m_path.removeLast();
        if (depth > limits::nesting) {
            rejectDepth(shape.id);
        }
        return m_depths[index] = depth;
    }

private:
    static constexpr int unknown = -1;
    /// Far enough to name a long cycle, and not so far that the stack runs out.
    static constexpr qsizetype mostFollowed = 1000;

    static void rejectDepth(const ShapeId& id) {
        reject(id, "of", Text::tr("shapes are nested deeper than the limit of %1").arg(limits::nesting));
    }

    Scene m_scene;
    QList<int> m_depths;
    QStringList m_path;
};

void validateOperands(const Scene& scene, const Shape& shape) {
    const OperandRule& rule = shape.kind().traits().operands;
    if (shape.operands.size() < rule.least || shape.operands.size() > rule.most) {
        reject(shape.id, "of", Text::tr("%1, but this lists %2").arg(rule.text).arg(shape.operands.size()));
    }
    for (const ShapeId& operand : shape.operands) {
        if (!rule.allows(scene.shape(operand).kind())) {
            reject(
                shape.id, "of",
                rule.kind != nullptr
                    ? Text::tr("%1, but %2 is not a %3").arg(rule.text, inQuotes(operand), rule.kind->traits().type)
                    : Text::tr("%1, but %2 is none of those").arg(rule.text, inQuotes(operand)));
        }
    }
}

} // namespace

void requireShapesWithinLimit(qsizetype shapes) {
    if (shapes > limits::shapes) {
        throw Problem(ProblemCode::OverLimit,
                      Text::tr("a scene holds no more than the limit of %1 shapes").arg(countText(limits::shapes)));
    }
}

std::optional<QString> vertexLimitFault(qsizetype vertices) {
    if (vertices <= limits::vertices) {
        return std::nullopt;
    }
    return Text::tr("a scene holds no more than the limit of %1 vertices").arg(countText(limits::vertices));
}

std::optional<QString> triangleLimitFault(qsizetype triangles) {
    if (triangles <= limits::triangles) {
        return std::nullopt;
    }
    return Text::tr("a scene holds no more than the limit of %1 triangles").arg(countText(limits::triangles));
}

void validateStructure(const Scene& scene) {
    requireShapesWithinLimit(scene.shapes.size());
    requireCataloguesWithinLimits(scene.catalogues);
    Nesting nesting(scene);
    qsizetype vertices = 0;
    qsizetype triangles = 0;
    for (qsizetype index = 0; index < scene.shapes.size(); ++index) {
        const Shape& shape = scene.shapes[index];
        nesting.depthOf(index);
        triangles += shape.kind().triangleCount(shape);
        reject(shape.id, "faces", triangleLimitFault(triangles));
        vertices += shape.kind().vertexCount(shape);
        reject(shape.id, "vertices", vertexLimitFault(vertices));
    }
    for (const Shape& shape : scene.shapes) {
        validateOperands(scene, shape);
    }
    std::ignore = Grouping(scene);
}

} // namespace steradian::app
