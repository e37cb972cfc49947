#include "solids/flat_parts.h"

#include <steradian/stop.h>

#include <algorithm>

namespace steradian {
namespace {

/// Grows each part from its widest triangle, whose plane is the best known. Every other triangle is compared with
/// that one and not with its neighbour, so that a part cannot creep round a gentle curve.
class FlatPartFinder {
public:
    FlatPartFinder(const MeshData& mesh, double scale, double tolerance, Rounding rounding)
        : m_mesh(mesh), m_scale(scale), m_tolerance(tolerance), m_rounding(rounding),
          m_seeds(mesh.triangles.size(), none) {}

    FormFaces find() {
        std::vector<std::pair<double, std::uint32_t>> widestFirst;
        widestFirst.reserve(m_seeds.size());
        for (std::uint32_t triangle = 0; triangle < m_seeds.size(); ++triangle) {
            widestFirst.emplace_back(-facetOf(triangle).width(), triangle);
        }
        std::sort(widestFirst.begin(), widestFirst.end());
        for (const auto& [width, seed] : widestFirst) {
            if (m_seeds[seed] == none) {
                growFrom(facetOf(seed));
            }
        }
        FormFaces faces{0};
        std::vector<std::uint32_t> faceOfSeed(m_seeds.size(), none);
        for (const std::uint32_t seed : m_seeds) {
            if (faceOfSeed[seed] == none) {
                faceOfSeed[seed] = faces.count++;
            }
            faces.ofTriangles.push_back(faceOfSeed[seed]);
        }
        return faces;
    }

private:
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    [[nodiscard]] Facet facetOf(std::uint32_t triangle) const {
        const auto& [a, b, c] = m_mesh.triangles[triangle];
        return {{m_scale * m_mesh.points[a], m_scale * m_mesh.points[b], m_scale * m_mesh.points[c]},
                3,
                m_mesh.normals[triangle],
                triangle};
    }

    void growFrom(const Facet& seed) {
        m_seeds[seed.triangle] = seed.triangle;
        for (m_waiting.assign(1, seed.triangle); !m_waiting.empty();) {
            throwIfStopped();
            const TriangleMesh::Triangle& corners = m_mesh.triangles[m_waiting.back()];
            m_waiting.pop_back();
            for (std::size_t corner = 0; corner < corners.size(); ++corner) {
                growAcross(seed, corners[corner], corners[(corner + 1) % corners.size()]);
            }
        }
    }

    /// A neighbour that is wound the same way runs along their common edge in the other direction.
    void growAcross(const Facet& seed, std::uint32_t from, std::uint32_t to) {
        for (const std::uint32_t use : m_mesh.usesOf(m_mesh.edgeBetween(from, to))) {
            const std::uint32_t triangle = use / 2;
            if (m_seeds[triangle] == none && (use % 2 == 1) == (from < to) && continues(seed, facetOf(triangle))) {
                m_seeds[triangle] = seed.triangle;
                m_waiting.push_back(triangle);
            }
        }
    }

    [[nodiscard]] bool continues(const Facet& seed, const Facet& facet) const {
        const double gap = std::max(m_tolerance, m_rounding.gapAlong(seed.normal));
        // Rounding can turn a sliver over, but a wider triangle that faces the other way is folded back.
        return seed.holdsInItsPlane(facet, gap) && (dot(seed.normal, facet.normal) > 0 || facet.width() <= gap);
    }

    const MeshData& m_mesh;
    double m_scale;
    double m_tolerance;
    Rounding m_rounding;
    /// For each triangle, the one from which its part was grown.
    std::vector<std::uint32_t> m_seeds;
    std::vector<std::uint32_t> m_waiting;
};

} // namespace

FormFaces flatPartsOf(const MeshData& mesh, double scale, double tolerance, Rounding rounding) {
    return FlatPartFinder(mesh, scale, tolerance, rounding).find();
}

} // namespace steradian
