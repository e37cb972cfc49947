#include "solids/near_surfaces.h"

#include <algorithm>

namespace steradian {
namespace {

double distanceToSegment(const Vec3& point, const Vec3& from, const Vec3& to) {
    const Vec3 along = to - from;
    return norm(point - from - std::clamp(dot(point - from, along) / dot(along, along), 0.0, 1.0) * along);
}

NearSurface nearTriangle(const Vec3& point, const std::array<Vec3, 3>& corners, const Vec3& normal) {
    const double height = dot(normal, point - corners[0]);
    bool isOverIt = true;
    double toEdge = std::numeric_limits<double>::infinity();
    for (std::size_t corner = 0; corner < corners.size(); ++corner) {
        const Vec3& next = corners[(corner + 1) % corners.size()];
        isOverIt = isOverIt && dot(cross(normal, next - corners[corner]), point - corners[corner]) >= 0;
        toEdge = std::min(toEdge, distanceToSegment(point, corners[corner], next));
    }
    return {normal, height, isOverIt ? std::abs(height) : toEdge};
}

template <typename Visit>
void forSurfacesOfDrum(const Body& body, const Vec3& point, const Visit& visit) {
    const Vec3 across{point.x, point.y, 0};
    const double fromAxis = norm(across);
    const double beyondRims = std::max({0.0, fromAxis - body.radii[0], body.radii[1] - fromAxis});
    for (const double level : body.ends()) {
        visit({{0, 0, 1}, point.z - level, std::hypot(point.z - level, beyondRims)});
    }
    const double beyondEnds = std::max(0.0, std::abs(point.z) - body.halfSize.z);
    for (const double radius : fromAxis > 0 ? body.walls() : std::span<const double>()) {
        visit({across / fromAxis, fromAxis - radius, std::hypot(fromAxis - radius, beyondEnds)});
    }
}

} // namespace

std::vector<NearSurface> surfacesNear(const Body& body, const Vec3& point, Rounding rounding, double tolerance) {
    std::vector<NearSurface> surfaces;
    const auto consider = [&](const NearSurface& surface) {
        if (surface.distance <= std::max(tolerance, body.roundingGap(rounding, surface.normal))) {
            surfaces.push_back(surface);
        }
    };
    if (body.isEmpty) {
        // It has none.
    } else if (body.mesh != nullptr) {
        forTrianglesNear(body, Box::around(point, point, tolerance + rounding.widestGap()),
                         [&](std::uint32_t triangle) {
                             if (const Vec3& normal = body.mesh->normals[triangle]; normal != Vec3{}) {
                                 consider(nearTriangle(point, body.cornersOf(triangle), normal));
                             }
                         });
    } else if (body.type == Body::Type::Drum) {
        forSurfacesOfDrum(body, point, consider);
    } else if (const double distance = norm(point); distance > 0) {
        consider({point / distance, distance - body.radii[0], std::abs(distance - body.radii[0])});
    }
    return surfaces;
}

Vec3 moveOnto(std::vector<NearSurface> surfaces) {
    // The edge between surfaces at a smaller angle may be far away.
    constexpr double leastSine = 0.25;
    std::stable_sort(surfaces.begin(), surfaces.end(),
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
