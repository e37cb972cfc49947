#include "solids/placed_solid.h"

#include <steradian/pose.h>

namespace steradian {
namespace {

std::unique_ptr<const Form> formOf(const SolidForm& form) {
    return std::visit([](const auto& each) { return makeForm(each); }, form);
}

bool isSpeck(const Box& box) {
    const Vec3 size = box.high - box.low;
    const double width = std::max({size.x, size.y, size.z});
    return width > 0 && width < leastSize;
}

bool isSpeck(const SolidForm& solidForm, const Form& form) {
    const auto* scaled = std::get_if<ScaledMesh>(&solidForm);
    if (scaled == nullptr || form.extent().isEmpty) {
        return isSpeck(form.extent().box);
    }
    // A tiny scale can leave a mesh with no size at all.
    const Box& unscaled = scaled->mesh.data().bounds;
    const bool hasVanished = form.extent().box.low == form.extent().box.high;
    return isSpeck(unscaled) || isSpeck(form.extent().box) || hasVanished;
}

} // namespace

void requireSizes(std::initializer_list<double> sizes) {
    for (const double size : sizes) {
        if (std::isnan(size) || size < 0 || size > greatestLength) {
            throw std::invalid_argument("a size is negative or too large, or an inner radius is the larger one");
        }
    }
}

void requireWithinReach(const Vec3& point) {
    requireSizes({std::abs(point.x), std::abs(point.y), std::abs(point.z)});
}

bool isTooSmall(const SolidForm& form) {
    return isSpeck(form, *formOf(form));
}

PlacedSolid::PlacedSolid(const Solid& solid)
    : form(formOf(solid.form)), isOpaque(solid.isOpaque), anchor(solid.centre), axes(axesOf(solid)) {
    requireWithinReach(anchor);
    if (isSpeck(solid.form, *form)) {
        throw std::invalid_argument("a solid is too small");
    }
    // A mesh in map coordinates that is neither moved, turned nor scaled keeps every digit.
    const Vec3 shift = axes.toWorld(extent().origin);
    const bool isExact = shift == Vec3{} || (shift == form->mesh()->origin && anchor == Vec3{});
    anchorError = isExact ? 0 : errorOfTurning(norm(shift)) + epsilon * (norm(shift) + 4 * norm(anchor));
    anchor = anchor + shift;
    tolerance = toleranceOfSurface(std::max(norm(shift), norm(anchor) + extent().reach));
    const Box turned = boxAfter(extent().box, [this](const Vec3& local) { return toWorld(local); }, 2 * tolerance);
    worldBox =
        form->roundSurfaces().sphereRadius ? Box::around(anchor, anchor, extent().reach + 2 * tolerance) : turned;
}

LocalEye PlacedSolid::localEye(const Vec3& eye, const Vec3& move, Rounding rounding) const {
    const double together = tolerance + toleranceOfEye(eye);
    LocalEye local{toLocal(eye) + move, together, together + rounding.widestGap(), norm(move), rounding.step > 0};
    form->snap(local);
    return local;
}

Axes axesOf(const Solid& solid) {
    const Pose pose = Pose::facingNorth(solid.axis).turned(solid.roll);
    return {pose.forward(), pose.left(), solid.axis.vector()};
}

SolidBounds boundsOf(const Solid& solid) {
    const PlacedSolid placed(solid);
    const Box& box = placed.extent().box;
    return {placed.toWorld((box.low + box.high) / 2), (box.high - box.low) / 2, placed.extent().radius};
}

SolidBounds boundsOfAll(std::span<const Solid> solids) {
    Box box = emptyBox();
    for (const Solid& solid : solids) {
        const PlacedSolid placed(solid);
        box =
            box.joined(boxAfter(placed.extent().box, [&](const Vec3& local) { return placed.toWorld(local); }, 0));
    }
    return {(box.low + box.high) / 2, (box.high - box.low) / 2, norm(box.high - box.low) / 2};
}

} // namespace steradian
