#include "region_pieces.h"

#include "region_state.h"

#include <steradian/region_measure.h>

#include <algorithm>

namespace steradian {
namespace {

struct ArcNotes {
    std::vector<double> cuts;
    /// The other arcs on its circle that overlap it.
    std::vector<std::size_t> companions;
    std::vector<Shadow> shadows;
};

std::vector<ArcNotes> notesOf(const RegionLeaves& leaves) {
    const std::vector<LeafArc>& arcs = leaves.arcs();
    std::vector<ArcNotes> notes(arcs.size());
    std::size_t meetings = 0;
    leaves.forNearPairs([&](std::size_t first, std::size_t second) {
        const Meeting meeting = meetingOf(arcs[first], arcs[second]);
        meetings += meeting.count;
        if (meetings > TooManyCrossings::mostMeetings) {
            throw TooManyCrossings();
        }
        for (const auto& [own, other] : {std::pair(first, second), std::pair(second, first)}) {
            for (const Vec3& point : std::span(meeting.points).first(meeting.count)) {
                notes[own].cuts.push_back(arcs[own].parameterOf(point));
            }
            if (meeting.shareCircle && (meeting.count > 0 || arcs[own].isRim)) {
                notes[own].companions.push_back(other);
            }
            if (meeting.shadows) {
                notes[own].shadows.push_back(meeting.shadows->at(own == first ? 0 : 1));
            }
        }
    });
    return notes;
}

/// The ends of an arc's pieces, in order. A rim's last is its first, once round.
void sortCuts(std::vector<double>& cuts, const LeafArc& arc) {
    const double least = regionTolerance / arc.size.sin;
    std::sort(cuts.begin(), cuts.end());
    const double first = arc.isRim && !cuts.empty() ? cuts.front() : 0;
    const double last = first + arc.arc.sweep;
    std::erase_if(cuts, [&](double t) { return t <= first + least || t >= last - least; });
    cuts.erase(std::unique(cuts.begin(), cuts.end(), [&](double a, double b) { return b - a <= least; }),
               cuts.end());
    cuts.insert(cuts.begin(), first);
    cuts.push_back(last);
}

class PieceSorter {
public:
    PieceSorter(const RegionCircuit& circuit, const RegionLeaves& leaves)
        : m_leaves(leaves.leaves()), m_arcs(leaves.arcs()), m_leafIndex(leafBoxes()), m_state(circuit) {}

    void addPiecesOf(std::size_t index, ArcNotes& notes, std::vector<BoundaryPiece>& pieces) {
        const LeafArc& arc = m_arcs[index];
        m_leafIndex.findOverlapping(arc.box(), m_nearLeaves);
        sortCuts(notes.cuts, arc);
        const std::size_t firstPiece = pieces.size();
        for (std::size_t cut = 1; cut < notes.cuts.size(); ++cut) {
            const double from = notes.cuts[cut - 1];
            const double to = notes.cuts[cut];
            const auto [left, right] = sidesAt(index, notes, arc.at((from + to) / 2));
            BoundaryPiece* previous = pieces.size() > firstPiece ? &pieces.back() : nullptr;
            if (left == right) {
                continue;
            }
            if (previous != nullptr && left == (previous->sense() > 0) &&
                std::max(previous->from, previous->to) == from) {
                (left ? previous->to : previous->from) = to;
            } else {
                pieces.push_back({&arc, left ? from : to, left ? to : from});
            }
        }
        for (const std::size_t leaf : m_nearLeaves) {
            m_state.setLeaf(m_leaves[leaf].gate, false);
        }
    }

private:
    struct Sides {
        bool left = false;
        bool right = false;
    };

    [[nodiscard]] std::vector<Box> leafBoxes() const {
        std::vector<Box> boxes(m_leaves.size());
        std::transform(m_leaves.begin(), m_leaves.end(), boxes.begin(), [](const Leaf& leaf) { return leaf.box; });
        return boxes;
    }

    /// Where the region is, beside a point of an arc. Of arcs that coincide there, only the first tells.
    Sides sidesAt(std::size_t index, const ArcNotes& notes, const Vec3& point) {
        m_through.assign(1, index);
        for (const std::size_t companion : notes.companions) {
            if (m_arcs[companion].covers(m_arcs[companion].parameterOf(point), 0)) {
                if (companion < index) {
                    return {};
                }
                m_through.push_back(companion);
            }
        }
        m_bounding.clear();
        for (const std::size_t arc : m_through) {
            m_bounding.emplace_back(m_arcs[arc].leaf, sidesOfLeaf(m_arcs[arc], m_arcs[index], point));
        }
        for (const std::size_t leaf : m_nearLeaves) {
            if (leaf != m_arcs[index].leaf) {
                m_state.setLeaf(m_leaves[leaf].gate, m_leaves[leaf].contains(point));
            }
        }
        for (const Shadow& shadow : notes.shadows) {
            m_state.setLeaf(m_leaves[shadow.leaf].gate,
                            dot(point - m_arcs[index].arc.centre, shadow.towards) > shadow.level);
        }
        const auto isInsideOn = [&](bool Sides::* side) {
            for (const auto& [leaf, sides] : m_bounding) {
                m_state.setLeaf(m_leaves[leaf].gate, sides.*side);
            }
            return m_state.isInside();
        };
        return {isInsideOn(&Sides::left), isInsideOn(&Sides::right)};
    }

    /// Where the leaf of `own` is, beside a point through which `own` runs. Left is that of `guide`.
    Sides sidesOfLeaf(const LeafArc& own, const LeafArc& guide, const Vec3& point) {
        const Leaf& leaf = m_leaves[own.leaf];
        if (leaf.cap != nullptr || !leaf.loop->crossesItself) {
            const bool alike = dot(own.axis.vector(), guide.axis.vector()) > 0;
            const bool left = alike == (leaf.cap != nullptr || leaf.loop->polygon.insideIsLeft());
            return {left, !left};
        }
        m_edges.clear();
        for (const std::size_t arc : m_through) {
            if (m_arcs[arc].leaf == own.leaf) {
                m_edges.push_back(arc - leaf.firstArc);
            }
        }
        const bool near = leaf.locator->contains(point, m_edges);
        const bool far = near != (m_edges.size() % 2 == 1);
        return dot(guide.axis.vector(), leaf.locator->landmark().vector()) > 0 ? Sides{near, far}
                                                                               : Sides{far, near};
    }

    const std::vector<Leaf>& m_leaves;
    const std::vector<LeafArc>& m_arcs;
    BoxIndex m_leafIndex;
    RegionState m_state;
    // Kept from piece to piece, to save allocating them.
    std::vector<std::size_t> m_nearLeaves;
    std::vector<std::size_t> m_through;
    std::vector<std::size_t> m_edges;
    std::vector<std::pair<std::size_t, Sides>> m_bounding;
};

} // namespace

Pose BoundaryPiece::poseAt(double t) const {
    const Vec3 point = arc->at(t);
    return Pose::facing(Direction::along(point), Direction::along(sense() * (std::cos(t) * arc->arc.tangent -
                                                                             std::sin(t) * arc->arc.radial)));
}

std::vector<BoundaryPiece> boundaryPieces(const RegionCircuit& circuit, const RegionLeaves& leaves) {
    std::vector<ArcNotes> notes = notesOf(leaves);
    PieceSorter sorter(circuit, leaves);
    std::vector<BoundaryPiece> pieces;
    for (std::size_t arc = 0; arc < notes.size(); ++arc) {
        sorter.addPiecesOf(arc, notes[arc], pieces);
    }
    return pieces;
}

} // namespace steradian
