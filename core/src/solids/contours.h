#pragma once

#include "solids/viewpoint.h"

namespace steradian {

/// A curve in space, taken from an eye, across which what that eye sees may change.
struct Contour {
    ConicArc arc;
    /// How far the true curve may be from it.
    double error;
    /// A surface must be this far in front of it to hide it. Endless if it only stands for its directions.
    double tolerance;
    std::uint32_t body;
    /// 1 if all that it does is to add a layer of that body on its left, −1 if on its right, and otherwise 0.
    int layerSide = 0;
};

/// All the contours of a space for one eye: silhouettes, free edges, rims and cuts.
class Contours {
public:
    /// A drawing has creases too, and needs its curves less finely.
    enum class Purpose { Values, Drawing };

    Contours(const Viewpoint& viewpoint, Purpose purpose);

    [[nodiscard]] const std::vector<Contour>& all() const { return m_contours; }
    /// Those that it would have alone.
    [[nodiscard]] std::span<const Contour> of(std::size_t body) const {
        return {m_contours.data() + m_starts[body], m_contours.data() + m_starts[body + 1]};
    }

private:
    /// The body whose contours are being added.
    struct Source {
        const Body& body;
        std::uint32_t index;
        LocalEye eye;
        double error;
    };

    [[nodiscard]] Source sourceOf(std::uint32_t index) const;
    void addOfMesh(Source source);
    void addOfSphere(const Source& source);
    void addOfDrum(const Source& source);
    void addOfCut(const BodyCut& cut);
    /// The arc is in the body's frame.
    void add(const Source& source, const ConicArc& localArc, double ownError = 0, int layerSide = 0);
    void addGreatCircle(const Source& source, const Vec3& localNormal, double radians);

    Viewpoint m_viewpoint;
    Purpose m_purpose;
    std::vector<Contour> m_contours;
    std::vector<std::size_t> m_starts;
    std::vector<std::int8_t> m_sides;
};

/// Segments that go round the great circle about `normal`, and that nothing hides.
[[nodiscard]] std::array<Contour, 4> greatCircleContours(const Vec3& normal, double radians = 0,
                                                         std::uint32_t body = 0);

} // namespace steradian
