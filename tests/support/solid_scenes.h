#pragma once

#include "support/dice.h"

#include <steradian/sight.h>

namespace steradian::test {

/// A grid of quadrilaterals, closed in both directions. `at` takes two shares of a turn.
template <typename At>
TriangleMesh wrappedGrid(std::uint32_t rings, std::uint32_t around, const At& at) {
    std::vector<Vec3> vertices;
    FaceList faces;
    for (std::uint32_t ring = 0; ring < rings; ++ring) {
        for (std::uint32_t step = 0; step < around; ++step) {
            vertices.push_back(at(2 * pi * ring / rings, 2 * pi * step / around));
            const std::uint32_t next = (ring + 1) % rings * around;
            const std::uint32_t beside = (step + 1) % around;
            faces.add(std::array{ring * around + step, next + step, next + beside});
            faces.add(std::array{ring * around + step, next + beside, ring * around + beside});
        }
    }
    return {std::move(vertices), std::move(faces)};
}

/// Of about so many triangles. `roughness` moves each vertex at random, by so many edges, as a scanner does.
inline TriangleMesh wavyTorus(double triangles, double roughness = 0) {
    const auto around = static_cast<std::uint32_t>(std::sqrt(triangles / 4));
    Dice dice(3);
    return wrappedGrid(2 * around, around, [&](double u, double v) {
        const double tube = 0.35 + 0.06 * std::sin(5 * u) + dice.uniform(-2, 2) * roughness / around;
        return Vec3{(1 + tube * std::cos(v)) * std::cos(u), (1 + tube * std::cos(v)) * std::sin(u),
                    tube * std::sin(v)};
    });
}

/// Ten meshes in front of an observer at the origin, hiding each other.
inline std::vector<Solid> tenMeshes(double triangles, double roughness = 0) {
    Dice dice(8);
    std::vector<Solid> solids;
    solids.reserve(10);
    for (int index = 0; index < 10; ++index) {
        solids.push_back({ScaledMesh{wavyTorus(triangles / 10, roughness), 1 + 0.1 * index},
                          {2.5 + 1.5 * index, dice.uniform(-2, 2), dice.uniform(-2, 2)},
                          dice.direction()});
    }
    return solids;
}

/// Blocks of ten houses, 10 m square, that share walls and stand on z = 0. Streets run along x = 0 and y = 0.
inline std::vector<Solid> town(int blocksASide) {
    Dice dice(4);
    std::vector<Solid> solids;
    for (int house = 0; house < 10 * blocksASide * blocksASide; ++house) {
        const int block = house / 10;
        const int column = block % blocksASide - blocksASide / 2;
        const int row = block / blocksASide - blocksASide / 2;
        const int depth = house % 10 / 5;
        const double height = 3.0 * (2 + dice.below(8));
        solids.push_back({Cuboid{{10, 10, height}},
                          {64.0 * column + 12 + 10 * (house % 5), 34.0 * row + 12 + 10 * depth, height / 2}});
    }
    return solids;
}

/// An octahedron with one face flipped, one repeated and one missing.
inline TriangleMesh brokenOctahedron() {
    FaceList faces;
    for (const auto& face : std::vector<std::array<std::uint32_t, 3>>{
             {0, 2, 4}, {2, 1, 4}, {3, 1, 4}, {3, 0, 4}, {2, 0, 5}, {1, 2, 5}, {1, 2, 5}, {3, 1, 5}}) {
        faces.add(face);
    }
    return {{{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}, faces};
}

/// Turned about the origin, and then shifted.
inline Solid moved(Solid solid, const Rotation& turn, const Vec3& shift) {
    const Pose pose = turn(Pose::facingNorth(solid.axis).turned(solid.roll));
    solid.centre = turn(solid.centre) + shift;
    solid.axis = pose.position();
    solid.roll = Pose::facingNorth(solid.axis).bearingOf(pose.ahead(quarterTurn));
    return solid;
}

/// On a grid, sizes and places are whole numbers and axes are the world's, so that all that can coincide does.
enum class Layout { Free, Grid };
enum class Forms { Flat, All };

inline Solid randomSolid(Dice& dice, Layout layout, Forms forms) {
    const bool onGrid = layout == Layout::Grid;
    const auto size = [&] { return onGrid ? 1.0 + dice.below(2) : dice.uniform(0.3, 2); };
    const auto place = [&] { return onGrid ? dice.below(5) - 2.0 : dice.uniform(-2, 2); };
    const double radius = size();
    const double inner = dice.below(2) == 0 ? 0 : radius / 2;
    const Rectangle rectangle{2 * size(), 2 * size()};
    const Cuboid box{{2 * size(), 2 * size(), 2 * size()}};
    Cylinder cylinder{radius, 2 * size(), inner};
    // Only one form is used, so the sizes of the others can decide on a well.
    if (rectangle.sizeX >= rectangle.sizeY) {
        cylinder.wellRadius = box.size.x > box.size.y + 1 ? radius : (radius + inner) / 2;
        cylinder.wellDepth = std::min(box.size.z / 2, 0.75 * cylinder.length);
    }
    const std::array<SolidForm, 6> all{
        rectangle, box, ScaledMesh{brokenOctahedron(), radius}, Ball{radius}, Disc{radius, inner}, cylinder};
    const std::array axes{Vec3{1, 0, 0}, Vec3{0, -1, 0}, Vec3{0, 0, 1}};
    return {all.at(static_cast<std::size_t>(dice.below(forms == Forms::Flat ? 3 : 6))),
            {place(), place(), place()},
            onGrid ? Direction::along(axes.at(static_cast<std::size_t>(dice.below(3)))) : dice.direction(),
            onGrid ? Angle::degrees(90 * dice.below(4)) : dice.angle(-pi, pi),
            dice.below(5) > 0};
}

} // namespace steradian::test
