#include "solids/near_surfaces.h"

#include <algorithm>

namespace steradian {

Vec3 moveOnto(std::vector<NearSurface> surfaces) {
    // The edge between surfaces at a smaller angle may be far away.
    constexpr double leastSine = 0.25;
    std::sort(surfaces.begin(), surfaces.end(),
              [](const NearSurface& a, const NearSurface& b) { return a.distance < b.distance; });
    Vec3 move{};
    std::vector<Vec3> usedUp;
    for (const NearSurface& surface : surfaces) {
        // Along this it stays on the surfaces that it is on already.
        Vec3 free = surface.normal;
        for (const Vec3& used : usedUp) {
            free = free - dot(free, used) * used;
        }
        if (const double sine = norm(free); sine > leastSine) {
            move = move - (surface.height + dot(surface.normal, move)) / (sine * sine) * free;
            usedUp.push_back(free / sine);
        }
    }
    return move;
}

} // namespace steradian
