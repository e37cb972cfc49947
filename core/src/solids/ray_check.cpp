#include "solids/ray_check.h"

#include "solids/ray_check_forms.h"

#include <algorithm>

namespace steradian {
namespace {

struct CheckHit {
    std::uint32_t solid;
    double distance = endless;
    double tolerance = 0;
    Vec3 normal{};
    bool isRound = false;

    [[nodiscard]] bool hides(const CheckHit& other, const SpaceData& space, const Vec3& direction) const {
        const bool areParallel = !isRound && !other.isRound && norm(cross(normal, other.normal)) < 0.01;
        const double gap =
            std::max(2 * std::min(tolerance, other.tolerance), areParallel ? space.rounding.gapAlong(normal) : 0);
        const double cosine = std::max(std::abs(dot(normal, direction)), std::abs(dot(other.normal, direction)));
        if (std::abs(distance - other.distance) > gap / cosine + toleranceOfSurface(distance)) {
            return distance < other.distance;
        }
        const SolidCut* cut = isRound && other.isRound ? space.cutOf(solid, other.solid) : nullptr;
        return cut != nullptr && cut->roundsCross ? distance < other.distance : solid > other.solid;
    }

    [[nodiscard]] bool isHoleIn(const CheckHit& other, const SpaceData& space, const Vec3& direction) const {
        const double gap = std::max(tolerance + other.tolerance, space.rounding.gapAlong(normal));
        return solid > other.solid && !other.isRound && norm(cross(normal, other.normal)) < 0.01 &&
               std::abs((distance - other.distance) * dot(normal, direction)) <= gap;
    }
};

/// The first hit on one solid that is further than `after`.
CheckHit checkHitOn(const Viewpoint& viewpoint, std::uint32_t index, const Vec3& direction, double after) {
    const SpaceData& space = viewpoint.space();
    const Solid& solid = space.solids[index];
    const PlacedSolid& placed = space.placed[index];
    const double tolerance = placed.tolerance + toleranceOfEye(viewpoint.position());
    const Vec3 along = placed.axes.toLocal(direction);
    const CheckRay ray{placed.axes.toLocal(viewpoint.position() - solid.centre), along,
                       tolerance + (viewpoint.isOn(index) ? space.rounding.widestGap() : 0), after};
    const FormHit met = placed.extent().isEmpty ? FormHit() : firstHitOf(ray, solid.form);
    return {index, met.distance, tolerance, placed.axes.toWorld(met.normal), met.isRound};
}

std::vector<CheckHit> openingsAlong(const Viewpoint& viewpoint, const Vec3& direction) {
    const SpaceData& space = viewpoint.space();
    std::vector<CheckHit> hits;
    if (space.holes.pierced.empty()) { // It has no openings.
        return hits;
    }
    space.tree.forAlongRay(viewpoint.position(), direction, endless, [&](std::uint32_t index) {
        if (space.solids[index].isOpening) {
            hits.push_back(checkHitOn(viewpoint, index, direction, 0));
        }
    });
    std::erase_if(hits, [](const CheckHit& hit) { return hit.distance == endless; });
    return hits;
}

} // namespace

std::vector<std::uint32_t> seenByRay(const Viewpoint& viewpoint, const Vec3& direction) {
    const SpaceData& space = viewpoint.space();
    const Vec3& eye = viewpoint.position();
    CheckHit front{static_cast<std::uint32_t>(space.solids.size())};
    const std::vector<CheckHit> openings = openingsAlong(viewpoint, direction);
    std::vector<CheckHit> clear;
    double limit = endless;
    space.tree.forAlongRay(eye, direction, limit, [&](std::uint32_t index) {
        const Solid& solid = space.solids[index];
        CheckHit hit = checkHitOn(viewpoint, index, direction, 0);
        const auto isHole = [&](const CheckHit& opening) { return opening.isHoleIn(hit, space, direction); };
        while (!solid.isOpening && hit.distance < endless &&
               std::any_of(openings.begin(), openings.end(), isHole)) {
            hit = checkHitOn(viewpoint, index, direction, hit.distance);
        }
        if (hit.distance < endless && !solid.isOpaque) {
            clear.push_back(hit);
        } else if (hit.distance < endless && hit.hides(front, space, direction)) {
            front = hit;
            limit = endOfTies(hit.distance, std::abs(dot(hit.normal, direction)), hit.tolerance, space.rounding);
        }
    });
    std::vector<std::uint32_t> seen{front.solid};
    for (const CheckHit& hit : clear) {
        if (hit.hides(front, space, direction)) {
            seen.push_back(hit.solid);
        }
    }
    std::sort(seen.begin(), seen.end());
    return seen;
}

} // namespace steradian
