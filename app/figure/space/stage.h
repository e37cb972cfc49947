#pragma once

#include "figure/space/space_camera.h"

#include <QColor>

#include <functional>

namespace steradian::app {

/// Triangles in space. Their points are taken from `origin`, and keep their digits however far out that is.
struct SurfaceMesh {
    Vec3 origin{};
    std::vector<Vec3> points;
    /// One for each point, facing outwards. Where it is zero the triangle is flat.
    std::vector<Vec3> normals;
    std::vector<TriangleMesh::Triangle> triangles;
    /// A map has one for each point: its level on the colour scale. It is then not lit.
    std::vector<double> levels;

    std::uint32_t add(const Vec3& point, const Vec3& normal = {}) {
        points.push_back(point);
        normals.push_back(normal);
        return static_cast<std::uint32_t>(points.size() - 1);
    }
};

struct Surface {
    std::shared_ptr<const SurfaceMesh> mesh;
    QColor colour;
    /// It is drawn as if nearer by this share, so that of two that coincide the right one shows.
    double lift = 0;
    /// The observer is inside, so the faces between them and the camera are left out.
    bool isCutAway = false;
    /// From 0 to 1: how light its darkest side is.
    double glow = 0;

    [[nodiscard]] bool isMap() const { return !mesh->levels.empty(); }
    /// Its colour in so much light, or at that level if it is a map.
    [[nodiscard]] QColor colourAt(double light) const;

    friend bool operator==(const Surface&, const Surface&) = default;
};

/// The lit surfaces of the space view.
struct Stage {
    std::vector<Surface> solids;
    /// What the observer sees of the selected one. It changes more often than they do.
    std::vector<Surface> seen;
    /// Over the others, without hiding anything.
    std::vector<Surface> translucent;
    /// Last, so that no glass tints them and their colours are those of the colour bar.
    std::vector<Surface> maps;
    Vec3 observer{};

    [[nodiscard]] std::array<const std::vector<Surface>*, 4> inOrder() const {
        return {&solids, &seen, &translucent, &maps};
    }
};

/// A triangle in a camera's frame and within its view. Its light at each corner, or a map's level, is from 0 to 1.
struct LitTriangle {
    std::array<Vec3, 3> corners;
    std::array<double, 3> light;
};

// solid.frag does the same on the graphics card.
void forLitTriangles(const Surface& surface, const Vec3& observer, const SpaceCamera& camera,
                     const std::function<void(const LitTriangle&)>& visit);

} // namespace steradian::app
