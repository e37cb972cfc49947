#pragma once

#include <steradian/triangle_mesh.h>

namespace steradian {

/// Appends triangles that cover a face, convex or not. Corners that repeat the one before are left out.
/// False if the face is not flat, or crosses itself.
bool appendTrianglesOfFace(std::vector<TriangleMesh::Triangle>& triangles, std::span<const Vec3> points,
                           std::vector<std::uint32_t>& corners);

} // namespace steradian
