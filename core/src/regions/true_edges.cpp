#include "regions/true_edges.h"

#include "curves/curve_outline.h"
#include "regions/region_node.h"

namespace steradian {
namespace {

/// A curve's sagitta is only an estimate.
constexpr double sagittaAllowance = 2;

double sagittaOfEdge(const LoopLeaf& loop, std::size_t edge) {
    const std::size_t index = loop.polygon.givenIndex(edge);
    if (loop.lonLat) {
        return (*loop.lonLat)[index].sagitta;
    }
    return loop.curve ? loop.curve->data().outline.chords[index].sagitta : 0;
}

Vec3 pointOfTrueEdge(const LoopLeaf& loop, std::size_t edge, double share) {
    const std::size_t index = loop.polygon.givenIndex(edge);
    if (loop.curve) {
        const CurveData& data = loop.curve->data();
        const Chord& chord = data.outline.chords[index];
        const Direction unrotated =
            data.fit.panels[chord.panel].directionAt(std::lerp(chord.from, chord.to, share));
        return loop.curve->rotation()(unrotated).vector();
    }
    return (*loop.lonLat)[index].at(share).vector();
}

/// A stretch of a true edge, by its ends and their shares of the way along the edge.
struct TrueStretch {
    Vec3 from;
    Vec3 to;
    double fromShare;
    double toShare;
    /// It strays no further than this from the arc between its ends.
    double stray;

    [[nodiscard]] bool mayPassBeyond(const Vec3& point) const {
        const Vec3 along = to - from;
        const double square = dot(along, along);
        if (stray < resolution || square == 0) {
            return false;
        }
        const Vec3 apart = point - from - std::clamp(dot(point - from, along) / square, 0.0, 1.0) * along;
        const double reach = stray + square / 4; // The arc bulges from the straight line by half of the second.
        return dot(apart, apart) <= reach * reach;
    }
};

/// Halves the stretch for as long as the point is near it.
bool crossesOddly(const SightLine& sight, const Vec3& point, const LoopLeaf& loop, std::size_t edge,
                  const TrueStretch& stretch) {
    if (!stretch.mayPassBeyond(point)) {
        return sight.crosses(stretch.from, stretch.to);
    }
    const double share = (stretch.fromShare + stretch.toShare) / 2;
    const Vec3 middle = pointOfTrueEdge(loop, edge, share);
    const double stray = stretch.stray / 3; // Half of an evenly bent stretch strays a quarter as far.
    return crossesOddly(sight, point, loop, edge, {stretch.from, middle, stretch.fromShare, share, stray}) !=
           crossesOddly(sight, point, loop, edge, {middle, stretch.to, share, stretch.toShare, stray});
}

} // namespace

TrueEdges::TrueEdges(const RegionCircuit& circuit) : m_circuit(circuit), m_sagittas(circuit.gates().size()) {
    for (std::size_t gate = 0; gate < m_sagittas.size(); ++gate) {
        const auto* loop = std::get_if<LoopLeaf>(&circuit.gates()[gate].node->content);
        const std::size_t edges = loop != nullptr && loop->hasChords() ? loop->polygon.vertices().size() : 0;
        for (std::size_t edge = 0; edge < edges; ++edge) {
            m_sagittas[gate] = std::max(m_sagittas[gate], sagittaOfEdge(*loop, edge));
        }
    }
}

bool TrueEdges::overrule(std::size_t gate, const Vec3& point) const {
    if (m_sagittas[gate] == 0) {
        return false;
    }
    const RegionNode& node = *m_circuit.gates()[gate].node;
    const auto& loop = std::get<LoopLeaf>(node.content);
    const std::vector<Direction>& vertices = loop.polygon.vertices();
    const SightLine sight(node.locator().landmark(), point);
    const double margin = sagittaAllowance * m_sagittas[gate] + plainMargin;
    bool differs = false;
    node.locator().tree().search(
        [&](const EdgeTree::Branch& branch) { return !branch.hull.excludes(std::array{point}, margin); },
        [&](std::size_t edge) {
            const TrueStretch whole{vertices[edge].vector(), vertices[(edge + 1) % vertices.size()].vector(), 0, 1,
                                    sagittaAllowance * sagittaOfEdge(loop, edge)};
            if (whole.mayPassBeyond(point) &&
                crossesOddly(sight, point, loop, edge, whole) != sight.crosses(whole.from, whole.to)) {
                differs = !differs;
            }
        });
    return differs;
}

} // namespace steradian
