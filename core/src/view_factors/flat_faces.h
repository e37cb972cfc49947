#pragma once

#include "view_factors/matrix_rows.h"

namespace steradian {

/// The surfaces of the rows' solids as one mesh, divided wherever they touch, cut or cover each other. Nothing if
/// any is round, if they have more than `mostFaces`, or if they cannot be joined within their rounding.
[[nodiscard]] std::optional<LabelledMesh> meshOfFlatFaces(const SourceRules& rules, const MatrixRows& rows,
                                                          std::size_t mostFaces);

} // namespace steradian
