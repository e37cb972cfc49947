#pragma once

#include "solids/placed_solid.h"

namespace steradian {

/// A curve in space, taken from an eye, across which what that eye sees may change.
struct Contour {
    ConicArc arc;
    /// How far the true curve may be from it.
    double error;
    /// A surface must be this far in front of it to hide it. It is endless for a curve that only marks directions,
    /// and is not really at that distance.
    double tolerance;
    std::uint32_t solid;
    /// 1 if all that it does is to add a layer of that solid on its left, −1 if on its right, and otherwise 0.
    int layerSide = 0;
};

/// Segments that go round the great circle about `normal`, and that nothing hides.
[[nodiscard]] std::array<Contour, 4> greatCircleContours(const Vec3& normal, double radians = 0,
                                                         std::uint32_t solid = 0);

/// A drawing has creases too, and needs its curves less finely.
enum class ContourPurpose { Values, Drawing };

struct ContourList {
    ContourPurpose purpose;
    std::vector<Contour> contours;
    /// A buffer in which a form notes the side of each of its triangles that the eye is on.
    std::vector<std::int8_t> sides;
};

/// Takes curves in the frame of one solid, and adds them to a list as the eye has them.
class ContourWriter {
public:
    ContourWriter(ContourList& list, const PlacedSolid& placed, std::uint32_t solid, const LocalEye& eye,
                  std::span<const std::uint32_t> contactEdges = {})
        : m_list(list), m_placed(placed), m_solid(solid), m_eye(eye), m_contactEdges(contactEdges),
          m_error(placed.errorFrom(eye)) {}

    [[nodiscard]] const LocalEye& eye() const { return m_eye; }
    [[nodiscard]] bool isDrawing() const { return m_list.purpose == ContourPurpose::Drawing; }
    /// Whether the curves that the solid itself hides are needed too: in a drawing, or if a hole may show them.
    [[nodiscard]] bool wantsHidden() const { return isDrawing() || m_hasHoles; }
    /// For a pierced solid, or an opening. Neither adds a plain layer at its contours.
    void allowForHoles() { m_hasHoles = true; }
    /// The sorted edges of the solid's mesh that lie in another solid's surface. Each is a contour wherever it is
    /// seen.
    [[nodiscard]] std::span<const std::uint32_t> contactEdges() const { return m_contactEdges; }
    [[nodiscard]] std::vector<std::int8_t>& sides() { return m_list.sides; }

    /// How far any curve may be from the true one.
    [[nodiscard]] double error() const { return m_error; }
    void allowFor(double error) { m_error += error; }

    void add(const ConicArc& localArc, double ownError = 0, int layerSide = 0);
    /// The centre is measured from the eye. The solid is inside the circle.
    void addCircleFacingEye(const Vec3& centre, double radius);
    /// Adds the circle in which a plane through the eye cuts the sphere of directions. Points that are `size` apart
    /// fix that plane.
    void addGreatCircle(const Vec3& normal, double size);

private:
    ContourList& m_list;
    const PlacedSolid& m_placed;
    std::uint32_t m_solid;
    LocalEye m_eye;
    std::span<const std::uint32_t> m_contactEdges;
    double m_error;
    bool m_hasHoles = false;
};

} // namespace steradian
