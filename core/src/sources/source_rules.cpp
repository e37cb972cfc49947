#include "sources/source_rules.h"

#include <steradian/stop.h>

#include <algorithm>

namespace steradian {
namespace {

/// No edge or diagonal of an ordinary model lies along this, so a ray that leans this way meets none.
constexpr Vec3 askew{0.1234567, -0.2171828, 0.1618034};

/// What is left of the layers without the stretches. If there is a cover, the parts within them stay and take it.
std::vector<Layer> withStretchesCovered(const std::vector<Layer>& layers, const std::vector<Layer>& stretches,
                                        const std::optional<Cover>& cover, double tolerance) {
    std::vector<Layer> left;
    const auto keep = [&](double from, double to, const Cover& its) {
        if (to - from > tolerance) {
            left.push_back({from, to, its});
        }
    };
    for (const Layer& layer : layers) {
        double from = layer.from;
        for (const Layer& stretch : stretches) {
            if (stretch.to > from && stretch.from < layer.to && layer.cover.coverage == Coverage::Counted) {
                keep(from, stretch.from, layer.cover);
                if (cover) {
                    keep(std::max(from, stretch.from), std::min(stretch.to, layer.to), *cover);
                }
                from = stretch.to;
            }
        }
        keep(from, layer.to, layer.cover);
    }
    return left;
}

} // namespace

SourceRules::SourceRules(Space space, SourceKind kind, std::vector<std::uint32_t> solids,
                         std::vector<SolidSide> sides)
    : m_space(std::move(space)), m_solids(std::move(solids)), m_sides(std::move(sides)),
      m_neighbours(m_space.solids().size()), m_closures(m_space.solids().size()), m_faces(m_space.solids().size()) {
    if (!m_sides.empty() && m_sides.size() != m_neighbours.size()) {
        throw std::invalid_argument("there must be one counted side for each solid, or none");
    }
    m_sides.resize(m_neighbours.size(), SolidSide::Front);
    const auto addIfBody = [this](std::uint32_t body, std::uint32_t covered) {
        throwIfStopped();
        const Closure closure =
            m_closures[body] ? *m_closures[body] : m_closures[body].emplace(placed(body).form->closure());
        if (placed(body).isOpaque && m_sides[body] == SolidSide::Front &&
            (closure == Closure::FrontOutside || closure == Closure::WoundBothWays) && !holdsAllOf(body, covered)) {
            m_bodies.push_back({body, covered});
        }
    };
    for (const std::uint32_t solid : m_solids) {
        m_closures[solid] = placed(solid).form->closure();
        if (kind == SourceKind::Surface && placed(solid).form->isFromFile()) {
            m_faces[solid] = placed(solid).form->faces(m_space.rounding()).ofTriangles;
        }
        const Box& own = placed(solid).worldBox;
        const Box near = Box::around(own.low, own.high, m_space.rounding().widestGap());
        m_space.data().tree.forOverlapping(near, [&](std::uint32_t other) {
            if (other != solid && near.meets(placed(other).worldBox)) {
                m_neighbours[solid].push_back(other);
            }
        });
        std::sort(m_neighbours[solid].begin(), m_neighbours[solid].end());
        for (const std::uint32_t other : m_neighbours[solid]) {
            addIfBody(other, solid);
            if (kind == SourceKind::Surface) {
                addIfBody(solid, other);
            }
        }
    }
    std::sort(m_bodies.begin(), m_bodies.end());
}

bool SourceRules::isLine(std::uint32_t solid) const {
    const RoundSurfaces rounds = placed(solid).form->roundSurfaces();
    return !rounds.wallRadii.empty() && rounds.wallRadii.front() == 0;
}

double SourceRules::toleranceAt(std::uint32_t solid, const Vec3& point) const {
    return 2 * (placed(solid).tolerance + toleranceOfEye(point));
}

bool SourceRules::isInside(std::uint32_t solid, int winding) const {
    return m_closures[solid] == Closure::WoundBothWays ? winding % 2 != 0 : winding != 0;
}

SourceRules::Contact SourceRules::contactWith(std::uint32_t solid, const Vec3& point, const Vec3& normal) const {
    // Surfaces that coincide within their rounding are far more nearly parallel than this.
    constexpr double leastCosine = 0.99;
    const PlacedSolid& other = placed(solid);
    const Vec3 up = other.axes.toLocal(normal);
    const Vec3 direction = Direction::along(up + askew).vector();
    const double tolerance = toleranceAt(solid, point);
    const double runUp = 4 * (tolerance + m_space.rounding().widestGap());
    Contact contact;
    if (other.extent().isEmpty || !other.worldBox.meets(Box::around(point, point, runUp))) {
        return contact;
    }
    const auto countsFrom = [&](const SurfaceHit& hit, const Vec3& ray) {
        return counts(m_sides[solid], other.form->faceAt(hit, ray).isFront ? SolidSide::Front : SolidSide::Back);
    };
    int winding = 0;
    other.form->forAllHits(other.toLocal(point) - runUp * direction, direction, [&](const SurfaceHit& hit) {
        const double cosine = dot(hit.normal, direction);
        if (std::abs(dot(hit.normal, up)) > leastCosine &&
            std::abs((hit.distance - runUp) * cosine) <=
                tolerance + other.roundingGap(m_space.rounding(), hit.normal)) {
            contact.coincides = true;
            // A pierced solid stays closed, but has no side there that could count.
            if (openingAt(m_space.data(), solid, point, normal)) {
                return;
            }
            if (countsFrom(hit, -up)) {
                contact.countsAlong = true;
                contact.lastFace =
                    std::max(contact.lastFace, m_faces[solid].empty() ? 0 : m_faces[solid][hit.face]);
            }
            contact.countsAgainst = contact.countsAgainst || countsFrom(hit, up);
        } else if (hit.distance > runUp) {
            winding += cosine > 0 ? 1 : -1;
        }
    });
    contact.isEntered = isInside(solid, winding);
    return contact;
}

bool SourceRules::isInOrOn(std::uint32_t body, const Vec3& point) const {
    const double reach = toleranceAt(body, point) + m_space.rounding().widestGap();
    bool isOn = false;
    placed(body).form->forSurfacesNear(placed(body).toLocal(point), reach, [&](const NearSurface& surface) {
        isOn = isOn || surface.distance <= reach;
    });
    return isOn || contactWith(body, point, placed(body).axes.z).isEntered;
}

/// It tries points along the edges and over the faces, so a corner is never missed, and a round part only if it
/// stands out by less than a five-hundredth of its radius.
bool SourceRules::holdsAllOf(std::uint32_t body, std::uint32_t solid) const {
    constexpr int steps = 32;
    const PlacedSolid& held = placed(solid);
    bool holds = true;
    const auto tryPoint = [&](const Vec3& local) { holds = holds && isInOrOn(body, held.toWorld(local)); };
    const auto tryArc = [&](const ConicArc& arc) {
        for (int step = 0; holds && step <= steps; step += arc.isStraight() ? 4 : 1) {
            tryPoint(arc.at(1.0 * step / steps));
        }
    };
    if (isLine(solid)) {
        tryArc({held.extent().box.low, held.extent().box.high});
    }
    held.form->forEdgesNear(held.extent().box, tryArc);
    for (const SurfacePatch& patch : holds ? held.form->patches(m_space.rounding()) : std::vector<SurfacePatch>()) {
        throwIfStopped();
        for (const Facet& facet : patch.facets) {
            tryPoint((facet.points[0] + facet.points[1] + facet.points[2]) / 3);
        }
        for (int row = 0; patch.isTurned() && row <= steps; ++row) {
            for (int column = 0; column < steps; column += 2) {
                tryPoint(patch.at(patch.width * column / steps, patch.height * row / steps).position);
            }
        }
    }
    return holds;
}

bool SourceRules::leavesOutPartsOf(std::uint32_t body, std::uint32_t covered) const {
    return std::binary_search(m_bodies.begin(), m_bodies.end(), std::array{body, covered});
}

Cover SourceRules::coverAt(std::uint32_t solid, std::uint32_t face, const Vec3& point, const Vec3& normal) const {
    if (const std::optional<std::uint32_t> opening = openingAt(m_space.data(), solid, point, normal)) {
        return {Coverage::LeftOut, *opening};
    }
    if (m_faces[solid].size() > 1 && contactWith(solid, point, normal).lastFace > face) {
        return {Coverage::LeftOut, solid};
    }
    Cover cover;
    for (const std::uint32_t other : m_neighbours[solid]) {
        const Contact contact = placed(other).isOpaque ? contactWith(other, point, normal) : Contact();
        const bool looksIntoBody = contact.isEntered && leavesOutPartsOf(other, solid);
        if ((contact.countsAlong && other > solid) || (looksIntoBody && !contact.coincides)) {
            return {Coverage::LeftOut, other};
        }
        if (looksIntoBody || (contact.countsAgainst && leavesOutPartsOf(solid, other))) {
            cover = {Coverage::Touching, other};
        }
    }
    return cover;
}

std::vector<Layer> SourceRules::stretchesIn(std::uint32_t solid, const Vec3& origin, const Vec3& direction) const {
    const PlacedSolid& other = placed(solid);
    const Vec3 along = other.axes.toLocal(direction);
    const Vec3 start = other.toLocal(origin);
    if (isLine(solid)) {
        const double reach = other.extent().reach;
        const double miss = std::hypot(start.x, start.y) + reach * std::hypot(along.x, along.y);
        const double middle = -dot(start, along);
        return miss <= toleranceAt(solid, origin) ? std::vector<Layer>{{middle - reach, middle + reach}}
                                                  : std::vector<Layer>();
    }
    // The ray starts outside, and a hair to one side, since a cell's middle can lie right under a diagonal.
    const double runUp = dot(start, along) + 2 * other.extent().reach;
    std::vector<std::pair<double, int>> passages;
    other.form->forAllHits(start - runUp * along + 1e-11 * other.extent().reach * askew, along,
                           [&](const SurfaceHit& hit) {
                               passages.emplace_back(hit.distance - runUp, dot(hit.normal, along) < 0 ? 1 : -1);
                           });
    std::sort(passages.begin(), passages.end());
    std::vector<Layer> stretches;
    int winding = 0;
    for (std::size_t passage = 1; passage < passages.size(); ++passage) {
        winding += passages[passage - 1].second;
        const double from = passages[passage - 1].first;
        if (!isInside(solid, winding)) {
            continue;
        }
        if (stretches.empty() || from - stretches.back().to > toleranceAt(solid, origin)) {
            stretches.push_back({from, from});
        }
        stretches.back().to = passages[passage].first;
    }
    return stretches;
}

std::vector<Layer> SourceRules::layersOver(std::uint32_t solid, const Vec3& ground) const {
    const Vec3 origin = placed(solid).toWorld(ground);
    const Vec3& up = placed(solid).axes.z;
    const double tolerance = toleranceAt(solid, origin) + 1e-10 * placed(solid).extent().reach;
    std::vector<Layer> layers = stretchesIn(solid, origin, up);
    for (const std::uint32_t other : m_neighbours[solid]) {
        if (other < solid && std::binary_search(m_solids.begin(), m_solids.end(), other)) {
            layers = withStretchesCovered(layers, stretchesIn(other, origin, up), std::nullopt, tolerance);
        }
    }
    for (const std::uint32_t other : m_neighbours[solid]) {
        if (leavesOutPartsOf(other, solid)) {
            layers = withStretchesCovered(layers, stretchesIn(other, origin, up), Cover{Coverage::LeftOut, other},
                                          tolerance);
        }
    }
    return layers;
}

std::optional<std::pair<std::uint32_t, Cover>> SourceRules::coverInVolume(const Vec3& point) const {
    for (const std::uint32_t solid : m_solids) {
        for (const Layer& layer : layersOver(solid, placed(solid).toLocal(point))) {
            if (layer.from <= 0 && 0 <= layer.to) {
                return std::pair(solid, layer.cover);
            }
        }
    }
    return std::nullopt;
}

} // namespace steradian
