#pragma once

#include "sources/bands.h"
#include "view_factors/joggled_mesh.h"

#include <optional>

namespace steradian {

/// A part of each of two edges e and f, as shares of their lengths. A point (s, t) of the unit square stands for
/// the line through p on that part of e and q on that part of f.
struct EdgePair {
    const JoggledMesh::Edge* e;
    const JoggledMesh::Edge* f;
    std::array<double, 2> ofE;
    std::array<double, 2> ofF;
    /// Whether it matters what the lines meet beyond p, and beyond q.
    std::array<bool, 2> looksBeyond;
};

/// A function that is linear in s and in t, by its values at the corners (0, 0), (1, 0), (0, 1) and (1, 1).
struct Bilinear {
    std::array<double, 4> corners;

    [[nodiscard]] double atBottom(double s) const { return corners[0] + s * (corners[1] - corners[0]); }
    [[nodiscard]] double atTop(double s) const { return corners[2] + s * (corners[3] - corners[2]); }
    [[nodiscard]] double at(double s, double t) const { return atBottom(s) + t * (atTop(s) - atBottom(s)); }
};

/// The lines that also touch a third edge: an arc of a hyperbola in the unit square.
struct LineCurve {
    Bilinear form;
    double from;
    double to;

    [[nodiscard]] double at(double s) const {
        const double bottom = form.atBottom(s);
        const double fall = bottom - form.atTop(s);
        return fall != 0 ? std::clamp(bottom / fall, 0.0, 1.0) : 0;
    }
};

/// Divides the lines of a pair of edges into bands, in each of which they all meet the same surfaces. It keeps its
/// buffers from one pair to the next.
class PairLines {
public:
    PairLines(const JoggledMesh& mesh, SideLabel sky);

    const std::vector<Band>& divide(const EdgePair& pair);
    [[nodiscard]] const LineCurve& curve(std::uint32_t index) const { return m_curves[index]; }

    /// The first sides that a line meets beyond p and beyond q, or the sky where that does not matter. Nothing if p
    /// does not see q.
    [[nodiscard]] std::optional<std::array<SideLabel, 2>> metBy(double s, double t) const;

    [[nodiscard]] Vec3 pAt(double s) const { return m_p + s * m_alongE; }
    [[nodiscard]] Vec3 qAt(double t) const { return m_q + t * m_alongF; }

private:
    /// A triangle that some of the lines may meet, with the side on which a line passes each of its edges.
    struct Obstacle {
        const JoggledMesh::Triangle* triangle;
        std::array<Bilinear, 3> sides;
    };

    void sortPoints();
    void gatherObstacles();
    void addIfMet(const JoggledMesh::Triangle& triangle);
    /// Positive where a line passes the edge counter-clockwise.
    const Bilinear& sideOf(std::uint32_t edge);
    void addCurvesOf(std::uint32_t index);
    void addCrossings();

    const JoggledMesh& m_mesh;
    SideLabel m_sky;
    EdgePair m_pair{};
    Vec3 m_p{};
    Vec3 m_q{};
    Vec3 m_alongE{};
    Vec3 m_alongF{};

    /// For each point, a bit for each convex part of space that it is in and that no wanted line enters.
    std::vector<std::uint8_t> m_outside;
    /// For each edge, the last pair for which its side was found, and for which its curves were added.
    std::vector<std::array<std::uint64_t, 2>> m_stamps;
    std::uint64_t m_stamp = 0;
    std::vector<Bilinear> m_sides;
    std::vector<Obstacle> m_obstacles;
    std::vector<LineCurve> m_curves;
    std::vector<double> m_crossings;
    std::vector<Barrier> m_barriers;
    BandFinder m_bands;
};

} // namespace steradian
