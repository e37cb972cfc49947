#pragma once

#include "sources/source_rules.h"
#include "view_factors/labelled_mesh.h"

#include <steradian/view_factors.h>

#include <numeric>

namespace steradian {

/// The solids that shape a matrix, in ascending order: the opaque ones, and the openings that are holes in those.
[[nodiscard]] inline std::vector<std::uint32_t> opaqueSolidsAndHoles(const SpaceData& space) {
    const auto isOpaque = [&](std::uint32_t solid) { return space.placed[solid].isOpaque; };
    std::vector<std::uint32_t> solids;
    for (std::uint32_t solid = 0; solid < space.placed.size(); ++solid) {
        if (isOpaque(solid) ||
            (space.holes.piercesAny(solid) && std::ranges::any_of(space.holes.pierced[solid], isOpaque))) {
            solids.push_back(solid);
        }
    }
    return solids;
}

/// Numbers the rows of a matrix, and the labels that follow from them.
class MatrixRows {
public:
    /// Throws std::length_error if they are too many.
    MatrixRows(const Space& space, FaceGrouping grouping) : m_grouping(grouping) {
        for (const PlacedSolid& placed : space.data().placed) {
            const auto solid = static_cast<std::uint32_t>(m_firstRows.size());
            m_firstRows.push_back(count());
            if (!placed.isOpaque) {
                continue;
            }
            m_solids.push_back(solid);
            const std::uint32_t faces =
                grouping == FaceGrouping::Apart ? placed.form->faces(space.rounding()).count : 1;
            if (count() + std::size_t{faces} > mostViewFactorRows) {
                throw std::length_error("the matrix would have too many rows");
            }
            for (std::uint32_t face = 0; face < faces; ++face) {
                m_rows.push_back({solid, face});
            }
        }
    }

    [[nodiscard]] FaceGrouping grouping() const { return m_grouping; }
    [[nodiscard]] const std::vector<std::uint32_t>& solids() const { return m_solids; }
    [[nodiscard]] SideLabel count() const { return static_cast<SideLabel>(m_rows.size()); }
    [[nodiscard]] SideLabel rowOf(std::size_t solid, std::size_t face) const {
        return m_firstRows[solid] + (m_grouping == FaceGrouping::Apart ? static_cast<SideLabel>(face) : 0);
    }
    [[nodiscard]] SideLabel leftOutPartOf(SideLabel row) const { return count() + row; }
    [[nodiscard]] SideLabel backOf(SideLabel row) const { return 2 * count() + row; }
    [[nodiscard]] SideLabel sky() const { return 3 * count(); }

    /// The factors are by label. What is no greater than the noise is no sign of any view, and becomes 0.
    [[nodiscard]] ViewFactorRow rowFrom(SideLabel index, double area, std::span<const double> factors, double error,
                                        double noise) const {
        const auto cleaned = [&](double factor) { return factor > noise ? std::min(factor, 1.0) : 0; };
        ViewFactorRow row = m_rows[index];
        row.area = area;
        row.error = error;
        row.sky = cleaned(factors[sky()]);
        const std::span<const double> backs = factors.subspan(backOf(0), count());
        row.backs = cleaned(std::accumulate(backs.begin(), backs.end(), 0.0));
        if (row.backs > 0) {
            row.mostBacksOn = std::max_element(backs.begin(), backs.end()) - backs.begin();
        }
        for (SideLabel column = 0; column < count(); ++column) {
            row.factors.push_back(cleaned(factors[column] + factors[leftOutPartOf(column)]));
        }
        return row;
    }

private:
    FaceGrouping m_grouping;
    std::vector<std::uint32_t> m_solids;
    std::vector<SideLabel> m_firstRows;
    std::vector<ViewFactorRow> m_rows;
};

} // namespace steradian
