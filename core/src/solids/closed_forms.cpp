#include "solids/local_eye.h"

#include <steradian/sight.h>

namespace steradian {
namespace {

/// 1 − cos θ, which cancels, is tan² θ / (sec θ (1 + sec θ)).
double discOnAxis(double radius, double height) {
    const double slant = std::hypot(radius, height);
    return 2 * pi * (radius / slant) * (radius / (slant + std::abs(height)));
}

Estimate rectangleByCorners(const Vec3& halfSize, const Vec3& eye) {
    Estimate sum;
    for (const double alongX : {-1.0, 1.0}) {
        for (const double alongY : {-1.0, 1.0}) {
            const Vec3 corner{alongX * halfSize.x - eye.x, alongY * halfSize.y - eye.y, eye.z};
            const double term = std::atan2(corner.x * corner.y, std::abs(eye.z) * norm(corner));
            sum = {sum.value + alongX * alongY * term, sum.error + 8 * epsilon * std::abs(term)};
        }
    }
    return sum;
}

/// Seen from a million times its size, a solid's outline is that of its shadow.
Estimate frontalAreaFromAfar(Solid solid, const Vec3& towardsEye) {
    const SolidBounds bounds = boundsOf(solid);
    solid.centre = solid.centre - bounds.middle;
    const double distance = std::min(1e6 * bounds.radius, greatestLength);
    const Sight sight(Space({solid}), {distance * towardsEye});
    const Estimate seen = sight.unobstructedSolidAngle(0);
    return {seen.value * distance * distance,
            seen.error * distance * distance + 10 * std::pow(bounds.radius, 3) / std::max(distance, 1e-300)};
}

} // namespace

std::optional<Estimate> closedFormSolidAngle(const Solid& solid, const Vec3& observer) {
    const Body body(solid);
    const LocalEye eye(body, observer);
    const Vec3& place = eye.position;
    const bool isOffPlane = std::abs(place.z) > eye.tolerance;
    if (std::holds_alternative<Ball>(solid.form) && norm(place) > body.reach + eye.tolerance) {
        const double tangent = std::sqrt((norm(place) - body.reach) * (norm(place) + body.reach));
        const double value = discOnAxis(body.reach, tangent);
        return Estimate{value, 16 * epsilon * value * norm(place) / tangent};
    }
    if (std::holds_alternative<Disc>(solid.form) && isOffPlane && std::hypot(place.x, place.y) <= eye.tolerance) {
        const double outer = discOnAxis(body.radii[0], place.z);
        return Estimate{outer - discOnAxis(body.radii[1], place.z), 32 * epsilon * outer};
    }
    if (std::holds_alternative<Rectangle>(solid.form) && isOffPlane) {
        Estimate value = rectangleByCorners(body.halfSize, place);
        value.error *= norm(place) / std::abs(place.z);
        return value;
    }
    return std::nullopt;
}

std::optional<FarField> farFieldOf(const Solid& solid, const Vec3& observer) {
    const SolidBounds bounds = boundsOf(solid);
    const Body body(solid);
    FarField terms{norm(observer - bounds.middle)};
    if (terms.distance <= LocalEye(body, observer).tolerance) {
        return std::nullopt;
    }
    const Vec3 towardsEye = (observer - bounds.middle) / terms.distance;
    const Vec3 local = body.axes.toLocal(towardsEye);
    const Vec3 size = 2 * bounds.halfSize;
    const double ring = pi * (body.radii[0] - body.radii[1]) * (body.radii[0] + body.radii[1]);
    const auto exactly = [&](double area) { return Estimate{area, 16 * epsilon * bounds.radius * bounds.radius}; };
    terms.tilt = Angle::radians(std::atan2(std::hypot(local.x, local.y), std::abs(local.z)));
    if (std::holds_alternative<Disc>(solid.form) || std::holds_alternative<Rectangle>(solid.form)) {
        terms.area = body.mesh != nullptr ? size.x * size.y : ring;
        terms.frontalArea = exactly(*terms.area * std::abs(local.z));
    } else if (body.type == Body::Type::Sphere) {
        terms.frontalArea = exactly(ring);
    } else if (body.type == Body::Type::Block) {
        terms.frontalArea = exactly(size.y * size.z * std::abs(local.x) + size.z * size.x * std::abs(local.y) +
                                    size.x * size.y * std::abs(local.z));
    } else if (body.type == Body::Type::Drum && body.radii[1] == 0) {
        terms.frontalArea = exactly(ring * std::abs(local.z) + size.x * size.z * std::hypot(local.x, local.y));
    } else if (body.reach + norm(body.anchor - solid.centre) < greatestLength / 4) {
        terms.frontalArea = frontalAreaFromAfar(solid, towardsEye);
    } else {
        return std::nullopt;
    }
    return terms;
}

} // namespace steradian
