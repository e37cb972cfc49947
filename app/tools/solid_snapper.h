#pragma once

#include "figure/space/snap_mark.h"
#include "figure/space/space_figure.h"

#include <steradian/snapping.h>

namespace steradian::app {

/// Returns a length with no more digits than a pointer can mean at a place, or else a round one.
[[nodiscard]] double draggedLength(double length, const SpaceCamera& camera, const Vec3& place, bool isRound);

/// Where dragged solids come to rest.
struct SnappedMove {
    Vec3 shift{};
    /// The centre and the pose of a plate that is laid in a face. They stand in for the shift.
    std::optional<std::pair<Vec3, Pose>> laid;
    /// Each plate that now lies in another solid, with that solid's shape.
    QList<std::pair<ShapeId, ShapeId>> platesOnHosts;
    SnapMark mark;

    /// Moves the shapes. A plate also moves down the list, past what it lies in, so that it is the one seen there.
    void apply(Scene& scene, const QList<ShapeId>& ids, AngleUnit unit) const;
};

/// Finds what the solids of one drag snap to, among the others that are shown.
class SolidSnapper {
public:
    /// What attracts them.
    enum class Pull {
        /// Faces, edges and centres.
        All,
        Faces,
        /// Only the face in which a plate lay at the start.
        OwnFace,
        /// The same, and it goes there in round numbers.
        OwnFaceRoundly,
    };

    /// `held` is the point of the solids that stays under the pointer.
    SolidSnapper(MeasuredScene measured, const SpaceFrame& frame, const QList<ShapeId>& ids, const Vec3& held);

    /// For a drag by the body, which would shift them in the plane of the screen if nothing attracted them.
    [[nodiscard]] std::optional<SnappedMove> snap(const Vec3& shift, Pull pull) const;
    /// Lines them up with their neighbours along each of some perpendicular unit vectors.
    [[nodiscard]] std::optional<SnappedMove> lineUp(const Vec3& shift, const std::vector<Vec3>& ways) const;

private:
    struct Host {
        std::size_t solid;
        SolidFace face;
    };

    [[nodiscard]] const Solid& solidAt(std::size_t index) const { return m_measured.space().solids()[index]; }
    [[nodiscard]] bool isFixed(std::size_t solid) const { return !m_isMoving[solid] && m_measured.isShown(solid); }
    [[nodiscard]] double pixels(double count) const { return count * m_camera.pixelSizeAt(m_held); }
    [[nodiscard]] std::optional<Host> hostAt(const RayHit& hit, const Vec3& point) const;
    /// The flat face that the camera sees behind a point.
    [[nodiscard]] std::optional<Host> hostBehind(const Vec3& point) const;
    /// How far the solids were in front of a face at the start.
    [[nodiscard]] double gapTo(const SolidFace& face) const;
    [[nodiscard]] bool canLieIn(const SolidFace& face) const;
    /// The shift that takes the held point along its line of sight, until it is `height` in front of a face.
    [[nodiscard]] std::optional<Vec3> shiftOnto(const SolidFace& face, double height, const Vec3& shift) const;

    [[nodiscard]] std::optional<SnappedMove> layIn(const Host& host, const Vec3& shift, Pull pull) const;
    [[nodiscard]] std::optional<SnappedMove> restOn(const Host& host, const Vec3& shift, Pull pull) const;
    [[nodiscard]] std::optional<SnappedMove> centreOnNeighbour(const Vec3& shift) const;
    /// Returns how far to slide over a face, along its axes. The extents are those of the solids, from its middle.
    [[nodiscard]] Vec3 slideOver(const Host& host, const std::array<SolidExtent, 2>& extents, Pull pull,
                                 SnapMark& mark) const;
    [[nodiscard]] std::optional<std::pair<std::size_t, ExtentAlignment>> neighbourInLine(const SolidExtent& own,
                                                                                         const Vec3& way) const;
    /// Notes the plates that lie in the plane of a face after the move.
    void notePlatesIn(const Host& host, SnappedMove& move) const;

    MeasuredScene m_measured;
    SpaceCamera m_camera;
    CutAway m_cutAway;
    std::vector<bool> m_backdrops;
    std::vector<std::size_t> m_indices;
    std::vector<Solid> m_solids;
    /// For each solid of the space. The copies of a moving solid move too.
    std::vector<bool> m_isMoving;
    /// It is one disc or rectangle, which can be turned to lie in a face.
    bool m_isPlate;
    Vec3 m_held;
    SolidBounds m_bounds;
    /// The middle of their bottom.
    Vec3 m_foot{};
    /// The face that they touched at the start.
    std::optional<Host> m_home;
    /// The solid that was behind the pointer then.
    std::optional<std::size_t> m_behind;
    /// The nearest of the solids in the picture.
    std::vector<std::size_t> m_neighbours;
};

} // namespace steradian::app
