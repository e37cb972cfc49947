#include "view_factors/disc_polygons.h"

#include "sources/dividing_curves.h"
#include "view_factors/matrix_rows.h"

namespace steradian {
namespace {

/// It is about the solid's centre, along the world's axes.
TriangleMesh polygonInscribedIn(const Disc& disc, const Vec3& axis, std::uint32_t sides) {
    // Discs about one axis get their corners on the same rays, whatever their roll, so that they fit together.
    const Vec3 x = Direction::along(cross(axis, {0.8191725, 0.3710327, 0.4373411})).vector();
    const Vec3 y = cross(axis, x);
    std::vector<Vec3> vertices;
    FaceList faces;
    for (std::uint32_t step = 0; step < sides; ++step) {
        const Vec3 ray = std::cos(2 * pi * step / sides) * x + std::sin(2 * pi * step / sides) * y;
        vertices.insert(vertices.end(), {disc.radius * ray, disc.innerRadius * ray});
        const std::uint32_t here = 2 * step;
        const std::uint32_t next = 2 * ((step + 1) % sides);
        faces.add(std::array{here, next, next + 1});
        if (disc.innerRadius > 0) {
            faces.add(std::array{here, next + 1, here + 1});
        }
    }
    return {std::move(vertices), std::move(faces)};
}

/// The ring between a disc's outer or inner rim and the middles of its chords.
class RimZone {
public:
    RimZone(const SpaceData& space, std::uint32_t solid, double radius, std::uint32_t sides)
        : m_space(space), m_solid(solid), m_radius(radius), m_depth(radius * (1 - std::cos(pi / sides))),
          m_tolerance(8 * space.placed[solid].tolerance + space.rounding.widestGap()) {}

    /// Otherwise the polygon's corners would be welded, or taken to be in line.
    [[nodiscard]] bool isDeepEnough() const {
        return m_depth > 10 * m_tolerance + 1e-7 * boundsOfAll(m_space.solids).radius;
    }

    [[nodiscard]] bool isClearOf(std::uint32_t solid) const {
        const PlacedSolid& other = m_space.placed[solid];
        if (solid == m_solid || other.extent().isEmpty || (!other.isOpaque && !m_space.holes.piercesAny(solid))) {
            return true;
        }
        bool isClear = true;
        const auto tryArc = [&](std::uint32_t frame, const ConicArc& given) {
            const ConicArc arc = arcInFrameOf(m_space, m_solid, frame, given);
            isClear = isClear && (isAboutAxis(arc) || !comesNear(arc));
        };
        other.form->forEdgesNear(other.extent().box, [&](const ConicArc& edge) { tryArc(solid, edge); });
        if (const SolidCut* cut = m_space.cutOf(m_solid, solid)) {
            for (const CutArc& arc : cut->arcs) {
                tryArc(arc.solid, arc.arc);
            }
        }
        return isClear;
    }

private:
    [[nodiscard]] bool isAboutAxis(const ConicArc& arc) const {
        const auto isLevelWithStart = [&](const Vec3& point) {
            return std::abs(point.z - arc.from.z) <= m_tolerance &&
                   std::abs(norm(point) - norm(arc.from)) <= m_tolerance;
        };
        return !arc.isStraight() && isLevelWithStart(arc.at(offMiddle)) && isLevelWithStart(arc.to);
    }

    [[nodiscard]] bool comesNear(const ConicArc& arc) const {
        const Vec3 middle = arc.at(0.5);
        const double spread = std::max(norm(arc.from - middle), norm(arc.to - middle));
        const double fromAxis = std::hypot(middle.x, middle.y);
        if (std::max({fromAxis - m_radius, m_radius - m_depth - fromAxis, std::abs(middle.z)}) >
            spread + m_tolerance) {
            return false;
        }
        return spread < m_depth / 4 || comesNear(arc.part(0, 0.5)) || comesNear(arc.part(0.5, 1));
    }

    const SpaceData& m_space;
    std::uint32_t m_solid;
    double m_radius;
    double m_depth;
    double m_tolerance;
};

bool isRimClear(const SourceRules& rules, std::uint32_t solid, double radius, std::uint32_t sides) {
    if (radius == 0) {
        return true;
    }
    const SpaceData& space = rules.space().data();
    const RimZone zone(space, solid, radius, sides);
    const Box& own = space.placed[solid].worldBox;
    bool isClear = zone.isDeepEnough();
    space.tree.forOverlapping(Box::around(own.low, own.high, space.rounding.widestGap()),
                              [&](std::uint32_t other) { isClear = isClear && zone.isClearOf(other); });
    return isClear;
}

} // namespace

bool isRoundOnlyInDiscs(const SourceRules& rules) {
    bool hasDisc = false;
    for (const std::uint32_t solid : opaqueSolidsAndHoles(rules.space().data())) {
        const SolidForm& form = rules.space().solids()[solid].form;
        if (rules.space().data().placed[solid].extent().isEmpty) {
            continue;
        }
        if (std::holds_alternative<Ball>(form) || std::holds_alternative<Cylinder>(form)) {
            return false;
        }
        hasDisc = hasDisc || std::holds_alternative<Disc>(form);
    }
    return hasDisc;
}

std::optional<Space> withDiscsAsPolygons(const SourceRules& rules, std::uint32_t sides) {
    const Space& space = rules.space();
    std::vector<Solid> solids = space.solids();
    for (const std::uint32_t solid : opaqueSolidsAndHoles(rules.space().data())) {
        const Solid& own = space.solids()[solid];
        const auto* disc = std::get_if<Disc>(&own.form);
        if (disc == nullptr || space.data().placed[solid].extent().isEmpty) {
            continue;
        }
        solids[solid] = {ScaledMesh{polygonInscribedIn(*disc, own.axis.vector(), sides)}, own.centre};
        solids[solid].isOpening = own.isOpening;
        if (!isRimClear(rules, solid, disc->radius, sides) || !isRimClear(rules, solid, disc->innerRadius, sides) ||
            faceCountOf(solids[solid].form, space.rounding()) != 1) {
            return std::nullopt;
        }
    }
    return Space(std::move(solids), space.rounding(), space);
}

} // namespace steradian
