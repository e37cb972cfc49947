#pragma once

#include "solids/forms/form.h"

namespace steradian {

/// What boxes and meshes share: their surface is a mesh's triangles, stretched along the axes.
class FacetedForm : public Form {
public:
    [[nodiscard]] const MeshData* mesh() const final { return &m_mesh; }
    [[nodiscard]] RoundSurfaces roundSurfaces() const final { return {}; }
    void forSurfacesNear(const Vec3& point, double reach,
                         const std::function<void(const NearSurface&)>& visit) const final;
    [[nodiscard]] std::vector<Vec3> pointsOnFlatFaces() const final;
    [[nodiscard]] std::vector<SurfacePatch> groundPlan() const final;
    [[nodiscard]] Closure closure() const final;
    void forEdgesNear(const Box& box, const std::function<void(const ConicArc&)>& visit) const final;

protected:
    /// The stretch must keep the triangles' normals.
    FacetedForm(const FormExtent& extent, const MeshData& mesh, const Vec3& stretch)
        : Form(extent), m_mesh(mesh), m_stretch(stretch) {}

    [[nodiscard]] Vec3 point(std::uint32_t index) const {
        const Vec3& unit = m_mesh.points[index];
        return {m_stretch.x * unit.x, m_stretch.y * unit.y, m_stretch.z * unit.z};
    }
    [[nodiscard]] Facet facetOf(std::uint32_t triangle, std::uint32_t face) const {
        const auto& [a, b, c] = m_mesh.triangles[triangle];
        return {{point(a), point(b), point(c)}, 3, m_mesh.normals[triangle], triangle, face};
    }
    [[nodiscard]] double heightOver(std::size_t triangle, const Vec3& place) const {
        return dot(m_mesh.normals[triangle], place - point(m_mesh.triangles[triangle][0]));
    }

    /// Whether a triangle's plane goes through an eye that is at that height over it. Contours and rays both ask
    /// this.
    [[nodiscard]] bool isLevel(std::uint32_t triangle, double height, const LocalEye& eye) const {
        return std::abs(height) <= eye.levelWithin ||
               (eye.isOnRounded && mayBeTiltedFromLevel(triangle, height, eye));
    }

    [[nodiscard]] std::vector<SurfacePatch> patchesOfFaces(const FormFaces& numbers) const;

    /// Fills the writer's `sides`: for each triangle 1 if the eye is in front of it, −1 if behind, and 0 if level.
    void findSides(ContourWriter& writer) const;
    /// Adds the edges across which those sides make the surface end or fold back.
    void addEdges(ContourWriter& writer) const;

private:
    [[nodiscard]] bool mayBeTiltedFromLevel(std::uint32_t triangle, double height, const LocalEye& eye) const;

    const MeshData& m_mesh;
    Vec3 m_stretch;
};

} // namespace steradian
