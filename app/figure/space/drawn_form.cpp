#include "figure/space/drawn_form.h"

#include <steradian/cylinder_faces.h>

namespace steradian::app {
namespace {

/// Makes a form's triangles, in its own frame.
class Tessellator {
public:
    Tessellator(SurfaceMesh& mesh, int steps) : m_mesh(mesh), m_steps(steps) {}

    [[nodiscard]] int steps() const { return m_steps; }

    /// A point of the curve that is turned about z, with its normal.
    struct Station {
        double radius, z, outwards, upwards;
    };

    void addTurned(const std::vector<Station>& profile) {
        const auto first = static_cast<std::uint32_t>(m_mesh.points.size());
        const auto steps = static_cast<std::uint32_t>(m_steps);
        for (std::uint32_t ring = 0; ring < profile.size(); ++ring) {
            const Station& at = profile[ring];
            for (std::uint32_t step = 0; step < steps; ++step) {
                const SinCos turn = sinCos(Angle::degrees(360.0 * step / steps));
                const std::uint32_t here = m_mesh.add({at.radius * turn.cos, at.radius * turn.sin, at.z},
                                                      {at.outwards * turn.cos, at.outwards * turn.sin, at.upwards});
                const std::uint32_t beside = first + ring * steps + (step + 1) % steps;
                if (ring > 0 && at.radius > 0) {
                    m_mesh.triangles.push_back({here - steps, here, beside});
                }
                if (ring > 0 && profile[ring - 1].radius > 0) {
                    m_mesh.triangles.push_back({here - steps, beside, beside - steps});
                }
            }
        }
    }

    void addPlate(const Vec3& middle, const Vec3& a, const Vec3& b) {
        const Vec3 normal = middle == Vec3{} ? middle : Direction::along(middle).vector();
        const auto add = [&](const Vec3& offset) { return m_mesh.add(middle + offset, normal); };
        const std::array corners{add(-a - b), add(a - b), add(a + b), add(b - a)};
        m_mesh.triangles.push_back({corners[0], corners[1], corners[2]});
        m_mesh.triangles.push_back({corners[0], corners[2], corners[3]});
    }

    void addTriangles(const ScaledMesh& scaled) {
        for (const Vec3& vertex : scaled.mesh.vertices()) {
            m_mesh.add(scaled.scale * vertex);
        }
        m_mesh.triangles = scaled.mesh.triangles();
    }

private:
    SurfaceMesh& m_mesh;
    int m_steps;
};

// Each form has these two functions. Without either, this file does not compile.

DrawnForm describe(const Ball& /*ball*/) {
    return {.symmetry = DrawnForm::Symmetry::AboutCentre, .hasCurvedFaces = true, .isConvex = true};
}

void addSurface(Tessellator& tessellator, const Ball& ball) {
    std::vector<Tessellator::Station> profile;
    for (int step = 0; 2 * step <= tessellator.steps(); ++step) {
        const SinCos polar = sinCos(Angle::degrees(360.0 * step / tessellator.steps()));
        profile.push_back({ball.radius * polar.sin, ball.radius * polar.cos, polar.sin, polar.cos});
    }
    tessellator.addTurned(profile);
}

DrawnForm describe(const Disc& /*disc*/) {
    return {.symmetry = DrawnForm::Symmetry::AboutAxis, .hasCurvedFaces = false, .isConvex = true};
}

void addSurface(Tessellator& tessellator, const Disc& disc) {
    tessellator.addTurned({{disc.innerRadius, 0, 0, 0}, {disc.radius, 0, 0, 0}});
}

DrawnForm describe(const Cylinder& cylinder) {
    const Cylinder sizes = simplified(cylinder);
    return {.symmetry = DrawnForm::Symmetry::AboutAxis,
            .hasCurvedFaces = true,
            .isConvex = sizes.innerRadius == 0 && sizes.wellRadius == 0};
}

void addSurface(Tessellator& tessellator, const Cylinder& cylinder) {
    for (const CylinderFace& face : facesOf(cylinder)) {
        const double outwards = face.normal().x;
        const double upwards = face.normal().z;
        tessellator.addTurned(
            {{std::min(face.from.x, face.to.x), std::min(face.from.z, face.to.z), outwards, upwards},
             {std::max(face.from.x, face.to.x), std::max(face.from.z, face.to.z), outwards, upwards}});
    }
}

DrawnForm describe(const Rectangle& /*rectangle*/) {
    return {.symmetry = DrawnForm::Symmetry::None, .hasCurvedFaces = false, .isConvex = true};
}

void addSurface(Tessellator& tessellator, const Rectangle& rectangle) {
    tessellator.addPlate({}, {rectangle.sizeX / 2, 0, 0}, {0, rectangle.sizeY / 2, 0});
}

DrawnForm describe(const Cuboid& /*cuboid*/) {
    return {.symmetry = DrawnForm::Symmetry::None, .hasCurvedFaces = false, .isConvex = true};
}

void addSurface(Tessellator& tessellator, const Cuboid& cuboid) {
    const std::array halves{Vec3{cuboid.size.x / 2, 0, 0}, Vec3{0, cuboid.size.y / 2, 0},
                            Vec3{0, 0, cuboid.size.z / 2}};
    for (std::size_t face = 0; face < 6; ++face) {
        tessellator.addPlate((face < 3 ? 1 : -1) * halves.at(face % 3), halves.at((face + 1) % 3),
                             halves.at((face + 2) % 3));
    }
}

DrawnForm describe(const ScaledMesh& scaled) {
    return {.symmetry = DrawnForm::Symmetry::None,
            .hasCurvedFaces = false,
            .isConvex = false,
            .meshTriangles = scaled.mesh.triangles().size()};
}

void addSurface(Tessellator& tessellator, const ScaledMesh& scaled) {
    tessellator.addTriangles(scaled);
}

} // namespace

DrawnForm drawnFormOf(const Solid& solid) {
    return std::visit([](const auto& form) { return describe(form); }, solid.form);
}

std::size_t faceOfCylinderAt(const Cylinder& cylinder, const Vec3& point, const Vec3& normal) {
    const Vec3 place{std::hypot(point.x, point.y), 0, point.z};
    const Vec3 facing{place.x > 0 ? (normal.x * point.x + normal.y * point.y) / place.x : 0, 0, normal.z};
    const auto missOf = [&](const CylinderFace& face) {
        return std::pair(dot(face.normal(), facing) < 0.5, std::abs(dot(face.normal(), place - face.from)));
    };
    const std::vector<CylinderFace> faces = facesOf(cylinder);
    return static_cast<std::size_t>(std::ranges::min_element(faces, {}, missOf) - faces.begin());
}

SurfaceMesh tessellated(const Solid& solid, int steps) {
    SurfaceMesh mesh{boundsOf(solid).middle};
    Tessellator tessellator(mesh, steps);
    std::visit([&](const auto& form) { addSurface(tessellator, form); }, solid.form);
    const Axes axes = axesOf(solid);
    for (std::size_t point = 0; point < mesh.points.size(); ++point) {
        mesh.points[point] = axes.toWorld(mesh.points[point]) + (solid.centre - mesh.origin);
        mesh.normals[point] = axes.toWorld(mesh.normals[point]);
    }
    return mesh;
}

} // namespace steradian::app
