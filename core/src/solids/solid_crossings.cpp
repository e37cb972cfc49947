// A Space's cuts hold every curve in which two solids meet, and more. To tell where they pass through each other,
// a small loop is walked round such a curve. The surfaces cross if it meets them in turn: one, other, one, other.

#include "solids/space_data.h"

#include <steradian/solid_crossings.h>
#include <steradian/stop.h>

#include <algorithm>

namespace steradian {
namespace {

/// A curve in the world, on which two solids may cross.
struct MeetingCurve {
    ConicArc arc;
    double error = 0;
    /// Of the angle between the surfaces. That at an edge is not known, but is seldom shallow.
    double sine = 0.5;
};

struct LoopHit {
    /// How far round the loop it is.
    double turn;
    Vec3 point;
    Vec3 normal;
    /// Which of the two solids it is on.
    std::size_t side;
};

using ProbeLoop = std::array<Vec3, 4>;

ProbeLoop loopAround(const Vec3& point, const Vec3& tangent, double radius) {
    // It is askew, so that no corner lies in a face that runs along the axes.
    const Vec3 one = cross(tangent, {0.5377, 0.3263, 0.7805});
    const Vec3 other = cross(tangent, {-0.8622, 0.4273, 0.2619});
    const Vec3 across = norm(one) > norm(other) ? one / norm(one) : other / norm(other);
    const Vec3 up = cross(tangent, across) / norm(tangent);
    return {point + radius * across, point + radius * up, point - radius * across, point - radius * up};
}

std::vector<LoopHit> hitsAlong(const ProbeLoop& loop, const PlacedSolid& solid, std::size_t side) {
    std::vector<LoopHit> hits;
    for (std::size_t corner = 0; corner < loop.size(); ++corner) {
        const Vec3 step = loop[(corner + 1) % loop.size()] - loop[corner];
        const double length = norm(step);
        const LocalEye eye{solid.toLocal(loop[corner]), 0, 0};
        const Vec3 direction = solid.axes.toLocal(step / length);
        SurfaceHit hit = solid.form->firstHit(eye, {direction, 0, length});
        while (hit.distance < length) {
            const double share = hit.distance / length;
            hits.push_back({static_cast<double>(corner) + share, loop[corner] + share * step,
                            solid.axes.toWorld(hit.normal), side});
            hit = solid.form->firstHit(eye, {direction, hit.distance, length});
        }
    }
    return hits;
}

/// A form stretches its mesh to fill its own box.
ConicArc edgeInForm(const Form& form, std::uint32_t edge) {
    const MeshData& mesh = *form.mesh();
    const Vec3 own = form.extent().box.high - form.extent().box.low;
    const Vec3 given = mesh.bounds.high - mesh.bounds.low;
    const auto inForm = [&](std::uint32_t vertex) {
        const Vec3 point = mesh.points[vertex] - mesh.bounds.low;
        return form.extent().box.low + Vec3{point.x / std::max(given.x, leastDivisor) * own.x,
                                            point.y / std::max(given.y, leastDivisor) * own.y,
                                            point.z / std::max(given.z, leastDivisor) * own.z};
    };
    return {inForm(mesh.edges[edge].from), inForm(mesh.edges[edge].to)};
}

/// Where a straight line is at a distance from the z axis.
QuadraticRoots sharesAtRadius(const Vec3& from, const Vec3& to, double radius) {
    const auto power = [&](const Vec3& one, const Vec3& other) {
        return one.x * other.x + one.y * other.y - radius * radius;
    };
    return bernsteinRoots(power(from, from), power(from, to), power(to, to));
}

class CrossingFinder {
public:
    CrossingFinder(const SpaceData& space, const SolidCut& cut)
        : m_space(space), m_cut(cut), m_gap(placed(0).tolerance + placed(1).tolerance + space.rounding.widestGap()),
          m_size(std::min(placed(0).extent().radius, placed(1).extent().radius)) {}

    std::vector<ConicArc> find() {
        // Large meshes meet in very many short curves, and one loop then answers for several.
        constexpr std::size_t mostLoops = 3000;
        constexpr std::size_t mostPieces = 8;
        const std::vector<MeetingCurve> curves = meetingCurves();
        const std::size_t stride = 1 + curves.size() / mostLoops;
        const std::size_t pieces = std::clamp<std::size_t>(mostLoops / (8 * curves.size() + 1), 1, mostPieces);
        for (std::size_t first = 0; first < curves.size(); first += stride) {
            throwIfStopped();
            const MeetingCurve& curve = curves[first];
            const std::vector<double> breaks = breaksOf(curve.arc, pieces);
            for (std::size_t piece = 1; piece < breaks.size(); ++piece) {
                std::vector<ConicArc>* found =
                    listAt(curve, std::lerp(breaks[piece - 1], breaks[piece], offMiddle));
                for (std::size_t each = first; found != nullptr && each < std::min(curves.size(), first + stride);
                     ++each) {
                    found->push_back(curves[each].arc.part(breaks[piece - 1], breaks[piece]));
                }
            }
        }
        if (!m_crossed.empty()) {
            return m_crossed;
        }
        return overlapFlush();
    }

private:
    [[nodiscard]] const PlacedSolid& placed(std::size_t side) const { return m_space.placed[m_cut.solids[side]]; }

    [[nodiscard]] std::vector<MeetingCurve> meetingCurves() const {
        std::vector<MeetingCurve> curves;
        const std::array bounds{sidesOfBox(placed(0)), sidesOfBox(placed(1))};
        const auto add = [&](std::uint32_t solid, MeetingCurve curve) {
            const ConicArc arc =
                mapped(curve.arc, [&](const Vec3& point) { return m_space.placed[solid].toWorld(point); });
            forPartsWithin(arc, bounds[0], [&](const ConicArc& inFirst) {
                forPartsWithin(inFirst, bounds[1], [&](const ConicArc& inBoth) {
                    // The scraps that the margins of the boxes leave are no curves.
                    if (norm(inBoth.to - inBoth.from) > 8 * m_gap) {
                        curves.push_back({inBoth, curve.error, curve.sine});
                    }
                });
            });
        };
        for (const CutArc& arc : m_cut.arcs) {
            add(arc.solid, {arc.arc, arc.error, arc.sine});
        }
        // Round surfaces can come to touch at a point of their curve.
        constexpr double sineOfWalls = 1e-3;
        for (const auto& [wall, solid] : m_cut.wallCuts) {
            const std::size_t smaller = placed(0).extent().radius < placed(1).extent().radius ? 0 : 1;
            const Vec3 eye = m_space.placed[solid].toLocal(placed(smaller).anchor) + m_size * Vec3{1.3, 1.1, 1.7};
            wall.follow(eye, 1e-7, [&, host = solid](const ConicArc& arc, double error) {
                add(host, {arc, error, sineOfWalls});
            });
        }
        for (const std::size_t side : {0U, 1U}) {
            for (const std::uint32_t edge : m_cut.contactEdges[side]) {
                add(m_cut.solids[side], {edgeInForm(*placed(side).form, edge)});
            }
        }
        return curves;
    }

    [[nodiscard]] std::array<HalfSpace, 6> sidesOfBox(const PlacedSolid& solid) const {
        const Box& box = solid.extent().box;
        const auto side = [&](const Vec3& inwards, const Vec3& corner) {
            return HalfSpace{inwards, dot(inwards, solid.toWorld(corner)) - 2 * m_gap};
        };
        return {side(solid.axes.x, box.low),   side(solid.axes.y, box.low),   side(solid.axes.z, box.low),
                side(-solid.axes.x, box.high), side(-solid.axes.y, box.high), side(-solid.axes.z, box.high)};
    }

    /// Equal pieces, broken again at the rims of a disc: its cuts are those of the square round it.
    [[nodiscard]] std::vector<double> breaksOf(const ConicArc& arc, std::size_t pieces) const {
        std::vector<double> breaks{0};
        for (std::size_t piece = 1; piece <= pieces; ++piece) {
            const double first = breaks.back();
            const double last = static_cast<double>(piece) / static_cast<double>(pieces);
            for (const std::size_t side : {0U, 1U}) {
                for (const double radius : rimRadiiOf(m_space.solids[m_cut.solids[side]].form)) {
                    for (const double share : sharesAtRadius(placed(side).toLocal(arc.at(first)),
                                                             placed(side).toLocal(arc.at(last)), radius)) {
                        breaks.push_back(std::lerp(first, last, share));
                    }
                }
            }
            breaks.push_back(last);
        }
        std::sort(breaks.begin(), breaks.end());
        return breaks;
    }

    [[nodiscard]] static std::vector<double> rimRadiiOf(const SolidForm& form) {
        if (const auto* disc = std::get_if<Disc>(&form)) {
            return {disc->radius, disc->innerRadius};
        }
        const auto* cylinder = std::get_if<Cylinder>(&form);
        return cylinder != nullptr ? std::vector{cylinder->radius, cylinder->innerRadius, cylinder->wellRadius}
                                   : std::vector<double>();
    }

    [[nodiscard]] bool coincide(const LoopHit& one, const LoopHit& other) const {
        const Vec3 apart = one.point - other.point;
        return std::abs(dot(apart, one.normal)) <= m_gap && std::abs(dot(apart, other.normal)) <= m_gap;
    }

    /// Those on both solids, in order, and without those in a hole that an opening makes.
    [[nodiscard]] std::vector<LoopHit> hitsOnBoth(const ProbeLoop& loop) const {
        std::vector<LoopHit> hits = hitsAlong(loop, placed(0), 0);
        const std::vector<LoopHit> others = hitsAlong(loop, placed(1), 1);
        hits.insert(hits.end(), others.begin(), others.end());
        m_space.tree.forOverlapping(boxAround(loop, m_gap), [&](std::uint32_t opening) {
            if (m_space.solids[opening].isOpening) {
                for (const LoopHit& hole : hitsAlong(loop, m_space.placed[opening], 0)) {
                    std::erase_if(hits, [&](const LoopHit& hit) {
                        return m_cut.solids[hit.side] <= opening && coincide(hit, hole);
                    });
                }
            }
        });
        std::sort(hits.begin(), hits.end(), [](const LoopHit& a, const LoopHit& b) { return a.turn < b.turn; });
        return hits;
    }

    /// The list to which the curve belongs at a share of its length, or null if the solids only touch there.
    std::vector<ConicArc>* listAt(const MeetingCurve& curve, double share) {
        // The loop is just so wide that surfaces which cross are plainly apart where it meets them.
        const double wanted = 8 * (m_gap + curve.error) / curve.sine;
        const double radius = std::max({std::min(wanted, m_size / 16), 1e-6 * m_size, 4 * m_gap});
        const std::vector<LoopHit> hits =
            hitsOnBoth(loopAround(curve.arc.at(share), curve.arc.velocityAt(share), radius));
        std::vector<LoopHit> apart = hits;
        std::erase_if(apart, [&](const LoopHit& hit) {
            return std::any_of(hits.begin(), hits.end(), [&](const LoopHit& other) {
                return other.side != hit.side && coincide(hit, other);
            });
        });
        std::size_t changes = 0;
        for (std::size_t index = 0; index < apart.size(); ++index) {
            changes += apart[index].side != apart[(index + 1) % apart.size()].side ? 1U : 0U;
        }
        if (changes >= 4) {
            return &m_crossed;
        }
        for (const LoopHit& hit : apart) {
            if (const double height = heightOverOther(hit, hits); height != 0) {
                return &m_leaving[hit.side][height > 0 ? 1 : 0];
            }
        }
        return nullptr;
    }

    /// Where the loop goes round an edge on a smooth part of the other solid, how far a hit is in front of that
    /// part. Otherwise it is 0.
    [[nodiscard]] double heightOverOther(const LoopHit& hit, std::vector<LoopHit> hits) const {
        constexpr double leastCosine = 0.9;
        std::erase_if(hits, [&](const LoopHit& other) { return other.side == hit.side; });
        if (hits.size() != 2 || dot(hits[0].normal, hits[1].normal) < leastCosine) {
            return 0;
        }
        const double one = dot(hit.point - hits[0].point, hits[0].normal);
        const double other = dot(hit.point - hits[1].point, hits[1].normal);
        return std::min(one, other) > m_gap || std::max(one, other) < -m_gap ? one : 0;
    }

    /// Where sides are flush no surfaces cross, but each solid has a face that goes into the other. A cupboard on
    /// the floor of a room has such faces too, but the room has none.
    [[nodiscard]] std::vector<ConicArc> overlapFlush() const {
        std::vector<ConicArc> curve;
        for (const std::size_t side : {0U, 1U}) {
            if (m_leaving[1 - side][0].empty() && m_leaving[1 - side][1].empty()) {
                return {};
            }
            const Closure closure = placed(1 - side).form->closure();
            const std::vector<ConicArc>& inside = m_leaving[side][closure == Closure::FrontInside ? 1 : 0];
            if (inside.empty() || (closure != Closure::FrontInside && closure != Closure::FrontOutside)) {
                return {};
            }
            curve.insert(curve.end(), inside.begin(), inside.end());
        }
        return curve;
    }

    const SpaceData& m_space;
    const SolidCut& m_cut;
    /// Surfaces that are this close coincide.
    double m_gap;
    /// The radius of the smaller solid.
    double m_size;
    std::vector<ConicArc> m_crossed;
    /// For each solid, the curves at which a face of it leaves the other's back, and its front.
    std::array<std::array<std::vector<ConicArc>, 2>, 2> m_leaving;
};

} // namespace

std::vector<SolidCrossing>
crossingsIn(const Space& space, const std::function<bool(std::size_t, std::size_t)>& isWanted, std::size_t most) {
    std::vector<SolidCrossing> crossings;
    for (const std::shared_ptr<const SolidCut>& cut : space.data().cuts) {
        if (crossings.size() < most && isWanted(cut->solids[0], cut->solids[1])) {
            if (std::vector<ConicArc> curve = CrossingFinder(space.data(), *cut).find(); !curve.empty()) {
                crossings.push_back({{cut->solids[0], cut->solids[1]}, std::move(curve)});
            }
        }
    }
    return crossings;
}

} // namespace steradian
