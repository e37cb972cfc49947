#pragma once

#include "solids/viewpoint.h"

#include <steradian/face_query.h>

namespace steradian {

/// All that is known of a SpaceFaces. Each side of each face is a part. The parts are numbered in the order of
/// solid, face and side.
struct FaceIndex {
    FaceIndex(Space ofSpace, FaceGrouping faceGrouping, std::vector<SolidSide> sides);

    [[nodiscard]] std::uint32_t partCount() const { return firstParts.back(); }
    [[nodiscard]] std::uint32_t partOf(std::uint32_t solid, const FaceMet& met) const;
    [[nodiscard]] std::uint32_t solidOf(std::uint32_t part) const;
    /// The solid, face and side of a part. Its value is 0.
    [[nodiscard]] SeenFace faceOf(std::uint32_t part) const;

    /// Gives a hit along a unit vector its part, and says whether its side counts. If triangles of its own mesh
    /// coincide there, the counted side decides between them as it does between solids.
    void identify(const Viewpoint& viewpoint, const Vec3& direction, SolidHit& hit) const;

    Space space;
    FaceGrouping grouping;
    std::vector<SolidSide> countedSides;
    /// The first part of each solid, and then the number of all parts.
    std::vector<std::uint32_t> firstParts{0};
    /// For each solid, the face of each triangle. They are empty if the faces are kept together.
    std::vector<std::vector<std::uint32_t>> facesOfTriangles;
    /// For each solid, where it meets itself.
    std::vector<SolidCut> ownCuts;
    /// For each solid, its contact edges and those across which the part can change, sorted.
    std::vector<std::vector<std::uint32_t>> partingEdges;
};

} // namespace steradian
