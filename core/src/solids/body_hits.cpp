#include "solids/body_hits.h"

namespace steradian {
namespace {

/// The distances, in order, at which a ray meets a sphere about the origin. With z = 0 it is a circle.
std::array<double, 2> distancesToSphere(const Vec3& origin, const Vec3& unit, double radius, double tolerance) {
    const double abreast = -dot(origin, unit);
    const double height = norm(origin) - radius;
    if (std::abs(height) <= tolerance) {
        return {std::min(0.0, 2 * abreast), std::max(0.0, 2 * abreast)};
    }
    // From the closest approach: b² − 4ac has no digits left for a small, far sphere.
    const double miss = norm(origin + abreast * unit);
    if (miss > radius) {
        return {endless, endless};
    }
    const double halfChord = std::sqrt((radius - miss) * (radius + miss));
    const double far = abreast + std::copysign(halfChord, abreast);
    const double near = height * (height + 2 * radius) / far;
    return {std::min(near, far), std::max(near, far)};
}

SurfaceHit hitOnSphere(const Body& body, const LocalEye& eye, const Vec3& direction, double after) {
    for (const double distance : distancesToSphere(eye.position, direction, body.radii[0], eye.levelWithin)) {
        if (distance > after && distance < endless) {
            const Vec3 normal = (eye.position + distance * direction) / body.radii[0];
            return {distance, normal, 0, std::copysign(2 / body.radii[0], -dot(normal, direction))};
        }
    }
    return {};
}

/// The distances between which a ray is within so much of the z axis.
std::array<double, 2> distancesWithin(double radius, const LocalEye& eye, const Vec3& direction) {
    const Vec3 across{eye.position.x, eye.position.y, 0};
    const double pace = norm({direction.x, direction.y, 0});
    if (pace == 0) {
        return {norm(across) <= radius ? -endless : endless, endless};
    }
    const auto [near, far] =
        distancesToSphere(across, Vec3{direction.x, direction.y, 0} / pace, radius, eye.levelWithin);
    return {near / pace, far / pace};
}

/// It compares distances along the ray, and not places: those would lose the digits of a hit next to the eye.
SurfaceHit hitOnDrum(const Body& body, const LocalEye& eye, const Vec3& direction, double after) {
    SurfaceHit hit;
    const Vec3& origin = eye.position;
    const std::array<std::array<double, 2>, 2> within{
        distancesWithin(body.radii[0], eye, direction),
        body.radii[1] > 0 ? distancesWithin(body.radii[1], eye, direction) : std::array{endless, endless}};
    for (const double level : body.ends()) {
        const double distance = (level - origin.z) / direction.z;
        if (std::abs(level - origin.z) > eye.levelWithin && distance > after && distance < hit.distance &&
            within[0][0] <= distance && distance <= within[0][1] &&
            (distance <= within[1][0] || within[1][1] <= distance)) {
            hit = {distance, {0, 0, 1}, 2};
        }
    }
    for (std::size_t wall = 0; wall < body.walls().size(); ++wall) {
        for (const double distance : within[wall]) {
            const double rise = distance * direction.z;
            if (distance > after && distance < hit.distance && rise >= body.levels[0] - origin.z &&
                rise <= body.levels[1] - origin.z) {
                const Vec3 point = origin + distance * direction;
                const Vec3 normal = Vec3{point.x, point.y, 0} / body.radii[wall];
                hit = {distance, normal, 0, std::copysign(1 / body.radii[wall], -dot(normal, direction))};
            }
        }
    }
    return hit;
}

SurfaceHit hitOnBlock(const Body& body, const LocalEye& eye, const Vec3& direction, double after) {
    struct Passage {
        double distance;
        /// Of the eye from that face.
        double height;
        std::uint32_t axis;
    };
    Passage entry{-endless, 0, 0};
    Passage exit{endless, 0, 0};
    const auto narrow = [&](double Vec3::* along, std::uint32_t axis) {
        const double half = std::copysign(body.halfSize.*along, direction.*along);
        const double inverse = 1 / std::copysign(std::max(std::abs(direction.*along), 1e-200), direction.*along);
        const double toEntry = -half - eye.position.*along;
        const double toExit = half - eye.position.*along;
        entry = toEntry * inverse > entry.distance ? Passage{toEntry * inverse, toEntry, axis} : entry;
        exit = toExit * inverse < exit.distance ? Passage{toExit * inverse, toExit, axis} : exit;
    };
    narrow(&Vec3::z, 2);
    narrow(&Vec3::x, 0);
    narrow(&Vec3::y, 1);
    for (const Passage& face : {entry, exit}) {
        if (entry.distance <= exit.distance && face.distance > after && std::abs(face.height) > eye.levelWithin) {
            return {face.distance,
                    {face.axis == 0 ? 1.0 : 0, face.axis == 1 ? 1.0 : 0, face.axis == 2 ? 1.0 : 0},
                    face.axis};
        }
    }
    return {};
}

/// Woop, Benthin and Wald's test (2013): two triangles agree about their common edge, so no ray slips between.
SurfaceHit hitOnMesh(const Body& body, const LocalEye& eye, const Vec3& direction, double after, double before) {
    const MeshData& mesh = *body.mesh;
    const double scale = body.stretch.x;
    const Vec3 origin = eye.position / scale;
    std::array axes{&Vec3::x, &Vec3::y, &Vec3::z};
    std::swap(axes[2], *std::max_element(axes.begin(), axes.end(), [&](auto a, auto b) {
                  return std::abs(direction.*a) < std::abs(direction.*b);
              }));
    const double inverse = 1 / direction.*axes[2];
    const Vec3 shear{direction.*axes[0] * inverse, direction.*axes[1] * inverse, inverse};
    const auto alongRay = [&](std::uint32_t index) {
        const Vec3 point = mesh.points[index] - origin;
        const double depth = point.*axes[2];
        return Vec3{point.*axes[0] - shear.x * depth, point.*axes[1] - shear.y * depth, shear.z * depth};
    };
    SurfaceHit hit;
    double limit = before / scale;
    mesh.tree.forAlongRay(origin, direction, limit, [&](std::uint32_t triangle) {
        const Vec3 a = alongRay(mesh.triangles[triangle][0]);
        const Vec3 b = alongRay(mesh.triangles[triangle][1]);
        const Vec3 c = alongRay(mesh.triangles[triangle][2]);
        const Vec3 shares{b.x * c.y - b.y * c.x, c.x * a.y - c.y * a.x, a.x * b.y - a.y * b.x};
        if (std::min({shares.x, shares.y, shares.z}) < 0 && std::max({shares.x, shares.y, shares.z}) > 0) {
            return;
        }
        const double distance = scale * dot(shares, {a.z, b.z, c.z}) / (shares.x + shares.y + shares.z);
        if (distance > after && distance < hit.distance && eye.sideOf(body, triangle) != 0) {
            hit = {distance, mesh.normals[triangle], triangle};
            limit = std::min(limit, distance / scale);
        }
    });
    return hit;
}

} // namespace

SurfaceHit firstHitOn(const Body& body, const LocalEye& eye, const Vec3& direction, double after, double before) {
    if (body.isEmpty) {
        return {};
    }
    switch (body.type) {
    case Body::Type::Sphere:
        return hitOnSphere(body, eye, direction, after);
    case Body::Type::Drum:
        return hitOnDrum(body, eye, direction, after);
    case Body::Type::Block:
        return hitOnBlock(body, eye, direction, after);
    case Body::Type::Mesh:
        break;
    }
    return hitOnMesh(body, eye, direction, after, before);
}

} // namespace steradian
