#include "solids/placed_solid.h"

#include <steradian/sight.h>

namespace steradian {
namespace {

/// Seen from a million times its size, a solid's outline is that of its shadow.
Estimate frontalAreaFromAfar(Solid solid, const Vec3& towardsEye) {
    const SolidBounds bounds = boundsOf(solid);
    solid.centre = solid.centre - bounds.middle;
    const double distance = std::min(1e6 * bounds.radius, greatestLength);
    const Sight sight(Space({solid}), {distance * towardsEye});
    const Estimate seen = sight.unobstructedSolidAngle(0);
    // Its nearest part looks larger by 2 radius / distance, in an area of up to π radius².
    const double perspectiveError = 10 * std::pow(bounds.radius, 3) / std::max(distance, leastDivisor);
    return {seen.value * distance * distance, seen.error * distance * distance + perspectiveError};
}

} // namespace

std::optional<Estimate> closedFormSolidAngle(const Solid& solid, const Vec3& observer) {
    const PlacedSolid placed(solid);
    return placed.form->textbookSolidAngle(placed.localEye(observer));
}

std::optional<FarField> farFieldOf(const Solid& solid, const Vec3& observer) {
    const SolidBounds bounds = boundsOf(solid);
    const PlacedSolid placed(solid);
    FarField terms{norm(observer - bounds.middle)};
    if (terms.distance <= placed.localEye(observer).tolerance) {
        return std::nullopt;
    }
    const Vec3 towardsEye = (observer - bounds.middle) / terms.distance;
    const Vec3 local = placed.axes.toLocal(towardsEye);
    terms.tilt = Angle::radians(std::atan2(std::hypot(local.x, local.y), std::abs(local.z)));
    if (std::holds_alternative<Disc>(solid.form) || std::holds_alternative<Rectangle>(solid.form)) {
        terms.area = placed.form->shadowArea({0, 0, 1});
    }
    if (const std::optional<double> area = placed.form->shadowArea(local)) {
        // The direction is a few roundings off, in an area of up to π radius².
        terms.frontalArea = {*area, 16 * epsilon * bounds.radius * bounds.radius};
    } else if (placed.extent().reach + norm(placed.anchor - solid.centre) < greatestLength / 4) {
        terms.frontalArea = frontalAreaFromAfar(solid, towardsEye);
    } else {
        return std::nullopt;
    }
    return terms;
}

} // namespace steradian
