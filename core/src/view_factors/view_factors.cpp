#include "sources/source_data.h"
#include "view_factors/disc_polygons.h"
#include "view_factors/edge_rows.h"

namespace steradian {
namespace {

/// Finds each row as the means of point values.
class RowIntegrator {
public:
    RowIntegrator(const SourceRules& rules, const MatrixRows& rows)
        : m_rows(rows), m_source(layOutSource(rules.space(), SourceKind::Surface, rules.solids(), rules.sides())),
          m_faces(m_source.rules.space(), rows.grouping(), rules.sides()) {}

    [[nodiscard]] ViewFactorRow rowOf(SideLabel row, Effort effort) const {
        // The components are the labels, and the sum of the backs stands in the place of a left-out part.
        std::vector<Component> components(m_rows.sky() + 1, {.tolerance = effort.tolerance});
        std::fill_n(components.begin() + m_rows.backOf(0), m_rows.count(), Component());
        Integrand integrand{
            m_source.rules, {}, std::move(components), [this] { return makeFinder(); }, effort.tolerance / 10};
        std::copy_if(m_source.tiles.begin(), m_source.tiles.end(), std::back_inserter(integrand.tiles),
                     [&](const Tile& tile) { return m_rows.rowOf(tile.solid, tile.divided->patch().face) == row; });
        if (m_source.axis) {
            useSymmetry(integrand);
        }
        if (effort.mostPoints == 0) {
            // A long table may take a few times as long as one mean.
            effort.mostPoints = std::max<std::size_t>(
                1000, usualMostPoints(m_source.rules.space(), m_rows.count()) * 4 / (m_rows.count() + 3));
        }
        const Integrals integrals = integrate(integrand, effort);
        const double copies = m_source.axis ? 4 : 1;
        const bool hasArea =
            integrals.sizeUpTo(Coverage::Counted).value > 1e-7 * integrals.sizeUpTo(Coverage::LeftOut).value;
        std::vector<double> factors;
        double error = 0;
        for (SideLabel label = 0; label <= m_rows.sky(); ++label) {
            factors.push_back(label == sumOfBacks() ? 0 : integrals.means[label].value);
            error = std::max(error,
                             label < m_rows.backOf(0) || label == m_rows.sky() ? integrals.means[label].error : 0);
        }
        return hasArea ? m_rows.rowFrom(row, copies * integrals.sizeUpTo(Coverage::Counted).value, factors,
                                        error + leastError, leastError)
                       : m_rows.rowFrom(row, 0, factors, 0, endless);
    }

private:
    /// The rounding of sums of point values.
    static constexpr double leastError = 1e-14;

    [[nodiscard]] SideLabel sumOfBacks() const { return m_rows.leftOutPartOf(0); }

    [[nodiscard]] NodeValues makeFinder() const {
        return [this, query = std::make_shared<FaceQuery>(m_faces, SeenMeasure::ProjectedSolidAngle)](
                   const SourceNode& node, std::span<Estimate> values) {
            const auto add = [&](SideLabel label, const Estimate& projected) {
                values[label] = {values[label].value + projected.value / pi,
                                 values[label].error + projected.error / pi};
            };
            const SeenFaces& seen = query->facesFrom(m_source.observerAt(node));
            add(m_rows.sky(), seen.sky);
            for (const SeenFace& face : seen.faces) {
                if (!m_source.rules.space().solids()[face.solid].isOpaque) {
                    continue;
                }
                const SideLabel column = m_rows.rowOf(face.solid, face.face);
                const bool isCounted = counts(m_source.rules.sides()[face.solid], face.side);
                add(isCounted ? column : m_rows.backOf(column), face.value);
                add(sumOfBacks(), isCounted ? Estimate() : face.value);
            }
        };
    }

    const MatrixRows& m_rows;
    SourceData m_source;
    SpaceFaces m_faces;
};

} // namespace

ViewFactors viewFactorsOf(const Space& space, std::vector<SolidSide> sides, FaceGrouping grouping,
                          const Effort& effort) {
    const MatrixRows rows(space, grouping);
    const SourceRules rules(space, SourceKind::Surface, rows.solids(), std::move(sides));
    Effort own = effort;
    own.tolerance = effort.tolerance > 0 ? effort.tolerance : surfaceTolerance;
    // The joggle is a share of the whole scene, which is too much for a very small surface or a fine tolerance.
    // Such rows are found again as means, and in the second case that is most of the work.
    const bool hasDiscs = isRoundOnlyInDiscs(rules);
    const double usualShare = hasDiscs ? 0.5 : 1;
    double shareOfEdges = own.tolerance < surfaceTolerance ? 0 : usualShare;
    double reported = 0;
    const auto report = [&](double share) {
        if (effort.onProgress && share > reported) {
            effort.onProgress(reported = share);
        }
    };
    own.onProgress = [&](double share) { report(shareOfEdges * share); };
    ViewFactors matrix;
    if (rows.count() > 0 && !hasDiscs) {
        matrix.rows = rowsByEdges(rules, rows, own);
    } else if (rows.count() > 0 && !commonAxisOf(space.data(), rows.solids().front())) {
        // With a common axis, the means are single integrals, and quicker still.
        matrix.rows = rowsByPolygons(rules, rows, own);
    }
    shareOfEdges = reported;
    matrix.rows.resize(rows.count(), {.error = endless});
    std::optional<RowIntegrator> integrator;
    for (SideLabel row = 0; row < rows.count(); ++row) {
        own.onProgress = [&](double share) { report(std::lerp(shareOfEdges, 1.0, (row + share) / rows.count())); };
        if (matrix.rows[row].error > own.tolerance) {
            ViewFactorRow found = (integrator ? *integrator : integrator.emplace(rules, rows)).rowOf(row, own);
            if (found.error < matrix.rows[row].error) {
                matrix.rows[row] = std::move(found);
            }
        }
    }
    matrix.isWithinTolerance = std::all_of(matrix.rows.begin(), matrix.rows.end(), [&](const ViewFactorRow& row) {
        return row.error <= 1.001 * own.tolerance;
    });
    return matrix;
}

} // namespace steradian
