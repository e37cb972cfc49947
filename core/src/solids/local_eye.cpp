#include "solids/local_eye.h"

namespace steradian {
namespace {

double snappedToSide(double coordinate, double halfSize, double tolerance) {
    return std::abs(std::abs(coordinate) - halfSize) <= tolerance ? std::copysign(halfSize, coordinate)
                                                                  : coordinate;
}

Vec3 snappedToRadius(const Vec3& offset, std::span<const double> radii, double tolerance) {
    const double distance = norm(offset);
    for (const double radius : radii) {
        if (distance > 0 && std::abs(distance - radius) <= tolerance) {
            return radius / distance * offset;
        }
    }
    return offset;
}

Vec3 snappedTo(const Body& body, const Vec3& point, double tolerance) {
    const Vec3 level{0, 0, snappedToSide(point.z, body.halfSize.z, tolerance)};
    switch (body.type) {
    case Body::Type::Sphere:
        return snappedToRadius(point, body.rims(), tolerance);
    case Body::Type::Drum:
        return level + snappedToRadius({point.x, point.y, 0}, body.walls(), tolerance);
    case Body::Type::Block:
        return {snappedToSide(point.x, body.halfSize.x, tolerance),
                snappedToSide(point.y, body.halfSize.y, tolerance), level.z};
    case Body::Type::Mesh:
        break;
    }
    return point;
}

} // namespace

LocalEye::LocalEye(const Body& body, const Vec3& eye, const Vec3& move, Rounding rounding)
    : position(body.toLocal(eye) + move), tolerance(body.tolerance + toleranceOfEye(eye)),
      levelWithin(tolerance + rounding.widestGap()), shift(norm(move)) {
    if (body.type != Body::Type::Mesh) {
        const Vec3 snapped = snappedTo(body, position, tolerance);
        shift += norm(snapped - position);
        position = snapped;
        // Only the rounding of the body's own frame is left.
        levelWithin =
            8 * epsilon * (std::abs(position.x) + std::abs(position.y) + std::abs(position.z) + body.reach);
    }
}

} // namespace steradian
