#pragma once

#include <steradian/direction.h>

namespace steradian {

/// A place on the sphere and a way to face there: constructions are walks that turn and go ahead.
/// Left and counter-clockwise are as seen from outside the sphere.
class Pose {
public:
    /// At a pole, faces +x.
    [[nodiscard]] static Pose facingNorth(const Direction& position);

    /// Faces north if `target` is `position` or its opposite.
    [[nodiscard]] static Pose facing(const Direction& position, const Direction& target);

    [[nodiscard]] const Direction& position() const { return m_position; }
    [[nodiscard]] const Vec3& forward() const { return m_forward; }
    [[nodiscard]] Vec3 left() const { return cross(m_position.vector(), m_forward); }

    [[nodiscard]] Pose turned(Angle counterClockwise) const;

    /// Further along the same great circle.
    [[nodiscard]] Pose advanced(Angle distance) const;
    [[nodiscard]] Direction ahead(Angle distance) const { return advanced(distance).position(); }

    /// The turn, in [−π, π], after which `target` is straight ahead.
    [[nodiscard]] Angle bearingOf(const Direction& target) const;

    /// How far ahead, in [−π, π], this pose's great circle passes closest to `target`.
    [[nodiscard]] Angle distanceAbreastOf(const Direction& target) const;

private:
    friend class Rotation;

    Pose(const Direction& position, const Vec3& forward) : m_position(position), m_forward(forward) {}

    Direction m_position;
    Vec3 m_forward;
};

/// A rotation of space about the origin.
class Rotation {
public:
    /// The smallest that takes one direction to another.
    Rotation(const Direction& from, const Direction& to);
    Rotation(const Pose& before, const Pose& after) : m_before(before), m_after(after) {}

    /// Takes the z axis to the pose's position, and the x axis to the way that it faces.
    [[nodiscard]] static Rotation ofAxesTo(const Pose& pose);
    [[nodiscard]] static Rotation none();

    [[nodiscard]] Vec3 operator()(const Vec3& vector) const;
    [[nodiscard]] Direction operator()(const Direction& direction) const;
    [[nodiscard]] Pose operator()(const Pose& pose) const;
    [[nodiscard]] Rotation then(const Rotation& next) const { return {m_before, next(m_after)}; }

private:
    Pose m_before;
    Pose m_after;
};

} // namespace steradian
