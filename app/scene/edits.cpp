#include "scene/edits.h"

#include "scene/palette.h"
#include "scene/resolve.h"

#include <QSet>

#include <algorithm>

namespace steradian::app {
namespace {

ShapeId freeId(const Scene& scene, const Kind& kind) {
    const QString& letters = kind.traits().idLetters;
    for (qsizetype attempt = 0;; ++attempt) {
        const qsizetype round = attempt / letters.size();
        ShapeId id = letters[attempt % letters.size()] + (round == 0 ? QString() : QString::number(round + 1));
        if (!scene.has(id)) {
            return id;
        }
    }
}

} // namespace

ShapeId addShape(Scene& scene, const Geometry& geometry, const QList<ShapeId>& operands) {
    Shape shape{freeId(scene, geometry.kind()), QString(), colourForNew(scene, geometry.kind()), geometry,
                operands};
    shape.name = shape.kind().defaultName(scene, shape);
    scene.shapes.append(shape);
    return shape.id;
}

Angle roundedAt(Angle angle, Angle scale, AngleUnit unit) {
    const double perUnit = std::pow(10, 1 - std::floor(std::log10(scale.in(unit))));
    return {std::round(angle.in(unit)*perUnit) / perUnit, unit};
}

ShapeId duplicateShape(Scene& scene, const ShapeId& id, const VisibleArea& area) {
    Shape copy = scene.shape(id);
    const Rotation aside(area.centre,
                         Pose::facingNorth(area.centre).turned(Angle::degrees(-120)).ahead(area.reach / 6));
    copy.kind().moveAside(copy, aside, area.unit);
    ShapeId added = addShape(scene, copy.geometry, copy.operands);
    // Where it has not been moved aside, it follows the same variables.
    scene.shape(added).expressions = copy.expressions;
    releaseMovedNumbers(scene, added);
    if (copy.name != copy.id) {
        scene.shape(added).name = Text::tr("%1 copy").arg(copy.name);
    }
    return added;
}

QList<ShapeId> dependantsOf(const Scene& scene, const QList<ShapeId>& ids) {
    QSet<ShapeId> reached(ids.begin(), ids.end());
    QList<ShapeId> dependants;
    for (const qsizetype index : scene.operandsFirst()) {
        const Shape& shape = scene.shapes[index];
        if (!reached.contains(shape.id) && std::any_of(shape.operands.begin(), shape.operands.end(),
                                                       [&](const ShapeId& id) { return reached.contains(id); })) {
            reached.insert(shape.id);
            dependants.append(shape.id);
        }
    }
    return dependants;
}

void removeShapes(Scene& scene, const QList<ShapeId>& ids) {
    const QList<ShapeId> doomed = ids + dependantsOf(scene, ids);
    scene.shapes.removeIf([&](const Shape& shape) { return doomed.contains(shape.id); });
}

void keepingDefaultNames(Scene& scene, const std::function<void()>& change) {
    QList<ShapeId> unnamed;
    for (const qsizetype index : scene.operandsFirst()) {
        const Shape& shape = scene.shapes.at(index);
        if (!shape.operands.isEmpty() && shape.name == shape.kind().defaultName(scene, shape)) {
            unnamed.append(shape.id);
        }
    }
    change();
    for (const ShapeId& id : unnamed) {
        Shape& shape = scene.shape(id);
        shape.name = shape.kind().defaultName(scene, shape);
    }
}

void renameShape(Scene& scene, const ShapeId& id, const QString& name) {
    const auto rename = [&] {
        Shape& shape = scene.shape(id);
        shape.name = name.trimmed().isEmpty() ? shape.kind().defaultName(scene, shape) : name.trimmed();
    };
    keepingDefaultNames(scene, rename);
    rename(); // Its own name may have been a default one.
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
    const Kind* allowed = shape.kind().traits().operands.kind;
    const QList<ShapeId> barred = dependantsOf(scene, {shape.id}) << shape.id;
    QList<ShapeId> ids;
    for (const Shape& other : scene.shapes) {
        if (!barred.contains(other.id) && (allowed == nullptr || &other.kind() == allowed)) {
            ids.append(other.id);
        }
    }
    return ids;
}

} // namespace steradian::app
