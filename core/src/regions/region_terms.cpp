#include "regions/region_terms.h"

#include <steradian/stop.h>

#include <algorithm>

namespace steradian {
namespace {

class LoopDescriber {
public:
    explicit LoopDescriber(const RegionLeaves& leaves) : m_leaves(leaves.leaves()), m_arcs(leaves.arcs()) {}

    void describe(PieceLoop pieces, RegionMeasure& measure) const {
        const auto before = [&](std::size_t index) -> const BoundaryPiece& {
            return pieces[(index + pieces.size() - 1) % pieces.size()];
        };
        std::size_t first = 0;
        while (first < pieces.size() && continues(before(first), pieces[first])) {
            ++first;
        }
        std::rotate(pieces.begin(), pieces.begin() + static_cast<std::ptrdiff_t>(first), pieces.end());

        Loop& loop = measure.boundary.emplace_back();
        std::vector<Stretch>& stretches = measure.stretches.emplace_back();
        for (std::size_t index = 0; index < pieces.size(); ++index) {
            throwIfStopped();
            const BoundaryPiece& piece = pieces[index];
            const bool goesOn = continues(before(index), piece);
            if (index == 0 || !goesOn) {
                stretches.push_back(beginStretch(before(index), piece, index));
            }
            Stretch& stretch = stretches.back();
            if (goesOn && hasChords(*piece.arc)) {
                // Eq 10: the turns between a curve's chords add up to its integral.
                stretch.bending.value += trueTurnBetween(before(index), piece);
                stretch.turn = index == 0 ? Estimate() : stretch.turn;
            }
            extend(stretch, piece);
            loop.push_back(piece.arc->arc.part(piece.from, piece.to));
            if (const LeafArc& chord = *piece.arc; chord.sliver != 0) {
                measure.slivers.push_back({chord.at((piece.from + piece.to) / 2), piece.sliver(), chord.arc.sweep});
            }
        }
    }

private:
    static constexpr double leastTurn = 1e-9;
    /// Chords within 1e-5 of a smooth curve turn by less than this.
    static constexpr double leastTurnOfCurve = 0.2;

    [[nodiscard]] bool hasChords(const LeafArc& arc) const {
        return m_leaves[arc.leaf].loop != nullptr && m_leaves[arc.leaf].loop->hasChords();
    }

    /// Null unless it stands for a lon–lat edge.
    [[nodiscard]] const LonLatChord* lonLatChordOf(const LeafArc& arc) const {
        const Leaf& leaf = m_leaves[arc.leaf];
        const auto edge = static_cast<std::size_t>(&arc - m_arcs.data()) - leaf.firstArc;
        return leaf.hasLonLatChords() ? &(*leaf.loop->lonLat)[leaf.loop->polygon.givenIndex(edge)] : nullptr;
    }

    /// The angle from a chord to the edge that it stands for. Only a lon–lat edge knows it; a curve's is in doubt.
    [[nodiscard]] Estimate leanAt(const LeafArc& arc, double t) const {
        const double most = 4 * arc.sagitta / arc.arc.sweep;
        const LonLatChord* chord = lonLatChordOf(arc);
        if (chord == nullptr || arc.sagitta == 0) {
            return {0, most};
        }
        const Vec3 heading = chord->change(velocityAlong({chord->from, chord->to}, t / arc.arc.sweep));
        const Vec3& left = arc.axis.vector();
        return {std::atan2(dot(heading, left), dot(heading, cross(left, arc.at(t)))),
                t == 0 || t == arc.arc.sweep ? 0 : most};
    }

    [[nodiscard]] double trueTurnBetween(const BoundaryPiece& before, const BoundaryPiece& piece) const {
        return turnBetween(before, piece) + leanAt(*piece.arc, piece.from).value -
               leanAt(*before.arc, before.to).value;
    }

    [[nodiscard]] Stretch::Kind kindOf(const LeafArc& arc) const {
        if (const LonLatChord* chord = lonLatChordOf(arc);
            chord != nullptr && (chord->isParallel() || arc.sagitta == 0)) {
            return arc.sagitta == 0 ? Stretch::Kind::GreatCircle : Stretch::Kind::SmallCircle;
        }
        if (hasChords(arc)) {
            return Stretch::Kind::Curve;
        }
        return arc.size.cos == 0 ? Stretch::Kind::GreatCircle : Stretch::Kind::SmallCircle;
    }

    [[nodiscard]] bool continues(const BoundaryPiece& before, const BoundaryPiece& piece) const {
        if (const LonLatChord* chord = lonLatChordOf(*piece.arc)) {
            return before.arc->leaf == piece.arc->leaf && lonLatChordOf(*before.arc)->edge == chord->edge &&
                   before.sense() == piece.sense();
        }
        if (hasChords(*piece.arc)) {
            return before.arc->leaf == piece.arc->leaf && std::abs(turnBetween(before, piece)) < leastTurnOfCurve;
        }
        return before.arc == piece.arc && before.sense() == piece.sense();
    }

    [[nodiscard]] Stretch beginStretch(const BoundaryPiece& before, const BoundaryPiece& piece,
                                       std::size_t index) const {
        const double turn = trueTurnBetween(before, piece);
        // A shallow crossing slides when a boundary moves.
        const double slide = regionTolerance / std::max(std::abs(std::sin(turn)), 1e-7);
        const double error = leanAt(*before.arc, before.to).error + leanAt(*piece.arc, piece.from).error +
                             slide * (1 / before.arc->size.sin + 1 / piece.arc->size.sin) +
                             resolution / before.arc->arc.length() + resolution / piece.arc->arc.length();
        const bool isCorner = std::abs(turn) > leastTurn;
        return {kindOf(*piece.arc),
                m_leaves[piece.arc->leaf].node->label,
                index,
                0,
                {},
                {},
                {isCorner ? turn : 0, isCorner && std::abs(turn) < pi ? error : 0},
                before.poseAt(before.to)};
    }

    void extend(Stretch& stretch, const BoundaryPiece& piece) const {
        const LeafArc& arc = *piece.arc;
        const double length = std::abs(piece.to - piece.from) * arc.size.sin;
        const double lean = 4 * arc.sagitta / arc.arc.sweep;
        ++stretch.arcCount;
        stretch.length.value += length;
        stretch.length.error += regionTolerance + length * lean * lean;
        if (lonLatChordOf(arc) != nullptr) {
            // Eq 3 for the thin lens between the chord and its edge.
            stretch.bending.value += leanAt(arc, piece.to).value - leanAt(arc, piece.from).value - piece.sliver();
            stretch.bending.error += arc.sagitta > 0 ? regionTolerance : 0;
            return;
        }
        stretch.bending.value += (piece.to - piece.from) * arc.size.cos;
        stretch.bending.error += regionTolerance * arc.curvature() + 2 * std::abs(arc.sliver);
    }

    const std::vector<Leaf>& m_leaves;
    const std::vector<LeafArc>& m_arcs;
};

} // namespace

void describeLoop(PieceLoop pieces, const RegionLeaves& leaves, RegionMeasure& measure) {
    LoopDescriber(leaves).describe(std::move(pieces), measure);
}

void addUpTerms(RegionMeasure& measure) {
    for (std::vector<Stretch>& loop : measure.stretches) {
        for (std::size_t index = 0; index < loop.size(); ++index) {
            // Both ends are as uncertain as the corners there.
            Stretch& stretch = loop[index];
            const double ends = stretch.turn.error + loop[(index + 1) % loop.size()].turn.error;
            stretch.length.error += ends * std::min(1.0, stretch.length.value);
            stretch.bending.error += stretch.kind == Stretch::Kind::GreatCircle ? 0 : ends;
            measure.totalTurn = {measure.totalTurn.value + stretch.turn.value,
                                 measure.totalTurn.error + stretch.turn.error};
            measure.totalBending = {measure.totalBending.value + stretch.bending.value,
                                    measure.totalBending.error + stretch.bending.error};
        }
    }
}

} // namespace steradian
