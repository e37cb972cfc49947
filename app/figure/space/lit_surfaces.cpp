#include "figure/space/lit_surfaces.h"

#include "figure/space/drawn_form.h"
#include "figure/space/pierced_surface.h"
#include "figure/theme.h"

#include <steradian/face_query.h>

#include <map>

namespace steradian::app {
namespace {

/// The face of a box or a cylinder on which a point lies. Both are in the solid's own frame.
std::size_t faceWithNormal(const SolidForm& form, const Vec3& point, const Vec3& normal) {
    if (std::holds_alternative<Cuboid>(form)) {
        const std::array outwards{-normal.x, normal.x, -normal.y, normal.y, -normal.z, normal.z};
        return static_cast<std::size_t>(std::max_element(outwards.begin(), outwards.end()) - outwards.begin());
    }
    const auto* cylinder = std::get_if<Cylinder>(&form);
    return cylinder != nullptr ? faceOfCylinderAt(*cylinder, point, normal) : 0;
}

SurfaceMesh meshOfLitSurface(const Space& space, const LitSurface& lit) {
    const Solid& solid = space.solids()[lit.solid];
    constexpr int steps = 48;
    // More would take longer than a frame to fill, so the box that holds them stands in.
    if (constexpr std::size_t mostTriangles = 5000; !lit.face && drawnFormOf(solid).meshTriangles > mostTriangles) {
        const SolidBounds bounds = boundsOf(solid);
        return tessellated({Cuboid{2 * bounds.halfSize}, bounds.middle, solid.axis, solid.roll}, steps);
    }
    SurfaceMesh mesh = tessellated(solid, steps);
    if (!lit.face) {
        return mesh;
    }
    const auto* scaled = std::get_if<ScaledMesh>(&solid.form);
    const auto faces =
        scaled != nullptr ? facesOfTriangles(*scaled, space.rounding()) : std::vector<std::uint32_t>();
    const Axes axes = axesOf(solid);
    const std::vector<TriangleMesh::Triangle> all = std::exchange(mesh.triangles, {});
    for (std::size_t index = 0; index < all.size(); ++index) {
        const std::uint32_t corner = all[index][0];
        if (lit.face == (scaled != nullptr ? faces[index]
                                           : faceWithNormal(solid.form, axes.toLocal(mesh.points[corner]),
                                                            axes.toLocal(mesh.normals[corner])))) {
            mesh.triangles.push_back(all[index]);
        }
    }
    return mesh;
}

void addLitFills(const SurfaceMesh& mesh, const QColor& colour, const SpaceCamera& camera, Layer& layer) {
    const auto inView = [&](std::uint32_t point) { return camera.toView(mesh.origin + mesh.points[point]); };
    // The near and the far side are filled apart, since contours that overlap would cancel.
    std::array<Fill, 2> sides{Fill{.colour = faded(colour, 0.3)}, Fill{.colour = faded(colour, 0.3)}};
    for (const auto& [a, b, c] : mesh.triangles) {
        QPolygonF contour;
        for (const Vec3& point : camera.clipped({inView(a), inView(b), inView(c)})) {
            contour << camera.toScreen(point);
        }
        if (contour.size() >= 3) {
            sides.at(dot(inView(a), cross(inView(b), inView(c))) > 0 ? 0 : 1).contours.push_back(contour);
        }
    }
    layer.fills.insert(layer.fills.end(), sides.begin(), sides.end());
}

void addLitRim(const SurfaceMesh& mesh, const QColor& colour, const SpaceCamera& camera, Layer& layer) {
    std::map<std::pair<std::uint32_t, std::uint32_t>, int> edgeUses;
    for (const auto& [a, b, c] : mesh.triangles) {
        ++edgeUses[std::minmax(a, b)];
        ++edgeUses[std::minmax(b, c)];
        ++edgeUses[std::minmax(c, a)];
    }
    for (const auto& [edge, uses] : edgeUses) {
        Vec3 from = camera.toView(mesh.origin + mesh.points[edge.first]);
        Vec3 to = camera.toView(mesh.origin + mesh.points[edge.second]);
        if (uses == 1 && camera.clip(from, to)) {
            layer.lines.push_back({{{camera.toScreen(from), camera.toScreen(to)}},
                                   {colour, 2 * theme().lineWeight},
                                   Face::Near,
                                   false});
        }
    }
}

} // namespace

void addLitSurfaces(const Snapshot& snapshot, SpaceFrame& frame) {
    const Space& space = snapshot.measured.space();
    QColor colour = theme().dent;
    for (const LitSurface& lit : snapshot.highlight.surfaces) {
        if (lit.solid < space.solids().size()) {
            const SurfaceMesh mesh = meshOfLitSurface(space, lit);
            addLitFills(withHolesCut(mesh, space, lit.solid), colour, frame.camera, frame.drawing.layers[1]);
            addLitRim(mesh, colour, frame.camera, frame.drawing.layers[1]);
        }
        colour = theme().convex;
    }
}

} // namespace steradian::app
