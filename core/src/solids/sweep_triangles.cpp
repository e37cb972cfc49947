#include "solids/sweep_triangles.h"

#include <steradian/stop.h>

#include <algorithm>
#include <deque>
#include <numeric>
#include <set>
#include <tuple>

namespace steradian {
namespace {

/// A level line rises through the corners. Edge k runs from corner k to the next, so those that run downwards have
/// the inside on their right.
class TriangleSweep {
public:
    explicit TriangleSweep(std::span<const Vec3> corners)
        : m_corners(corners), m_crossed(LeftToRight{this}), m_places(corners.size()), m_bayOf(corners.size()) {}

    std::optional<std::vector<std::array<std::size_t, 3>>> run() {
        std::vector<std::size_t> order(m_corners.size());
        std::iota(order.begin(), order.end(), std::size_t{0});
        std::sort(order.begin(), order.end(), [this](std::size_t a, std::size_t b) { return isBelow(a, b); });
        for (const std::size_t corner : order) {
            throwIfStopped();
            pass(corner);
            if (!m_isSimple) {
                return std::nullopt;
            }
        }
        return m_triangles.size() + 2 == m_corners.size() ? std::optional(std::move(m_triangles)) : std::nullopt;
    }

private:
    struct Link {
        std::size_t corner;
        Link* left = nullptr;
        Link* right = nullptr;
    };

    /// A stretch of the line that is inside. The triangles below it end at a chain of corners.
    struct Bay {
        Link* leftEnd;
        Link* rightEnd;
        Link* highest;
        std::size_t rightEdge;
    };

    struct LeftToRight {
        const TriangleSweep* sweep;
        bool operator()(std::size_t a, std::size_t b) const { return sweep->isLeftOf(a, b); }
    };

    [[nodiscard]] std::size_t after(std::size_t corner) const { return (corner + 1) % m_corners.size(); }
    [[nodiscard]] std::size_t before(std::size_t corner) const {
        return (corner + m_corners.size() - 1) % m_corners.size();
    }
    [[nodiscard]] bool isBelow(std::size_t a, std::size_t b) const {
        return std::tie(m_corners[a].y, m_corners[a].x, a) < std::tie(m_corners[b].y, m_corners[b].x, b);
    }
    [[nodiscard]] bool runsDown(std::size_t edge) const { return isBelow(after(edge), edge); }
    [[nodiscard]] std::size_t footOf(std::size_t edge) const { return runsDown(edge) ? after(edge) : edge; }
    [[nodiscard]] std::size_t headOf(std::size_t edge) const { return runsDown(edge) ? edge : after(edge); }
    [[nodiscard]] double leftwardsOf(std::size_t edge, std::size_t corner) const {
        return turnInPlane(m_corners[footOf(edge)], m_corners[headOf(edge)], m_corners[corner]);
    }

    [[nodiscard]] bool isLeftOf(std::size_t a, std::size_t b) const {
        if (isBelow(footOf(a), footOf(b))) {
            return leftwardsOf(a, footOf(b)) < 0;
        }
        return leftwardsOf(b, footOf(a) == footOf(b) ? headOf(a) : footOf(a)) > 0;
    }

    /// Edges that cross are neighbours on the line before they do.
    void checkWithLeftNeighbour(std::multiset<std::size_t, LeftToRight>::const_iterator place) {
        if (place == m_crossed.begin() || place == m_crossed.end()) {
            return;
        }
        const auto straddles = [this](std::size_t start, std::size_t line) {
            return leftwardsOf(line, start) * leftwardsOf(line, after(start)) < 0;
        };
        m_isSimple = m_isSimple && !(straddles(*place, *std::prev(place)) && straddles(*std::prev(place), *place));
    }

    void pass(std::size_t corner) {
        const std::size_t arriving = before(corner);
        const std::size_t leaving = corner;
        for (const std::size_t edge : {arriving, leaving}) {
            if (headOf(edge) == corner) {
                checkWithLeftNeighbour(m_crossed.erase(m_places[edge]));
            }
        }
        for (const std::size_t edge : {arriving, leaving}) {
            if (footOf(edge) == corner) {
                m_places[edge] = m_crossed.insert(edge);
                checkWithLeftNeighbour(m_places[edge]);
                checkWithLeftNeighbour(std::next(m_places[edge]));
            }
        }
        if (runsDown(arriving) && runsDown(leaving)) {
            growLeft(*(m_bayOf[arriving] = m_bayOf[leaving]), corner);
        } else if (!runsDown(arriving) && !runsDown(leaving)) {
            growRight(*m_bayOf[arriving], corner);
            setRightEdge(*m_bayOf[arriving], leaving);
        } else if (runsDown(arriving)) {
            passValley(corner);
        } else {
            passPeak(corner);
        }
    }

    /// It begins a bay, or parts the one that it is in.
    void passValley(std::size_t corner) {
        const std::size_t arriving = before(corner);
        if (isLeftOf(arriving, corner)) {
            Link* link = &m_links.emplace_back(Link{corner});
            m_bayOf[arriving] = m_bayOf[corner] = &m_bays.emplace_back(Bay{link, link, link, corner});
            return;
        }
        if (m_places[corner] == m_crossed.begin() || !runsDown(*std::prev(m_places[corner]))) {
            m_isSimple = false;
            return;
        }
        Bay& left = *m_bayOf[*std::prev(m_places[corner])];
        Link* twin = &m_links.emplace_back(Link{left.highest->corner, nullptr, left.highest->right});
        Bay& right = m_bays.emplace_back(Bay{twin, twin->right == nullptr ? twin : left.rightEnd, twin, 0});
        if (twin->right != nullptr) {
            twin->right->left = twin;
        }
        left.rightEnd = left.highest;
        m_bayOf[arriving] = &right;
        setRightEdge(right, left.rightEdge);
        setRightEdge(left, corner);
        growRight(left, corner);
        growLeft(right, corner);
    }

    /// It ends a bay, or joins two.
    void passPeak(std::size_t corner) {
        Bay& left = *m_bayOf[before(corner)];
        Bay& right = *m_bayOf[corner];
        if (&left == &right) {
            for (const Link* link = left.leftEnd; link != left.rightEnd; link = link->right) {
                add(link->corner, link->right->corner, corner);
            }
            return;
        }
        growRight(left, corner);
        growLeft(right, corner);
        left.highest->right = right.leftEnd->right;
        left.highest->right->left = left.highest;
        left.rightEnd = right.rightEnd;
        setRightEdge(left, right.rightEdge);
    }

    void setRightEdge(Bay& bay, std::size_t edge) {
        bay.rightEdge = edge;
        m_bayOf[edge] = &bay;
    }

    void growLeft(Bay& bay, std::size_t corner) {
        Link* end = bay.leftEnd;
        while (end != bay.rightEnd && addIfConvex(end->corner, end->right->corner, corner)) {
            end = end->right;
        }
        bay.highest = bay.leftEnd = end->left = &m_links.emplace_back(Link{corner, nullptr, end});
    }

    void growRight(Bay& bay, std::size_t corner) {
        Link* end = bay.rightEnd;
        while (end != bay.leftEnd && addIfConvex(end->left->corner, end->corner, corner)) {
            end = end->left;
        }
        bay.highest = bay.rightEnd = end->right = &m_links.emplace_back(Link{corner, end, nullptr});
    }

    bool addIfConvex(std::size_t a, std::size_t b, std::size_t c) {
        const bool isConvex = turnInPlane(m_corners[a], m_corners[b], m_corners[c]) >
                              roundingOfTurn(m_corners[a], m_corners[b], m_corners[c]);
        if (isConvex) {
            add(a, b, c);
        }
        return isConvex;
    }

    /// Triangles that all run counter-clockwise can only tile the polygon, whatever rounding did to the sweep.
    void add(std::size_t a, std::size_t b, std::size_t c) {
        m_isSimple = m_isSimple && turnInPlane(m_corners[a], m_corners[b], m_corners[c]) >=
                                       -roundingOfTurn(m_corners[a], m_corners[b], m_corners[c]);
        m_triangles.push_back({a, b, c});
    }

    std::span<const Vec3> m_corners;
    /// The edges that the line crosses, and where each edge is among them.
    std::multiset<std::size_t, LeftToRight> m_crossed;
    std::vector<std::multiset<std::size_t, LeftToRight>::const_iterator> m_places;
    std::vector<Bay*> m_bayOf;
    std::deque<Bay> m_bays;
    std::deque<Link> m_links;
    std::vector<std::array<std::size_t, 3>> m_triangles;
    bool m_isSimple = true;
};

} // namespace

std::optional<std::vector<std::array<std::size_t, 3>>> trianglesBySweep(std::span<const Vec3> corners) {
    return TriangleSweep(corners).run();
}

} // namespace steradian
