#include "regions/region_pieces.h"

#include "regions/region_state.h"

#include <steradian/region_measure.h>

#include <algorithm>

namespace steradian {
namespace {

struct ArcNotes {
    std::vector<double> cuts;
    /// The other arcs on its circle that overlap it.
    std::vector<std::size_t> companions;
    std::vector<Shadow> shadows;
    bool isAlone = true;
};

/// The ends of an arc's pieces, in order. A rim's last is its first, once round.
void sortCuts(std::vector<double>& cuts, const LeafArc& arc, double tolerance) {
    const double least = tolerance / arc.size.sin;
    std::sort(cuts.begin(), cuts.end());
    const double first = arc.isRim && !cuts.empty() ? cuts.front() : 0;
    const double last = first + arc.arc.sweep;
    std::erase_if(cuts, [&](double t) { return t <= first + least || t >= last - least; });
    cuts.erase(std::unique(cuts.begin(), cuts.end(), [&](double a, double b) { return b - a <= least; }),
               cuts.end());
    cuts.insert(cuts.begin(), first);
    cuts.push_back(last);
}

std::vector<ArcNotes> notesOf(const RegionLeaves& leaves, double tolerance) {
    const std::vector<LeafArc>& arcs = leaves.arcs();
    std::vector<ArcNotes> notes(arcs.size());
    std::size_t meetings = 0;
    leaves.forNearPairs([&](std::size_t first, std::size_t second) {
        const Meeting meeting = meetingOf(arcs[first], arcs[second], tolerance);
        meetings += meeting.count;
        if (meetings > TooManyCrossings::mostMeetings) {
            throw TooManyCrossings();
        }
        for (const auto& [own, other] : {std::pair(first, second), std::pair(second, first)}) {
            for (const Vec3& point : std::span(meeting.points).first(meeting.count)) {
                notes[own].cuts.push_back(arcs[own].parameterOf(point));
                notes[own].isAlone = false;
            }
            if (meeting.shareCircle && (meeting.count > 0 || arcs[own].isRim)) {
                notes[own].companions.push_back(other);
            }
            if (meeting.shadows) {
                notes[own].shadows.push_back(meeting.shadows->at(own == first ? 0 : 1));
            }
        }
    });
    for (std::size_t arc = 0; arc < arcs.size(); ++arc) {
        sortCuts(notes[arc].cuts, arcs[arc], tolerance);
    }
    return notes;
}

class PieceSorter {
public:
    PieceSorter(const RegionCircuit& circuit, const RegionLeaves& leaves, std::vector<ArcNotes> notes)
        : m_leaves(leaves.leaves()), m_arcs(leaves.arcs()), m_notes(std::move(notes)), m_leafIndex(leafBoxes()),
          m_state(circuit) {}

    void addPiecesOf(std::size_t index, BoundaryPieces& found) {

        const ArcNotes& notes = m_notes[index];
        const LeafArc& arc = m_arcs[index];
        m_leafIndex.findOverlapping(arc.box(), m_nearLeaves);

        for (std::size_t cut = 1; cut < notes.cuts.size(); ++cut) {
            const double from = notes.cuts[cut - 1];
            const double to = notes.cuts[cut];
            const Vec3 middle = arc.at((from + to) / 2);
            // One meeting, found twice a little apart, would leave a speck that counts as a part or a corner.
            const bool isSpeck = (to - from) * arc.size.sin < std::min(1e-11, 1e-6 * arc.arc.length());
            if (isSpeck || !leadsAt(index, middle)) {
                continue;
            }
            found.disputedLength += isDisputed(middle) ? (to - from) * arc.size.sin : 0;
            if (const auto [left, right] = sidesAt(index, middle); left != right) {
                found.pieces.push_back({&arc, left ? from : to, left ? to : from, notes.isAlone});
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

    [[nodiscard]] bool runsThrough(std::size_t arc, const Vec3& point) const {
        return m_arcs[arc].covers(m_arcs[arc].parameterOf(point), 0);
    }

    /// Of arcs that coincide at a point, only the first speaks for all. If this is the first, they are gathered.
    bool leadsAt(std::size_t index, const Vec3& point) {
        const std::vector<std::size_t>& companions = m_notes[index].companions;
        if (std::any_of(companions.begin(), companions.end(), [&](std::size_t companion) {
                return companion < index && runsThrough(companion, point);
            })) {
            return false;
        }
        m_through.assign(1, index);
        std::copy_if(companions.begin(), companions.end(), std::back_inserter(m_through),
                     [&](std::size_t companion) { return companion > index && runsThrough(companion, point); });
        return true;
    }

    /// Whether one of the gathered arcs coincides there with more or fewer arcs than the first does.
    [[nodiscard]] bool isDisputed(const Vec3& point) const {
        return std::any_of(m_through.begin(), m_through.end(), [&](std::size_t arc) {
            const std::vector<std::size_t>& companions = m_notes[arc].companions;
            return companions.size() != m_notes[m_through.front()].companions.size() &&
                   1 + std::count_if(companions.begin(), companions.end(),
                                     [&](std::size_t companion) { return runsThrough(companion, point); }) !=
                       std::ssize(m_through);
        });
    }

    /// Where the region is, beside a point of the gathered arcs.
    Sides sidesAt(std::size_t index, const Vec3& point) {
        m_bounding.clear();
        for (const std::size_t arc : m_through) {
            m_bounding.emplace_back(m_arcs[arc].leaf, sidesOfLeaf(m_arcs[arc], m_arcs[index], point));
        }
        for (const std::size_t leaf : m_nearLeaves) {
            if (leaf != m_arcs[index].leaf) {
                m_state.setLeaf(m_leaves[leaf].gate, m_leaves[leaf].contains(point));
            }
        }
        for (const Shadow& shadow : m_notes[index].shadows) {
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
    std::vector<ArcNotes> m_notes;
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

BoundaryPieces boundaryPieces(const RegionCircuit& circuit, const RegionLeaves& leaves, double tolerance) {
    PieceSorter sorter(circuit, leaves, notesOf(leaves, tolerance));
    BoundaryPieces found;
    for (std::size_t arc = 0; arc < leaves.arcs().size(); ++arc) {
        sorter.addPiecesOf(arc, found);
    }
    return found;
}

} // namespace steradian
