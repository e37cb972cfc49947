#pragma once

#include "solids/box_tree.h"

#include <steradian/triangle_mesh.h>

namespace steradian {

struct MeshEdge {
    /// The indices of its ends, with the lower one first.
    std::uint32_t from;
    std::uint32_t to;
    /// Where its uses begin in the list of all uses. They end where the next edge's begin.
    std::uint32_t firstUse;
    /// Whether its faces meet at so much of an angle that a drawing should show it.
    bool isCrease;
};

/// All that is known of a TriangleMesh.
struct MeshData {
    std::vector<Vec3> vertices;
    FaceList faces;
    std::size_t irregularFaces = 0;

    /// Not zero only for a mesh that is far away for its size, such as one in map coordinates.
    Vec3 origin{};
    /// The vertices, taken from that origin.
    std::vector<Vec3> points;
    Box bounds{};
    /// Where several vertices are at one place, the triangles use only one of them.
    std::vector<TriangleMesh::Triangle> triangles;
    /// Unit vectors, or zero for a triangle without area.
    std::vector<Vec3> normals;
    /// Sorted by their ends, with one more at the end to close the last one's uses.
    std::vector<MeshEdge> edges;
    /// Twice a triangle's index, and one more if it runs against the edge.
    std::vector<std::uint32_t> uses;
    BoxTree tree;

    [[nodiscard]] std::size_t edgeCount() const { return edges.size() - 1; }
    [[nodiscard]] std::span<const std::uint32_t> usesOf(std::size_t edge) const {
        return {uses.data() + edges[edge].firstUse, uses.data() + edges[edge + 1].firstUse};
    }
    [[nodiscard]] std::uint32_t edgeBetween(std::uint32_t one, std::uint32_t other) const;
};

} // namespace steradian
