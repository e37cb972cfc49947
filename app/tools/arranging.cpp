#include "tools/arranging.h"

#include "figure/space/selected_solids.h"
#include "kinds/assembly/assembly.h"
#include "scene/grouping.h"
#include "scene/observer.h"

#include <QSet>

namespace steradian::app {
namespace {

/// Gets a shape and its parts.
using MotionOfShape = std::function<RigidMotion(const Shape&, const std::vector<Solid>&)>;

void moveEach(Scene& scene, const Selection& selection, const MeasuredScene& measured, AngleUnit unit,
              const MotionOfShape& motionOf) {
    const Grouping grouping(measured.scene());
    QSet<ShapeId> moved;
    for (const ShapeId& id : movableAmong(scene, selection.shapes)) {
        const Shape& shape = measured.scene().shape(id);
        const RigidMotion motion = motionOf(shape, placedSolidsOf(measured, {id}));
        for (const ShapeId& each : shape.operands.isEmpty() ? QList{id} : shapesMovedWith(measured.scene(), {id})) {
            if (moved.contains(each)) {
                throw Problem(ProblemCode::Conflict,
                              Text::tr("two of the selected arrays repeat %1, so they cannot move apart")
                                  .arg(inQuotes(scene.shape(each).displayName())));
            }
            moved << each;
            Shape& own = scene.shape(each);
            own.kind().move(own, motion.within(grouping.frameOf(each)), unit);
        }
    }
}

/// The pose in the world by which a shape is aimed.
Pose aimOf(const Scene& scene, const Shape& shape, const Solid& first) {
    if (!shape.kind().traits().isAssembly) {
        return Pose::facingNorth(first.axis).turned(first.roll);
    }
    const RigidMotion frame = Grouping(scene).frameOf(shape.id);
    return frame(shape.geometry.is<GroupShape>()
                     ? shape.geometry.get<GroupShape>().pose()
                     : Pose::facingNorth(directionOf(shape.geometry.get<ArrayShape>().axis)));
}

} // namespace

Edit aligning(const MeasuredScene& measured, const Vec3& way, ExtentPlace place, AngleUnit unit) {
    return [=](Scene& scene, Selection& selection) {
        const double level = extentAlong(placedSolidsOf(measured, selection.shapes), {}, way).at(place);
        moveEach(scene, selection, measured, unit, [&](const Shape&, const std::vector<Solid>& solids) {
            return RigidMotion::shiftBy((level - extentAlong(solids, {}, way).at(place)) * way);
        });
    };
}

Edit grounding(const MeasuredScene& measured, AngleUnit unit) {
    return [=](Scene& scene, Selection& selection) {
        moveEach(scene, selection, measured, unit, [](const Shape&, const std::vector<Solid>& solids) {
            return RigidMotion::shiftBy({0, 0, -extentAlong(solids, {}, {0, 0, 1}).least});
        });
    };
}

Edit facingObserver(const MeasuredScene& measured, AngleUnit unit) {
    return [=](Scene& scene, Selection& selection) {
        const Vec3 eye = observerOf(measured.scene()).position;
        moveEach(scene, selection, measured, unit, [&](const Shape& shape, const std::vector<Solid>& solids) {
            const Vec3 pivot = pivotOf(solids);
            if (norm(pivot - eye) <= 1e-9 * boundsOfAll(solids).radius) {
                throw Problem(ProblemCode::Conflict, Text::tr("%1 cannot face the observer, who is at its middle")
                                                         .arg(inQuotes(shape.displayName())));
            }
            const bool showsFront = !shape.kind().traits().isAssembly && isPlate(solids.front());
            const Pose north = Pose::facingNorth(Direction::along(showsFront ? eye - pivot : pivot - eye));
            // It keeps its roll, so that what was upright stays so.
            const Pose before = aimOf(measured.scene(), shape, solids.front());
            const Angle roll = Pose::facingNorth(before.position()).bearingOf(before.ahead(quarterTurn));
            return RigidMotion::turnAbout(pivot, Rotation(before, north.turned(roll)));
        });
    };
}

} // namespace steradian::app
