#pragma once

#include "solids/conics.h"
#include "solids/facet.h"
#include "solids/forms/surface_patch.h"
#include "solids/local_eye.h"
#include "solids/mesh_data.h"
#include "solids/near_surfaces.h"
#include "solids/occluder.h"

#include <steradian/rounding.h>
#include <steradian/solid.h>

#include <functional>

namespace steradian {

class ContourWriter;

/// Where a ray meets a form.
struct SurfaceHit {
    /// It is endless for a miss.
    double distance = endless;
    /// A unit vector on the front: the outside of a closed form, +z of a sheet, and the side from which a mesh's
    /// triangle runs counter-clockwise.
    Vec3 normal{};
    /// A mesh's triangle, the axis that another flat surface faces along, or 1 for the inner wall of a tube.
    std::uint32_t face = 0;
    /// The sum of the two principal curvatures, positive where the surface bends away from the eye.
    double curvature = 0;

    [[nodiscard]] bool isMet() const { return distance < endless; }
};

/// The faces of a form, numbered as `faceCountOf` says.
struct FormFaces {
    std::uint32_t count;
    /// The face of each triangle of the form's mesh, if it has one.
    std::vector<std::uint32_t> ofTriangles;
};

/// The face of a form that a ray meets. For a mesh from a file it is the triangle.
struct FaceMet {
    std::uint32_t face;
    bool isFront;
};

/// A unit vector, and the part of the ray along it in which hits are wanted. One past `before` may be missed.
struct LocalRay {
    Vec3 direction;
    double after = 0;
    double before = endless;
};

/// The edge of all the directions in which a form is met, where that is known without a sweep.
struct Silhouette {
    /// Closed loops, taken from the eye. A hole runs the other way round from the rest.
    std::vector<ConicArc> arcs;
    /// The way from the eye to the nearest point of the form's convex hull.
    Vec3 nearest{};
    /// The axes along which both are given. They are chosen so that a tiny silhouette keeps its digits.
    Axes axes{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    /// The form is a sheet that is seen from behind.
    bool showsBack = false;
};

struct FormExtent {
    Box box;
    /// The distance from the origin to its furthest point.
    double reach;
    /// The radius of a ball about the middle of the box that holds it.
    double radius;
    /// It has no area, and is never met.
    bool isEmpty;
    /// Where the origin of the form's frame is in the solid's. Only a mesh in map coordinates moves it.
    Vec3 origin{};
};

/// A wall about the z axis, between two levels.
struct RoundWall {
    double radius;
    double low;
    double high;

    [[nodiscard]] double middle() const { return (low + high) / 2; }
    [[nodiscard]] double halfLength() const { return (high - low) / 2; }
    /// The line along it that passes through a point of the xy plane.
    [[nodiscard]] ConicArc lineAt(const Vec3& place) const {
        return {{place.x, place.y, low}, {place.x, place.y, high}};
    }
};

/// The surfaces of a form that are not flat: a sphere about the origin, or walls about the z axis.
struct RoundSurfaces {
    std::optional<double> sphereRadius;
    std::span<const double> wallRadii;
    /// All the walls lie within this of the xy plane.
    double halfLength = 0;
    /// The walls again, if some are shorter than that.
    std::span<const RoundWall> unequalWalls;

    [[nodiscard]] RoundWall wall(std::size_t index) const {
        return unequalWalls.empty() ? RoundWall{wallRadii[index], -halfLength, halfLength} : unequalWalls[index];
    }
};

/// Whether a form is closed round a volume, and on which side of its surface that lies.
enum class Closure { Open, FrontOutside, FrontInside, WoundBothWays };

/// All that differs between a ball, a cylinder, a box and a mesh. Every place and direction is in the form's own
/// frame.
class Form {
public:
    explicit Form(const FormExtent& extent) : m_extent(extent) {}
    virtual ~Form() = default;
    Form(const Form&) = delete;
    Form& operator=(const Form&) = delete;

    [[nodiscard]] const FormExtent& extent() const { return m_extent; }
    /// Its coordinates were written by someone else, so they are rounded along its own axes, and its faces may be
    /// wound either way.
    [[nodiscard]] virtual bool isFromFile() const = 0;

    // Its surfaces, for the cuts with other solids.

    /// Calls `visit` at least for each flat part that meets the box.
    virtual void forFacetsNear(const Box& box, const std::function<void(const Facet&)>& visit) const = 0;
    /// The mesh whose triangles those facets are, or null if they are not triangles.
    [[nodiscard]] virtual const MeshData* mesh() const = 0;
    [[nodiscard]] virtual RoundSurfaces roundSurfaces() const = 0;
    /// Calls `visit` at least for each surface that is within `reach` of the point.
    virtual void forSurfacesNear(const Vec3& point, double reach,
                                 const std::function<void(const NearSurface&)>& visit) const = 0;
    /// A few points that are well apart, or none if it has no flat face.
    [[nodiscard]] virtual std::vector<Vec3> pointsOnFlatFaces() const = 0;
    [[nodiscard]] virtual FormFaces faces(Rounding rounding) const = 0;

    // What an eye sees of it.

    /// Moves the eye onto the surfaces, and into the planes, that are within its tolerance, if it can.
    virtual void snap(LocalEye& eye) const = 0;
    [[nodiscard]] virtual SurfaceHit firstHit(const LocalEye& eye, const LocalRay& ray) const = 0;
    [[nodiscard]] virtual FaceMet faceAt(const SurfaceHit& hit, const Vec3& direction) const = 0;
    virtual void addContours(ContourWriter& writer) const = 0;
    /// What a convex part of the surface round a hit hides, if that is worth knowing.
    [[nodiscard]] virtual std::optional<Occluder> occluderAt(const LocalEye& eye, const SurfaceHit& hit) const = 0;
    /// Whether it is a sheet whose plane goes through the eye, so that no ray meets it.
    [[nodiscard]] virtual bool isEdgeOn(const LocalEye& eye) const = 0;
    /// Whether it plainly lies behind the plane through the eye that has that unit normal, as it does for an
    /// observer who looks straight out of its surface.
    [[nodiscard]] virtual bool isBehind(const LocalEye& eye, const Vec3& normal) const = 0;
    /// Fills an empty silhouette. It returns false if the form has no simple one, or if the eye is not outside the
    /// form's convex hull.
    [[nodiscard]] virtual bool findSilhouette(const LocalEye& eye, Silhouette& silhouette) const = 0;

    // What a source needs of it.

    /// They cover its surface once.
    [[nodiscard]] virtual std::vector<SurfacePatch> patches(Rounding rounding) const = 0;
    /// Pieces of the plane at the bottom of its box, which have all of it over them.
    [[nodiscard]] virtual std::vector<SurfacePatch> groundPlan() const = 0;
    [[nodiscard]] virtual Closure closure() const = 0;
    /// Calls `visit` at least for each rim, crease and free edge that meets the box.
    virtual void forEdgesNear(const Box& box, const std::function<void(const ConicArc&)>& visit) const = 0;
    /// Calls `visit` for every place at which a ray goes through the surface, in any order.
    virtual void forAllHits(const Vec3& origin, const Vec3& direction,
                            const std::function<void(const SurfaceHit&)>& visit) const {
        const LocalEye eye{origin, 0, 0};
        for (SurfaceHit hit = firstHit(eye, {direction}); hit.isMet();
             hit = firstHit(eye, {direction, hit.distance})) {
            visit(hit);
        }
    }

    // What the working shows beside the value.

    /// The value that `closedFormSolidAngle` gives.
    [[nodiscard]] virtual std::optional<Estimate> textbookSolidAngle(const LocalEye& eye) const = 0;
    /// The area of its shadow in light along a unit vector, if a formula gives that.
    [[nodiscard]] virtual std::optional<double> shadowArea(const Vec3& direction) const = 0;

private:
    FormExtent m_extent;
};

// There is one for each alternative of SolidForm. They throw std::invalid_argument for a size that is out of range.

[[nodiscard]] std::unique_ptr<const Form> makeForm(const Ball& ball);
[[nodiscard]] std::unique_ptr<const Form> makeForm(const Disc& disc);
[[nodiscard]] std::unique_ptr<const Form> makeForm(const Cylinder& cylinder);
[[nodiscard]] std::unique_ptr<const Form> makeForm(const Rectangle& rectangle);
[[nodiscard]] std::unique_ptr<const Form> makeForm(const Cuboid& cuboid);
/// The mesh must outlive it.
[[nodiscard]] std::unique_ptr<const Form> makeForm(const ScaledMesh& scaled);

/// Throws std::invalid_argument unless each is from 0 to `greatestLength`.
void requireSizes(std::initializer_list<double> sizes);

} // namespace steradian
