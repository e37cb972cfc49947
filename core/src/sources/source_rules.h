#pragma once

#include "solids/space_data.h"

#include <steradian/source.h>

namespace steradian {

struct Cover {
    Coverage coverage = Coverage::Counted;
    /// The solid that is the reason, if it is not counted.
    std::uint32_t solid = 0;

    friend bool operator==(const Cover&, const Cover&) = default;
};

/// A stretch of a line through a volume, by distances along that.
struct Layer {
    double from;
    double to;
    Cover cover;
};

[[nodiscard]] constexpr bool counts(SolidSide counted, SolidSide side) {
    return counted == SolidSide::Both || counted == side;
}

/// Says which points of a source are left out, by the rules in source.h.
class SourceRules {
public:
    /// It can be asked only about those solids. Throws std::invalid_argument for a wrong number of sides.
    SourceRules(Space space, SourceKind kind, std::vector<std::uint32_t> solids, std::vector<SolidSide> sides);

    [[nodiscard]] const Space& space() const { return m_space; }
    [[nodiscard]] const std::vector<std::uint32_t>& solids() const { return m_solids; }
    [[nodiscard]] const std::vector<SolidSide>& sides() const { return m_sides; }
    /// The other solids whose boxes meet its own.
    [[nodiscard]] const std::vector<std::uint32_t>& neighboursOf(std::uint32_t solid) const {
        return m_neighbours[solid];
    }
    [[nodiscard]] bool isLine(std::uint32_t solid) const;

    /// For a point of a solid's face, and the normal of the side that counts. Where a mesh covers itself, only its
    /// last face counts. A point in a hole is left out, though no tile reaches there.
    [[nodiscard]] Cover coverAt(std::uint32_t solid, std::uint32_t face, const Vec3& point,
                                const Vec3& normal) const;
    /// The parts of a volume's solid over a point of its ground plan, which is in its own frame. They leave out
    /// what an earlier solid of the source has too.
    [[nodiscard]] std::vector<Layer> layersOver(std::uint32_t solid, const Vec3& ground) const;
    /// Nothing for a point that is outside a volume.
    [[nodiscard]] std::optional<std::pair<std::uint32_t, Cover>> coverInVolume(const Vec3& point) const;

private:
    /// How a solid lies to a point on a surface.
    struct Contact {
        bool coincides = false;
        /// It coincides, and counts the side that looks along the normal, or the one that looks against it.
        bool countsAlong = false;
        bool countsAgainst = false;
        /// The last face of a mesh that counts the side that looks along the normal.
        std::uint32_t lastFace = 0;
        /// The normal looks into it.
        bool isEntered = false;
    };

    [[nodiscard]] const PlacedSolid& placed(std::uint32_t solid) const { return m_space.data().placed[solid]; }
    [[nodiscard]] double toleranceAt(std::uint32_t solid, const Vec3& point) const;
    [[nodiscard]] bool isInside(std::uint32_t solid, int winding) const;
    [[nodiscard]] Contact contactWith(std::uint32_t solid, const Vec3& point, const Vec3& normal) const;
    [[nodiscard]] bool isInOrOn(std::uint32_t body, const Vec3& point) const;
    [[nodiscard]] bool holdsAllOf(std::uint32_t body, std::uint32_t solid) const;
    [[nodiscard]] bool leavesOutPartsOf(std::uint32_t body, std::uint32_t covered) const;
    [[nodiscard]] std::vector<Layer> stretchesIn(std::uint32_t solid, const Vec3& origin,
                                                 const Vec3& direction) const;

    Space m_space;
    std::vector<std::uint32_t> m_solids;
    std::vector<SolidSide> m_sides;
    std::vector<std::vector<std::uint32_t>> m_neighbours;
    /// Known for the source's solids and their neighbours.
    std::vector<std::optional<Closure>> m_closures;
    /// For the triangles of each mesh of a surface.
    std::vector<std::vector<std::uint32_t>> m_faces;
    /// Sorted pairs of a body and a solid that it does not hold entirely.
    std::vector<std::array<std::uint32_t, 2>> m_bodies;
};

} // namespace steradian
