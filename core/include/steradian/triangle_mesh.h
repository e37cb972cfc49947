#pragma once

#include <steradian/vec3.h>

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <stdexcept>
#include <vector>

namespace steradian {

/// No coordinate, size or scale of a solid may be larger: their products must stay finite.
inline constexpr double greatestLength = 1e30;

/// Faces of any number of corners, each an index from 0 into a list of vertices.
class FaceList {
public:
    void add(std::span<const std::uint32_t> corners) {
        m_corners.insert(m_corners.end(), corners.begin(), corners.end());
        m_ends.push_back(m_corners.size());
    }

    [[nodiscard]] std::size_t size() const { return m_ends.size(); }
    [[nodiscard]] std::span<const std::uint32_t> operator[](std::size_t face) const {
        const std::size_t first = face == 0 ? 0 : m_ends[face - 1];
        return std::span(m_corners).subspan(first, m_ends[face] - first);
    }
    /// As many as they make at most. Each face must have three corners or more.
    [[nodiscard]] std::size_t triangleCount() const { return m_corners.size() - 2 * size(); }

    friend bool operator==(const FaceList&, const FaceList&) = default;

private:
    std::vector<std::uint32_t> m_corners;
    std::vector<std::size_t> m_ends;
};

struct MeshData;

/// A surface of flat faces, convex or not, seen from either side. Copies are cheap.
///
/// It may have holes, flipped, repeated and empty faces, and edges with any number of faces. Vertices at the same
/// place are welded.
class TriangleMesh {
public:
    using Triangle = std::array<std::uint32_t, 3>;

    /// Has no faces.
    TriangleMesh();
    /// Throws std::invalid_argument for a face of fewer than three corners, an index past the vertices, or a
    /// coordinate past `greatestLength`.
    TriangleMesh(std::vector<Vec3> vertices, FaceList faces);

    /// As they were given.
    [[nodiscard]] const std::vector<Vec3>& vertices() const;
    [[nodiscard]] const FaceList& faces() const;

    /// What the faces were divided into.
    [[nodiscard]] const std::vector<Triangle>& triangles() const;
    /// How many faces are not flat, or cross themselves. Their triangles are one of several possible readings.
    [[nodiscard]] std::size_t irregularFaces() const;

    /// For the library's own use.
    [[nodiscard]] const MeshData& data() const { return *m_data; }
    /// The name that earlier releases gave it.
    [[nodiscard]] const MeshData& body() const { return data(); }

    friend bool operator==(const TriangleMesh& a, const TriangleMesh& b) {
        return a.m_data == b.m_data || (a.vertices() == b.vertices() && a.faces() == b.faces());
    }

private:
    std::shared_ptr<const MeshData> m_data;
};

} // namespace steradian
