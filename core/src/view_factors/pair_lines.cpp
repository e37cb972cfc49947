#include "view_factors/pair_lines.h"

#include "solids/conics.h"
#include "solids/tolerances.h"

#include <utility>

namespace steradian {
namespace {

/// A function that is linear in s.
struct Ramp {
    double first;
    double last;

    [[nodiscard]] double at(double s) const { return first + s * (last - first); }
    [[nodiscard]] Ramp over(const std::array<double, 2>& part) const {
        return {at(part[0]), part[1] == 1 ? last : at(part[1])};
    }
    [[nodiscard]] bool changesSign() const { return first * last < 0; }
    [[nodiscard]] double root() const { return first / (first - last); }
};

/// The height of p over the plane of three points.
Ramp heightOfP(const JoggledMesh& mesh, const EdgePair& pair, std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    return Ramp{mesh.volume(a, b, c, pair.e->from), mesh.volume(a, b, c, pair.e->to)}.over(pair.ofE);
}

/// What changes when a line from p moves across an edge.
class Change {
public:
    Change(const JoggledMesh& mesh, const EdgePair& pair, const JoggledMesh::Edge& edge) : m_wings(edge.wings) {
        for (std::size_t wing = 0; m_wings.size() == 2 && wing < 2; ++wing) {
            m_heights[wing] = heightOfP(mesh, pair, edge.from, edge.to, m_wings[wing].apex);
        }
    }

    [[nodiscard]] const std::array<Ramp, 2>& heights() const { return m_heights; }
    /// Whether the line may begin or cease to meet the surface there.
    [[nodiscard]] bool isOutlineAt(double s) const { return m_heights[0].at(s) * m_heights[1].at(s) >= 0; }
    [[nodiscard]] bool isBorderAt(double s) const { return isOutlineAt(s) || labelAt(0, s) != labelAt(1, s); }

private:
    [[nodiscard]] SideLabel labelAt(std::size_t wing, double s) const {
        return m_wings[wing].labels[m_heights[wing].at(s) > 0 ? 0 : 1];
    }

    std::span<const JoggledMesh::Wing> m_wings;
    /// Both are 0 unless it has just two wings.
    std::array<Ramp, 2> m_heights{};
};

/// 0, 1 and the roots between them, in order, and how many they are.
std::pair<std::array<double, 8>, std::size_t> rootsAndEnds(const std::array<Ramp, 6>& ramps) {
    std::array<double, 8> stops{0, 1};
    std::size_t count = 2;
    for (const Ramp& ramp : ramps) {
        if (ramp.changesSign()) {
            stops[count] = ramp.root();
            for (std::size_t place = count++; stops[place] < stops[place - 1]; --place) {
                std::swap(stops[place], stops[place - 1]);
            }
        }
    }
    return {stops, count};
}

/// The curve of an edge that touches f is upright. That of another can be so steep that its crossings cannot all be
/// told apart by their s.
void appendBarrier(std::vector<Barrier>& barriers, const Ramp& bottom, const Ramp& top, const Change& change,
                   bool isUpright) {
    constexpr double leastWidth = 1e-7;
    const Ramp& end = bottom.changesSign() ? bottom : top;
    const bool isSteep =
        bottom.changesSign() && top.changesSign() && std::abs(bottom.root() - top.root()) < leastWidth;
    if ((isSteep || (isUpright && end.changesSign())) && change.isBorderAt(end.root())) {
        barriers.push_back({end.root(), -1, 2});
    }
}

/// The bits of one wedge of planes about an edge. The heights are over its first and last plane, and the part of
/// the wedge that holds the other edge is over the first and under the last.
std::uint8_t wedgeBits(double first, double last, double rounding, bool needsOtherPart) {
    const bool isUnderFirst = first <= -rounding;
    const bool isOverLast = last >= rounding;
    return static_cast<std::uint8_t>((isUnderFirst && (!needsOtherPart || last <= -rounding) ? 1 : 0) |
                                     (isOverLast && (!needsOtherPart || first >= rounding) ? 2 : 0));
}

} // namespace

PairLines::PairLines(const JoggledMesh& mesh, SideLabel sky)
    : m_mesh(mesh), m_sky(sky), m_outside(mesh.points().size()), m_stamps(mesh.edges().size()),
      m_sides(mesh.edges().size()) {}

const std::vector<Band>& PairLines::divide(const EdgePair& pair) {
    const auto pointOn = [this](const JoggledMesh::Edge& edge, double share) {
        return m_mesh.points()[edge.from] + share * (m_mesh.points()[edge.to] - m_mesh.points()[edge.from]);
    };
    m_pair = pair;
    m_p = pointOn(*pair.e, pair.ofE[0]);
    m_q = pointOn(*pair.f, pair.ofF[0]);
    m_alongE = pointOn(*pair.e, pair.ofE[1]) - m_p;
    m_alongF = pointOn(*pair.f, pair.ofF[1]) - m_q;
    ++m_stamp;
    m_curves.assign({{{0, 0, 1, 1}, 0, 1}, {{-1, -1, 0, 0}, 0, 1}});
    m_barriers.clear();
    sortPoints();
    gatherObstacles();
    addCrossings();
    return m_bands.find(m_curves, m_crossings, m_barriers);
}

/// Every line lies in a plane through f and p, and in one through e and q.
void PairLines::sortPoints() {
    constexpr double rounding = 1e-14;
    const std::vector<Vec3>& points = m_mesh.points();
    const JoggledMesh::Edge& e = *m_pair.e;
    const JoggledMesh::Edge& f = *m_pair.f;
    const double turn = m_mesh.volume(e.from, e.to, f.from, f.to) < 0 ? -1 : 1;
    const auto planeThrough = [&](const JoggledMesh::Edge& edge, const Vec3& point) {
        const Vec3 normal = turn * cross(points[edge.to] - points[edge.from], point - points[edge.from]);
        return HalfSpace{normal, dot(normal, point)};
    };
    const std::array planes{planeThrough(f, pAt(0)), planeThrough(f, pAt(1)), planeThrough(e, qAt(0)),
                            planeThrough(e, qAt(1))};
    const auto bitsOf = [this](const Ramp& aboutF, const Ramp& aboutE, double margin) {
        return static_cast<std::uint8_t>(wedgeBits(aboutF.first, aboutF.last, margin, m_pair.looksBeyond[1]) |
                                         wedgeBits(aboutE.first, aboutE.last, margin, m_pair.looksBeyond[0]) << 2U);
    };
    for (std::size_t index = 0; index < points.size(); ++index) {
        const Vec3& point = points[index];
        m_outside[index] = bitsOf({planes[0].heightOf(point), planes[1].heightOf(point)},
                                  {planes[2].heightOf(point), planes[3].heightOf(point)}, rounding);
    }
    // A triangle that only touches the lines at an end of e or f is no obstacle, and only exact heights show that.
    for (const std::uint32_t end : {e.from, e.to, f.from, f.to}) {
        const auto heightsAbout = [&](const JoggledMesh::Edge& axis, const JoggledMesh::Edge& other) {
            return Ramp{turn * m_mesh.volume(axis.from, axis.to, other.from, end),
                        turn * m_mesh.volume(axis.from, axis.to, other.to, end)};
        };
        m_outside[end] = bitsOf(heightsAbout(f, e).over(m_pair.ofE), heightsAbout(e, f).over(m_pair.ofF), 0);
    }
}

void PairLines::gatherObstacles() {
    // The wings of e and f are accounted for by the caller, and their edges bound the pair's parts.
    const auto isWing = [this](std::uint32_t edge) {
        return &m_mesh.edges()[edge] == m_pair.e || &m_mesh.edges()[edge] == m_pair.f;
    };
    for (const JoggledMesh::Edge* edge : {m_pair.e, m_pair.f}) {
        for (const JoggledMesh::Wing& wing : edge->wings) {
            for (const std::uint32_t other : m_mesh.triangles()[wing.triangle].edges) {
                m_stamps[other][1] = m_stamp;
            }
        }
    }
    m_obstacles.clear();
    for (const JoggledMesh::Triangle& triangle : m_mesh.triangles()) {
        const auto [a, b, c] = triangle.corners;
        if ((m_outside[a] & m_outside[b] & m_outside[c]) != 0 ||
            std::any_of(triangle.edges.begin(), triangle.edges.end(), isWing)) {
            continue;
        }
        addIfMet(triangle);
    }
}

/// A line meets a triangle if it passes all three of its edges the same way round.
void PairLines::addIfMet(const JoggledMesh::Triangle& triangle) {
    Obstacle obstacle{&triangle, {}};
    bool canPassOneWay = true;
    bool canPassOtherWay = true;
    for (std::size_t corner = 0; corner < 3; ++corner) {
        const double sign = triangle.corners[corner] < triangle.corners[(corner + 1) % 3] ? 1 : -1;
        const auto& [v0, v1, v2, v3] = sideOf(triangle.edges[corner]).corners;
        obstacle.sides[corner] = {{sign * v0, sign * v1, sign * v2, sign * v3}};
        const auto [least, most] = std::minmax({sign * v0, sign * v1, sign * v2, sign * v3});
        canPassOneWay = canPassOneWay && most > 0;
        canPassOtherWay = canPassOtherWay && least < 0;
        if (!canPassOneWay && !canPassOtherWay) {
            return;
        }
    }
    m_obstacles.push_back(obstacle);
    for (const std::uint32_t edge : triangle.edges) {
        addCurvesOf(edge);
    }
}

const Bilinear& PairLines::sideOf(std::uint32_t edge) {
    if (std::exchange(m_stamps[edge][0], m_stamp) != m_stamp) {
        const JoggledMesh::Edge& third = m_mesh.edges()[edge];
        // This is volume(p, q, from, to), with the points in another order.
        const Ramp first = heightOfP(m_mesh, m_pair, m_pair.f->from, third.to, third.from);
        const Ramp last = heightOfP(m_mesh, m_pair, m_pair.f->to, third.to, third.from);
        const Ramp left = Ramp{first.first, last.first}.over(m_pair.ofF);
        const Ramp right = Ramp{first.last, last.last}.over(m_pair.ofF);
        m_sides[edge] = {{left.first, right.first, left.last, right.last}};
    }
    return m_sides[edge];
}

void PairLines::addCurvesOf(std::uint32_t index) {
    const JoggledMesh::Edge& edge = m_mesh.edges()[index];
    const Bilinear& form = m_sides[index];
    const auto [least, most] = std::minmax_element(form.corners.begin(), form.corners.end());
    if (std::exchange(m_stamps[index][1], m_stamp) == m_stamp || *least >= 0 || *most <= 0 ||
        (m_outside[edge.from] & m_outside[edge.to]) != 0) {
        return;
    }
    const Change change(m_mesh, m_pair, edge);
    const Ramp bottom{form.corners[0], form.corners[1]};
    const Ramp top{form.corners[2], form.corners[3]};
    const bool isUpright = m_pair.f->has(edge.from) || m_pair.f->has(edge.to);
    appendBarrier(m_barriers, bottom, top, change, isUpright);
    if (isUpright) {
        return;
    }
    // The plane through f and p parts the edge's ends while a line meets the edge itself.
    const Ramp ofFrom = heightOfP(m_mesh, m_pair, m_pair.f->from, m_pair.f->to, edge.from);
    const Ramp ofTo = heightOfP(m_mesh, m_pair, m_pair.f->from, m_pair.f->to, edge.to);
    const auto [stops, count] = rootsAndEnds({bottom, top, ofFrom, ofTo, change.heights()[0], change.heights()[1]});
    const auto mattersAt = [&](double s) {
        const Ramp across{ofFrom.at(s), ofTo.at(s)};
        const Ramp upwards{bottom.at(s), top.at(s)};
        if (!across.changesSign() || !upwards.changesSign() || !change.isBorderAt(s)) {
            return false;
        }
        const Vec3& from = m_mesh.points()[edge.from];
        const Vec3 line = qAt(upwards.root()) - pAt(s);
        const double along = dot(from + across.root() * (m_mesh.points()[edge.to] - from) - pAt(s), line);
        if (along < 0) {
            return m_pair.looksBeyond[0];
        }
        return along > dot(line, line) ? m_pair.looksBeyond[1] : change.isOutlineAt(s);
    };
    const std::size_t before = m_curves.size();
    for (std::size_t stop = 1; stop < count; ++stop) {
        if (stops[stop - 1] == stops[stop] || !mattersAt(std::midpoint(stops[stop - 1], stops[stop]))) {
            continue;
        }
        if (m_curves.size() == before || m_curves.back().to != stops[stop - 1]) {
            m_curves.push_back({form, stops[stop - 1], 0});
        }
        m_curves.back().to = stops[stop];
    }
}

void PairLines::addCrossings() {
    m_crossings.clear();
    for (std::size_t one = 3; one < m_curves.size(); ++one) {
        for (std::size_t other = 2; other < one; ++other) {
            const Bilinear& a = m_curves[one].form;
            const Bilinear& b = m_curves[other].form;
            const double from = std::max(m_curves[one].from, m_curves[other].from);
            const double to = std::min(m_curves[one].to, m_curves[other].to);
            if (from >= to) {
                continue;
            }
            // Their values of t are equal where this quadratic is 0.
            const auto mixed = [&](double s, double r) {
                return a.atBottom(s) * b.atTop(r) - a.atTop(s) * b.atBottom(r);
            };
            const std::array terms{mixed(from, from), (mixed(from, to) + mixed(to, from)) / 2, mixed(to, to)};
            if (const auto [least, most] = std::minmax({terms[0], terms[1], terms[2]}); least < 0 && most > 0) {
                for (const double share : bernsteinRoots(terms[0], terms[1], terms[2])) {
                    m_crossings.push_back(from + share * (to - from));
                }
            }
        }
    }
}

std::optional<std::array<SideLabel, 2>> PairLines::metBy(double s, double t) const {
    const Vec3 p = pAt(s);
    const Vec3 line = qAt(t) - p;
    std::array met{m_sky, m_sky};
    std::array nearest{endless, endless};
    for (const Obstacle& obstacle : m_obstacles) {
        const double ofC = obstacle.sides[0].at(s, t);
        const double ofA = obstacle.sides[1].at(s, t);
        if (ofC * ofA <= 0) {
            continue;
        }
        const double ofB = obstacle.sides[2].at(s, t);
        if (ofB * ofA <= 0) {
            continue;
        }
        const auto alongOf = [&](std::size_t corner) {
            return dot(m_mesh.points()[obstacle.triangle->corners[corner]] - p, line);
        };
        const double share =
            (ofA * alongOf(0) + ofB * alongOf(1) + ofC * alongOf(2)) / ((ofA + ofB + ofC) * dot(line, line));
        if (share >= 0 && share <= 1) {
            return std::nullopt;
        }
        // The sides are positive if the triangle's front looks along the line.
        const std::size_t end = share < 0 ? 0 : 1;
        if (m_pair.looksBeyond[end] && std::abs(share) < nearest[end]) {
            nearest[end] = std::abs(share);
            met[end] = obstacle.triangle->labels[(ofA > 0) == (end == 0) ? 0 : 1];
        }
    }
    return met;
}

} // namespace steradian
