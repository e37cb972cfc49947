#include "kinds/assembly/assembly_edits.h"

#include "kinds/solid/solid.h"
#include "scene/edits.h"
#include "scene/grouping.h"
#include "scene/observer.h"
#include "scene/regrouping.h"
#include "scene/scene_source.h"
#include "scene/variables.h"

#include <QSet>

namespace steradian::app {
namespace {

/// Returns the shapes without those that another of them is made from.
QList<ShapeId> outermostOf(const Scene& scene, QList<ShapeId> ids) {
    QList<ShapeId> operands;
    for (const ShapeId& id : std::as_const(ids)) {
        operands += scene.shape(id).operands;
    }
    operands = scene.withIngredients(operands);
    const QSet inner(operands.begin(), operands.end());
    ids.removeIf([&](const ShapeId& id) { return inner.contains(id); });
    return ids;
}

/// Returns the shapes, and the original of each array among them, which must be in that array's group.
QList<ShapeId> withOriginals(const Scene& scene, QList<ShapeId> ids) {
    for (qsizetype index = 0; index < ids.size(); ++index) {
        if (const Shape& shape = scene.shape(ids[index]); shape.geometry.is<ArrayShape>()) {
            ids += shape.operands;
        }
    }
    return ids;
}

/// Returns the groups that hold all of the shapes, with the innermost first.
QList<ShapeId> groupsAroundAll(const Grouping& grouping, const QList<ShapeId>& ids) {
    QList<ShapeId> shared = grouping.groupsAround(ids.first());
    for (const ShapeId& id : ids) {
        const QList<ShapeId> own = grouping.groupsAround(id);
        shared.removeIf([&](const ShapeId& group) { return !own.contains(group); });
    }
    return shared;
}

/// An array or a union of a group would change if the group lost members.
void requireOnlyGroupsUse(const Scene& scene, const QSet<ShapeId>& groups) {
    for (const Shape& user : scene.shapes) {
        for (const ShapeId& operand : user.kind().carriesOperands() ? QList<ShapeId>() : user.operands) {
            if (groups.contains(operand)) {
                throw Problem(ProblemCode::Conflict,
                              Text::tr("the group %1 must stay whole, because %2 is made from it")
                                  .arg(inQuotes(scene.shape(operand).name), inQuotes(user.name)));
            }
        }
    }
}

/// Adds to the source those of the shapes that were in it, and have left it along with their groups.
void keepInSource(Scene& scene, const QList<ShapeId>& wereInSource, const QList<ShapeId>& ids) {
    if (std::optional<SceneSource>& source = scene.observer.source) {
        const QList<ShapeId> remaining = scene.withIngredients(source->shapes);
        const QSet left = QSet(wereInSource.begin(), wereInSource.end()) - QSet(remaining.begin(), remaining.end());
        std::copy_if(ids.begin(), ids.end(), std::back_inserter(source->shapes),
                     [&](const ShapeId& id) { return left.contains(id); });
    }
}

QList<ShapeId> shapesInSource(const Scene& scene) {
    return scene.withIngredients(scene.observer.source.value_or(SceneSource()).shapes);
}

/// Unlike `removeShapes` it leaves the members, and is for groups that only groups use.
void removeGroups(Scene& scene, const QList<ShapeId>& groups) {
    unlistFromGroups(scene, groups);
    scene.shapes.removeIf([&](const Shape& shape) { return groups.contains(shape.id); });
    if (std::optional<SceneSource>& source = scene.observer.source) {
        source->shapes.removeIf([&](const ShapeId& id) { return groups.contains(id); });
    }
}

void removeEmptyGroups(Scene& scene) {
    QList<ShapeId> empty = scene.idsOf<GroupShape>();
    empty.removeIf([&](const ShapeId& id) { return !scene.shape(id).operands.isEmpty(); });
    if (!empty.isEmpty()) {
        removeGroups(scene, empty);
        removeEmptyGroups(scene);
    }
}

RigidMotion frameInside(const Scene& scene, const ShapeId& group) {
    return group.isEmpty()
               ? RigidMotion()
               : GroupShape::kind().frameOfOperands(scene.shape(group)).then(Grouping(scene).frameOf(group));
}

/// It has its original's colour, as its copies do, and takes the original's place in a group.
ShapeId addArray(Scene& scene, const ShapeId& original, const ArrayShape& array) {
    const ShapeId group = Grouping(scene).groupOf(original);
    ShapeId id = addShape(scene, array, {original});
    scene.shape(id).colour = scene.shape(original).colour;
    if (!group.isEmpty()) {
        keepingDefaultNames(scene, [&] {
            QList<ShapeId>& members = scene.shape(group).operands;
            if (const qsizetype place = members.indexOf(original); place >= 0) {
                members[place] = id;
            } else {
                members << id;
            }
        });
    }
    return id;
}

ArrayShape ringRoundObserver(const Scene& scene, const ShapeId& original, const RigidMotion& frame) {
    const SolidBounds bounds = boundsIn(frame, scene, {original});
    ArrayShape ring{.count = 6, .turn = Angle::degrees(60), .centre = movedPoint(originOf(scene), frame.inverse())};
    const Vec3 offset = bounds.middle - ring.centre;
    if (norm(offset) < bounds.radius / 2) {
        // It is the source, or lies round the observer, so its copies would lie in it.
        ring.centre.x -= roundedLength(3 * bounds.radius, bounds.radius, 1);
    } else if (std::hypot(offset.x, offset.y) < std::min(bounds.radius, std::abs(offset.z))) {
        ring.axis = Vec3{1, 0, 0}; // It is overhead or underfoot.
    }
    return ring;
}

} // namespace

AssemblyEdit groupShapes(Scene& scene, const QList<ShapeId>& ids, AngleUnit unit) {
    scene.reindex();
    const QList<ShapeId> members = outermostOf(scene, ids);
    const QList<ShapeId> leaving = withOriginals(scene, members);
    const Grouping grouping(scene);
    const QList<ShapeId> shared = groupsAroundAll(grouping, members);
    QSet<ShapeId> left;
    for (const ShapeId& id : leaving) {
        const QList<ShapeId> around = grouping.groupsAround(id);
        left += QSet(around.begin(), around.end());
    }
    requireOnlyGroupsUse(scene, left - QSet(shared.begin(), shared.end()));

    const SolidBounds bounds = boundsIn(frameInside(scene, shared.value(0)), scene, members);
    GroupShape group;
    for (const auto axis : {&Vec3::x, &Vec3::y, &Vec3::z}) {
        group.centre.*axis = roundedLength(bounds.middle.*axis, bounds.radius, 3);
    }
    const QList<ShapeId> inSource = shapesInSource(scene);
    ShapeId id;
    const QString remark = keepingPlaces(scene, unit, [&] {
        unlistFromGroups(scene, leaving);
        id = addShape(scene, group, members);
        if (!shared.isEmpty()) {
            scene.shape(shared.first()).operands << id;
        }
        removeEmptyGroups(scene);
        keepInSource(scene, inSource, leaving);
    });
    return {{id}, remark};
}

AssemblyEdit ungroupShapes(Scene& scene, const QList<ShapeId>& ids, AngleUnit unit) {
    QList<ShapeId> groups = ids;
    groups.removeIf([&](const ShapeId& id) { return !scene.shape(id).geometry.is<GroupShape>(); });
    requireOnlyGroupsUse(scene, {groups.begin(), groups.end()});
    const QList<ShapeId> inSource = shapesInSource(scene);
    QList<ShapeId> freed;
    const QString remark = keepingPlaces(scene, unit, [&] {
        for (const ShapeId& id : std::as_const(groups)) {
            const Shape group = scene.shape(id);
            if (const ShapeId around = Grouping(scene).groupOf(id); !around.isEmpty()) {
                scene.shape(around).operands += group.operands;
            }
            for (const ShapeId& member : group.visible ? QList<ShapeId>() : withOriginals(scene, group.operands)) {
                scene.shape(member).visible = false;
            }
            freed += group.operands;
            removeGroups(scene, {id});
        }
        freed.removeIf([&](const ShapeId& id) { return groups.contains(id); });
        freed.removeDuplicates();
        keepInSource(scene, inSource, freed);
    });
    return {freed, remark};
}

AssemblyEdit repeatShapes(Scene& scene, const QList<ShapeId>& ids, Pattern pattern, AngleUnit unit) {
    scene.reindex();
    AssemblyEdit made{outermostOf(scene, ids)};
    if (made.shapes.size() > 1) {
        made = groupShapes(scene, ids, unit);
    }
    const ShapeId original = made.shapes.first();
    const RigidMotion frame = Grouping(scene).frameOf(original);
    if (pattern == Pattern::Ring) {
        made.shapes = {addArray(scene, original, ringRoundObserver(scene, original, frame))};
        return made;
    }
    const std::array<Vec3, 2> steps = clearSteps(frame, scene, {original});
    made.shapes = {addArray(scene, original, {.count = 3, .step = steps[0]})};
    if (pattern == Pattern::Grid) {
        made.shapes << addArray(scene, made.shapes.first(), {.count = 3, .step = steps[1]});
    }
    return made;
}

void spaceEvenly(Scene& scene, const ShapeId& array) {
    Expression count = scene.shape(array).expressions.value("count");
    if (!isBound(scene, count)) {
        count = {freeVariableName(scene, "count")};
        const auto value = static_cast<double>(scene.get<ArrayShape>(array).count);
        addVariable(scene, {.name = count.text, .value = value, .range = Range{1, std::max(24.0, 2 * value), 1}});
        scene.shape(array).expressions["count"] = count;
    }
    const QString divisor = isVariableName(count.text) ? count.text : u'(' + count.text + u')';
    scene.shape(array).expressions["turn"] = {"360/" + divisor, Dimension::Angle, AngleUnit::Degrees};
}

} // namespace steradian::app
