#include "regions/region_loops.h"

#include <steradian/region_measure.h>
#include <steradian/stop.h>

#include <algorithm>
#include <limits>

namespace steradian {
namespace {

constexpr std::size_t unjoined = std::numeric_limits<std::size_t>::max();

class Joiner {
public:
    explicit Joiner(const std::vector<BoundaryPiece>& pieces)
        : m_pieces(pieces), m_next(pieces.size(), unjoined), m_isTaken(pieces.size()) {}

    std::vector<std::size_t> successors() {
        // Most edges of a large polygon simply follow each other.
        for (std::size_t index = 1; index < m_pieces.size(); ++index) {
            const BoundaryPiece& one = m_pieces[index - 1];
            const BoundaryPiece& other = m_pieces[index];
            if (one.isAlone && other.isAlone && !one.arc->isRim && other.arc == one.arc + 1 &&
                one.arc->leaf == other.arc->leaf && one.sense() == other.sense()) {
                one.sense() > 0 ? join(index - 1, index) : join(index, index - 1);
            }
        }
        for (int round = 0; std::find(m_next.begin(), m_next.end(), unjoined) != m_next.end(); ++round) {
            joinWithin(4 * regionTolerance * std::pow(30, round));
        }
        return std::move(m_next);
    }

private:
    void join(std::size_t before, std::size_t after) {
        m_next[before] = after;
        m_isTaken[after] = true;
    }

    void joinWithin(double reach) {
        std::vector<std::size_t> free;
        std::vector<Box> starts;
        for (std::size_t index = 0; index < m_pieces.size(); ++index) {
            if (!m_isTaken[index]) {
                const Vec3 start = m_pieces[index].arc->at(m_pieces[index].from);
                free.push_back(index);
                starts.push_back({start, start});
            }
        }
        const BoxIndex index(starts);
        std::vector<std::size_t> nearby;
        for (std::size_t before = 0; before < m_pieces.size(); ++before) {
            if (m_next[before] != unjoined) {
                continue;
            }
            throwIfStopped();
            const Vec3 end = m_pieces[before].arc->at(m_pieces[before].to);
            index.findOverlapping(Box::around(end, end, reach), nearby);
            std::erase_if(nearby, [&](std::size_t start) { return m_isTaken[free[start]]; });
            // Where parts touch, the sharpest turn to the left stays with the same part.
            const auto leftmost = std::max_element(nearby.begin(), nearby.end(), [&](std::size_t a, std::size_t b) {
                return turnBetween(m_pieces[before], m_pieces[free[a]]) <
                       turnBetween(m_pieces[before], m_pieces[free[b]]);
            });
            if (leftmost != nearby.end()) {
                join(before, free[*leftmost]);
            }
        }
    }

    const std::vector<BoundaryPiece>& m_pieces;
    std::vector<std::size_t> m_next;
    std::vector<bool> m_isTaken;
};

} // namespace

double turnBetween(const BoundaryPiece& before, const BoundaryPiece& after) {
    const Pose arrival = before.poseAt(before.to);
    const Vec3 onwards = after.poseAt(after.from).forward();
    const double turn = std::atan2(dot(onwards, arrival.left()), dot(onwards, arrival.forward()));
    if (pi - std::abs(turn) > 1e-7) {
        return turn;
    }
    // At a cusp it is the curvatures that say on which side the way back lies.
    return before.sense() * before.arc->curvature() + after.sense() * after.arc->curvature() <= 0 ? pi : -pi;
}

std::vector<PieceLoop> joinedIntoLoops(const std::vector<BoundaryPiece>& pieces) {
    std::vector<std::size_t> next = Joiner(pieces).successors();
    std::vector<PieceLoop> loops;
    for (std::size_t first = 0; first < pieces.size(); ++first) {
        if (next[first] != unjoined) {
            PieceLoop& loop = loops.emplace_back();
            for (std::size_t at = first; next[at] != unjoined; at = std::exchange(next[at], unjoined)) {
                // Only now: another part of the boundary may have taken over where the two meet.
                if (!loop.empty() && loop.back().arc == pieces[at].arc && loop.back().to == pieces[at].from &&
                    loop.back().sense() == pieces[at].sense()) {
                    loop.back().to = pieces[at].to;
                } else {
                    loop.push_back(pieces[at]);
                }
            }
        }
    }
    return loops;
}

} // namespace steradian
