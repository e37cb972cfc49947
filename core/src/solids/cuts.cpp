#include "solids/cuts.h"

#include <steradian/stop.h>

#include <algorithm>

namespace steradian {
namespace {

/// Works in the frame of the host, into which the guest is brought.
class Cutter {
public:
    Cutter(std::span<const PlacedSolid> placed, Rounding rounding, std::size_t hostSide, SolidCut& cut)
        : m_cut(cut), m_rounding(rounding), m_hostSide(hostSide), m_host(placed[cut.solids[hostSide]]),
          m_guest(placed[cut.solids[1 - hostSide]]), m_rounds(m_host.form->roundSurfaces()),
          m_origin(m_host.toLocal(m_guest.anchor)), m_tolerance(m_host.tolerance + m_guest.tolerance),
          m_error(4 * epsilon * (m_host.extent().reach + m_guest.extent().reach) + m_host.anchorError +
                  m_guest.anchorError) {}

    /// Cuts the guest's flat parts with the host's round ones, and if `withFlats` with its flat ones too.
    void cutFacets(bool withFlats) {
        const double margin = 2 * m_tolerance + m_rounding.widestGap();
        const Box near = boxAfter(
            m_host.extent().box,
            [this](const Vec3& point) { return m_guest.axes.toLocal(m_host.axes.toWorld(point - m_origin)); },
            margin);
        m_guest.form->forFacetsNear(near, [&](Facet facet) {
            throwIfStopped();
            for (Vec3& point : facet.points) {
                point = m_origin + turned(point);
            }
            facet.normal = turned(facet.normal);
            const Box box = boxAround(facet.corners(), margin);
            if (!box.meets(m_host.extent().box) || facet.normal == Vec3{}) {
                return;
            }
            if (withFlats) {
                m_host.form->forFacetsNear(box, [&](const Facet& own) { cutFlats(own, facet); });
            }
            if (m_rounds.sphereRadius) {
                cutSphere(*m_rounds.sphereRadius, facet);
            }
            for (std::size_t wall = 0; wall < m_rounds.wallRadii.size(); ++wall) {
                cutWall(m_rounds.wall(wall), facet);
            }
        });
    }

    /// Cuts a mesh with itself. It is both the host and the guest.
    void cutOwnFacets() {
        const double margin = 2 * m_tolerance + m_rounding.widestGap();
        const Box& bounds = m_host.extent().box;
        m_host.form->forFacetsNear(Box::around(bounds.low, bounds.high, margin), [&](const Facet& one) {
            throwIfStopped();
            const double width = one.width();
            m_host.form->forFacetsNear(boxAround(one.corners(), margin), [&](const Facet& other) {
                if (one.triangle < other.triangle && one.normal != Vec3{} && other.normal != Vec3{}) {
                    const bool isWider = width > other.width();
                    cutOwnPair(isWider ? one : other, isWider ? other : one);
                }
            });
        });
    }

    /// Cuts the round surfaces of both. The host must be a cylinder, unless both are balls.
    void cutRounds() {
        const RoundSurfaces guest = m_guest.form->roundSurfaces();
        const double sphereRadius = guest.sphereRadius.value_or(0);
        if (m_rounds.sphereRadius) {
            cutSpheres(*m_rounds.sphereRadius, sphereRadius);
            return;
        }
        for (std::size_t own = 0; own < m_rounds.wallRadii.size(); ++own) {
            if (guest.sphereRadius) {
                cutWallWithSphere(m_rounds.wall(own), sphereRadius);
            }
            for (std::size_t other = 0; other < guest.wallRadii.size(); ++other) {
                cutWalls(m_rounds.wall(own), guest.wall(other));
            }
        }
    }

private:
    [[nodiscard]] Vec3 turned(const Vec3& vector) const {
        return m_host.axes.toLocal(m_guest.axes.toWorld(vector));
    }

    void cutWallWithSphere(const RoundWall& wall, double sphereRadius) {
        const double apart = norm({m_origin.x, m_origin.y, 0});
        if (apart <= m_tolerance && std::abs(sphereRadius - wall.radius) > m_tolerance) {
            addWallCircles(wall, sphereRadius, m_error + apart);
        } else {
            addWallCut({wall.radius, wall.middle(), wall.halfLength(), m_origin, {}, sphereRadius, 0, m_error});
        }
    }

    void cutWalls(const RoundWall& wall, const RoundWall& guest) {
        const Vec3 axis = turned({0, 0, 1});
        const double radius = wall.radius;
        const double other = guest.radius;
        const double apart = norm({m_origin.x, m_origin.y, 0});
        // How far one axis strays from the other. Where that is lost in rounding, they are parallel.
        const double stray = norm({axis.x, axis.y, 0}) * (m_host.extent().reach + m_guest.extent().reach);
        if (stray > m_tolerance) {
            addWallCut({radius, wall.middle(), wall.halfLength(), m_origin + guest.middle() * axis, axis, other,
                        guest.halfLength(), m_error});
        } else if (apart < radius + other - m_tolerance && apart > std::abs(radius - other) + m_tolerance) {
            addWallLines(wall, Vec3{m_origin.x, m_origin.y, 0} / apart,
                         ((radius - other) * (radius + other) / apart + apart) / 2,
                         (m_error + stray) * other / apart);
        }
    }

    void addWallCut(const WallCut& wall) {
        if (wall.penetration() > m_tolerance) {
            m_cut.wallCuts.emplace_back(wall, m_cut.solids[m_hostSide]);
        }
    }

    void add(const ConicArc& arc, double error, double sine) {
        m_cut.arcs.push_back({arc, error, std::max(sine, resolution), m_cut.solids[m_hostSide]});
    }

    /// A curve that runs just outside the facet is kept: the next facet has no cut there if it only grazes.
    void addWithin(const Facet& facet, const ConicArc& arc, double error, double sine) {
        const double margin = m_error + 2 * m_tolerance;
        std::array<HalfSpace, 4> sides{};
        for (std::size_t corner = 0; corner < facet.count; ++corner) {
            const Vec3 inwards = cross(facet.normal, facet.after(corner) - facet.points[corner]);
            sides[corner] = {inwards, dot(inwards, facet.points[corner]) - margin * norm(inwards)};
        }
        forPartsWithin(arc, std::span(sides).first(facet.count),
                       [&](const ConicArc& part) { add(part, error, sine); });
    }

    struct Heights {
        std::array<double, 4> values{};
        bool straddles = false;
        bool isInPlane = false;
    };

    [[nodiscard]] Heights heightsOf(const Facet& facet, const Facet& plane) const {
        Heights heights;
        for (std::size_t corner = 0; corner < facet.count; ++corner) {
            heights.values[corner] = plane.heightOf(facet.points[corner]);
        }
        const auto [low, high] = std::minmax_element(heights.values.data(), heights.values.data() + facet.count);
        heights.straddles = *low < -m_tolerance && *high > m_tolerance;
        heights.isInPlane = *low >= -m_tolerance && *high <= m_tolerance;
        return heights;
    }

    void markContacts(std::size_t side, const Facet& facet, const Heights& heights, const Facet& plane) {
        // Far from a small facet its plane is less certain.
        const double slack =
            m_tolerance * (1 + (norm(facet.points[0] - plane.points[0]) + norm(facet.points[1] - facet.points[0]) +
                                norm(facet.points[2] - facet.points[0])) /
                                   std::max(plane.width(), m_tolerance));
        for (std::size_t corner = 0; corner < 3; ++corner) {
            if (std::max(std::abs(heights.values[corner]), std::abs(heights.values[(corner + 1) % 3])) <= slack) {
                markEdge(side, facet, corner);
            }
        }
    }

    /// Marks the edge that follows a corner. A ring has no edges, and its rims are contours anyway.
    void markEdge(std::size_t side, const Facet& facet, std::size_t corner) {
        if (const MeshData* mesh = (side == m_hostSide ? m_host : m_guest).form->mesh()) {
            const TriangleMesh::Triangle& triangle = mesh->triangles[facet.triangle];
            m_cut.contactEdges[side].push_back(mesh->edgeBetween(triangle[corner], triangle[(corner + 1) % 3]));
        }
    }

    /// Records that two facets coincide within the rounding. It returns false if they do not.
    bool markOverlay(const Facet& own, const Facet& guest) {
        // This only saves time: few facets that are near each other are anything like parallel.
        constexpr double leastCosine = 0.5;
        if (m_rounding.step == 0 || std::abs(dot(own.normal, guest.normal)) < leastCosine) {
            return false;
        }
        const Vec3 guestNormal = m_guest.axes.toLocal(m_host.axes.toWorld(guest.normal));
        const double gap =
            (m_host.roundingGap(m_rounding, own.normal) + m_guest.roundingGap(m_rounding, guestNormal)) / 2;
        if (gap <= m_tolerance || !lieOnEachOther(own, guest, gap)) {
            return false;
        }
        m_cut.overlays.push_back(m_hostSide == 0 ? std::array{own.face, guest.face}
                                                 : std::array{guest.face, own.face});
        // What is seen can change at any of their edges.
        for (std::size_t corner = 0; corner < 3; ++corner) {
            markEdge(m_hostSide, own, corner);
            markEdge(1 - m_hostSide, guest, corner);
        }
        return true;
    }

    void cutFlats(const Facet& own, const Facet& guest) {
        const Heights ofOwn = heightsOf(own, guest);
        const Heights ofGuest = heightsOf(guest, own);
        if (ofOwn.isInPlane || ofGuest.isInPlane) {
            return; // Where such a patch ends, the next facet has an edge in the plane.
        }
        if (markOverlay(own, guest)) {
            return;
        }
        markContacts(m_hostSide, own, ofOwn, guest);
        markContacts(1 - m_hostSide, guest, ofGuest, own);
        if (!ofOwn.straddles || !ofGuest.straddles) {
            return;
        }
        const bool ownIsWider = own.width() > guest.width();
        cutAcross(ownIsWider ? own : guest, ownIsWider ? guest : own, (ownIsWider ? ofGuest : ofOwn).values);
    }

    void cutOwnPair(const Facet& wide, const Facet& narrow) {
        const double gap = std::max(m_tolerance, m_host.roundingGap(m_rounding, wide.normal));
        if (wide.holdsInItsPlane(narrow, gap) && lieOnEachOther(wide, narrow, gap)) {
            m_cut.overlays.push_back({wide.triangle, narrow.triangle});
            m_cut.overlays.push_back({narrow.triangle, wide.triangle});
            for (std::size_t corner = 0; corner < 3; ++corner) {
                markEdge(0, wide, corner);
                markEdge(0, narrow, corner);
            }
            return;
        }
        const auto sharedCorners =
            std::count_if(narrow.corners().begin(), narrow.corners().end(), [&](const Vec3& point) {
                return std::find(wide.corners().begin(), wide.corners().end(), point) != wide.corners().end();
            });
        Heights heights = heightsOf(narrow, wide);
        if (sharedCorners >= 2 || heights.isInPlane) {
            return;
        }
        // A corner that touches the plane is taken to be just under it, and the furthest one to be over it.
        const double sign = heights.values[0] + heights.values[1] + heights.values[2] > 0 ? 1 : -1;
        for (double& height : heights.values) {
            height = std::abs(height) <= m_tolerance ? 0 : sign * height;
        }
        const std::size_t before = m_cut.arcs.size();
        cutAcross(wide, narrow, heights.values);
        // Triangles that only share a corner leave a scrap there. It is as long as the margin that is kept round
        // the wider one, over the sine of the angle at which it leaves that.
        constexpr double longestScrapInTolerances = 1e4;
        if (m_cut.arcs.size() > before && norm(m_cut.arcs.back().arc.to - m_cut.arcs.back().arc.from) <=
                                              (sharedCorners == 1 ? longestScrapInTolerances : 1) * m_tolerance) {
            m_cut.arcs.pop_back();
        }
    }

    /// The heights are those of the narrow facet's corners over the wide one.
    void cutAcross(const Facet& wide, const Facet& narrow, const std::array<double, 4>& heights) {
        ConicArc segment{};
        for (std::size_t corner = 0; corner < narrow.count; ++corner) {
            const double here = heights[corner];
            const double next = heights[(corner + 1) % narrow.count];
            if ((here > 0) != (next > 0)) {
                (here > 0 ? segment.from : segment.to) =
                    ConicArc{narrow.points[corner], narrow.after(corner)}.at(here / (here - next));
            }
        }
        if (segment.from == segment.to) {
            return;
        }
        // Beside a very shallow cut, the faces coincide over a strip that is wide enough to hold cells.
        constexpr double shallowSine = 1e-4;
        const double sine = norm(cross(wide.normal, narrow.normal));
        addWithin(wide, segment, m_error + (sine < shallowSine ? m_tolerance : 0), sine);
    }

    void cutSphere(double radius, const Facet& facet) {
        const double level = dot(facet.normal, facet.points[0]);
        if (std::abs(level) < radius - m_tolerance) {
            const double ring = std::sqrt((radius - level) * (radius + level));
            for (const ConicArc& arc : circleArcs(level * facet.normal, facet.normal, ring)) {
                addWithin(facet, arc, m_error, ring / radius);
            }
        }
    }

    /// The two lines of a wall whose distance from the axis, along the unit vector `across`, is `level`.
    [[nodiscard]] static std::array<ConicArc, 2> wallLines(const RoundWall& wall, const Vec3& across,
                                                           double level) {
        const Vec3 aside =
            std::sqrt(std::max(0.0, (wall.radius - level) * (wall.radius + level))) * cross({0, 0, 1}, across);
        return {wall.lineAt(level * across + aside), wall.lineAt(level * across - aside)};
    }

    void addWallLines(const RoundWall& wall, const Vec3& across, double level, double error) {
        const std::array<ConicArc, 2> lines = wallLines(wall, across, level);
        for (const ConicArc& line : lines) {
            add(line, error + m_error, norm(lines[0].from - lines[1].from) / (2 * wall.radius));
        }
    }

    /// A sphere about a point of the axis cuts the wall in two circles.
    void addWallCircles(const RoundWall& wall, double sphereRadius, double error) {
        const double radius = wall.radius;
        if (sphereRadius < radius) {
            return;
        }
        const double rise = std::sqrt((sphereRadius - radius) * (sphereRadius + radius));
        const double sine = rise / sphereRadius;
        for (const double level : {m_origin.z - rise, m_origin.z + rise}) {
            if (std::abs(level - wall.middle()) <= wall.halfLength() + (error + m_tolerance) / sine) {
                for (const ConicArc& arc : ellipseArcs({0, 0, level}, {radius, 0, 0}, {0, radius, 0})) {
                    add(arc, error, sine);
                }
            }
        }
    }

    void cutWall(const RoundWall& wall, const Facet& facet) {
        const double radius = wall.radius;
        const Vec3& normal = facet.normal;
        const double level = dot(normal, facet.points[0]);
        const double across = norm({normal.x, normal.y, 0});
        const double half = wall.halfLength();
        const double depth =
            radius * across + half * std::abs(normal.z) - std::abs(level - wall.middle() * normal.z);
        if (depth <= m_tolerance) {
            return;
        }
        const double sine = std::min(1.0, std::sqrt(depth / radius) + std::abs(normal.z));
        // A steeper ellipse would lose more to rounding than its two lines differ from it.
        constexpr double leastSlope = 1e-9;
        if (std::abs(normal.z) < leastSlope) {
            for (const ConicArc& line : wallLines(wall, Vec3{normal.x, normal.y, 0} / across, level / across)) {
                addWithin(facet, line, m_error + m_rounds.halfLength * std::abs(normal.z), sine);
            }
            return;
        }
        // A steep ellipse is very long, and cutting it takes some sixteen roundings of that length.
        const double errorAlong = 16 * epsilon * radius / std::abs(normal.z);
        const double least = -half - m_error - 2 * m_tolerance - errorAlong;
        const std::array<HalfSpace, 2> between{
            {{{0, 0, 1}, least + wall.middle()}, {{0, 0, -1}, least - wall.middle()}}};
        for (const ConicArc& arc : ellipseArcs({0, 0, level / normal.z}, {radius, 0, -radius * normal.x / normal.z},
                                               {0, radius, -radius * normal.y / normal.z})) {
            forPartsWithin(arc, between, [&](const ConicArc& part) { addWithin(facet, part, m_error, sine); });
        }
    }

    void cutSpheres(double radius, double other) {
        const double apart = norm(m_origin);
        if (apart < radius + other - m_tolerance && apart > std::abs(radius - other) + m_tolerance) {
            const double level = ((radius - other) * (radius + other) / apart + apart) / 2;
            const double ring = std::sqrt(std::max(0.0, (radius - level) * (radius + level)));
            for (const ConicArc& arc : circleArcs(level / apart * m_origin, m_origin, ring)) {
                add(arc, m_error, ring / radius * (apart / other));
            }
        }
    }

    SolidCut& m_cut;
    Rounding m_rounding;
    std::size_t m_hostSide;
    const PlacedSolid& m_host;
    const PlacedSolid& m_guest;
    RoundSurfaces m_rounds;
    Vec3 m_origin;
    double m_tolerance;
    /// A point that is taken from the guest's frame to the host's is turned twice, with two roundings each time.
    double m_error;
};

} // namespace

SolidCut cutBetween(std::span<const PlacedSolid> placed, Rounding rounding, std::uint32_t one,
                    std::uint32_t other) {
    SolidCut cut{{one, other}};
    // A round solid is the host, and of two meshes the larger, whose tree is then searched.
    const auto rankOf = [&](std::uint32_t index) {
        const Form& form = *placed[index].form;
        return std::tuple(form.mesh() == nullptr, !form.roundSurfaces().sphereRadius,
                          form.mesh() != nullptr ? form.mesh()->triangles.size() : 0,
                          -placed[index].extent().reach);
    };
    const std::size_t host = rankOf(one) < rankOf(other) ? 1 : 0;
    Cutter cutter(placed, rounding, host, cut);
    cutter.cutFacets(true);
    if (placed[one].form->mesh() == nullptr && placed[other].form->mesh() == nullptr) {
        const std::size_t flatArcs = cut.arcs.size();
        cutter.cutRounds();
        cut.roundsCross = cut.arcs.size() > flatArcs || !cut.wallCuts.empty();
        Cutter(placed, rounding, 1 - host, cut).cutFacets(false);
    }
    for (std::vector<std::uint32_t>& edges : cut.contactEdges) {
        std::sort(edges.begin(), edges.end());
        edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    }
    std::sort(cut.overlays.begin(), cut.overlays.end());
    return cut;
}

SolidCut cutWithin(std::span<const PlacedSolid> placed, Rounding rounding, std::uint32_t solid) {
    SolidCut cut{{solid, solid}};
    if (placed[solid].form->isFromFile() && !placed[solid].extent().isEmpty) {
        Cutter(placed, rounding, 0, cut).cutOwnFacets();
        std::sort(cut.overlays.begin(), cut.overlays.end());
    }
    return cut;
}

} // namespace steradian
