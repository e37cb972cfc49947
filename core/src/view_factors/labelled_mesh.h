#pragma once

#include <steradian/vec3.h>

#include <array>
#include <cstdint>
#include <vector>

namespace steradian {

/// What a side of a surface is to the matrix. With n rows, the labels below n are those rows' counted sides. The
/// next n are their parts that are met by rays but left out as sources, and the n after those their backs. The last
/// is the sky.
using SideLabel = std::uint32_t;

/// Triangles that meet only along whole edges and at corners.
struct LabelledMesh {
    struct Triangle {
        std::array<std::uint32_t, 3> corners;
        /// Of its front, from which it runs counter-clockwise, and of its back.
        std::array<SideLabel, 2> labels;
    };

    /// From the middle of the scene, in units of `scale`, so that no coordinate is past ±1.
    std::vector<Vec3> points;
    std::vector<Triangle> triangles;
    double scale = 1;
    /// How far any point was moved to meet another, in the same units.
    double mostShift = 0;
};

} // namespace steradian
