#include "figure/space/pierced_surface.h"

#include "figure/space/drawn_form.h"

#include <steradian/openings.h>
#include <steradian/stop.h>

namespace steradian::app {
namespace {

/// The corners of a flat, convex piece of a mesh.
using ConvexPiece = std::vector<Vec3>;

/// The points with p·normal ≥ level.
struct CutterSide {
    Vec3 normal;
    double level;

    [[nodiscard]] double heightOf(const Vec3& point) const { return dot(normal, point) - level; }
    [[nodiscard]] CutterSide flipped() const { return {-normal, -level}; }
};

/// It is empty if no area is left.
ConvexPiece partOfPieceWithin(const ConvexPiece& piece, const CutterSide& side) {
    ConvexPiece part;
    bool hasArea = false;
    for (std::size_t corner = 0; corner < piece.size(); ++corner) {
        const Vec3& next = piece[(corner + 1) % piece.size()];
        const std::array heights{side.heightOf(piece[corner]), side.heightOf(next)};
        hasArea = hasArea || heights[0] > 0;
        if (heights[0] >= 0) {
            part.push_back(piece[corner]);
        }
        if (std::min(heights[0], heights[1]) < 0 && std::max(heights[0], heights[1]) > 0) {
            part.push_back(piece[corner] + heights[0] / (heights[0] - heights[1]) * (next - piece[corner]));
        }
    }
    return hasArea ? part : ConvexPiece();
}

/// Appends the parts of a piece that are outside a convex prism, and returns the part that is inside it.
ConvexPiece splitByPrism(ConvexPiece piece, std::span<const CutterSide> prism, std::vector<ConvexPiece>& outside) {
    const ConvexPiece whole = piece;
    const std::size_t before = outside.size();
    for (const CutterSide& side : prism) {
        if (ConvexPiece beyond = partOfPieceWithin(piece, side.flipped()); !beyond.empty()) {
            outside.push_back(std::move(beyond));
            piece = partOfPieceWithin(piece, side);
        }
    }
    if (piece.empty()) { // It need not have been divided.
        outside.resize(before);
        outside.push_back(whole);
    }
    return piece;
}

/// An opening as a prism along its axis, in the coordinates of a mesh.
class HoleCutter {
public:
    HoleCutter(const Solid& opening, const Vec3& origin, int steps, Rounding rounding)
        : m_axes(axesOf(opening)), m_centre(opening.centre - origin), m_radius(boundsOf(opening).radius),
          m_depth(2 * rounding.widestGap() + 1e-13 * (norm(origin) + norm(m_centre) + m_radius)) {
        const Vec3 half = boundsOf(opening).halfSize;
        // The square comes first, so that a disc leaves no splinters far from itself.
        m_outer = {sideTowards(m_axes.x, half.x), sideTowards(-m_axes.x, half.x), sideTowards(m_axes.y, half.y),
                   sideTowards(-m_axes.y, half.y)};
        const auto* disc = std::get_if<Disc>(&opening.form);
        for (int step = 0; disc != nullptr && step < steps; ++step) {
            // The polygons hold all of the hole, so that each triangle that is left lies on the true surface.
            const SinCos turn = sinCos(Angle::degrees(360.0 * (step + 0.5) / steps));
            const Vec3 outwards = turn.cos * m_axes.x + turn.sin * m_axes.y;
            m_outer.push_back(sideTowards(outwards, disc->radius));
            if (disc->innerRadius > 0) {
                m_inner.push_back(sideTowards(outwards, disc->innerRadius * std::cos(pi / steps)));
            }
        }
    }

    [[nodiscard]] const Vec3& centre() const { return m_centre; }
    [[nodiscard]] bool reaches(const CutterSide& side) const { return side.heightOf(m_centre) > -1.1 * m_radius; }

    /// Whether it is over or under some of a triangle that it lies in the plane of.
    [[nodiscard]] bool liesOn(const ConvexPiece& triangle) const {
        const Vec3 normal = cross(triangle[1] - triangle[0], triangle[2] - triangle[0]);
        if (std::abs(dot(normal, m_axes.z)) <= 0.9 * norm(normal)) {
            return false;
        }
        ConvexPiece under = triangle;
        for (const CutterSide& side : std::span(m_outer).first(4)) {
            under = partOfPieceWithin(under, side);
        }
        const double depth = m_depth + 1e-13 * norm(triangle[0]);
        return !under.empty() && std::ranges::all_of(under, [&](const Vec3& point) {
            return std::abs(dot(point - m_centre, m_axes.z)) <= depth;
        });
    }

    [[nodiscard]] std::vector<ConvexPiece> restOf(const std::vector<ConvexPiece>& pieces) const {
        std::vector<ConvexPiece> rest;
        for (const ConvexPiece& piece : pieces) {
            const ConvexPiece within = splitByPrism(piece, m_outer, rest);
            std::vector<ConvexPiece> ring;
            if (ConvexPiece island = m_inner.empty() ? ConvexPiece() : splitByPrism(within, m_inner, ring);
                !island.empty()) {
                rest.push_back(std::move(island));
            }
        }
        return rest;
    }

private:
    [[nodiscard]] CutterSide sideTowards(const Vec3& outwards, double distance) const {
        return {-outwards, -dot(outwards, m_centre) - distance};
    }

    Axes m_axes;
    Vec3 m_centre;
    double m_radius;
    /// How far the faces that it lies on may be from its plane.
    double m_depth;
    std::vector<CutterSide> m_outer;
    /// Only a ring has this.
    std::vector<CutterSide> m_inner;
};

using HoleCutters = std::vector<const HoleCutter*>;

/// The plane that parts the holes into two halves.
CutterSide sideBetween(const HoleCutters& cutters) {
    Vec3 middle{};
    for (const HoleCutter* cutter : cutters) {
        middle = middle + cutter->centre() / static_cast<double>(cutters.size());
    }
    const HoleCutter* furthest =
        std::ranges::max(cutters, {}, [&](const HoleCutter* cutter) { return norm(cutter->centre() - middle); });
    const Vec3 normal = Direction::of(furthest->centre() - middle).value_or(Direction()).vector();
    return {normal, dot(normal, middle)};
}

/// A piece with many holes is halved first, so that each hole is tried against only the pieces near it.
void appendRestOf(std::vector<ConvexPiece>& rest, const ConvexPiece& piece, const HoleCutters& cutters) {
    throwIfStopped();
    if (constexpr std::size_t fewHoles = 4; cutters.size() > fewHoles) {
        const std::array sides{sideBetween(cutters), sideBetween(cutters).flipped()};
        std::array<HoleCutters, 2> halves;
        for (std::size_t half = 0; half < halves.size(); ++half) {
            std::ranges::copy_if(cutters, std::back_inserter(halves.at(half)),
                                 [&](const HoleCutter* cutter) { return cutter->reaches(sides.at(half)); });
        }
        if (4 * std::max(halves[0].size(), halves[1].size()) <= 3 * cutters.size()) {
            for (std::size_t half = 0; half < halves.size(); ++half) {
                if (const ConvexPiece part = partOfPieceWithin(piece, sides.at(half)); !part.empty()) {
                    appendRestOf(rest, part, halves.at(half));
                }
            }
            return;
        }
    }
    std::vector<ConvexPiece> pieces{piece};
    for (const HoleCutter* cutter : cutters) {
        pieces = cutter->restOf(pieces);
    }
    rest.insert(rest.end(), pieces.begin(), pieces.end());
}

int stepsOfHoles(std::size_t holes) {
    constexpr std::size_t few = 12;
    constexpr std::size_t many = 200;
    if (holes <= few) {
        return 72;
    }
    return holes <= many ? 28 : 12;
}

} // namespace

SurfaceMesh drawnSurfaceOf(const Space& space, std::size_t solid, int steps) {
    SurfaceMesh mesh = tessellated(space.solids()[solid], steps);
    if (!solidsPiercedBy(space, solid).empty()) {
        return {mesh.origin};
    }
    return withHolesCut(std::move(mesh), space, solid);
}

bool hasSameHoles(const Space& space, const Space& other, std::size_t solid) {
    const std::vector<std::size_t> openings = openingsIn(space, solid);
    return solidsPiercedBy(space, solid).empty() == solidsPiercedBy(other, solid).empty() &&
           openings == openingsIn(other, solid) && (openings.empty() || space.rounding() == other.rounding()) &&
           std::ranges::all_of(
               openings, [&](std::size_t opening) { return space.solids()[opening] == other.solids()[opening]; });
}

SurfaceMesh withHolesCut(SurfaceMesh mesh, const Space& space, std::size_t solid) {
    const std::vector<std::size_t> openings = openingsIn(space, solid);
    if (openings.empty()) {
        return mesh;
    }
    std::vector<HoleCutter> cutters;
    cutters.reserve(openings.size());
    for (const std::size_t opening : openings) {
        cutters.emplace_back(space.solids()[opening], mesh.origin, stepsOfHoles(openings.size()), space.rounding());
    }
    for (const TriangleMesh::Triangle& triangle : std::exchange(mesh.triangles, {})) {
        const ConvexPiece corners{mesh.points[triangle[0]], mesh.points[triangle[1]], mesh.points[triangle[2]]};
        HoleCutters own;
        for (const HoleCutter& cutter : cutters) {
            if (cutter.liesOn(corners)) {
                own.push_back(&cutter);
            }
        }
        if (own.empty()) {
            mesh.triangles.push_back(triangle);
            continue;
        }
        std::vector<ConvexPiece> rest;
        appendRestOf(rest, corners, own);
        const Vec3 normal = mesh.normals[triangle[0]];
        for (const ConvexPiece& piece : rest) {
            const auto first = static_cast<std::uint32_t>(mesh.points.size());
            for (const Vec3& point : piece) {
                if (const std::uint32_t added = mesh.add(point, normal); added >= first + 2) {
                    mesh.triangles.push_back({first, added - 1, added});
                }
            }
        }
    }
    return mesh;
}

} // namespace steradian::app
