#include "solids/flat_parts.h"
#include "solids/forms/faceted_form.h"

namespace steradian {
namespace {

class MeshForm final : public FacetedForm {
public:
    MeshForm(const MeshData& data, double scale)
        : FacetedForm(extentOf(data, scale), data, {scale, scale, scale}), m_scale(scale) {}

    [[nodiscard]] bool isFromFile() const override { return true; }

    void forFacetsNear(const Box& box, const std::function<void(const Facet&)>& visit) const override {
        mesh()->tree.forOverlapping({box.low / m_scale, box.high / m_scale},
                                    [&](std::uint32_t triangle) { visit(facetOf(triangle, triangle)); });
    }

    void snap(LocalEye& /*eye*/) const override {}

    [[nodiscard]] SurfaceHit firstHit(const LocalEye& eye, const LocalRay& ray) const override {
        SurfaceHit hit;
        double limit = ray.before / m_scale;
        forTrianglesMet(eye.position, ray.direction, limit, [&](std::uint32_t triangle, double distance) {
            if (distance > ray.after && distance < hit.distance &&
                !isLevel(triangle, heightOver(triangle, eye.position), eye)) {
                hit = {distance, mesh()->normals[triangle], triangle};
                limit = std::min(limit, distance / m_scale);
            }
        });
        return hit;
    }

    /// Unlike a search from hit to hit, this finds both of two triangles that coincide.
    void forAllHits(const Vec3& origin, const Vec3& direction,
                    const std::function<void(const SurfaceHit&)>& visit) const override {
        forTrianglesMet(origin, direction, endless, [&](std::uint32_t triangle, double distance) {
            if (distance > 0) {
                visit({distance, mesh()->normals[triangle], triangle});
            }
        });
    }

    [[nodiscard]] FormFaces faces(Rounding rounding) const override {
        return flatPartsOf(*mesh(), m_scale, toleranceOfSurface(norm(extent().origin) + extent().reach), rounding);
    }

    [[nodiscard]] std::vector<SurfacePatch> patches(Rounding rounding) const override {
        return patchesOfFaces(faces(rounding));
    }

    [[nodiscard]] FaceMet faceAt(const SurfaceHit& hit, const Vec3& direction) const override {
        return {hit.face, dot(hit.normal, direction) < 0};
    }

    void addContours(ContourWriter& writer) const override {
        findSides(writer);
        addEdges(writer);
    }

    [[nodiscard]] std::optional<Occluder> occluderAt(const LocalEye& eye, const SurfaceHit& hit) const override {
        // A sliver hides next to nothing.
        constexpr double leastSine = 1e-3;
        const Facet facet = facetOf(hit.face, hit.face);
        const Vec3 first = facet.points[1] - facet.points[0];
        const Vec3 second = facet.points[2] - facet.points[0];
        if (norm(cross(first, second)) <= leastSine * norm(first) * norm(second)) {
            return std::nullopt;
        }
        const std::optional<std::array<Vec3, 4>> corners = quadrilateralOf(facet, eye);
        if (!corners) {
            return occluderOfFace(eye, facet.corners(), facet.normal);
        }
        Occluder occluder = occluderOfFace(eye, *corners, facet.normal);
        occluder.behind.level += std::max(0.0, occluder.behind.heightOf(corners->back() - eye.position));
        return occluder;
    }

    [[nodiscard]] bool isEdgeOn(const LocalEye& /*eye*/) const override { return false; }

    [[nodiscard]] bool isBehind(const LocalEye& /*eye*/, const Vec3& /*normal*/) const override { return false; }

    [[nodiscard]] bool findSilhouette(const LocalEye& /*eye*/, Silhouette& /*silhouette*/) const override {
        return false;
    }
    [[nodiscard]] std::optional<Estimate> textbookSolidAngle(const LocalEye& /*eye*/) const override {
        return std::nullopt;
    }
    [[nodiscard]] std::optional<double> shadowArea(const Vec3& /*direction*/) const override {
        return std::nullopt;
    }

private:
    /// A triangle together with the neighbour on its longest edge, whose own corner comes last. That is mostly a
    /// whole wall. There is none unless they are convex, nearly in one plane, and show the eye the same side.
    [[nodiscard]] std::optional<std::array<Vec3, 4>> quadrilateralOf(const Facet& facet,
                                                                     const LocalEye& eye) const {
        // The hidden space begins behind both, so a bent pair would hide less than one triangle does.
        constexpr double leastCosine = 0.9999;
        const std::size_t first = std::max({std::size_t{0}, std::size_t{1}, std::size_t{2}}, [&](auto a, auto b) {
            return norm(facet.after(a) - facet.points[a]) < norm(facet.after(b) - facet.points[b]);
        });
        const std::uint32_t from = mesh()->triangles[facet.triangle][first];
        const std::uint32_t to = mesh()->triangles[facet.triangle][(first + 1) % 3];
        for (const std::uint32_t use : mesh()->usesOf(mesh()->edgeBetween(from, to))) {
            const std::uint32_t other = use / 2;
            const double height = heightOver(other, eye.position);
            if ((use % 2 == 1) != (from < to) || dot(mesh()->normals[other], facet.normal) < leastCosine ||
                height * facet.heightOf(eye.position) <= 0 || isLevel(other, height, eye)) {
                continue;
            }
            const auto& [a, b, c] = mesh()->triangles[other];
            const std::array corners{point(to), facet.after(first + 1), point(from), point(a + b + c - from - to)};
            if (dot(cross(corners[2] - corners[1], corners[3] - corners[2]), facet.normal) > 0 &&
                dot(cross(corners[0] - corners[3], corners[1] - corners[0]), facet.normal) > 0) {
                return corners;
            }
        }
        return std::nullopt;
    }

    /// Woop, Benthin and Wald's test (2013): two triangles agree about their common edge, so no ray slips between.
    template <typename Visit>
    void forTrianglesMet(const Vec3& eye, const Vec3& direction, const double& limit, const Visit& visit) const {
        const MeshData& data = *mesh();
        const Vec3 origin = eye / m_scale;
        std::array axes{&Vec3::x, &Vec3::y, &Vec3::z};
        std::swap(axes[2], *std::max_element(axes.begin(), axes.end(), [&](auto a, auto b) {
                      return std::abs(direction.*a) < std::abs(direction.*b);
                  }));
        const double inverse = 1 / direction.*axes[2];
        const Vec3 shear{direction.*axes[0] * inverse, direction.*axes[1] * inverse, inverse};
        const auto alongRay = [&](std::uint32_t index) {
            const Vec3 place = data.points[index] - origin;
            const double depth = place.*axes[2];
            return Vec3{place.*axes[0] - shear.x * depth, place.*axes[1] - shear.y * depth, shear.z * depth};
        };
        data.tree.forAlongRay(origin, direction, limit, [&](std::uint32_t triangle) {
            const Vec3 a = alongRay(data.triangles[triangle][0]);
            const Vec3 b = alongRay(data.triangles[triangle][1]);
            const Vec3 c = alongRay(data.triangles[triangle][2]);
            const Vec3 shares{b.x * c.y - b.y * c.x, c.x * a.y - c.y * a.x, a.x * b.y - a.y * b.x};
            if (std::min({shares.x, shares.y, shares.z}) < 0 && std::max({shares.x, shares.y, shares.z}) > 0) {
                return;
            }
            visit(triangle, m_scale * dot(shares, {a.z, b.z, c.z}) / (shares.x + shares.y + shares.z));
        });
    }

    static FormExtent extentOf(const MeshData& data, double scale) {
        const Box box{scale * data.bounds.low, scale * data.bounds.high};
        return {box, norm(box.joined({-box.high, -box.low}).high), norm(box.high - box.low) / 2,
                scale == 0 || data.triangles.empty(), scale * data.origin};
    }

    double m_scale;
};

} // namespace

std::unique_ptr<const Form> makeForm(const ScaledMesh& scaled) {
    requireSizes({scaled.scale});
    return std::make_unique<MeshForm>(scaled.mesh.data(), scaled.scale);
}

} // namespace steradian
