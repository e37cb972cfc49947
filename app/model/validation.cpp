#include "model/validation.h"

#include "text/limits.h"
#include "text/number_text.h"
#include "text/overloaded.h"
#include "text/problem.h"
#include "text/text.h"

#include <QHash>

namespace steradian::app {
namespace {

std::optional<QString> rangeFault(const QString& what, Angle angle, Angle low, Angle high) {
    if (angle >= low && angle <= high) {
        return std::nullopt;
    }
    const auto shown = [&](Angle value) { return exactAngleText(value.convertedTo(angle.unit())); };
    return Text::tr("the %1 must be from %2 to %3, not %4").arg(what, shown(low), shown(high), shown(angle));
}

std::optional<QString> coordinatesFault(const Coordinates& coordinates) {
    if (const auto* vector = std::get_if<Vec3>(&coordinates)) {
        return Direction::of(*vector) ? std::nullopt : std::optional(Text::tr("a zero vector has no direction"));
    }
    const Angle latitude = std::get<LonLat>(coordinates).lat;
    return magnitude(latitude) <= quarterTurn
               ? std::nullopt
               : rangeFault(Text::tr("latitude"), latitude, -quarterTurn, quarterTurn);
}

void reject(const ShapeId& id, const QString& key, const std::optional<QString>& fault) {
    if (fault) {
        throw Problem(placeOf(id, key), *fault);
    }
}

/// Follows every `of`, once, to find missing shapes, cycles and excessive depth.
class Nesting {
public:
    explicit Nesting(const Scene& scene) {
        for (const Shape& shape : scene.shapes) {
            if (m_shapes.contains(shape.id)) {
                reject(shape.id, "id", Text::tr("two shapes have this id"));
            }
            m_shapes.insert(shape.id, &shape);
        }
    }

    int depthOf(const Shape& shape) {
        if (const auto known = m_depths.constFind(shape.id); known != m_depths.constEnd()) {
            return *known;
        }
        if (const qsizetype start = m_path.indexOf(shape.id); start >= 0) {
            const QStringList cycle = m_path.mid(start) << shape.id;
            reject(shape.id, "of",
                   Text::tr("it is made from itself, in the cycle %1").arg(inQuotes(cycle.join(" → "))));
        }
        m_path.append(shape.id);
        int depth = 0;
        for (const ShapeId& operand : shape.operands) {
            if (!m_shapes.contains(operand)) {
                reject(shape.id, "of", Text::tr("there is no shape with the id %1").arg(inQuotes(operand)));
            }
            depth = std::max(depth, 1 + depthOf(*m_shapes.value(operand)));
        }
        m_path.removeLast();
        if (depth > limits::nesting) {
            reject(shape.id, "of", Text::tr("shapes are nested deeper than the limit of %1").arg(limits::nesting));
        }
        m_depths.insert(shape.id, depth);
        return depth;
    }

private:
    QHash<ShapeId, const Shape*> m_shapes;
    QHash<ShapeId, int> m_depths;
    QStringList m_path;
};

void requireOperands(const Shape& shape, bool isRightCount, const QString& rule) {
    if (!isRightCount) {
        reject(shape.id, "of", Text::tr("%1, but this lists %2").arg(rule).arg(shape.operands.size()));
    }
}

void validateGeometry(const Scene& scene, const Shape& shape) {
    const auto checkCone = [&](const ConeShape& cone) {
        reject(shape.id, "axis", coordinatesFault(cone.axis));
        reject(shape.id, "halfAngle", rangeFault(Text::tr("half-angle"), cone.halfAngle, Angle(), halfTurn));
    };
    const auto checkSegment = [&](const SegmentShape& segment) {
        const QString rule = Text::tr("a segment is of one cone");
        requireOperands(shape, shape.operands.size() == 1, rule);
        if (!scene.shape(shape.operands[0]).is<ConeShape>()) {
            reject(shape.id, "of", Text::tr("%1, but %2 is not a cone").arg(rule, inQuotes(shape.operands[0])));
        }
        reject(shape.id, "gamma", rangeFault(Text::tr("tilt γ"), segment.gamma, -quarterTurn, quarterTurn));
    };
    const auto checkPolygon = [&](const PolygonShape& polygon) {
        for (qsizetype index = 0; index < polygon.vertices.size(); ++index) {
            if (const auto fault = coordinatesFault(polygon.vertices[index])) {
                reject(shape.id, Text::tr("vertices, item %1").arg(index + 1), fault);
            }
        }
    };
    const auto checkCurve = [&](const CurveShape& curve) {
        reject(shape.id, "axis", coordinatesFault(curve.axis));
    };
    const auto checkCombination = [&](const CombinedShape& combined) {
        if (combined.operation == Operation::Complement) {
            requireOperands(shape, shape.operands.size() == 1, Text::tr("a complement is of one shape"));
        } else {
            requireOperands(shape, shape.operands.size() >= 2, Text::tr("this type is of two or more shapes"));
        }
    };
    std::visit(Overloaded{checkCone, checkSegment, checkPolygon, checkCurve, checkCombination}, shape.geometry);
}

} // namespace

QString placeOf(const ShapeId& id, const QString& key) {
    return Text::tr("shape %1, %2").arg(inQuotes(id), key);
}

void validate(const Coordinates& coordinates, const QString& place) {
    if (const auto fault = coordinatesFault(coordinates)) {
        throw Problem(place, *fault);
    }
}

void validate(const Scene& scene) {
    if (scene.shapes.size() > limits::shapes) {
        throw Problem(Text::tr("a scene holds no more than the limit of %1 shapes").arg(countText(limits::shapes)));
    }
    Nesting nesting(scene);
    qsizetype vertices = 0;
    for (const Shape& shape : scene.shapes) {
        nesting.depthOf(shape);
        if (const auto* polygon = std::get_if<PolygonShape>(&shape.geometry)) {
            vertices += polygon->vertices.size();
        }
        if (vertices > limits::vertices) {
            reject(
                shape.id, "vertices",
                Text::tr("a scene holds no more than the limit of %1 vertices").arg(countText(limits::vertices)));
        }
    }
    for (const Shape& shape : scene.shapes) {
        validateGeometry(scene, shape);
    }
}

} // namespace steradian::app
