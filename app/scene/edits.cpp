#include "scene/edits.h"

#include "scene/grouping.h"
#include "scene/observer.h"
#include "scene/palette.h"
#include "scene/regrouping.h"
#include "scene/resolve.h"
#include "scene/scene_source.h"

#include <QRegularExpression>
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

/// Numbers the copies of shapes: those of "Leg" and of "Leg 2" are "Leg 3" and so on.
class CopyNamer {
public:
    explicit CopyNamer(const Scene& scene) {
        for (const Shape& shape : scene.shapes) {
            m_names << shape.name;
        }
    }

    QString next(const QString& name) {
        static const QRegularExpression numbered(R"(^(.+) (\d{1,6})$)");
        const QRegularExpressionMatch match = numbered.match(name);
        // A large number may be a part of the name, as in "Cs 137".
        const bool isNumbered =
            match.hasMatch() && (match.capturedLength(2) <= 2 || m_names.contains(match.captured(1)));
        const QString stem = isNumbered ? match.captured(1) : name;
        int& number = m_lastNumbers[stem];
        number = std::max(number, isNumbered ? match.captured(2).toInt() : 1);
        QString copy = name;
        while (m_names.contains(copy)) {
            copy = stem + u' ' + QString::number(++number);
        }
        m_names << copy;
        return copy;
    }

private:
    QSet<QString> m_names;
    QHash<QString, int> m_lastNumbers;
};

/// Adds a copy of each shape where it is, and in the same group. Returns the copies by the ids of their originals.
QHash<ShapeId, ShapeId> addCopies(Scene& scene, const QSet<ShapeId>& originals) {
    const Scene before = scene;
    const Grouping grouping(before);
    ShapeAdder adder(scene);
    CopyNamer namer(before);
    QHash<ShapeId, ShapeId> copies;
    for (const qsizetype index : before.operandsFirst()) {
        const Shape& original = before.shapes[index];
        if (!originals.contains(original.id)) {
            continue;
        }
        QList<ShapeId> operands = original.operands;
        if (original.kind().traits().isAssembly) {
            std::transform(operands.begin(), operands.end(), operands.begin(),
                           [&](const ShapeId& id) { return copies[id]; });
        }
        copies[original.id] = adder.add(original.geometry, operands);
        Shape& copy = scene.shapes.last();
        copy.expressions = original.expressions;
        const bool isUnnamed =
            original.name == original.id ||
            (original.kind().traits().isAssembly && original.name == original.kind().defaultName(before, original));
        copy.name = isUnnamed ? copy.name : namer.next(original.name);
        if (const ShapeId group = grouping.groupOf(original.id); !group.isEmpty() && !originals.contains(group)) {
            scene.shape(group).operands << copies[original.id];
        }
    }
    return copies;
}

/// Where surfaces coincide the later solid is seen, so copies must be in the order of their originals.
void orderAsOriginals(Scene& scene, const QHash<ShapeId, ShapeId>& copies) {
    QHash<ShapeId, qsizetype> ranks;
    for (const auto& [original, copy] : copies.asKeyValueRange()) {
        ranks[copy] = scene.indexOf(original);
    }
    std::sort(scene.shapes.end() - copies.size(), scene.shapes.end(),
              [&](const Shape& one, const Shape& other) { return ranks.value(one.id) < ranks.value(other.id); });
    scene.reindex();
}

/// Returns the shapes, and all members of those that are groups.
QList<ShapeId> withMembers(const Scene& scene, QList<ShapeId> ids) {
    const Grouping grouping(scene);
    const QSet given(ids.begin(), ids.end());
    for (const Shape& shape : scene.shapes) {
        const QList<ShapeId> groups = grouping.groupsAround(shape.id);
        if (std::any_of(groups.begin(), groups.end(), [&](const ShapeId& id) { return given.contains(id); })) {
            ids << shape.id;
        }
    }
    return ids;
}

/// An original that is in a group only through an array must be listed there if it is to outlive that array.
void listOriginals(Scene& scene, const QList<ShapeId>& doomed) {
    const Scene before = scene;
    const Grouping grouping(before);
    for (const ShapeId& id : doomed) {
        const Shape& shape = before.shape(id);
        if (shape.kind().traits().isAssembly && !shape.kind().carriesOperands()) {
            const ShapeId& original = shape.operands.first();
            if (const ShapeId group = grouping.groupOf(original);
                !group.isEmpty() && !scene.shape(group).operands.contains(original)) {
                scene.shape(group).operands << original;
            }
        }
    }
}

/// Returns the other shapes that are left with too few operands when these go.
QList<ShapeId> orphanedBy(const Scene& scene, const QList<ShapeId>& ids) {
    return reachedFrom(scene, ids, [](const Shape& shape, qsizetype lost) {
        const KindTraits& traits = shape.kind().traits();
        const bool isCollection =
            traits.isAssembly || (traits.coversOperands && shape.operands.size() > fewOperands);
        return !isCollection || shape.operands.size() - lost < traits.operands.least;
    });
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
    scene.reindex();
    QList<ShapeId> placed = ids;
    placed.removeIf([&](const ShapeId& id) { return !scene.shape(id).kind().traits().hasParts(); });
    const QList<ShapeId> ingredients = scene.withIngredients(placed);
    // Several solids stay together, and look as they did.
    const QSet together = ingredients.size() > 1 ? QSet(ingredients.begin(), ingredients.end()) : QSet<ShapeId>();
    const Vec3 step = together.isEmpty() ? Vec3{} : clearSteps({}, scene, placed).front();

    QHash<ShapeId, ShapeId> copies;
    keepingDefaultNames(scene, [&] { copies = addCopies(scene, together + QSet(ids.begin(), ids.end())); });
    orderAsOriginals(scene, copies);
    const auto copiesOf = [&](QList<ShapeId> originals) {
        std::transform(originals.begin(), originals.end(), originals.begin(),
                       [&](const ShapeId& id) { return copies[id]; });
        return originals;
    };
    if (!together.isEmpty()) {
        shiftShapes(scene, copiesOf(placed), step, area.unit);
    }
    const Rotation aside(area.centre,
                         Pose::facingNorth(area.centre).turned(Angle::degrees(-120)).ahead(area.reach / 6));
    for (const auto& [original, id] : copies.asKeyValueRange()) {
        Shape& copy = scene.shape(id);
        if (together.contains(original)) {
            copy.colour = scene.shape(original).colour;
            copy.visible = scene.shape(original).visible || ids.contains(original);
        } else {
            copy.kind().moveAside(copy, aside, area.unit);
        }
        // Where it has not been moved aside, it follows the same variables.
        releaseMovedNumbers(scene, id);
    }
    return copiesOf(ids);
}

QList<ShapeId> dependantsOf(const Scene& scene, const QList<ShapeId>& ids) {
    return reachedFrom(scene, ids, [](const Shape&, qsizetype) { return true; });
}

QList<ShapeId> lostWith(const Scene& scene, const QList<ShapeId>& ids) {
    Scene listed = scene;
    listed.reindex();
    listOriginals(listed, ids);
    return orphanedBy(listed, withMembers(listed, ids));
}

void removeShapes(Scene& scene, const QList<ShapeId>& ids) {
    scene.reindex();
    const QList<ShapeId> all = withMembers(scene, ids) + lostWith(scene, ids);
    const QSet doomed(all.begin(), all.end());
    const QList<ShapeId> inSource = scene.withIngredients(scene.observer.source.value_or(SceneSource()).shapes);
    if (doomed.intersects({inSource.begin(), inSource.end()})) {
        releaseDerivedPlaces(scene); // They were taken from a centroid that is about to move.
    }
    keepingDefaultNames(scene, [&] {
        listOriginals(scene, ids);
        scene.shapes.removeIf([&](const Shape& shape) { return doomed.contains(shape.id); });
        for (Shape& shape : scene.shapes) {
            shape.operands.removeIf([&](const ShapeId& id) { return doomed.contains(id); });
        }
    });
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
    scene.reindex();
    for (const auto& [id, name] : std::as_const(unnamed)) {
        if (scene.index.contains(id) && scene.shape(id).name == name) {
            Shape& shape = scene.shape(id);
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

QString setOperand(Scene& scene, const ShapeId& id, qsizetype position, const ShapeId& operand) {
    QList<ShapeId> operands = scene.shape(id).operands;
    // Choosing another of its operands swaps the two.
    operands.swapItemsAt(position, operands.contains(operand) ? operands.indexOf(operand) : position);
    operands[position] = operand;
    return setOperands(scene, id, operands);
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
