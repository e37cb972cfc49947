#include "solids/occluder.h"

#include <algorithm>

namespace steradian {

Occluder occluderOfFace(const LocalEye& eye, std::span<const Vec3> corners, const Vec3& normal) {
    const double level = dot(normal, corners[0] - eye.position);
    const double away = level > 0 ? 1 : -1;
    Occluder occluder{.sideCount = corners.size(), .behind = {away * normal, away * level}};
    for (std::size_t corner = 0; corner < corners.size(); ++corner) {
        const Vec3 side =
            cross(corners[corner] - eye.position, corners[(corner + 1) % corners.size()] - corners[corner]);
        occluder.sides[corner] = away / norm(side) * side;
    }
    return occluder;
}

std::optional<Occluder> occluderOfDisc(const LocalEye& eye, const Vec3& centre, const Vec3& normal, double radius) {
    const Vec3 toCentre = centre - eye.position;
    const double level = dot(normal, toCentre);
    // An error slides along the plane by one over the cosine at which a ray meets it. The rim itself stays outside.
    const double margin = 4 * eye.tolerance * (norm(toCentre) + radius) / std::max(std::abs(level), leastDivisor);
    if (margin >= radius) {
        return std::nullopt;
    }
    return Occluder{
        .behind = {level > 0 ? normal : -normal, std::abs(level)}, .centre = toCentre, .radius = radius - margin};
}

} // namespace steradian
