#include <steradian/pose.h>

namespace steradian {

Pose Pose::facingNorth(const Direction& position) {
    const Vec3& p = position.vector();
    const double fromAxis = std::hypot(p.x, p.y);
    if (fromAxis == 0) {
        return {position, {1, 0, 0}};
    }
    return {position, {-p.z * (p.x / fromAxis), -p.z * (p.y / fromAxis), fromAxis}};
}

Pose Pose::facing(const Direction& position, const Direction& target) {
    const Vec3 normal = crossOfUnits(position.vector(), target.vector());
    const auto forward = Direction::of(cross(normal, position.vector()));
    return forward ? Pose(position, forward->vector()) : facingNorth(position);
}

Pose Pose::turned(Angle counterClockwise) const {
    const SinCos turn = sinCos(counterClockwise);
    return {m_position, turn.cos * m_forward + turn.sin * left()};
}

Pose Pose::advanced(Angle distance) const {
    const SinCos step = sinCos(distance);
    const Vec3& here = m_position.vector();
    return {Direction::along(step.cos * here + step.sin * m_forward), step.cos * m_forward - step.sin * here};
}

Angle Pose::bearingOf(const Direction& target) const {
    const Vec3 towards = facing(m_position, target).forward();
    return Angle::radians(std::atan2(dot(towards, left()), dot(towards, m_forward)));
}

Angle Pose::distanceAbreastOf(const Direction& target) const {
    return Angle::radians(std::atan2(dot(target.vector(), m_forward), dot(target.vector(), m_position.vector())));
}

Rotation::Rotation(const Direction& from, const Direction& to)
    : m_before(Pose::facing(from, to)), m_after(m_before.advanced(angleBetween(from, to))) {}

Rotation Rotation::ofAxesTo(const Pose& pose) {
    return {Pose::facingNorth(northPole()), pose};
}

Rotation Rotation::none() {
    return ofAxesTo(Pose::facingNorth(northPole()));
}

Vec3 Rotation::operator()(const Vec3& vector) const {
    return dot(vector, m_before.position().vector()) * m_after.position().vector() +
           dot(vector, m_before.forward()) * m_after.forward() + dot(vector, m_before.left()) * m_after.left();
}

Direction Rotation::operator()(const Direction& direction) const {
    return Direction::along((*this)(direction.vector()));
}

Pose Rotation::operator()(const Pose& pose) const {
    return {(*this)(pose.position()), (*this)(pose.forward())};
}

} // namespace steradian
