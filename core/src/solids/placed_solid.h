#pragma once

#include "solids/forms/form.h"

#include <steradian/rounding.h>

namespace steradian {

/// A solid's form, with the frame that puts it in the world.
struct PlacedSolid {
    /// The solid must outlive it. Throws std::invalid_argument.
    explicit PlacedSolid(const Solid& solid);

    [[nodiscard]] const FormExtent& extent() const { return form->extent(); }
    [[nodiscard]] Vec3 toLocal(const Vec3& world) const { return axes.toLocal(world - anchor); }
    [[nodiscard]] Vec3 toWorld(const Vec3& local) const { return anchor + axes.toWorld(local); }

    /// For an eye that is on it, `move` takes the eye onto that surface, and all within `rounding` is level with
    /// it.
    [[nodiscard]] LocalEye localEye(const Vec3& eye, const Vec3& move = {}, Rounding rounding = {}) const;
    /// How far its points may be from where that eye takes them to be.
    [[nodiscard]] double errorFrom(const LocalEye& eye) const {
        return errorOfTurning(norm(eye.position) + extent().reach) + anchorError + eye.shift;
    }
    /// How far rounding can part two surfaces along a normal, which is given in the solid's frame.
    [[nodiscard]] double roundingGap(Rounding rounding, const Vec3& normal) const {
        return rounding.gapAlong(form->isFromFile() ? normal : axes.toWorld(normal));
    }
    /// The sine of the half-angle of a cone about the way to its anchor that holds it, or 1 if there is none.
    [[nodiscard]] double sineFrom(const Vec3& eye) const {
        const double reach = extent().reach + tolerance;
        return reach / std::max({reach, norm(anchor - eye), leastDivisor});
    }

    std::unique_ptr<const Form> form;
    bool isOpaque;
    /// Where the origin of its frame is.
    Vec3 anchor;
    Axes axes;
    Box worldBox{};
    /// How far it may have been moved by the rounding of its anchor.
    double anchorError = 0;
    /// Surfaces this close to it coincide with it.
    double tolerance = 0;
};

/// The least box that holds a box after `map` has moved it, with a margin.
template <typename Map>
[[nodiscard]] Box boxAfter(const Box& box, const Map& map, double margin) {
    std::array<Vec3, 8> corners{};
    for (unsigned corner = 0; corner < corners.size(); ++corner) {
        corners[corner] =
            map(Vec3{(corner & 1U) == 0 ? box.low.x : box.high.x, (corner & 2U) == 0 ? box.low.y : box.high.y,
                     (corner & 4U) == 0 ? box.low.z : box.high.z});
    }
    return boxAround(corners, margin);
}

void requireWithinReach(const Vec3& point);

} // namespace steradian
