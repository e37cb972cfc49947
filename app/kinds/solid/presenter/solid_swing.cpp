#include "kinds/solid/presenter/solid_swing.h"

#include "scene/grouping.h"
#include "scene/observer.h"

namespace steradian::app {

void swingRoundObserver(const Drag& drag, Scene& scene, const Selection& selection) {
    QList<ShapeId> swung = selection.shapes;
    swung.removeIf([&](const ShapeId& id) { return !scene.shape(id).kind().traits().hasParts(); });
    if (!scene.withIngredients(swung).contains(drag.grip.shape)) {
        swung = {drag.grip.shape};
    }
    const Vec3 eye = observerOf(scene).position;
    Rotation swing(drag.from, drag.to);
    if (drag.snapper.snaps()) {
        // A ring round the observer has no direction to snap, so there it is the point that is held.
        const SolidBounds bounds = boundsOfSolids(scene, swung).value_or(SolidBounds());
        const Vec3 offset = bounds.middle - eye;
        const Direction middle = norm(offset) > 1e-6 * bounds.radius ? Direction::along(offset) : drag.from;
        swing = Rotation(middle, Direction(drag.snapper.place(swing(middle))));
    }
    moveShapes(scene, swung, RigidMotion::turnAbout(eye, swing), drag.unit);
}

} // namespace steradian::app
