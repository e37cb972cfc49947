#pragma once

#include "sources/source_data.h"

namespace steradian {

/// Picks points evenly on or in the solids of a source. This is for the check on the means, so it goes by the
/// solids as they were given, and shares only the rules of what is left out.
class RandomPoints {
public:
    /// The source must outlive it.
    explicit RandomPoints(const SourceData& source);

    /// From four numbers that are uniform from 0 to 1. Nothing for a point that is not in the source.
    [[nodiscard]] std::optional<std::pair<Observer, Coverage>> pointAt(const std::array<double, 4>& uniform) const;

private:
    /// A point in a solid's frame and the normal of its front, from three uniform numbers.
    using Picker = std::function<std::array<Vec3, 2>(double, double, double)>;

    struct Piece {
        std::uint32_t solid;
        std::uint32_t face;
        Axes axes;
        double side;
        Picker pick;
    };

    void add(std::uint32_t solid, double size, const Picker& pick, std::uint32_t face = 0);
    void addTriangle(std::uint32_t solid, const std::array<Vec3, 3>& corners, std::uint32_t face);
    void addPlate(std::uint32_t solid, const Vec3& middle, const Vec3& width, const Vec3& height);
    void addRing(std::uint32_t solid, double inner, double outer, double level, double up);

    void addSurface(std::uint32_t solid, const Ball& ball);
    void addSurface(std::uint32_t solid, const Disc& disc);
    void addSurface(std::uint32_t solid, const Rectangle& rectangle);
    void addSurface(std::uint32_t solid, const Cuboid& cuboid);
    void addSurface(std::uint32_t solid, const Cylinder& cylinder);
    void addSurface(std::uint32_t solid, const ScaledMesh& scaled);
    void addBoxRound(std::uint32_t solid);

    const SourceData& m_source;
    std::vector<Piece> m_pieces;
    /// The pieces' sizes, added up.
    std::vector<double> m_ends;
};

} // namespace steradian
