#include "solids/ray_check_forms.h"

#include "solids/mesh_data.h"

#include <steradian/cylinder_faces.h>

namespace steradian {
namespace {

/// A ray in a solid's frame, and the nearest of the solid's surfaces that it has met so far.
class FormTester {
public:
    explicit FormTester(const CheckRay& ray)
        : m_origin(ray.origin), m_direction(ray.direction), m_tolerance(ray.tolerance), m_after(ray.after) {}

    [[nodiscard]] const FormHit& hit() const { return m_hit; }

    void operator()(const Ball& ball) { meetRound(m_origin, m_direction, ball.radius, -endless, endless); }
    void operator()(const Disc& disc) { meetRing(0, disc.innerRadius, disc.radius); }
    void operator()(const Rectangle& plate) { meetPlate({}, {plate.sizeX / 2, 0, 0}, {0, plate.sizeY / 2, 0}); }

    void operator()(const Cuboid& cuboid) {
        const std::array halves{Vec3{cuboid.size.x / 2, 0, 0}, Vec3{0, cuboid.size.y / 2, 0},
                                Vec3{0, 0, cuboid.size.z / 2}};
        for (std::size_t face = 0; face < 6; ++face) {
            meetPlate(face < 3 ? halves[face] : -halves[face - 3], halves[(face + 1) % 3], halves[(face + 2) % 3]);
        }
    }

    void operator()(const Cylinder& given) {
        const Cylinder cylinder = simplified(given);
        const double top = cylinder.length / 2;
        const double wellBottom = cylinder.wellDepth - top;
        meetRing(-top, std::max(cylinder.innerRadius, cylinder.wellRadius), cylinder.radius);
        meetRing(top, cylinder.innerRadius, cylinder.radius);
        meetRing(wellBottom, cylinder.innerRadius, cylinder.wellRadius);
        meetWall(cylinder.wellRadius, -top, wellBottom);
        meetWall(cylinder.innerRadius, wellBottom, top);
        meetWall(cylinder.radius, -top, top);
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
                    limit = m_hit.distance / scaled.scale;
                }
            });
    }

private:
    void meet(double distance, const Vec3& normal, bool isRound = false) {
        const double cosine = std::abs(dot(normal, m_direction)) / norm(normal);
        if (distance * cosine > m_tolerance && distance > m_after && distance < m_hit.distance) {
            m_hit = {distance, normal / norm(normal), isRound};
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

    void meetWall(double radius, double low, double high) {
        meetRound({m_origin.x, m_origin.y, 0}, {m_direction.x, m_direction.y, 0}, radius, low, high);
    }

    /// A sphere, or with z left out of both vectors a cylinder's wall.
    void meetRound(const Vec3& origin, const Vec3& step, double radius, double low, double high) {
        const double a = dot(step, step);
        const Vec3 moment = cross(origin, step);
        const double discriminant = a * radius * radius - dot(moment, moment);
        for (const double sign : {-1.0, 1.0}) {
            const double distance = discriminant > 0 ? (sign * std::sqrt(discriminant) - dot(origin, step)) / a : 0;
            if (const double z = m_origin.z + distance * m_direction.z; distance > 0 && low < z && z < high) {
                meet(distance, origin + distance * step, true);
            }
        }
    }

    Vec3 m_origin;
    Vec3 m_direction;
    double m_tolerance;
    double m_after;
    FormHit m_hit;
};

} // namespace

FormHit firstHitOf(const CheckRay& ray, const SolidForm& form) {
    FormTester tester(ray);
    std::visit(tester, form);
    return tester.hit();
}

} // namespace steradian
