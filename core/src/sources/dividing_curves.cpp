#include "sources/dividing_curves.h"

#include <algorithm>

namespace steradian {
namespace {

/// Edges count as near within these shares of a patch's size. Each is tried in turn, until few enough are.
struct Nearness {
    double share;
    std::size_t mostCurves;
};
constexpr std::array<Nearness, 3> nearnesses{{{0.5, 24}, {0.02, 200}, {0, 1000}}};

Box boundsOfArc(const ConicArc& arc) {
    return boxAround(std::array{arc.from, arc.to, arc.isStraight() ? arc.from : arc.control}, 0);
}

} // namespace

ConicArc arcInFrameOf(const SpaceData& space, std::uint32_t solid, std::uint32_t from, const ConicArc& arc) {
    const PlacedSolid& own = space.placed[solid];
    const PlacedSolid& other = space.placed[from];
    const Vec3 origin = own.toLocal(other.anchor);
    return solid == from ? arc : mapped(arc, [&](const Vec3& point) {
        return origin + own.axes.toLocal(other.axes.toWorld(point));
    });
}

DividingCurves::DividingCurves(const SourceRules& rules, std::uint32_t solid, SourceKind kind)
    : m_rules(rules), m_space(rules.space().data()), m_solid(solid), m_kind(kind) {
    for (const std::uint32_t other : rules.neighboursOf(solid)) {
        if (const SolidCut* cut = m_space.cutOf(solid, other)) {
            addCut(*cut);
        } else if (!m_space.placed[solid].isOpaque && !m_space.placed[other].isOpaque &&
                   !m_space.placed[other].extent().isEmpty) {
            addCut(cutBetween(m_space.placed, m_space.rounding, std::min(solid, other), std::max(solid, other)));
        }
        if (kind == SourceKind::Volume) {
            addOutlineAlongZ(other);
        }
    }
    if (kind == SourceKind::Volume) {
        addOutlineAlongZ(solid);
    }
}

ConicArc DividingCurves::broughtFrom(std::uint32_t solid, const ConicArc& arc) const {
    return arcInFrameOf(m_space, m_solid, solid, arc);
}

void DividingCurves::addCut(const SolidCut& cut) {
    // No node comes close enough to a cut to notice that it is off, so it must be right to the digits of a mean. In
    // a volume it is only a kink, and the error is the square of the stray.
    const double strayRadians = m_kind == SourceKind::Surface ? 2e-8 : 1e-4;
    for (const CutArc& arc : cut.arcs) {
        m_cuts.push_back(broughtFrom(arc.solid, arc.arc));
    }
    for (const auto& wallCut : cut.wallCuts) {
        const WallCut& wall = wallCut.first;
        const Vec3 eye = wall.radius <= wall.otherRadius ? Vec3{0, 0, wall.otherCentre.z} : wall.otherCentre;
        wall.follow(eye, strayRadians, [&](const ConicArc& arc, double /*error*/) {
            m_cuts.push_back(broughtFrom(wallCut.second, arc));
        });
    }
}

void DividingCurves::addOutlineAlongZ(std::uint32_t solid) {
    const RoundSurfaces rounds = m_space.placed[solid].form->roundSurfaces();
    const Vec3 view = m_space.placed[solid].axes.toLocal(m_space.placed[m_solid].axes.z);
    const std::size_t before = m_cuts.size();
    if (rounds.sphereRadius > 0) {
        for (const ConicArc& arc : circleArcs({}, view, rounds.sphereRadius.value_or(0))) {
            m_cuts.push_back(broughtFrom(solid, arc));
        }
    }
    if (const double lean = std::hypot(view.x, view.y); lean > grazingCosine) {
        const Vec3 up{0, 0, rounds.halfLength};
        for (const double radius : rounds.wallRadii) {
            const Vec3 aside = radius / lean * Vec3{-view.y, view.x, 0};
            m_cuts.push_back(broughtFrom(solid, {aside - up, aside + up}));
            m_cuts.push_back(broughtFrom(solid, {-aside - up, up - aside}));
        }
    }
    m_hasRoundOutline = m_hasRoundOutline || m_cuts.size() > before;
}

std::vector<ConicArc> DividingCurves::edgesNear(const Box& box, double margin) const {
    const PlacedSolid& own = m_space.placed[m_solid];
    const Box near = Box::around(box.low, box.high, margin);
    std::vector<ConicArc> edges;
    const auto keepIfNear = [&](const ConicArc& arc) {
        if (boundsOfArc(arc).meets(near)) {
            edges.push_back(arc);
        }
    };
    std::for_each(m_cuts.begin(), m_cuts.end(), keepIfNear);
    const auto toWorld = [&](const Vec3& local) { return own.toWorld(local); };
    m_space.tree.forOverlapping(boxAfter(near, toWorld, 0), [&](std::uint32_t solid) {
        const PlacedSolid& other = m_space.placed[solid];
        const bool isRimOfOther = m_space.holes.piercesAny(solid) &&
                                  (m_kind == SourceKind::Volume || !m_space.holes.pierces(solid, m_solid));
        if (!other.extent().isEmpty &&
            (other.isOpaque || isRimOfOther ||
             std::binary_search(m_rules.solids().begin(), m_rules.solids().end(), solid))) {
            other.form->forEdgesNear(boxAfter(
                                         near, [&](const Vec3& local) { return other.toLocal(toWorld(local)); }, 0),
                                     [&](const ConicArc& arc) { keepIfNear(broughtFrom(solid, arc)); });
        }
    });
    return edges;
}

std::vector<ConicArc> DividingCurves::onSurface(const SurfacePatch& patch) const {
    const double size = std::sqrt(patch.breadth() * patch.height);
    // The cut of two round surfaces is followed only so closely.
    const double contact = 1e-6 * size + 2 * m_space.rounding.widestGap() + 8 * m_space.placed[m_solid].tolerance;
    for (const auto& [share, mostCurves] : nearnesses) {
        const double reach = share * size + contact;
        std::vector<ConicArc> curves = edgesNear(patch.bounds(), reach);
        std::erase_if(curves, [&](const ConicArc& arc) {
            const auto isFarAt = [&](double s) { return std::abs(patch.coordinatesOf(arc.at(s)).z) > reach; };
            return isFarAt(0) || isFarAt(offMiddle) || isFarAt(1);
        });
        if (curves.size() <= mostCurves) {
            return curves;
        }
    }
    return {};
}

std::vector<ConicArc> DividingCurves::rimsOn(const SurfacePatch& patch) const {
    const SurfacePatch::Point middle = patch.at(patch.width / 2, patch.height / 2);
    const bool isFlat =
        !patch.isTurned() || (patch.shape == SurfacePatch::Shape::TurnedLine && patch.heading.z == 0);
    const Box bounds = patch.bounds();
    std::vector<ConicArc> rims;
    for (const Hole& hole : isFlat ? m_space.holes.in(m_solid) : std::span<const Hole>()) {
        const PlacedSolid& opening = m_space.placed[hole.opening];
        if (!mayBeInPlaneOf(hole, middle.normal)) {
            continue;
        }
        const Box near = Box::around(bounds.low, bounds.high, 2 * hole.depth);
        opening.form->forEdgesNear(opening.extent().box, [&](const ConicArc& edge) {
            if (const ConicArc rim = broughtFrom(hole.opening, edge); boundsOfArc(rim).meets(near)) {
                rims.push_back(rim);
            }
        });
    }
    return rims;
}

std::vector<ConicArc> DividingCurves::inVolume() const {
    const FormExtent& extent = m_space.placed[m_solid].extent();
    for (const auto& [share, mostCurves] : nearnesses) {
        std::vector<ConicArc> curves =
            edgesNear(extent.box, share * extent.radius + m_space.placed[m_solid].tolerance);
        if (curves.size() <= mostCurves) {
            return curves;
        }
    }
    // A fine mesh is cut only along its outline as seen from far along z, and the kinks at its edges are left.
    constexpr double farInReaches = 1e7;
    const PlacedSolid& own = m_space.placed[m_solid];
    const Vec3 far{0, 0, farInReaches * extent.reach};
    const std::vector<SolidEdge> edges = m_rules.space().edgesFrom(own.toWorld(far));
    std::vector<ConicArc> outline;
    for (const SolidEdge& edge : edges) {
        const ConicArc arc = mapped(edge.arc, [&](const Vec3& point) { return far + own.axes.toLocal(point); });
        if (boundsOfArc(arc).meets(extent.box)) {
            outline.push_back(arc);
        }
    }
    return outline.size() <= nearnesses.back().mostCurves ? outline : std::vector<ConicArc>();
}

} // namespace steradian
