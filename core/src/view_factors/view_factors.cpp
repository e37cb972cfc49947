#include "sources/source_data.h"
#include "view_factors/edge_sum.h"
#include "view_factors/flat_faces.h"

#include <numeric>

namespace steradian {
namespace {

/// The factors are by label. What is no greater than the noise is no sign of any view, and becomes 0.
ViewFactorRow rowFrom(const MatrixRows& rows, SideLabel index, double area, std::span<const double> factors,
                      double error, double noise) {
    const auto cleaned = [&](double factor) { return factor > noise ? std::min(factor, 1.0) : 0; };
    ViewFactorRow row = rows.blank(index);
    row.area = area;
    row.error = error;
    row.sky = cleaned(factors[rows.sky()]);
    const std::span<const double> backs = factors.subspan(rows.backOf(0), rows.count());
    row.backs = cleaned(std::accumulate(backs.begin(), backs.end(), 0.0));
    if (row.backs > 0) {
        row.mostBacksOn = std::max_element(backs.begin(), backs.end()) - backs.begin();
    }
    for (SideLabel column = 0; column < rows.count(); ++column) {
        row.factors.push_back(cleaned(factors[column] + factors[rows.leftOutPartOf(column)]));
    }
    return row;
}

/// Each row's area, and the length of the edges of its triangles.
std::vector<std::array<double, 2>> areasAndLengths(const LabelledMesh& mesh, SideLabel rows) {
    std::vector<std::array<double, 2>> sizes(rows);
    for (const LabelledMesh::Triangle& triangle : mesh.triangles) {
        const Vec3 first = mesh.points[triangle.corners[1]] - mesh.points[triangle.corners[0]];
        const Vec3 second = mesh.points[triangle.corners[2]] - mesh.points[triangle.corners[0]];
        for (const SideLabel label : triangle.labels) {
            if (label < rows) {
                sizes[label][0] += norm(cross(first, second)) / 2;
                sizes[label][1] += norm(first) + norm(second) + norm(second - first);
            }
        }
    }
    return sizes;
}

/// Nothing if the sum over pairs of edges does not suit the scene.
std::optional<std::vector<ViewFactorRow>> rowsByEdges(const SourceRules& rules, const MatrixRows& rows,
                                                      const Effort& effort) {
    // A cluttered room with so many takes a few minutes.
    constexpr std::size_t mostTriangles = 4500;
    const std::optional<LabelledMesh> mesh = meshOfFlatFaces(rules, rows, mostTriangles);
    if (!mesh || mesh->triangles.size() > mostTriangles) {
        return std::nullopt;
    }
    const JoggledMesh joggled(*mesh, 1);
    if (joggled.cutsItself()) {
        return std::nullopt;
    }
    const std::vector<std::array<double, 2>> sizes = areasAndLengths(*mesh, rows.count());
    double leastArea = 1;
    for (const auto& [area, length] : sizes) {
        leastArea = area > 0 ? std::min(leastArea, area) : leastArea;
    }
    // It bounds the error of Gauss's rule for one integral, and Kronrod's, which is taken, is far better.
    const double ofEachIntegral = std::max(std::min(effort.tolerance, surfaceTolerance) * leastArea / 10, 1e-15);
    std::vector<double> areas = exchangeAreasOf(joggled, rows.count(), ofEachIntegral, effort);
    std::vector<ViewFactorRow> found;
    for (SideLabel row = 0; row < rows.count(); ++row) {
        const auto [area, length] = sizes[row];
        const std::span<double> factors =
            std::span(areas).subspan(row * (rows.sky() + std::size_t{1}), rows.sky() + 1);
        if (area == 0) {
            found.push_back(rowFrom(rows, row, 0, factors, 0, endless));
            continue;
        }
        std::transform(factors.begin(), factors.end(), factors.begin(),
                       [own = area](double each) { return each / own; });
        // Most factors are truly 0, so any below that shows how far the sum's terms are from cancelling.
        const double scatter = std::max(std::abs(std::accumulate(factors.begin(), factors.end(), -1.0)),
                                        -*std::min_element(factors.begin(), factors.end()));
        const double noise = 10 * JoggledMesh::joggle * length / area + 4 * scatter;
        found.push_back(rowFrom(rows, row, area * mesh->scale * mesh->scale, factors,
                                2 * noise + (ofEachIntegral + mesh->mostShift * length) / area, noise));
    }
    return found;
}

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
        return hasArea ? rowFrom(m_rows, row, copies * integrals.sizeUpTo(Coverage::Counted).value, factors,
                                 error + leastError, leastError)
                       : rowFrom(m_rows, row, 0, factors, 0, endless);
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
    const bool isFine = own.tolerance < surfaceTolerance;
    own.onProgress = isFine ? nullptr : effort.onProgress;
    ViewFactors matrix{rows.count() > 0 ? rowsByEdges(rules, rows, own).value_or(std::vector<ViewFactorRow>())
                                        : std::vector<ViewFactorRow>()};
    const bool hasReported = !matrix.rows.empty() && !isFine;
    matrix.rows.resize(rows.count(), {.error = endless});
    std::optional<RowIntegrator> integrator;
    for (SideLabel row = 0; row < rows.count(); ++row) {
        own.onProgress = [&](double share) {
            if (effort.onProgress && !hasReported) {
                effort.onProgress((row + share) / rows.count());
            }
        };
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
