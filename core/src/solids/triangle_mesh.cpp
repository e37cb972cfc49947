#include "solids/face_triangles.h"
#include "solids/mesh_data.h"

#include <steradian/direction.h>
#include <steradian/stop.h>

#include <algorithm>
#include <numeric>
#include <tuple>

namespace steradian {
namespace {

/// For each vertex, one that stands for all at its place.
std::vector<std::uint32_t> weldedIndices(const std::vector<Vec3>& vertices) {
    std::vector<std::uint32_t> order(vertices.size());
    std::iota(order.begin(), order.end(), 0U);
    const auto keyOf = [&](std::uint32_t index) {
        return std::tuple(vertices[index].x, vertices[index].y, vertices[index].z, index);
    };
    std::sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) { return keyOf(a) < keyOf(b); });
    std::vector<std::uint32_t> welded(vertices.size());
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        const bool repeats = rank > 0 && vertices[order[rank]] == vertices[order[rank - 1]];
        welded[order[rank]] = repeats ? welded[order[rank - 1]] : order[rank];
    }
    return welded;
}

void divideFaces(MeshData& data) {
    const std::vector<std::uint32_t> welded = weldedIndices(data.vertices);
    std::vector<std::uint32_t> corners;
    for (std::size_t face = 0; face < data.faces.size(); ++face) {
        throwIfStopped();
        corners.clear();
        for (const std::uint32_t corner : data.faces[face]) {
            if (corner >= welded.size() || data.faces[face].size() < 3) {
                throw std::invalid_argument("a face needs three or more corners, each the index of a vertex");
            }
            corners.push_back(welded[corner]);
        }
        data.irregularFaces += appendTrianglesOfFace(data.triangles, data.vertices, corners) ? 0U : 1U;
    }
}

/// Kahan's a b − c d, which is right to the last digit however much of it cancels.
double differenceOfProducts(double a, double b, double c, double d) {
    const double product = c * d;
    return std::fma(a, b, -product) + std::fma(-c, d, product);
}

/// The plain cross product of a sliver's long sides cancels, and would tilt its plane along its length.
Vec3 normalOfTriangle(const std::array<Vec3, 3>& corners) {
    const Vec3 a = corners[1] - corners[0];
    const Vec3 b = corners[2] - corners[0];
    const std::optional<Direction> normal =
        Direction::of({differenceOfProducts(a.y, b.z, a.z, b.y), differenceOfProducts(a.z, b.x, a.x, b.z),
                       differenceOfProducts(a.x, b.y, a.y, b.x)});
    return normal ? normal->vector() : Vec3{};
}

void placeTriangles(MeshData& data) {
    Box bounds = data.triangles.empty() ? Box{} : emptyBox();
    for (const auto& [a, b, c] : data.triangles) {
        bounds = bounds.joined(boxAround(std::array{data.vertices[a], data.vertices[b], data.vertices[c]}, 0));
    }
    // Subtracting the origin is exact only if the mesh is this far out for its size.
    for (const auto axis : {&Vec3::x, &Vec3::y, &Vec3::z}) {
        const double low = bounds.low.*axis;
        data.origin.*axis = std::abs(low) > 4 * norm(bounds.high - bounds.low) ? low : 0;
    }
    data.bounds = {bounds.low - data.origin, bounds.high - data.origin};
    data.points.reserve(data.vertices.size());
    for (const Vec3& vertex : data.vertices) {
        data.points.push_back(vertex - data.origin);
    }
    std::vector<Box> boxes;
    boxes.reserve(data.triangles.size());
    data.normals.reserve(data.triangles.size());
    for (const auto& [a, b, c] : data.triangles) {
        const std::array corners{data.points[a], data.points[b], data.points[c]};
        data.normals.push_back(normalOfTriangle(corners));
        boxes.push_back(boxAround(corners, 0));
    }
    data.tree = BoxTree(boxes);
}

void findEdges(MeshData& data) {
    std::vector<std::pair<std::uint64_t, std::uint32_t>> sides;
    sides.reserve(3 * data.triangles.size());
    for (std::uint32_t triangle = 0; triangle < data.triangles.size(); ++triangle) {
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const std::uint64_t from = data.triangles[triangle][corner];
            const std::uint64_t to = data.triangles[triangle][(corner + 1) % 3];
            sides.emplace_back((std::min(from, to) << 32U) | std::max(from, to),
                               2 * triangle + (from > to ? 1U : 0U));
        }
    }
    std::sort(sides.begin(), sides.end());
    throwIfStopped();
    data.uses.reserve(sides.size());
    for (std::uint32_t side = 0; side < sides.size(); ++side) {
        const auto [ends, use] = sides[side];
        if (side == 0 || ends != sides[side - 1].first) {
            data.edges.push_back(
                {static_cast<std::uint32_t>(ends >> 32U), static_cast<std::uint32_t>(ends), side, false});
        } else {
            constexpr double creaseCosine = 0.76;
            const std::uint32_t before = data.uses.back();
            const double cosine =
                dot(data.normals[before / 2], data.normals[use / 2]) * (before % 2 == use % 2 ? -1 : 1);
            data.edges.back().isCrease = data.edges.back().isCrease || cosine < creaseCosine;
        }
        data.uses.push_back(use);
    }
    data.edges.push_back({0, 0, static_cast<std::uint32_t>(sides.size()), false});
}

} // namespace

std::uint32_t MeshData::edgeBetween(std::uint32_t one, std::uint32_t other) const {
    const auto found = std::partition_point(edges.begin(), edges.end() - 1, [&](const MeshEdge& edge) {
        return std::pair(edge.from, edge.to) < std::pair(std::min(one, other), std::max(one, other));
    });
    return static_cast<std::uint32_t>(found - edges.begin());
}

TriangleMesh::TriangleMesh() {
    static const TriangleMesh empty({}, {});
    m_data = empty.m_data;
}

TriangleMesh::TriangleMesh(std::vector<Vec3> vertices, FaceList faces) {
    for (const auto& [x, y, z] : vertices) {
        if (!std::isfinite(x + y + z) || std::max({std::abs(x), std::abs(y), std::abs(z)}) > greatestLength) {
            throw std::invalid_argument("a vertex is not finite, or is too far out");
        }
    }
    auto data = std::make_shared<MeshData>(MeshData{std::move(vertices), std::move(faces)});
    divideFaces(*data);
    placeTriangles(*data);
    findEdges(*data);
    m_data = std::move(data);
}

const std::vector<Vec3>& TriangleMesh::vertices() const {
    return m_data->vertices;
}
const FaceList& TriangleMesh::faces() const {
    return m_data->faces;
}
const std::vector<TriangleMesh::Triangle>& TriangleMesh::triangles() const {
    return m_data->triangles;
}
std::size_t TriangleMesh::irregularFaces() const {
    return m_data->irregularFaces;
}

} // namespace steradian
