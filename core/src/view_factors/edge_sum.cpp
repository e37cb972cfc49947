#include "view_factors/edge_sum.h"

#include "sources/parallel.h"
#include "view_factors/pair_lines.h"

#include <steradian/stop.h>

#include <boost/math/quadrature/gauss_kronrod.hpp>

#include <atomic>

namespace steradian {
namespace {

/// Sums in fixed point, which do not depend on the order in which threads add to them.
class ExchangeAreas {
public:
    explicit ExchangeAreas(std::size_t rows) : m_rows(rows), m_sums(rows * (sky() + 1)) {}

    [[nodiscard]] SideLabel sky() const { return static_cast<SideLabel>(3 * m_rows); }
    [[nodiscard]] bool isRow(SideLabel label) const { return label < m_rows; }

    void add(SideLabel one, SideLabel other, double area) {
        for (const auto& [row, column] : {std::pair(one, other), {other, one}}) {
            if (isRow(row)) {
                m_sums[row * (sky() + std::size_t{1}) + column].fetch_add(std::llround(area / step),
                                                                          std::memory_order_relaxed);
            }
        }
    }

    [[nodiscard]] std::vector<double> values() const {
        std::vector<double> areas(m_sums.size());
        std::transform(m_sums.begin(), m_sums.end(), areas.begin(),
                       [](const auto& sum) { return step * static_cast<double>(sum.load()); });
        return areas;
    }

private:
    /// It leaves room for areas of 2,000 times the face of the scene's cube.
    static constexpr double step = 0x1p-50;

    std::size_t m_rows;
    std::vector<std::atomic<std::int64_t>> m_sums;
};

/// The surfaces that lines from a point meet next to an edge, on its one side and on its other.
struct Flanks {
    /// It stands for whatever is met further on.
    static constexpr SideLabel beyond = std::numeric_limits<SideLabel>::max();

    std::array<SideLabel, 2> labels{beyond, beyond};

    [[nodiscard]] bool looksBeyond() const { return labels[0] == beyond || labels[1] == beyond; }
};

/// A part of one edge, from which another has the same flanks throughout.
struct Stretch {
    std::array<double, 2> part;
    /// If the two edges share a triangle, these are as seen from just over its front and just over its back.
    std::array<Flanks, 2> flanks;
};

class PairSummer {
public:
    PairSummer(const JoggledMesh& mesh, ExchangeAreas& areas, double tolerance)
        : m_mesh(mesh), m_areas(areas), m_tolerance(tolerance), m_lines(mesh, areas.sky()) {}

    void add(const JoggledMesh::Edge& e, const JoggledMesh::Edge& f) {
        m_shared = nullptr;
        for (const JoggledMesh::Wing& wing : e.wings) {
            if (f.has(wing.apex) && (f.has(e.from) || f.has(e.to))) {
                m_shared = &m_mesh.triangles()[wing.triangle];
                // The triangle is the same flank of both if it runs along both, or against both.
                m_sharedSign = e.to == f.from || e.from == f.to ? 1 : -1;
            }
        }
        findStretches(m_ofF, f, e);
        if (m_ofF.empty()) {
            return;
        }
        findStretches(m_ofE, e, f);
        for (const Stretch& ofE : m_ofE) {
            for (const Stretch& ofF : m_ofF) {
                // From the points of f one sees the flanks of e, and the reverse.
                addParts({&e, &f, ofE.part, ofF.part, {looksBeyond(ofF.flanks), looksBeyond(ofE.flanks)}},
                         ofF.flanks, ofE.flanks);
            }
        }
    }

private:
    /// Where a band with those labels beyond p and q begins or ends along one of its two curves.
    struct End {
        std::uint32_t curve;
        std::array<SideLabel, 2> met;
        double s;
        int change;

        friend auto operator<=>(const End&, const End&) = default;
    };

    [[nodiscard]] std::size_t viewCount() const { return m_shared != nullptr ? 2 : 1; }
    [[nodiscard]] bool looksBeyond(const std::array<Flanks, 2>& flanks) const {
        return flanks[0].looksBeyond() || flanks[viewCount() - 1].looksBeyond();
    }
    [[nodiscard]] bool isShared(const JoggledMesh::Wing& wing) const {
        return &m_mesh.triangles()[wing.triangle] == m_shared;
    }

    /// Only those of `eyes` from which the two flanks of `seen` differ.
    void findStretches(std::vector<Stretch>& stretches, const JoggledMesh::Edge& eyes,
                       const JoggledMesh::Edge& seen) {
        m_heights.clear();
        m_stops.assign({0, 1});
        for (const JoggledMesh::Wing& wing : seen.wings) {
            const auto [first, last] =
                m_heights.emplace_back(std::array{m_mesh.volume(seen.from, seen.to, wing.apex, eyes.from),
                                                  m_mesh.volume(seen.from, seen.to, wing.apex, eyes.to)});
            if (first * last < 0) {
                m_stops.push_back(first / (first - last));
            }
        }
        std::sort(m_stops.begin(), m_stops.end());
        // Between the planes of two triangles of one flat face lies a sliver that is there only thanks to the
        // joggle.
        const double leastShare =
            32 * JoggledMesh::joggle / norm(m_mesh.points()[eyes.to] - m_mesh.points()[eyes.from]);
        stretches.clear();
        for (std::size_t stop = 1; stop < m_stops.size(); ++stop) {
            const double middle = std::midpoint(m_stops[stop - 1], m_stops[stop]);
            const Flanks first = flanksOf(seen, middle, true);
            if (m_stops[stop] - m_stops[stop - 1] > leastShare &&
                (m_shared != nullptr || first.labels[0] != first.labels[1])) {
                stretches.push_back({{m_stops[stop - 1], m_stops[stop]},
                                     {first, m_shared != nullptr ? flanksOf(seen, middle, false) : first}});
            }
        }
    }

    /// On each side it is the wing that is the least angle round from the eye.
    [[nodiscard]] Flanks flanksOf(const JoggledMesh::Edge& edge, double share, bool isOverFront) const {
        Flanks flanks;
        std::array<const JoggledMesh::Wing*, 2> nearest{};
        for (std::size_t index = 0; index < edge.wings.size(); ++index) {
            const JoggledMesh::Wing& wing = edge.wings[index];
            const bool isOver = isShared(wing) ? isOverFront != wing.isReversed
                                               : std::lerp(m_heights[index][0], m_heights[index][1], share) > 0;
            const std::size_t side = isOver ? 0 : 1;
            if (nearest[side] == nullptr ||
                (m_mesh.volume(edge.from, edge.to, nearest[side]->apex, wing.apex) > 0) == isOver) {
                nearest[side] = &wing;
                flanks.labels[side] = wing.labels[side];
            }
        }
        return flanks;
    }

    void addParts(const EdgePair& pair, const std::array<Flanks, 2>& ofE, const std::array<Flanks, 2>& ofF) {
        const auto mayBeRow = [this](SideLabel label) { return label == Flanks::beyond || m_areas.isRow(label); };
        if (m_shared == nullptr && std::none_of(ofE[0].labels.begin(), ofE[0].labels.end(), mayBeRow) &&
            std::none_of(ofF[0].labels.begin(), ofF[0].labels.end(), mayBeRow)) {
            return;
        }
        m_ends.clear();
        const std::vector<Band>& bands = m_lines.divide(pair);
        m_alongE = m_lines.pAt(1) - m_lines.pAt(0);
        m_unitF = Direction::along(m_mesh.points()[pair.f->to] - m_mesh.points()[pair.f->from]).vector();
        for (const Band& band : bands) {
            const double s = std::lerp(band.from, band.to, offMiddle);
            const auto met =
                m_lines.metBy(s, std::midpoint(m_lines.curve(band.lower).at(s), m_lines.curve(band.upper).at(s)));
            if (met && (m_shared != nullptr || reachesRow(ofE[0], ofF[0], *met))) {
                m_ends.insert(m_ends.end(), {{band.upper, *met, band.from, 1},
                                             {band.upper, *met, band.to, -1},
                                             {band.lower, *met, band.from, -1},
                                             {band.lower, *met, band.to, 1}});
            }
        }
        // A curve counts only where the labels on its two sides differ.
        std::sort(m_ends.begin(), m_ends.end());
        int count = 0;
        double from = 0;
        for (auto end = m_ends.begin(); end != m_ends.end();) {
            const End first = *end;
            const int before = count;
            for (; end != m_ends.end() && end->s == first.s && end->curve == first.curve && end->met == first.met;
                 ++end) {
                count += end->change;
            }
            if (count != before && before != 0) {
                addTerms(ofE, ofF, first.met,
                         before * integralAlong(m_lines.curve(first.curve), from, first.s, m_tolerance) / (2 * pi));
            }
            from = count != before ? first.s : from;
        }
    }

    [[nodiscard]] static std::array<SideLabel, 2> resolved(const Flanks& flanks, SideLabel met) {
        return {flanks.labels[0] == Flanks::beyond ? met : flanks.labels[0],
                flanks.labels[1] == Flanks::beyond ? met : flanks.labels[1]};
    }

    [[nodiscard]] bool reachesRow(const Flanks& ofE, const Flanks& ofF, const std::array<SideLabel, 2>& met) const {
        const auto [a, b] = resolved(ofE, met[0]);
        const auto [c, d] = resolved(ofF, met[1]);
        return a != b && c != d && m_areas.isRow(std::min({a, b, c, d}));
    }

    void addTerms(const std::array<Flanks, 2>& ofE, const std::array<Flanks, 2>& ofF,
                  const std::array<SideLabel, 2>& met, double area) {
        for (std::size_t view = 0; view < viewCount(); ++view) {
            const std::array<SideLabel, 2> atP = resolved(ofE[view], met[0]);
            const std::array<SideLabel, 2> atQ = resolved(ofF[view], met[1]);
            for (std::size_t term = 0; term < 4; ++term) {
                m_areas.add(atP[term / 2], atQ[term % 2], term / 2 == term % 2 ? area : -area);
            }
            if (m_shared != nullptr) {
                // Those terms have the shared triangle seeing itself, which no line does.
                m_areas.add(m_shared->labels[view], m_shared->labels[view], -m_sharedSign * area);
            }
        }
    }

    /// The integral over t of (e × u)·(f × u), for unit vectors, as it stands at a point of the square.
    [[nodiscard]] double antiderivativeAt(double s, double t) const {
        const Vec3 line = m_lines.qAt(t) - m_lines.pAt(s);
        const double along = dot(line, m_unitF);
        const Vec3 across = line - along * m_unitF;
        const double height = norm(across);
        const double squared = along * along + height * height;
        return height > 0 ? dot(m_alongE, m_unitF) * height * std::atan(along / height) -
                                dot(m_alongE, across) * std::log(squared) / 2
                          : 0;
    }

    [[nodiscard]] double integralAlong(const LineCurve& curve, double from, double to, double tolerance) const {
        using Kronrod = boost::math::quadrature::gauss_kronrod<double, 15>;
        using Gauss = boost::math::quadrature::gauss<double, 7>;
        const double middle = std::midpoint(from, to);
        const double half = (to - from) / 2;
        const auto valueAt = [&](double s) { return half * antiderivativeAt(s, curve.at(s)); };
        double fine = 0;
        double coarse = 0;
        for (std::size_t node = 0; node < Kronrod::abscissa().size(); ++node) {
            const double offset = half * Kronrod::abscissa()[node];
            const double value = node == 0 ? valueAt(middle) : valueAt(middle - offset) + valueAt(middle + offset);
            fine += Kronrod::weights()[node] * value;
            coarse += node % 2 == 0 ? Gauss::weights()[node / 2] * value : 0;
        }
        if (std::abs(fine - coarse) <= tolerance || half < 1e-12) {
            return fine;
        }
        return integralAlong(curve, from, middle, tolerance) + integralAlong(curve, middle, to, tolerance);
    }

    const JoggledMesh& m_mesh;
    ExchangeAreas& m_areas;
    double m_tolerance;
    PairLines m_lines;
    /// The triangle that both edges belong to, if there is one.
    const JoggledMesh::Triangle* m_shared = nullptr;
    double m_sharedSign = 0;
    Vec3 m_alongE{};
    Vec3 m_unitF{};
    std::vector<std::array<double, 2>> m_heights;
    std::vector<double> m_stops;
    std::vector<Stretch> m_ofE;
    std::vector<Stretch> m_ofF;
    std::vector<End> m_ends;
};

} // namespace

std::vector<double> exchangeAreasOf(const JoggledMesh& mesh, std::size_t rows, double tolerance,
                                    const Effort& effort) {
    const std::vector<JoggledMesh::Edge>& edges = mesh.edges();
    ExchangeAreas areas(rows);
    const unsigned threads = threadCount(effort.threads);
    std::vector<PairSummer> summers(threads, PairSummer(mesh, areas, tolerance));
    forEachInParallel(edges.size(), threads, [&](std::size_t one, unsigned thread) {
        for (std::size_t other = one + 1; other < edges.size(); ++other) {
            throwIfStopped();
            summers[thread].add(edges[one], edges[other]);
        }
        if (thread == 0 && effort.onProgress) {
            effort.onProgress(1 - std::pow(1 - static_cast<double>(one) / static_cast<double>(edges.size()), 2));
        }
    });
    return areas.values();
}

} // namespace steradian
