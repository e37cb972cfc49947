#include "solids/forms/surface_patch.h"

namespace steradian {
namespace {

void appendQuarters(std::vector<SurfacePatch>& patches, SurfacePatch patch) {
    patch.axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    patch.width = pi / 2;
    for (int quarter = 0; quarter < 4; ++quarter) {
        patches.push_back(patch);
        patch.axes = {patch.axes.y, -patch.axes.x, patch.axes.z};
    }
}

double greatestRadiusOf(const SurfacePatch& patch) {
    return patch.shape == SurfacePatch::Shape::Sphere
               ? -patch.origin.z
               : std::max(patch.origin.x, patch.origin.x + patch.height * patch.heading.x);
}

} // namespace

SurfacePatch::Point SurfacePatch::at(double u, double v) const {
    if (shape == Shape::Polygon) {
        return {origin + u * axes.x + v * axes.y, axes.z, 1};
    }
    const Vec3 outwards = std::cos(u) * axes.x + std::sin(u) * axes.y;
    if (shape == Shape::Sphere) {
        const double radius = -origin.z;
        const double sine = std::sin(v / radius);
        const Vec3 normal = sine * outwards - std::cos(v / radius) * axes.z;
        return {radius * normal, normal, radius * sine};
    }
    const Vec3 profile = origin + v * heading;
    return {profile.x * outwards + profile.z * axes.z, heading.z * outwards - heading.x * axes.z, profile.x};
}

Vec3 SurfacePatch::coordinatesOf(const Vec3& point) const {
    if (shape == Shape::Polygon) {
        return axes.toLocal(point - origin);
    }
    const auto [x, y, z] = axes.toLocal(point);
    const Vec3 profile{std::sqrt(x * x + y * y), 0, z};
    if (shape == Shape::Sphere) {
        return {std::atan2(y, x), -origin.z * std::atan2(profile.x, -z), norm(profile) + origin.z};
    }
    return {std::atan2(y, x), dot(profile - origin, heading), dot(profile - origin, {heading.z, 0, -heading.x})};
}

HalfSpace SurfacePatch::beyond(double u) const {
    return isTurned() ? HalfSpace{std::cos(u) * axes.y - std::sin(u) * axes.x, 0}
                      : HalfSpace{axes.x, dot(axes.x, origin) + u};
}

double SurfacePatch::breadth() const {
    return isTurned() ? width * greatestRadiusOf(*this) : width;
}

Box SurfacePatch::bounds() const {
    if (!isTurned()) {
        return boxAround(std::array{at(0, 0).position, at(width, 0).position, at(0, height).position,
                                    at(width, height).position},
                         0);
    }
    return Box::around(origin.z * axes.z,
                       greatestRadiusOf(*this) * (axes.x + axes.y) + at(0, height).position.z * axes.z, 0);
}

void appendTurnedLine(std::vector<SurfacePatch>& patches, std::uint32_t face, const Vec3& from, const Vec3& to) {
    if (const double length = norm(to - from); length > 0 && from.x + to.x > 0) {
        appendQuarters(patches, {.shape = SurfacePatch::Shape::TurnedLine,
                                 .face = face,
                                 .origin = from,
                                 .height = length,
                                 .heading = (to - from) / length});
    }
}

std::vector<SurfacePatch> patchesOfSphere(double radius) {
    std::vector<SurfacePatch> patches;
    appendQuarters(patches,
                   {.shape = SurfacePatch::Shape::Sphere, .origin = {0, 0, -radius}, .height = pi * radius});
    return patches;
}

SurfacePatch patchOfPolygon(std::uint32_t face, std::vector<Facet> facets, std::vector<ConicArc> outline) {
    Vec3 area{};
    for (const Facet& facet : facets) {
        area =
            area + norm(cross(facet.points[1] - facet.points[0], facet.points[2] - facet.points[0])) * facet.normal;
    }
    // Along its longest side, a rectangle is one piece and a triangle two.
    const ConicArc longest = *std::max_element(outline.begin(), outline.end(), [](const auto& a, const auto& b) {
        return norm(a.to - a.from) < norm(b.to - b.from);
    });
    const Vec3 z = area / norm(area);
    const Vec3 y = Direction::along(cross(z, longest.to - longest.from)).vector();
    const Axes axes{cross(y, z), y, z};
    Box box = emptyBox();
    for (const Facet& facet : facets) {
        for (const Vec3& corner : facet.corners()) {
            const Vec3 place = axes.toLocal(corner - longest.from);
            box = box.joined({place, place});
        }
    }
    const Vec3 origin = longest.from + axes.toWorld({box.low.x, box.low.y, (box.low.z + box.high.z) / 2});
    return {SurfacePatch::Shape::Polygon,
            face,
            axes,
            origin,
            box.high.x - box.low.x,
            box.high.y - box.low.y,
            {},
            std::move(facets),
            std::move(outline)};
}

} // namespace steradian
