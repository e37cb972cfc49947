#pragma once

#include "view_factors/joggled_mesh.h"

#include <steradian/means.h>

namespace steradian {

/// The exchange areas A F of a mesh's rows, in its own units: for each row in turn, one for each label.
///
/// Stokes's theorem, used twice, turns the integral over all lines between two surfaces into one over the lines
/// that touch two edges. mathematics.md has the formula. Its cost grows at least as the square of the edges.
[[nodiscard]] std::vector<double> exchangeAreasOf(const JoggledMesh& mesh, std::size_t rows, double tolerance,
                                                  const Effort& effort);

} // namespace steradian
