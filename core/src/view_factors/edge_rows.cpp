#include "view_factors/edge_rows.h"

#include "view_factors/disc_polygons.h"
#include "view_factors/edge_sum.h"
#include "view_factors/flat_faces.h"

#include <deque>

namespace steradian {
namespace {

/// A row as the sum gives it.
struct SummedRow {
    double area = 0;
    /// By label.
    std::vector<double> factors;
    /// What the joggle can do to a factor.
    double noise = 0;
    /// Any error besides that.
    double error = 0;
};
using SummedRows = std::vector<SummedRow>;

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

/// Empty if the sum does not suit the scene.
SummedRows summedRowsOf(const SourceRules& rules, const MatrixRows& rows, const Effort& effort) {
    // A cluttered room with so many takes a few minutes.
    constexpr std::size_t mostTriangles = 4500;
    const std::optional<LabelledMesh> mesh = meshOfFlatFaces(rules, rows, mostTriangles);
    if (!mesh || mesh->triangles.size() > mostTriangles) {
        return {};
    }
    const JoggledMesh joggled(*mesh, 1);
    if (joggled.cutsItself()) {
        return {};
    }
    const std::vector<std::array<double, 2>> sizes = areasAndLengths(*mesh, rows.count());
    double leastArea = 1;
    for (const auto& [area, length] : sizes) {
        leastArea = area > 0 ? std::min(leastArea, area) : leastArea;
    }
    // It bounds the error of Gauss's rule for one integral, and Kronrod's, which is taken, is far better.
    const double ofEachIntegral = std::max(std::min(effort.tolerance, surfaceTolerance) * leastArea / 10, 1e-15);
    const std::vector<double> areas = exchangeAreasOf(joggled, rows.count(), ofEachIntegral, effort);
    const std::size_t labels = rows.sky() + std::size_t{1};
    SummedRows found(rows.count(), {.factors = std::vector<double>(labels)});
    for (SideLabel row = 0; row < rows.count(); ++row) {
        if (const auto [area, length] = sizes[row]; area > 0) {
            for (std::size_t label = 0; label < labels; ++label) {
                found[row].factors[label] = areas[row * labels + label] / area;
            }
            found[row].area = area * mesh->scale * mesh->scale;
            found[row].noise = 10 * JoggledMesh::joggle * length / area;
            found[row].error = (ofEachIntegral + mesh->mostShift * length) / area;
        }
    }
    return found;
}

ViewFactorRow finishedRow(const MatrixRows& rows, SideLabel index, const SummedRow& row) {
    if (row.area == 0) {
        return rows.rowFrom(index, 0, row.factors, row.error, endless);
    }
    // Most factors are truly 0, so any below that shows how far the sum's terms are from cancelling.
    const double scatter = std::max(std::abs(std::accumulate(row.factors.begin(), row.factors.end(), -1.0)),
                                    -*std::min_element(row.factors.begin(), row.factors.end()));
    const double noise = row.noise + 4 * scatter;
    return rows.rowFrom(index, row.area, row.factors, 2 * noise + row.error, noise);
}

/// The rows with polygons of so many sides.
struct PolygonLevel {
    double sides;
    SummedRows rows;
};

/// Richardson's extrapolation from three levels, which takes out the terms in 1/n² and 1/n⁴.
SummedRow limitOf(const std::deque<PolygonLevel>& levels, std::size_t first, SideLabel row) {
    SummedRow limit{.factors = std::vector<double>(levels[first].rows[row].factors.size())};
    for (std::size_t level = first; level < first + 3; ++level) {
        double weight = 1;
        for (std::size_t other = first; other < first + 3; ++other) {
            weight /= other == level ? 1 : 1 - std::pow(levels[other].sides / levels[level].sides, 2);
        }
        const SummedRow& own = levels[level].rows[row];
        limit.area += weight * own.area;
        limit.error = std::max(limit.error, own.error);
        for (std::size_t label = 0; label < own.factors.size(); ++label) {
            limit.factors[label] += weight * own.factors[label];
        }
    }
    return limit;
}

/// The most that a factor differs, or the area for its size.
double changeBetween(const SummedRow& one, const SummedRow& other) {
    double change = one.area == other.area ? 0 : std::abs(one.area - other.area) / std::abs(one.area);
    for (std::size_t label = 0; label < one.factors.size(); ++label) {
        change = std::max(change, std::abs(one.factors[label] - other.factors[label]));
    }
    return change;
}

constexpr std::size_t levelsCompared = 5;

/// The error falls at least as 1/n³, which is by more than half from each level to the next. Two limits can agree
/// by chance, so the change before the last counts too.
SummedRow settledRow(const std::deque<PolygonLevel>& levels, SideLabel row, double noise) {
    const SummedRow before = limitOf(levels, 1, row);
    SummedRow last = limitOf(levels, 2, row);
    last.error += std::max(2 * changeBetween(last, before), changeBetween(before, limitOf(levels, 0, row)));
    last.noise = noise;
    return last;
}

/// Whether most rows that are not yet within the tolerance would be, if their errors fell by that factor.
bool isWorthRefining(const std::vector<ViewFactorRow>& rows, double tolerance, double gain) {
    const auto countOver = [&](double error) {
        return std::count_if(rows.begin(), rows.end(), [&](const ViewFactorRow& row) { return row.error > error; });
    };
    return 2 * countOver(gain * tolerance) < countOver(tolerance);
}

} // namespace

std::vector<ViewFactorRow> rowsByEdges(const SourceRules& rules, const MatrixRows& rows, const Effort& effort) {
    std::vector<ViewFactorRow> found;
    for (const SummedRow& row : summedRowsOf(rules, rows, effort)) {
        found.push_back(finishedRow(rows, static_cast<SideLabel>(found.size()), row));
    }
    return found;
}

std::vector<ViewFactorRow> rowsByPolygons(const SourceRules& rules, const MatrixRows& rows, const Effort& effort) {
    // The time grows as the cube of the sides or faster, so that more would take longer than the means.
    std::vector<std::pair<double, Space>> spaces;
    for (const std::uint32_t sides : {8U, 12U, 16U, 24U, 32U, 48U, 64U}) {
        if (std::optional<Space> space = withDiscsAsPolygons(rules, sides)) {
            spaces.emplace_back(sides, std::move(*space));
        }
    }
    std::vector<ViewFactorRow> found(rows.count(), {.error = endless});
    std::deque<PolygonLevel> levels;
    // The joggles of further corners mostly cancel, and what is left of them shows in the changes.
    std::vector<double> noises(rows.count(), endless);
    for (std::size_t index = 0; index < spaces.size() && spaces.size() >= levelsCompared; ++index) {
        const auto& [sides, space] = spaces[index];
        Effort own = effort;
        own.onProgress = [&](double share) {
            effort.onProgress((static_cast<double>(index) + share) / static_cast<double>(spaces.size()));
        };
        SummedRows summed = summedRowsOf({space, SourceKind::Surface, rules.solids(), rules.sides()}, rows, own);
        if (summed.empty()) {
            break;
        }
        std::transform(noises.begin(), noises.end(), summed.begin(), noises.begin(),
                       [](double noise, const SummedRow& row) { return std::min(noise, row.noise); });
        levels.push_back({sides, std::move(summed)});
        if (levels.size() < levelsCompared) {
            continue;
        }
        for (SideLabel row = 0; row < rows.count(); ++row) {
            found[row] = finishedRow(rows, row, settledRow(levels, row, noises[row]));
        }
        if (!isWorthRefining(found, effort.tolerance, std::pow(spaces.back().first / sides, 3))) {
            break;
        }
        levels.pop_front();
    }
    return found;
}

} // namespace steradian
