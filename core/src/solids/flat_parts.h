#pragma once

#include "solids/forms/form.h"

namespace steradian {

/// Groups the triangles of a scaled mesh that are joined by edges, lie in one plane and are wound the same way.
/// Points are in a plane if they are within `tolerance` of it, or within the rounding.
[[nodiscard]] FormFaces flatPartsOf(const MeshData& mesh, double scale, double tolerance, Rounding rounding);

} // namespace steradian
