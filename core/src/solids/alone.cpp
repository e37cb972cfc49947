#include "solids/alone.h"

#include "solids/labellers.h"

#include <steradian/corners.h>

namespace steradian {
namespace {

/// From the closed forms, where those are quicker and keep their digits: from outside, and not very near.
std::optional<Estimate> solidAngleFromAfar(const Body& body, const LocalEye& eye) {
    const double distance = norm(eye.position);
    if (distance < 1.01 * body.reach) {
        return std::nullopt;
    }
    const double sine = body.reach / distance;
    if (body.type == Body::Type::Sphere) {
        const double value = 2 * pi * sine * sine / (1 + std::sqrt((1 - sine) * (1 + sine)));
        return Estimate{value, 64 * epsilon * value};
    }
    if (body.type != Body::Type::Block) {
        return std::nullopt;
    }
    std::array<Vec3, 8> corners{};
    for (std::uint32_t corner = 0; corner < body.mesh->points.size(); ++corner) {
        const Vec3 offset = body.point(corner) - eye.position;
        corners[corner] = offset / norm(offset);
    }
    double sum = 0;
    for (std::size_t triangle = 0; triangle < body.mesh->triangles.size(); ++triangle) {
        if (const int side = eye.sideOf(body, triangle); side > 0 || (side < 0 && !body.isCuboid)) {
            const auto& [a, b, c] = body.mesh->triangles[triangle];
            sum += std::abs(triangleSolidAngle(corners[a], corners[b], corners[c]));
        }
    }
    return Estimate{sum, sine * (48 * epsilon * (distance + body.reach) + 8 * eye.shift) / (distance - body.reach)};
}

} // namespace

Estimate solidAngleAlone(const Viewpoint& viewpoint, std::uint32_t solid, std::span<const Contour> contours) {
    const Body& body = viewpoint.space().bodies[solid];
    if (body.isEmpty) {
        return {};
    }
    if (const std::optional<Estimate> value = solidAngleFromAfar(body, viewpoint.eyeIn(solid))) {
        return *value;
    }
    AloneLabeller labeller(viewpoint, solid);
    Partition partition = partitionBy(contours, labeller, std::nullopt, Borders::Skipped);
    partition.sums.resize(2);
    const double perimeter = 2 * pi * sineAround(body, viewpoint.position());
    return {partition.sums[0].sample == Vec3{} ? wholeSphere
                                               : std::max(0.0, static_cast<double>(partition.sums[1].solidAngle)),
            partition.sums[1].error + partition.thinErrorAlong(perimeter) + resolution * perimeter};
}

} // namespace steradian
