#include "solids/face_index.h"

#include <algorithm>

namespace steradian {
namespace {

/// Unless an edge is between just two triangles of one face that are wound the same way, the part can change there.
void appendPartingEdges(std::vector<std::uint32_t>& edges, const MeshData& mesh,
                        std::span<const std::uint32_t> faces) {
    for (std::uint32_t edge = 0; edge < mesh.edgeCount(); ++edge) {
        const std::span<const std::uint32_t> uses = mesh.usesOf(edge);
        if (uses.size() != 2 || uses[0] % 2 == uses[1] % 2 ||
            (!faces.empty() && faces[uses[0] / 2] != faces[uses[1] / 2])) {
            edges.push_back(edge);
        }
    }
}

/// Whether a line through a point goes through a triangle. Both are in the mesh's own unit.
bool goesThrough(const MeshData& mesh, std::uint32_t triangle, const Vec3& origin, const Vec3& direction) {
    const auto& [a, b, c] = mesh.triangles[triangle];
    const auto turn = [&](std::uint32_t from, std::uint32_t to) {
        return dot(direction, cross(mesh.points[from] - origin, mesh.points[to] - mesh.points[from]));
    };
    const auto [least, most] = std::minmax({turn(a, b), turn(b, c), turn(c, a)});
    return least >= 0 || most <= 0;
}

} // namespace

FaceIndex::FaceIndex(Space ofSpace, FaceGrouping faceGrouping, std::vector<SolidSide> sides)
    : space(std::move(ofSpace)), grouping(faceGrouping), countedSides(std::move(sides)),
      partingEdges(space.data().contactEdges) {
    const std::vector<PlacedSolid>& placed = space.data().placed;
    if (!countedSides.empty() && countedSides.size() != placed.size()) {
        throw std::invalid_argument("there must be one counted side for each solid, or none");
    }
    countedSides.resize(placed.size(), SolidSide::Both);
    for (std::uint32_t solid = 0; solid < placed.size(); ++solid) {
        const Form& form = *placed[solid].form;
        FormFaces faces = grouping == FaceGrouping::Apart ? form.faces(space.rounding()) : FormFaces{1};
        firstParts.push_back(firstParts.back() + 2 * faces.count);
        const SolidCut& cut = ownCuts.emplace_back(cutWithin(placed, space.rounding(), solid));
        if (const MeshData* mesh = form.mesh()) {
            std::vector<std::uint32_t>& edges = partingEdges[solid];
            edges.insert(edges.end(), cut.contactEdges[0].begin(), cut.contactEdges[0].end());
            appendPartingEdges(edges, *mesh, faces.ofTriangles);
            std::sort(edges.begin(), edges.end());
            edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
        }
        facesOfTriangles.push_back(std::move(faces.ofTriangles));
    }
}

std::uint32_t FaceIndex::partOf(std::uint32_t solid, const FaceMet& met) const {
    std::uint32_t face = 0;
    if (grouping == FaceGrouping::Apart) {
        face = space.data().placed[solid].form->isFromFile() ? facesOfTriangles[solid][met.face] : met.face;
    }
    return firstParts[solid] + 2 * face + (met.isFront ? 0 : 1);
}

std::uint32_t FaceIndex::solidOf(std::uint32_t part) const {
    return static_cast<std::uint32_t>(std::upper_bound(firstParts.begin(), firstParts.end(), part) -
                                      firstParts.begin() - 1);
}

SeenFace FaceIndex::faceOf(std::uint32_t part) const {
    const std::uint32_t solid = solidOf(part);
    return {solid, (part - firstParts[solid]) / 2, part % 2 == 0 ? SolidSide::Front : SolidSide::Back, {}};
}

void FaceIndex::identify(const Viewpoint& viewpoint, const Vec3& direction, SolidHit& hit) const {
    const PlacedSolid& placed = space.data().placed[hit.solid];
    const Vec3 along = placed.axes.toLocal(direction);
    const auto rankOf = [&](const FaceMet& met) {
        return std::pair(countedSides[hit.solid] != (met.isFront ? SolidSide::Back : SolidSide::Front), met.face);
    };
    FaceMet met = placed.form->faceAt(hit.surface, along);
    const std::vector<std::array<std::uint32_t, 2>>& overlays = ownCuts[hit.solid].overlays;
    const std::uint32_t first = met.face;
    for (auto pair = std::lower_bound(overlays.begin(), overlays.end(), std::array{first, 0U});
         pair != overlays.end() && pair->front() == first; ++pair) {
        const MeshData& mesh = *placed.form->mesh();
        const double scale = std::get<ScaledMesh>(space.solids()[hit.solid].form).scale;
        const FaceMet other{pair->back(), dot(mesh.normals[pair->back()], along) < 0};
        if (rankOf(other) > rankOf(met) &&
            goesThrough(mesh, other.face, viewpoint.eyeIn(hit.solid).position / scale, along)) {
            met = other;
        }
    }
    hit.part = partOf(hit.solid, met);
    hit.isCounted = rankOf(met).first;
}

} // namespace steradian
