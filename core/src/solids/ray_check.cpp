#include "solids/ray_check.h"

#include <algorithm>

namespace steradian {
namespace {

/// A ray in a solid's frame, and the nearest of the solid's surfaces that it has met so far.
class CheckRay {
public:
    CheckRay(const Vec3& origin, const Vec3& direction, double tolerance)
        : m_origin(origin), m_direction(direction), m_tolerance(tolerance) {}

    [[nodiscard]] double distance() const { return m_distance; }
    [[nodiscard]] const Vec3& normal() const { return m_normal; }
    [[nodiscard]] bool isOnRound() const { return m_isOnRound; }

    void operator()(const Ball& ball) { meetRound(m_origin, m_direction, ball.radius, endless); }
    void operator()(const Disc& disc) { meetRing(0, disc.innerRadius, disc.radius); }
    void operator()(const Rectangle& plate) { meetPlate({}, {plate.sizeX / 2, 0, 0}, {0, plate.sizeY / 2, 0}); }

    void operator()(const Cuboid& cuboid) {
        const std::array halves{Vec3{cuboid.size.x / 2, 0, 0}, Vec3{0, cuboid.size.y / 2, 0},
                                Vec3{0, 0, cuboid.size.z / 2}};
        for (std::size_t face = 0; face < 6; ++face) {
            meetPlate(face < 3 ? halves[face] : -halves[face - 3], halves[(face + 1) % 3], halves[(face + 2) % 3]);
        }
    }

    void operator()(const Cylinder& cylinder) {
        for (const double level : {-cylinder.length / 2, cylinder.length / 2}) {
            meetRing(level, cylinder.innerRadius, cylinder.radius);
        }
        for (const double radius : {cylinder.innerRadius, cylinder.radius}) {
            meetRound({m_origin.x, m_origin.y, 0}, {m_direction.x, m_direction.y, 0}, radius, cylinder.length / 2);
        }
    }

    /// Möller and Trumbore's test.
    void operator()(const ScaledMesh& scaled) {
        const Vec3 origin = m_origin / scaled.scale;
        const std::vector<Vec3>& vertices = scaled.mesh.vertices();
        double limit = endless;
        scaled.mesh.data().tree.forAlongRay(
            origin - scaled.mesh.data().origin, m_direction, limit, [&](std::uint32_t triangle) {
                const auto& [a, b, c] = scaled.mesh.triangles()[triangle];
                const Vec3 first = vertices[b] - vertices[a];
                const Vec3 second = vertices[c] - vertices[a];
                const Vec3 offset = origin - vertices[a];
                const double volume = dot(cross(m_direction, second), first);
                const double u = dot(cross(m_direction, second), offset) / volume;
                const double v = dot(cross(offset, first), m_direction) / volume;
                if (u >= 0 && v >= 0 && u + v <= 1) {
                    meet(scaled.scale * dot(cross(offset, first), second) / volume, cross(first, second));
                    limit = m_distance / scaled.scale;
                }
            });
    }

private:
    void meet(double distance, const Vec3& normal, bool isRound = false) {
        const double cosine = std::abs(dot(normal, m_direction)) / norm(normal);
        if (distance * cosine > m_tolerance && distance < m_distance) {
            m_distance = distance;
            m_normal = normal / norm(normal);
            m_isOnRound = isRound;
        }
    }

    void meetRing(double level, double inner, double outer) {
        const double distance = (level - m_origin.z) / m_direction.z;
        const Vec3 point = m_origin + distance * m_direction;
        if (const double square = point.x * point.x + point.y * point.y;
            square >= inner * inner && square < outer * outer) {
            meet(distance, {0, 0, 1});
        }
    }

    void meetPlate(const Vec3& middle, const Vec3& halfWidth, const Vec3& halfHeight) {
        const Vec3 normal = cross(halfWidth, halfHeight);
        const double distance = dot(normal, middle - m_origin) / dot(normal, m_direction);
        const Vec3 point = m_origin + distance * m_direction - middle;
        if (std::abs(dot(point, halfWidth)) < dot(halfWidth, halfWidth) &&
            std::abs(dot(point, halfHeight)) < dot(halfHeight, halfHeight)) {
            meet(distance, normal);
        }
    }

    /// A sphere, or with z left out of both vectors a cylinder's wall.
    void meetRound(const Vec3& origin, const Vec3& step, double radius, double halfLength) {
        const double a = dot(step, step);
        const Vec3 moment = cross(origin, step);
        const double discriminant = a * radius * radius - dot(moment, moment);
        for (const double sign : {-1.0, 1.0}) {
            const double distance = discriminant > 0 ? (sign * std::sqrt(discriminant) - dot(origin, step)) / a : 0;
            if (distance > 0 && std::abs(m_origin.z + distance * m_direction.z) < halfLength) {
                meet(distance, origin + distance * step, true);
            }
        }
    }

    Vec3 m_origin;
    Vec3 m_direction;
    double m_tolerance;
    double m_distance = endless;
    Vec3 m_normal{};
    bool m_isOnRound = false;
};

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
};

} // namespace

std::vector<std::uint32_t> seenByRay(const Viewpoint& viewpoint, const Vec3& direction) {
    const SpaceData& space = viewpoint.space();
    const Vec3& eye = viewpoint.position();
    CheckHit front{static_cast<std::uint32_t>(space.solids.size())};
    std::vector<CheckHit> clear;
    double limit = endless;
    space.tree.forAlongRay(eye, direction, limit, [&](std::uint32_t index) {
        const Solid& solid = space.solids[index];
        const PlacedSolid& placed = space.placed[index];
        const double tolerance = placed.tolerance + toleranceOfEye(eye);
        CheckRay ray(placed.axes.toLocal(eye - solid.centre), placed.axes.toLocal(direction),
                     tolerance + (viewpoint.isOn(index) ? space.rounding.widestGap() : 0));
        if (!placed.extent().isEmpty) {
            std::visit(ray, solid.form);
        }
        const CheckHit hit{index, ray.distance(), tolerance, placed.axes.toWorld(ray.normal()), ray.isOnRound()};
        if (hit.distance < endless && !solid.isOpaque) {
            clear.push_back(hit);
        } else if (hit.distance < endless && hit.hides(front, space, direction)) {
            front = hit;
            limit = endOfTies(hit.distance, std::abs(dot(hit.normal, direction)), tolerance, space.rounding);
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
