#include "figure/space/stage.h"

#include "figure/space/colour_scale.h"

#include <steradian/stop.h>

namespace steradian::app {
namespace {

/// From above the camera's left shoulder. The normal is a unit vector that faces the camera.
double lightOn(const Vec3& normal) {
    return std::clamp(0.42 + 0.58 * dot(normal, {-0.42, 0.64, -0.643}), 0.0, 1.0);
}

void visitWithinView(const LitTriangle& whole, const SpaceCamera& camera,
                     const std::function<void(const LitTriangle&)>& visit) {
    const auto& [a, b, c] = whole.corners;
    if (camera.holds(a) && camera.holds(b) && camera.holds(c)) {
        visit(whole);
        return;
    }
    const Vec3 normal = cross(b - a, c - a);
    const auto lightAt = [&](const Vec3& point) {
        const double towardsB = dot(cross(point - a, c - a), normal) / dot(normal, normal);
        const double towardsC = dot(cross(b - a, point - a), normal) / dot(normal, normal);
        const double light = whole.light[0] + towardsB * (whole.light[1] - whole.light[0]) +
                             towardsC * (whole.light[2] - whole.light[0]);
        return std::isfinite(light) ? std::clamp(light, 0.0, 1.0) : whole.light[0];
    };
    const std::vector<Vec3> rest = camera.clipped({a, b, c});
    for (std::size_t corner = 2; corner < rest.size(); ++corner) {
        visit({{rest[0], rest[corner - 1], rest[corner]},
               {lightAt(rest[0]), lightAt(rest[corner - 1]), lightAt(rest[corner])}});
    }
}

} // namespace

void forLitTriangles(const Surface& surface, const Vec3& observer, const SpaceCamera& camera,
                     const std::function<void(const LitTriangle&)>& visit) {
    const SurfaceMesh& mesh = *surface.mesh;
    const Vec3 origin = camera.toView(mesh.origin);
    const Vec3 inside = camera.toView(observer);
    for (const TriangleMesh::Triangle& triangle : mesh.triangles) {
        throwIfStopped();
        LitTriangle lit{};
        for (std::size_t corner = 0; corner < 3; ++corner) {
            lit.corners[corner] = origin + camera.axes().toLocal(mesh.points[triangle[corner]]);
        }
        const auto& [a, b, c] = lit.corners;
        const std::optional<Direction> plane = Direction::of(cross(b - a, c - a));
        const Vec3 facing = !plane ? Vec3{} : std::copysign(1.0, -dot(plane->vector(), a)) * plane->vector();
        if (!plane || (surface.isCutAway && dot(facing, inside - a) < 0)) {
            continue;
        }
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const Vec3 normal = camera.axes().toLocal(mesh.normals[triangle[corner]]);
            const Vec3 unit =
                normal == Vec3{} ? facing : std::copysign(1 / norm(normal), dot(normal, facing)) * normal;
            lit.light[corner] =
                surface.isMap() ? mesh.levels[triangle[corner]] : std::lerp(surface.glow, 1, lightOn(unit));
        }
        for (Vec3& corner : lit.corners) {
            corner = camera.lifted(corner, surface.lift);
        }
        visitWithinView(lit, camera, visit);
    }
}

QColor Surface::colourAt(double light) const {
    if (isMap()) {
        return colourOfLevel(light);
    }
    const auto channel = [&](float level) {
        return std::lerp(0.62F * level, level + 0.22F * (1 - level), static_cast<float>(light));
    };
    return QColor::fromRgbF(channel(colour.redF()), channel(colour.greenF()), channel(colour.blueF()),
                            colour.alphaF());
}

} // namespace steradian::app
