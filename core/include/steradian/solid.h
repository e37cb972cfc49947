#pragma once

#include <steradian/direction.h>
#include <steradian/estimate.h>
#include <steradian/triangle_mesh.h>

#include <optional>
#include <tuple>
#include <variant>

namespace steradian {

// Each form lies about the origin of its own frame. Sizes are from 0 to `greatestLength`, all in one unit, and an
// inner radius is no more than the radius.

struct Ball {
    double radius = 1;

    friend bool operator==(const Ball&, const Ball&) = default;
};

/// In the xy plane. An inner radius makes it a ring.
struct Disc {
    double radius = 1;
    double innerRadius = 0;

    friend bool operator==(const Disc&, const Disc&) = default;
};

/// In the xy plane.
struct Rectangle {
    double sizeX = 1;
    double sizeY = 1;

    friend bool operator==(const Rectangle&, const Rectangle&) = default;
};

struct Cuboid {
    Vec3 size{1, 1, 1};

    friend bool operator==(const Cuboid&, const Cuboid&) = default;
};

/// Along z, with closed ends. An inner radius makes it a tube.
struct Cylinder {
    double radius = 1;
    double length = 1;
    double innerRadius = 0;
    /// A blind hole along the axis, open at the −z end. It is no wider and no deeper than the cylinder. In a
    /// tube it widens that end of the bore, and one that is as wide as the cylinder has a wall with no thickness.
    double wellRadius = 0;
    double wellDepth = 0;

    friend bool operator==(const Cylinder&, const Cylinder&) = default;
};

struct ScaledMesh {
    TriangleMesh mesh;
    double scale = 1;

    friend bool operator==(const ScaledMesh&, const ScaledMesh&) = default;
};

using SolidForm = std::variant<Ball, Disc, Rectangle, Cuboid, Cylinder, ScaledMesh>;

/// Products of a smaller solid's lengths would underflow.
inline constexpr double leastSize = 1e-60;
/// Whether it has a size, but is less than `leastSize` across in every direction. A mesh must not be so before it
/// is scaled either. No Space takes such a solid.
[[nodiscard]] bool isTooSmall(const SolidForm& form);

/// A surface in space, seen from either side.
struct Solid {
    SolidForm form;
    Vec3 centre{};
    /// Its z axis. Its x axis points north from that (+x at a pole), and is then turned by `roll`.
    Direction axis = northPole();
    Angle roll;
    /// One that is not opaque is measured, but hides nothing.
    bool isOpaque = true;
    /// Only a disc or a rectangle can be an opening. It is measured as one that is not opaque is, and is a hole in
    /// every earlier surface that it lies on.
    bool isOpening = false;

    friend bool operator==(const Solid&, const Solid&) = default;
};

/// Three perpendicular unit vectors, right-handed.
struct Axes {
    Vec3 x, y, z;

    [[nodiscard]] constexpr Vec3 toWorld(const Vec3& local) const {
        return local.x * x + local.y * y + local.z * z;
    }
    [[nodiscard]] constexpr Vec3 toLocal(const Vec3& world) const {
        return {dot(world, x), dot(world, y), dot(world, z)};
    }
};

[[nodiscard]] Axes axesOf(const Solid& solid);

/// The least box along a solid's own axes that holds it. Only a mesh's middle can differ from its centre.
struct SolidBounds {
    Vec3 middle;
    Vec3 halfSize;
    /// Of a ball about the middle that holds the solid.
    double radius;
};
[[nodiscard]] SolidBounds boundsOf(const Solid& solid);
/// The box along the world's axes round the boxes of one or more.
[[nodiscard]] SolidBounds boundsOfAll(std::span<const Solid> solids);

/// A place to look from, and the normal of a small surface there.
struct Observer {
    Vec3 position{};
    Direction normal = northPole();

    friend bool operator==(const Observer&, const Observer&) = default;
};

/// The textbook's formula for a solid with nothing in the way: a ball from outside, a disc or ring from its axis,
/// a rectangle from off its plane, and a cylinder from the axis of its blind well, between the mouth and the
/// bottom. Nothing for any other. Sight finds its values without these.
[[nodiscard]] std::optional<Estimate> closedFormSolidAngle(const Solid& solid, const Vec3& observer);

/// The terms of Ω ≈ A cos θ / r², which holds when a solid is far away for its size.
struct FarField {
    /// r, to its middle.
    double distance = 0;
    /// A cos θ: the area of its shadow in light from the observer's direction.
    Estimate frontalArea;
    /// A and θ, which only a disc and a rectangle have.
    std::optional<double> area;
    Angle tilt;

    [[nodiscard]] Estimate solidAngle() const {
        return {frontalArea.value / distance / distance, frontalArea.error / distance / distance};
    }
};
/// Nothing if the observer is at the solid's middle.
[[nodiscard]] std::optional<FarField> farFieldOf(const Solid& solid, const Vec3& observer);

// Cylinder and Solid were released with three and five members. What follows keeps a structured binding of just
// those working.

[[nodiscard]] constexpr auto releasedMembers(const Cylinder* /*type*/) {
    return std::tuple(&Cylinder::radius, &Cylinder::length, &Cylinder::innerRadius);
}
[[nodiscard]] constexpr auto releasedMembers(const Solid* /*type*/) {
    return std::tuple(&Solid::form, &Solid::centre, &Solid::axis, &Solid::roll, &Solid::isOpaque);
}

template <std::size_t Index, typename Type>
    requires std::same_as<std::remove_cvref_t<Type>, Cylinder> || std::same_as<std::remove_cvref_t<Type>, Solid>
[[nodiscard]] constexpr auto&& get(Type&& value) {
    return std::forward<Type>(value).*std::get<Index>(releasedMembers(&value));
}

} // namespace steradian

template <>
struct std::tuple_size<steradian::Cylinder> : std::integral_constant<std::size_t, 3> {};
template <std::size_t Index>
struct std::tuple_element<Index, steradian::Cylinder> : std::type_identity<double> {};

template <>
struct std::tuple_size<steradian::Solid> : std::integral_constant<std::size_t, 5> {};
template <std::size_t Index>
struct std::tuple_element<Index, steradian::Solid>
    : std::remove_reference<decltype(steradian::get<Index>(std::declval<steradian::Solid&>()))> {};
