#include "solids/forms/faceted_form.h"

#include "solids/contour_writer.h"

namespace steradian {

void FacetedForm::forSurfacesNear(const Vec3& point, double reach,
                                  const std::function<void(const NearSurface&)>& visit) const {
    forFacetsNear(Box::around(point, point, reach), [&](const Facet& facet) {
        if (facet.normal != Vec3{}) {
            visit({facet.normal, facet.heightOf(point), facet.distanceTo(point)});
        }
    });
}

std::vector<Vec3> FacetedForm::pointsOnFlatFaces() const {
    std::vector<Vec3> points;
    for (const std::size_t triangle : {std::size_t{0}, m_mesh.triangles.size() - 1}) {
        const Facet facet = facetOf(static_cast<std::uint32_t>(triangle), 0);
        const Vec3 middle = (facet.points[0] + facet.points[1] + facet.points[2]) / 3;
        for (const Vec3& corner : facet.corners()) {
            points.push_back(corner + (middle - corner) / 5);
        }
    }
    return points;
}

std::vector<SurfacePatch> FacetedForm::patchesOfFaces(const FormFaces& numbers) const {
    std::vector<std::vector<Facet>> facets(numbers.count);
    for (std::uint32_t triangle = 0; triangle < m_mesh.triangles.size(); ++triangle) {
        if (const Facet facet = facetOf(triangle, triangle); facet.normal != Vec3{} && facet.width() > 0) {
            facets[numbers.ofTriangles[triangle]].push_back(facet);
        }
    }
    std::vector<std::vector<ConicArc>> outlines(numbers.count);
    for (std::uint32_t edge = 0; edge < m_mesh.edgeCount(); ++edge) {
        const std::span<const std::uint32_t> uses = m_mesh.usesOf(edge);
        for (const std::uint32_t use : uses) {
            const std::uint32_t face = numbers.ofTriangles[use / 2];
            const auto goesOn = [&](std::uint32_t other) {
                return other % 2 != use % 2 && numbers.ofTriangles[other / 2] == face;
            };
            if (std::none_of(uses.begin(), uses.end(), goesOn)) {
                outlines[face].push_back({point(m_mesh.edges[edge].from), point(m_mesh.edges[edge].to)});
            }
        }
    }
    std::vector<SurfacePatch> patches;
    for (std::uint32_t face = 0; face < numbers.count; ++face) {
        if (!facets[face].empty() && !outlines[face].empty()) {
            patches.push_back(patchOfPolygon(face, std::move(facets[face]), std::move(outlines[face])));
        }
    }
    return patches;
}

std::vector<SurfacePatch> FacetedForm::groundPlan() const {
    const auto& [low, high] = extent().box;
    return {
        {SurfacePatch::Shape::Polygon, 0, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, low, high.x - low.x, high.y - low.y}};
}

Closure FacetedForm::closure() const {
    bool isWoundOneWay = true;
    for (std::uint32_t edge = 0; edge < m_mesh.edgeCount(); ++edge) {
        const std::span<const std::uint32_t> uses = m_mesh.usesOf(edge);
        if (uses.size() % 2 != 0) {
            return Closure::Open;
        }
        const auto against =
            std::count_if(uses.begin(), uses.end(), [](std::uint32_t use) { return use % 2 != 0; });
        isWoundOneWay = isWoundOneWay && 2 * against == std::ssize(uses);
    }
    if (!isWoundOneWay) {
        return Closure::WoundBothWays;
    }
    double volume = 0;
    double area = 0;
    for (const auto& [a, b, c] : m_mesh.triangles) {
        const Vec3 normal = cross(point(b) - point(a), point(c) - point(a));
        volume += dot(normal, point(a)) / 6;
        area += norm(normal) / 2;
    }
    if (std::abs(volume) <= area * toleranceOfSurface(extent().reach)) {
        return Closure::Open;
    }
    return volume > 0 ? Closure::FrontOutside : Closure::FrontInside;
}

void FacetedForm::forEdgesNear(const Box& box, const std::function<void(const ConicArc&)>& visit) const {
    // A flat face that was written with few digits bends by less than this.
    constexpr double leastBend = 1e-4;
    forFacetsNear(box, [&](const Facet& facet) {
        const TriangleMesh::Triangle& corners = m_mesh.triangles[facet.triangle];
        for (std::size_t corner = 0; corner < corners.size(); ++corner) {
            const std::span<const std::uint32_t> uses =
                m_mesh.usesOf(m_mesh.edgeBetween(corners[corner], corners[(corner + 1) % corners.size()]));
            if (uses[0] / 2 == facet.triangle &&
                (uses.size() != 2 || norm(m_mesh.normals[uses[1] / 2] - facet.normal) > leastBend)) {
                visit({facet.points[corner], facet.after(corner)});
            }
        }
    });
}

/// Rounding tilts a narrow triangle, so that its plane misses an eye on the same flat face by far more than a step.
bool FacetedForm::mayBeTiltedFromLevel(std::uint32_t triangle, double height, const LocalEye& eye) const {
    // What is left out at a smaller angle changes a view factor by less than its square.
    constexpr double mostSine = 3e-3;
    if (std::abs(height) > mostSine * 2 * extent().radius) {
        return false;
    }
    const Facet facet = facetOf(triangle, triangle);
    const double distance = facet.distanceTo(eye.position);
    return std::abs(height) <= mostSine * distance &&
           std::abs(height) * facet.width() <= eye.levelWithin * distance;
}

void FacetedForm::findSides(ContourWriter& writer) const {
    const LocalEye& eye = writer.eye();
    std::vector<std::int8_t>& sides = writer.sides();
    sides.resize(m_mesh.triangles.size());
    double mostOffLevel = 0;
    for (std::uint32_t triangle = 0; triangle < sides.size(); ++triangle) {
        const double height = heightOver(triangle, eye.position);
        const int side = height > 0 ? 1 : -1;
        sides[triangle] = static_cast<std::int8_t>(isLevel(triangle, height, eye) ? 0 : side);
        mostOffLevel = std::max(mostOffLevel, sides[triangle] == 0 ? std::abs(height) : 0);
    }
    // Taking a triangle as level moves the eye by its height over it, which adds to the error. A move past the
    // tolerance comes from the space's rounding, which the caller asked for, so it is no error.
    writer.allowFor(std::min(mostOffLevel, eye.tolerance));
}

void FacetedForm::addEdges(ContourWriter& writer) const {
    const std::vector<std::int8_t>& sides = writer.sides();
    const std::span<const std::uint32_t> contacts = writer.contactEdges();
    auto contact = contacts.begin();
    for (std::uint32_t index = 0; index < m_mesh.edgeCount(); ++index) {
        // With faces on both sides of it, as the eye sees it, the surface goes on across an edge. That holds
        // however many they are, and whichever way they face.
        int most = 0;
        int least = 0;
        for (const std::uint32_t use : m_mesh.usesOf(index)) {
            const int side = use % 2 == 0 ? sides[use / 2] : -sides[use / 2];
            most = std::max(most, side);
            least = std::min(least, side);
        }
        const bool isContact = contact != contacts.end() && *contact == index;
        contact += isContact ? 1 : 0;
        const MeshEdge& edge = m_mesh.edges[index];
        if (most + least != 0 || (writer.isDrawing() ? edge.isCrease : isContact && most != 0)) {
            // A triangle that faces the eye runs clockwise from outside the sphere.
            writer.add({point(edge.from), point(edge.to)}, 0, -(most + least));
        }
    }
}

} // namespace steradian
