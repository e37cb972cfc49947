#pragma once

#include "solids/mesh_data.h"

#include <steradian/rounding.h>
#include <steradian/solid.h>

namespace steradian {

inline constexpr double epsilon = std::numeric_limits<double>::epsilon();

/// A solid as the surfaces that it is made of, in its own frame.
struct Body {
    enum class Type {
        Sphere,
        /// A disc or a cylinder: rings at ±`halfSize.z`, and walls between them.
        Drum,
        /// A rectangle or a cuboid, which has a mesh too.
        Block,
        Mesh,
    };

    /// Throws std::invalid_argument.
    explicit Body(const Solid& solid);

    [[nodiscard]] Vec3 toLocal(const Vec3& world) const { return axes.toLocal(world - anchor); }
    [[nodiscard]] Vec3 point(std::uint32_t index) const {
        const Vec3& unit = mesh->points[index];
        return {stretch.x * unit.x, stretch.y * unit.y, stretch.z * unit.z};
    }
    [[nodiscard]] std::array<Vec3, 3> cornersOf(std::size_t triangle) const {
        const auto& [a, b, c] = mesh->triangles[triangle];
        return {point(a), point(b), point(c)};
    }
    /// Along a normal in its frame. A mesh was rounded along its own axes, and any other solid along the world's.
    [[nodiscard]] double roundingGap(Rounding rounding, const Vec3& normal) const {
        return rounding.gapAlong(type == Type::Mesh ? normal : axes.toWorld(normal));
    }
    /// Of a Drum.
    [[nodiscard]] std::span<const double> walls() const {
        return std::span(radii).first(halfSize.z > 0 ? rims().size() : 0);
    }
    [[nodiscard]] std::span<const double> rims() const { return std::span(radii).first(radii[1] > 0 ? 2 : 1); }
    [[nodiscard]] std::span<const double> ends() const { return std::span(levels).first(halfSize.z > 0 ? 2 : 1); }

    Type type = Type::Sphere;
    bool isOpaque;
    /// It has no area, and is never met.
    bool isEmpty = false;
    /// Its triangles face outwards, and only those that face an eye outside it can be met.
    bool isCuboid = false;
    /// Where the origin of its frame is.
    Vec3 anchor;
    Axes axes;
    Vec3 halfSize{};
    /// The outer and the inner radius.
    std::array<double, 2> radii{};
    std::array<double, 2> levels{};
    /// It belongs to the solid, which must outlive this.
    const MeshData* mesh = nullptr;
    Vec3 stretch{};
    Box localBox{};
    Box worldBox{};
    /// From the anchor to its furthest point.
    double reach = 0;
    /// How far it may have been moved by the rounding of its anchor.
    double anchorError = 0;
    /// Surfaces this close to it coincide with it.
    double tolerance = 0;
};

/// The box along other axes round a box.
template <typename Map>
[[nodiscard]] Box boxAfter(const Box& box, const Map& map, double margin) {
    std::array<Vec3, 8> corners{};
    for (unsigned corner = 0; corner < corners.size(); ++corner) {
        corners[corner] =
            map(Vec3{(corner & 1U) == 0 ? box.low.x : box.high.x, (corner & 2U) == 0 ? box.low.y : box.high.y,
                     (corner & 4U) == 0 ? box.low.z : box.high.z});
    }
    return boxAround(corners, margin);
}

/// Calls `visit(triangle)` at least for each of a Block or a Mesh that meets a box in its frame.
template <typename Visit>
void forTrianglesNear(const Body& body, const Box& box, const Visit& visit) {
    if (body.type == Body::Type::Mesh) {
        body.mesh->tree.forOverlapping({box.low / body.stretch.x, box.high / body.stretch.x}, visit);
        return;
    }
    for (std::uint32_t triangle = 0; triangle < body.mesh->triangles.size(); ++triangle) {
        if (boxAround(body.cornersOf(triangle), 0).meets(box)) {
            visit(triangle);
        }
    }
}

void requireWithinReach(const Vec3& point);

} // namespace steradian
