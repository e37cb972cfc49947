#pragma once

#include <steradian/sight_query.h>

namespace steradian {

/// The front is the outside of a ball, box or cylinder, +z of a disc or rectangle, and the side from which a mesh's
/// face runs counter-clockwise.
enum class SolidSide { Front, Back, Both };

/// How many faces a form has in a space with that rounding. They are numbered from 0:
/// - A ball, a disc and a rectangle have one.
/// - A box has those at −x, +x, −y, +y, −z and +z.
/// - A cylinder has the ends at −z and +z, the wall and, if it is a tube, the inner wall. The wall and the bottom
/// of
///   a well come after those: see `facesOf`.
/// - A mesh has its flat parts, in the order of their first triangles. A flat part is made of triangles that are
///   joined by edges, lie in one plane within the rounding, and are wound the same way.
[[nodiscard]] std::size_t faceCountOf(const SolidForm& form, Rounding rounding = {});
/// The face of each of the mesh's `triangles`.
[[nodiscard]] std::vector<std::uint32_t> facesOfTriangles(const ScaledMesh& mesh, Rounding rounding = {});

/// If a solid's faces are kept together, they are all face 0 and only their sides are told apart. That is much
/// quicker for a smooth mesh.
enum class FaceGrouping { Apart, Together };

struct FaceIndex;

/// The faces of a space's solids, with all that can be known of them before there is an observer. Copies are cheap,
/// and any number of threads may use one at once.
class SpaceFaces {
public:
    /// `countedSides` has a side for each solid, or is empty if both sides of all count. Of surfaces that coincide,
    /// a ray meets the last whose counted side faces it, or the last of all if there is no such surface. Throws
    /// std::invalid_argument for any other number of sides.
    SpaceFaces(const Space& space, FaceGrouping grouping, std::vector<SolidSide> countedSides = {});

    /// For the library's own use.
    [[nodiscard]] const FaceIndex& index() const { return *m_index; }

private:
    std::shared_ptr<const FaceIndex> m_index;
};

struct SeenFace {
    std::size_t solid;
    std::size_t face;
    /// Front or back, whether that side counts or not.
    SolidSide side;
    Estimate value;
};

struct SeenFaces {
    /// In the order of solid, face and side. Those that are not seen are left out. The opaque ones and the sky add
    /// up to the whole.
    std::vector<SeenFace> faces;
    Estimate sky;
};

/// Finds how much an observer sees of each side of each face. It keeps its buffers from one observer to the next,
/// so each thread needs its own.
///
///     FaceQuery query(SpaceFaces(space, FaceGrouping::Apart), SeenMeasure::ProjectedSolidAngle);
///     for (const SeenFace& seen : query.facesFrom(sensor).faces) { ... }
class FaceQuery {
public:
    FaceQuery(const SpaceFaces& faces, SeenMeasure measure);
    ~FaceQuery();
    FaceQuery(FaceQuery&& other) noexcept;
    FaceQuery& operator=(FaceQuery&& other) noexcept;

    /// The result is overwritten by the next call. An observer on a flat face does not see that face, and one on a
    /// round wall sees it where it bends towards them. Throws std::invalid_argument for a position past
    /// `greatestLength`.
    [[nodiscard]] const SeenFaces& facesFrom(const Observer& observer);

private:
    class Finder;
    std::unique_ptr<Finder> m_finder;
};

} // namespace steradian
