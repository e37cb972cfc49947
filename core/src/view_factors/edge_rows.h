#pragma once

#include "view_factors/matrix_rows.h"

namespace steradian {

/// The rows of a scene of flat faces, by the sum over pairs of edges. Empty if that does not suit the scene.
[[nodiscard]] std::vector<ViewFactorRow> rowsByEdges(const SourceRules& rules, const MatrixRows& rows,
                                                     const Effort& effort);

/// The same for a scene with discs, as the limit of ever finer polygons. A row that does not settle has a
/// large or endless error. The effort must have its tolerance and `onProgress`.
[[nodiscard]] std::vector<ViewFactorRow> rowsByPolygons(const SourceRules& rules, const MatrixRows& rows,
                                                        const Effort& effort);

} // namespace steradian
