#pragma once

#include <steradian/pose.h>
#include <steradian/solid.h>

namespace steradian {

/// A turn about the origin, and then a shift. The default moves nothing. It also stands for a frame, which is the
/// motion that takes the frame's own coordinates to the world's.
struct RigidMotion {
    /// Where the turn takes the x, y and z axes.
    Axes axes{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    Vec3 shift{};

    [[nodiscard]] static RigidMotion shiftBy(const Vec3& shift) { return {.shift = shift}; }
    /// Counter-clockwise about the line through `point` along `axis`. Right angles about x, y or z are exact.
    [[nodiscard]] static RigidMotion turnAbout(const Vec3& point, const Direction& axis, Angle angle);
    [[nodiscard]] static RigidMotion turnAbout(const Vec3& point, const Rotation& rotation);
    /// The frame whose z axis is the pose's position, and whose x axis is the way that it faces.
    [[nodiscard]] static RigidMotion frameAt(const Vec3& origin, const Pose& pose);

    /// If it does not, it leaves every digit of a direction as it is.
    [[nodiscard]] bool turns() const;

    [[nodiscard]] Vec3 operator()(const Vec3& point) const { return axes.toWorld(point) + shift; }
    [[nodiscard]] Direction operator()(const Direction& direction) const;
    [[nodiscard]] Pose operator()(const Pose& pose) const;
    [[nodiscard]] Solid operator()(Solid solid) const;

    [[nodiscard]] RigidMotion then(const RigidMotion& next) const;
    [[nodiscard]] RigidMotion inverse() const;
    /// The same motion of the world, in the coordinates of a frame.
    [[nodiscard]] RigidMotion within(const RigidMotion& frame) const;
};

} // namespace steradian
