#include <steradian/rigid_motion.h>

namespace steradian {
namespace {

template <typename Turn>
RigidMotion motionThatKeeps(const Vec3& point, const Turn& turn) {
    const Axes axes{turn(Vec3{1, 0, 0}), turn(Vec3{0, 1, 0}), turn(Vec3{0, 0, 1})};
    return {axes, point - axes.toWorld(point)};
}

} // namespace

RigidMotion RigidMotion::turnAbout(const Vec3& point, const Direction& axis, Angle angle) {
    const SinCos turn = sinCos(angle);
    if (turn.sin == 0 && turn.cos == 1) {
        return {};
    }
    const Vec3& pole = axis.vector();
    return motionThatKeeps(point, [&](const Vec3& vector) {
        const Vec3 along = dot(pole, vector) * pole;
        return along + turn.cos * (vector - along) + turn.sin * cross(pole, vector);
    });
}

RigidMotion RigidMotion::turnAbout(const Vec3& point, const Rotation& rotation) {
    return motionThatKeeps(point, rotation);
}

RigidMotion RigidMotion::frameAt(const Vec3& origin, const Pose& pose) {
    return {{pose.forward(), pose.left(), pose.position().vector()}, origin};
}

bool RigidMotion::turns() const {
    const Axes still = RigidMotion().axes;
    return axes.x != still.x || axes.y != still.y || axes.z != still.z;
}

Direction RigidMotion::operator()(const Direction& direction) const {
    return turns() ? Direction::along(axes.toWorld(direction.vector())) : direction;
}

Pose RigidMotion::operator()(const Pose& pose) const {
    return turns() ? Pose::facing((*this)(pose.position()), Direction::along(axes.toWorld(pose.forward()))) : pose;
}

Solid RigidMotion::operator()(Solid solid) const {
    solid.centre = (*this)(solid.centre);
    if (turns()) {
        const Vec3 forward = axes.toWorld(axesOf(solid).x);
        solid.axis = (*this)(solid.axis);
        const Pose north = Pose::facingNorth(solid.axis);
        solid.roll = Angle::radians(std::atan2(dot(forward, north.left()), dot(forward, north.forward())));
    }
    return solid;
}

RigidMotion RigidMotion::then(const RigidMotion& next) const {
    return {{next.axes.toWorld(axes.x), next.axes.toWorld(axes.y), next.axes.toWorld(axes.z)}, next(shift)};
}

RigidMotion RigidMotion::inverse() const {
    return {{axes.toLocal({1, 0, 0}), axes.toLocal({0, 1, 0}), axes.toLocal({0, 0, 1})}, -axes.toLocal(shift)};
}

RigidMotion RigidMotion::within(const RigidMotion& frame) const {
    // Going there and back would make a slight turn of a plain shift.
    return turns() ? frame.then(*this).then(frame.inverse()) : shiftBy(frame.axes.toLocal(shift));
}

} // namespace steradian
