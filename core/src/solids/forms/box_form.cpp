#include "solids/contour_writer.h"
#include "solids/forms/faceted_form.h"

namespace steradian {
namespace {

constexpr std::array boxAxes{&Vec3::x, &Vec3::y, &Vec3::z};

TriangleMesh meshOfQuads(std::vector<Vec3> vertices, const std::vector<std::array<std::uint32_t, 4>>& quads) {
    FaceList faces;
    for (const auto& quad : quads) {
        faces.add(quad);
    }
    return {std::move(vertices), std::move(faces)};
}

const MeshData& unitSquare() {
    static const TriangleMesh square =
        meshOfQuads({{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}}, {{0, 1, 2, 3}});
    return square.data();
}

const MeshData& unitCube() {
    static const TriangleMesh cube = meshOfQuads(
        {{-1, -1, -1}, {1, -1, -1}, {-1, 1, -1}, {1, 1, -1}, {-1, -1, 1}, {1, -1, 1}, {-1, 1, 1}, {1, 1, 1}},
        {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}});
    return cube.data();
}

/// A box. If it has no height, its surface is a single sheet.
class BoxForm : public FacetedForm {
public:
    explicit BoxForm(const Vec3& size)
        : FacetedForm({{-size / 2, size / 2},
                       norm(size / 2),
                       norm(size / 2),
                       size.x * size.y + size.y * size.z + size.z * size.x == 0},
                      size.z > 0 ? unitCube() : unitSquare(), size / 2) {}

    [[nodiscard]] bool isFromFile() const override { return false; }

    void forFacetsNear(const Box& box, const std::function<void(const Facet&)>& visit) const override {
        for (std::uint32_t triangle = 0; triangle < mesh()->triangles.size(); ++triangle) {
            // The cube has four triangles across each axis.
            if (const Facet facet = facetOf(triangle, isSheet() ? 2 : triangle / 4);
                boxAround(facet.corners(), 0).meets(box)) {
                visit(facet);
            }
        }
    }

    void snap(LocalEye& eye) const override {
        Vec3 place{};
        for (const auto axis : boxAxes) {
            place.*axis = eye.snappedToSide(eye.position.*axis, halfSize().*axis);
        }
        eye.snapTo(place, extent().reach);
    }

    [[nodiscard]] SurfaceHit firstHit(const LocalEye& eye, const LocalRay& ray) const override {
        struct Passage {
            double distance;
            /// The height of that face over the eye.
            double height;
            std::uint32_t axis;
        };
        Passage entry{-endless, 0, 0};
        Passage exit{endless, 0, 0};
        for (const std::uint32_t axis : {2U, 0U, 1U}) {
            const auto along = boxAxes[axis];
            const double step = ray.direction.*along;
            const double half = std::copysign(halfSize().*along, step);
            const double inverse = 1 / std::copysign(std::max(std::abs(step), leastDivisor), step);
            const double toEntry = -half - eye.position.*along;
            const double toExit = half - eye.position.*along;
            entry = toEntry * inverse > entry.distance ? Passage{toEntry * inverse, toEntry, axis} : entry;
            exit = toExit * inverse < exit.distance ? Passage{toExit * inverse, toExit, axis} : exit;
        }
        for (const auto& [face, outwards] : {std::pair(entry, -1.0), std::pair(exit, 1.0)}) {
            if (entry.distance <= exit.distance && face.distance > ray.after &&
                std::abs(face.height) > eye.levelWithin) {
                Vec3 normal{};
                normal.*boxAxes[face.axis] =
                    isSheet() ? 1 : std::copysign(1.0, outwards * ray.direction.*boxAxes[face.axis]);
                return {face.distance, normal, face.axis};
            }
        }
        return {};
    }

    [[nodiscard]] FormFaces faces(Rounding /*rounding*/) const override {
        // The cube has two triangles to a face, in the order of the faces.
        FormFaces faces{6};
        for (std::uint32_t triangle = 0; triangle < mesh()->triangles.size(); ++triangle) {
            faces.ofTriangles.push_back(triangle / 2);
        }
        return faces;
    }

    [[nodiscard]] std::vector<SurfacePatch> patches(Rounding /*rounding*/) const override {
        std::vector<SurfacePatch> patches;
        for (std::uint32_t face = 0; face < 6; ++face) {
            const double side = face % 2 == 0 ? -1 : 1;
            Facet facet{cornersOfFace(face / 2, side), 4, {}};
            facet.normal.*boxAxes[face / 2] = side;
            std::vector<ConicArc> outline(facet.count);
            for (std::size_t corner = 0; corner < facet.count; ++corner) {
                outline[corner] = {facet.points[corner], facet.after(corner)};
            }
            if (facet.width() > 0) {
                const auto& [a, b, c, d] = facet.points;
                patches.push_back(
                    patchOfPolygon(face, {{{a, b, c}, 3, facet.normal}, {{c, d, a}, 3, facet.normal}}, outline));
            }
        }
        return patches;
    }

    [[nodiscard]] FaceMet faceAt(const SurfaceHit& hit, const Vec3& direction) const override {
        // Without a height its top and bottom are hit as one, and each is the outside.
        const Vec3 outwards = isSheet() ? -direction : hit.normal;
        return {2 * hit.face + (outwards.*boxAxes[hit.face] > 0 ? 1 : 0), dot(outwards, direction) < 0};
    }

    void addContours(ContourWriter& writer) const override {
        findSides(writer);
        // From outside, the faces that turn away are never met, and their edges would only cost time.
        std::vector<std::int8_t>& sides = writer.sides();
        if (!writer.wantsHidden() && std::find(sides.begin(), sides.end(), 1) != sides.end()) {
            std::replace(sides.begin(), sides.end(), std::int8_t{-1}, std::int8_t{0});
        }
        addEdges(writer);
    }

    [[nodiscard]] std::optional<Occluder> occluderAt(const LocalEye& eye, const SurfaceHit& hit) const override {
        const std::array<Vec3, 4> corners = cornersOfFace(hit.face, hit.normal.*boxAxes[hit.face]);
        return corners[0] != corners[1] && corners[1] != corners[2]
                   ? std::optional(occluderOfFace(eye, corners, hit.normal))
                   : std::nullopt;
    }

    [[nodiscard]] bool isEdgeOn(const LocalEye& eye) const override {
        return isSheet() && std::abs(eye.position.z) <= eye.levelWithin;
    }

    [[nodiscard]] bool isBehind(const LocalEye& eye, const Vec3& normal) const override {
        return std::any_of(boxAxes.begin(), boxAxes.end(), [&](const auto axis) {
            Vec3 outwards{};
            outwards.*axis = std::copysign(1.0, normal.*axis);
            return dot(outwards, eye.position) >= halfSize().*axis && haveSameHorizon(normal, outwards);
        });
    }

    /// The edges of the faces that turn to the eye, but for those that two of them share.
    [[nodiscard]] bool findSilhouette(const LocalEye& eye, Silhouette& silhouette) const override {
        Vec3& nearest = silhouette.nearest;
        for (const auto axis : boxAxes) {
            nearest.*axis =
                std::clamp(eye.position.*axis, -halfSize().*axis, halfSize().*axis) - eye.position.*axis;
        }
        for (std::uint32_t axis = 0; axis < boxAxes.size(); ++axis) {
            if (nearest.*boxAxes[axis] == 0) {
                continue;
            }
            const double side = nearest.*boxAxes[axis] < 0 ? 1 : -1;
            const std::array<Vec3, 4> corners = cornersOfFace(axis, side);
            const std::array<double, 4> sidesBeyond{1, -side, -1, side};
            for (std::size_t corner = 0; corner < corners.size(); ++corner) {
                // The face beyond this edge is on that side of this axis.
                const auto beyond = boxAxes[(axis + 2 - corner % 2) % boxAxes.size()];
                if (sidesBeyond[corner] * nearest.*beyond >= 0) {
                    silhouette.arcs.push_back(
                        {corners[corner] - eye.position, corners[(corner + 1) % corners.size()] - eye.position});
                }
            }
        }
        return nearest != Vec3{};
    }

    [[nodiscard]] std::optional<Estimate> textbookSolidAngle(const LocalEye& /*eye*/) const override {
        return std::nullopt;
    }

    [[nodiscard]] std::optional<double> shadowArea(const Vec3& direction) const override {
        const Vec3 size = 2 * halfSize();
        return size.y * size.z * std::abs(direction.x) + size.z * size.x * std::abs(direction.y) +
               size.x * size.y * std::abs(direction.z);
    }

protected:
    [[nodiscard]] const Vec3& halfSize() const { return extent().box.high; }

private:
    [[nodiscard]] bool isSheet() const { return halfSize().z == 0; }

    /// The corners of the face on the side ±1 of an axis, counter-clockwise from outside.
    [[nodiscard]] std::array<Vec3, 4> cornersOfFace(std::uint32_t axis, double side) const {
        std::array<Vec3, 3> halves{};
        for (std::size_t turn = 0; turn < halves.size(); ++turn) {
            const auto along = boxAxes[(axis + turn) % boxAxes.size()];
            halves[turn].*along = (turn < 2 ? side : 1) * halfSize().*along;
        }
        const auto& [middle, first, second] = halves;
        return {middle + first + second, middle - first + second, middle - first - second, middle + first - second};
    }
};

class RectangleForm final : public BoxForm {
public:
    explicit RectangleForm(const Rectangle& rectangle) : BoxForm({rectangle.sizeX, rectangle.sizeY, 0}) {}

    [[nodiscard]] FormFaces faces(Rounding /*rounding*/) const override { return {1, {0, 0}}; }
    [[nodiscard]] std::vector<SurfacePatch> patches(Rounding rounding) const override {
        return patchesOfFaces(faces(rounding));
    }

    [[nodiscard]] FaceMet faceAt(const SurfaceHit& hit, const Vec3& direction) const override {
        return {0, dot(hit.normal, direction) < 0};
    }

    [[nodiscard]] bool findSilhouette(const LocalEye& eye, Silhouette& silhouette) const override {
        silhouette.showsBack = eye.position.z < 0;
        return BoxForm::findSilhouette(eye, silhouette);
    }

    /// It is summed from the four rectangles that have a corner at the foot of the eye.
    [[nodiscard]] std::optional<Estimate> textbookSolidAngle(const LocalEye& eye) const override {
        const Vec3& place = eye.position;
        if (std::abs(place.z) <= eye.tolerance) {
            return std::nullopt;
        }
        // Each term has some eight roundings, and a low eye magnifies those of its height.
        const double relativeError = 8 * epsilon * norm(place) / std::abs(place.z);
        Estimate sum;
        for (const double alongX : {-1.0, 1.0}) {
            for (const double alongY : {-1.0, 1.0}) {
                const Vec3 corner{alongX * halfSize().x - place.x, alongY * halfSize().y - place.y, place.z};
                const double term = std::atan2(corner.x * corner.y, std::abs(place.z) * norm(corner));
                sum = {sum.value + alongX * alongY * term, sum.error + relativeError * std::abs(term)};
            }
        }
        return sum;
    }
};

} // namespace

std::unique_ptr<const Form> makeForm(const Cuboid& cuboid) {
    requireSizes({cuboid.size.x, cuboid.size.y, cuboid.size.z});
    return std::make_unique<BoxForm>(cuboid.size);
}

std::unique_ptr<const Form> makeForm(const Rectangle& rectangle) {
    requireSizes({rectangle.sizeX, rectangle.sizeY});
    return std::make_unique<RectangleForm>(rectangle);
}

} // namespace steradian
