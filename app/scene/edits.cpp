#include "scene/edits.h"

#include "scene/palette.h"
#include "scene/resolve.h"
#include "scene/scene_source.h"

#include <QSet>

#include <algorithm>

namespace steradian::app {
namespace {

/// For adding many, with one look through the scene.
class ShapeAdder {
public:
    explicit ShapeAdder(Scene& scene) : m_scene(scene), m_colours(scene) { scene.reindex(); }

    ShapeId add(const Geometry& geometry, const QList<ShapeId>& operands) {
        Shape shape{freeId(geometry.kind()), QString(), m_colours.next(geometry.kind(), m_scene, operands),
                    geometry, operands};
        shape.name = shape.kind().defaultName(m_scene, shape);
        m_scene.append(shape);
        return shape.id;
    }

private:
    ShapeId freeId(const Kind& kind) {
        const QString& letters = kind.traits().idLetters;
        for (qsizetype& attempt = m_attempts[&kind];; ++attempt) {
            const qsizetype round = attempt / letters.size();
            ShapeId id = letters[attempt % letters.size()] + (round == 0 ? QString() : QString::number(round + 1));
            if (!m_scene.index.contains(id)) {
                return id;
            }
        }
    }

    Scene& m_scene;
    ColourChooser m_colours;
    QHash<const Kind*, qsizetype> m_attempts;
};

/// The other shapes, operands first, that `follows(shape, count)` adds, given how many of its operands are reached.
template <typename Follows>
QList<ShapeId> reachedFrom(const Scene& scene, const QList<ShapeId>& ids, const Follows& follows) {
    QSet<ShapeId> reached(ids.begin(), ids.end());
    QList<ShapeId> others;
    for (const qsizetype index : scene.operandsFirst()) {
        const Shape& shape = scene.shapes[index];
        const qsizetype count = std::count_if(shape.operands.begin(), shape.operands.end(),
                                              [&](const ShapeId& id) { return reached.contains(id); });
        if (count > 0 && !reached.contains(shape.id) && follows(shape, count)) {
            reached.insert(shape.id);
            others.append(shape.id);
        }
    }
    return others;
}

} // namespace

ShapeId addShape(Scene& scene, const Geometry& geometry, const QList<ShapeId>& operands) {
    return ShapeAdder(scene).add(geometry, operands);
}

QList<ShapeId> addShapes(Scene& scene, const QList<Geometry>& geometries) {
    ShapeAdder adder(scene);
    QList<ShapeId> ids;
    for (const Geometry& geometry : geometries) {
        ids << adder.add(geometry, {});
    }
    return ids;
}

Angle roundedAt(Angle angle, Angle scale, AngleUnit unit) {
    const double perUnit = std::pow(10, 1 - std::floor(std::log10(scale.in(unit))));
    return {std::round(angle.in(unit)*perUnit) / perUnit, unit};
}

QList<ShapeId> duplicateShapes(Scene& scene, const QList<ShapeId>& ids, const VisibleArea& area) {
    const Rotation aside(area.centre,
                         Pose::facingNorth(area.centre).turned(Angle::degrees(-120)).ahead(area.reach / 6));
    ShapeAdder adder(scene);
    QList<ShapeId> copies;
    for (const ShapeId& id : ids) {
        Shape copy = scene.shape(id);
        copy.kind().moveAside(copy, aside, area.unit);
        const ShapeId& added = copies.emplace_back(adder.add(copy.geometry, copy.operands));
        // Where it has not been moved aside, it follows the same variables.
        scene.shape(added).expressions = copy.expressions;
        releaseMovedNumbers(scene, added);
        if (copy.name != copy.id) {
            scene.shape(added).name = Text::tr("%1 copy").arg(copy.name);
        }
    }
    return copies;
}

QList<ShapeId> dependantsOf(const Scene& scene, const QList<ShapeId>& ids) {
    return reachedFrom(scene, ids, [](const Shape&, qsizetype) { return true; });
}

QList<ShapeId> lostWith(const Scene& scene, const QList<ShapeId>& ids) {
    return reachedFrom(scene, ids, [](const Shape& shape, qsizetype lost) {
        const KindTraits& traits = shape.kind().traits();
        const bool isCollection =
            traits.isAssembly || (traits.coversOperands && shape.operands.size() > fewOperands);
        return !isCollection || shape.operands.size() - lost < traits.operands.least;
    });
}

void removeShapes(Scene& scene, const QList<ShapeId>& ids) {
    const QList<ShapeId> all = ids + lostWith(scene, ids);
    const QSet doomed(all.begin(), all.end());
    scene.shapes.removeIf([&](const Shape& shape) { return doomed.contains(shape.id); });
    for (Shape& shape : scene.shapes) {
        shape.operands.removeIf([&](const ShapeId& id) { return doomed.contains(id); });
    }
    if (std::optional<SceneSource> source = scene.observer.source) {
        source->shapes.removeIf([&](const ShapeId& id) { return doomed.contains(id); });
        setSource(scene, source->shapes.isEmpty() ? std::nullopt : source);
    }
}

void keepingDefaultNames(Scene& scene, const std::function<void()>& change) {
    QList<std::pair<ShapeId, QString>> unnamed;
    for (const qsizetype index : scene.operandsFirst()) {
        const Shape& shape = scene.shapes.at(index);
        if (!shape.operands.isEmpty() && shape.name == shape.kind().defaultName(scene, shape)) {
            unnamed.emplace_back(shape.id, shape.name);
        }
    }
    change();
    for (const auto& [id, name] : std::as_const(unnamed)) {
        if (Shape& shape = scene.shape(id); shape.name == name) {
            shape.name = shape.kind().defaultName(scene, shape);
        }
    }
}

void renameShape(Scene& scene, const ShapeId& id, const QString& name) {
    keepingDefaultNames(scene, [&] {
        Shape& shape = scene.shape(id);
        shape.name = name.trimmed().isEmpty() ? shape.kind().defaultName(scene, shape) : name.trimmed();
    });
}

void setOperand(Scene& scene, const ShapeId& id, qsizetype position, const ShapeId& operand) {
    keepingDefaultNames(scene, [&] {
        QList<ShapeId>& operands = scene.shape(id).operands;
        // Choosing another of its operands swaps the two.
        operands.swapItemsAt(position, operands.contains(operand) ? operands.indexOf(operand) : position);
        operands[position] = operand;
    });
}

QList<ShapeId> possibleOperands(const Scene& scene, const Shape& shape) {
    const OperandRule& rule = shape.kind().traits().operands;
    const QList<ShapeId> users = dependantsOf(scene, {shape.id}) << shape.id;
    const QSet barred(users.begin(), users.end());
    QList<ShapeId> ids;
    for (const Shape& other : scene.shapes) {
        if (!barred.contains(other.id) && rule.allows(other.kind())) {
            ids.append(other.id);
        }
    }
    return ids;
}

} // namespace steradian::app
