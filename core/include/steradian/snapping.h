#pragma once

#include <steradian/pose.h>
#include <steradian/solid.h>

// The geometry of putting one solid against another.

namespace steradian {

/// The three places along a direction by which solids are lined up.
enum class ExtentPlace { Least, Middle, Greatest };

/// How far something reaches along a direction, from some origin.
struct SolidExtent {
    double least = 0;
    double greatest = 0;

    [[nodiscard]] double at(ExtentPlace place) const;
    [[nodiscard]] SolidExtent shiftedBy(double shift) const { return {least + shift, greatest + shift}; }
    [[nodiscard]] bool overlaps(const SolidExtent& other) const {
        return least <= other.greatest && other.least <= greatest;
    }
};

/// The extent of the true surface along the unit vector `way`, and not that of a box round it.
[[nodiscard]] SolidExtent extentAlong(const Solid& solid, const Vec3& origin, const Vec3& way);
/// The extent of one or more solids together.
[[nodiscard]] SolidExtent extentAlong(std::span<const Solid> solids, const Vec3& origin, const Vec3& way);

/// A shift that brings a place of one extent to a place of another.
struct ExtentAlignment {
    double shift = 0;
    ExtentPlace moving = ExtentPlace::Middle;
    ExtentPlace fixed = ExtentPlace::Middle;
};

/// Returns the least shift that brings middle to middle, or an end to an end. The middles win a tie.
[[nodiscard]] ExtentAlignment nearestAlignment(const SolidExtent& moving, const SolidExtent& fixed);

/// A flat face of a solid, as the least rectangle along `axes` that holds it.
struct SolidFace {
    Vec3 middle{};
    /// z is the normal. On a face that is not level, x points up the slope. On a level one it runs along an edge.
    Axes axes{};
    double halfX = 0;
    double halfY = 0;
    /// It is a disc, or the end of a cylinder.
    bool isRound = false;

    [[nodiscard]] bool isLevel() const;
};

/// Returns the flat face that is within `tolerance` of a point and has about that unit normal, on either side. The
/// face's plane is exact to rounding however rough the point is, and its normal is on the side of the given one.
/// On a mesh a face is all the triangles that adjoin in one plane. Of a cylinder only the two ends count.
[[nodiscard]] std::optional<SolidFace> flatFaceAt(const Solid& solid, const Vec3& point, const Vec3& normal,
                                                  double tolerance);

/// Whether it is a disc or a rectangle.
[[nodiscard]] bool isPlate(const Solid& solid);

/// Returns the axis and the x axis with which a plate lies squarely in a face. On a wall it is upright, and keeps
/// the side up that was up. A plate that was level gets its x axis level, so that its first size is its width.
[[nodiscard]] Pose poseInFace(const Solid& plate, const SolidFace& face);

} // namespace steradian
