#include <steradian/snapping.h>

#include "solids/tolerances.h"

#include <numeric>

namespace steradian {
namespace {

/// Two unit vectors are taken as parallel if the sine between them is less. A file's rounding can tilt a face so.
constexpr double mostSineOfParallels = 2e-3;

bool areAboutParallel(const Vec3& one, const Vec3& other) {
    return norm(cross(one, other)) < mostSineOfParallels;
}

bool pointsUpOrDown(const Vec3& normal) {
    return areAboutParallel(normal, {0, 0, 1});
}

SolidExtent extentAboutZero(double half) {
    return {-half, half};
}

SolidExtent widenedTo(const SolidExtent& extent, const SolidExtent& other) {
    return {std::min(extent.least, other.least), std::max(extent.greatest, other.greatest)};
}

constexpr SolidExtent noExtent{endless, -endless};

// The extent of each form, along a unit vector of its own frame.

SolidExtent extentOfForm(const Ball& ball, const Vec3& /*way*/) {
    return extentAboutZero(ball.radius);
}

SolidExtent extentOfForm(const Disc& disc, const Vec3& way) {
    return extentAboutZero(disc.radius * std::hypot(way.x, way.y));
}

SolidExtent extentOfForm(const Cuboid& cuboid, const Vec3& way) {
    return extentAboutZero(dot(cuboid.size, {std::abs(way.x), std::abs(way.y), std::abs(way.z)}) / 2);
}

SolidExtent extentOfForm(const Rectangle& rectangle, const Vec3& way) {
    return extentOfForm(Cuboid{{rectangle.sizeX, rectangle.sizeY, 0}}, way);
}

SolidExtent extentOfForm(const Cylinder& cylinder, const Vec3& way) {
    return extentAboutZero(cylinder.radius * std::hypot(way.x, way.y) + cylinder.length / 2 * std::abs(way.z));
}

SolidExtent extentOfForm(const ScaledMesh& scaled, const Vec3& way) {
    SolidExtent extent = scaled.mesh.triangles().empty() ? SolidExtent() : noExtent;
    for (const TriangleMesh::Triangle& triangle : scaled.mesh.triangles()) {
        for (const std::uint32_t corner : triangle) {
            const double along = scaled.scale * dot(scaled.mesh.vertices()[corner], way);
            extent = widenedTo(extent, {along, along});
        }
    }
    return extent;
}

/// `edge` is a unit vector in the plane, which only a level face needs.
Axes axesOfFace(const Vec3& normal, const Vec3& edge) {
    const Vec3 x = pointsUpOrDown(normal) ? edge : Pose::facingNorth(Direction::along(normal)).forward();
    return {x, cross(normal, x), normal};
}

/// Looks for a face of one solid. The point and the normal are in the solid's frame.
class FaceSearch {
public:
    FaceSearch(const Solid& solid, const Vec3& point, const Vec3& normal, double tolerance)
        : m_centre(solid.centre), m_axes(axesOf(solid)), m_point(m_axes.toLocal(point - solid.centre)),
          m_normal(m_axes.toLocal(normal)), m_tolerance(tolerance) {}

    std::optional<SolidFace> operator()(const Ball& /*ball*/) const { return std::nullopt; }
    std::optional<SolidFace> operator()(const Disc& disc) const { return endOf(disc.radius, 0); }
    std::optional<SolidFace> operator()(const Cylinder& cylinder) const {
        return endOf(cylinder.radius, cylinder.length / 2);
    }
    std::optional<SolidFace> operator()(const Rectangle& rectangle) const {
        return sideOf({{rectangle.sizeX, rectangle.sizeY, 0}}, {0, 0, 1}, {1, 0, 0});
    }

    std::optional<SolidFace> operator()(const Cuboid& cuboid) const {
        const std::array<Vec3, 4> ways{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 0}}};
        std::optional<SolidFace> face;
        for (std::size_t axis = 0; axis < 3 && !face; ++axis) {
            face = sideOf(cuboid, ways.at(axis), ways.at(axis + 1));
        }
        return face;
    }

    std::optional<SolidFace> operator()(const ScaledMesh& scaled) const {
        const std::vector<Corners> coplanar = trianglesInPlane(scaled);
        const auto seed = std::ranges::find_if(coplanar, [this](const Corners& each) { return holdsPoint(each); });
        if (seed == coplanar.end()) {
            return std::nullopt;
        }
        // The longest side of a rectangle's half is its diagonal, and the shortest is an edge.
        const auto& [a, b, c] = *seed;
        const Vec3 edge =
            std::min({b - a, c - b, a - c}, [](const Vec3& p, const Vec3& q) { return norm(p) < norm(q); });
        const Axes axes = axesFor(Direction::along(cross(b - a, c - a)).vector(), Direction::along(edge).vector());
        const auto [alongX, alongY] =
            extentsOfAdjoining(coplanar, *seed, m_axes.toLocal(axes.x), m_axes.toLocal(axes.y));
        const Vec3 offset = axes.toWorld({alongX.at(ExtentPlace::Middle), alongY.at(ExtentPlace::Middle), 0});
        return SolidFace{m_centre + (m_axes.toWorld(a) + offset), axes, (alongX.greatest - alongX.least) / 2,
                         (alongY.greatest - alongY.least) / 2};
    }

private:
    using Corners = std::array<Vec3, 3>;

    [[nodiscard]] Axes axesFor(const Vec3& normal, const Vec3& edge) const {
        return axesOfFace(m_axes.toWorld(dot(normal, m_normal) < 0 ? -normal : normal), m_axes.toWorld(edge));
    }

    [[nodiscard]] std::optional<SolidFace> endOf(double radius, double halfLength) const {
        const double level = std::copysign(halfLength, m_point.z);
        if (!areAboutParallel(m_normal, {0, 0, 1}) || std::abs(m_point.z - level) > m_tolerance ||
            std::hypot(m_point.x, m_point.y) > radius + m_tolerance) {
            return std::nullopt;
        }
        return SolidFace{m_centre + level * m_axes.z, axesFor({0, 0, 1}, {1, 0, 0}), radius, radius, true};
    }

    [[nodiscard]] std::optional<SolidFace> sideOf(const Cuboid& cuboid, const Vec3& way, const Vec3& edge) const {
        const Vec3 middle = std::copysign(dot(cuboid.size, way) / 2, dot(m_point, way)) * way;
        const Cuboid side{cuboid.size - dot(cuboid.size, way) * way};
        const Vec3 miss = m_point - middle;
        const Vec3 outside = Vec3{std::abs(miss.x), std::abs(miss.y), std::abs(miss.z)} - side.size / 2;
        if (!areAboutParallel(m_normal, way) || std::max({outside.x, outside.y, outside.z}) > m_tolerance) {
            return std::nullopt;
        }
        const Axes axes = axesFor(way, edge);
        return SolidFace{m_centre + m_axes.toWorld(middle), axes,
                         extentOfForm(side, m_axes.toLocal(axes.x)).greatest,
                         extentOfForm(side, m_axes.toLocal(axes.y)).greatest};
    }

    [[nodiscard]] std::vector<Corners> trianglesInPlane(const ScaledMesh& scaled) const {
        const std::vector<Vec3>& vertices = scaled.mesh.vertices();
        const auto isInPlane = [this](const Vec3& corner) {
            return std::abs(dot(corner - m_point, m_normal)) <=
                   m_tolerance + mostSineOfParallels * norm(corner - m_point);
        };
        std::vector<Corners> found;
        for (const auto& [a, b, c] : scaled.mesh.triangles()) {
            const Corners corners{scaled.scale * vertices[a], scaled.scale * vertices[b],
                                  scaled.scale * vertices[c]};
            if (!std::ranges::all_of(corners, isInPlane)) {
                continue;
            }
            if (const auto normal = Direction::of(cross(corners[1] - corners[0], corners[2] - corners[0]));
                normal && areAboutParallel(normal->vector(), m_normal)) {
                found.push_back(corners);
            }
        }
        return found;
    }

    [[nodiscard]] bool holdsPoint(const Corners& corners) const {
        const Vec3 normal = Direction::along(cross(corners[1] - corners[0], corners[2] - corners[0])).vector();
        for (std::size_t from = 0; from < 3; ++from) {
            const Vec3 side = corners.at((from + 1) % 3) - corners.at(from);
            if (dot(cross(side, m_point - corners.at(from)), normal) < -m_tolerance * norm(side)) {
                return false;
            }
        }
        return std::abs(dot(m_point - corners[0], normal)) <= m_tolerance;
    }

    /// The rectangle round the seed grows by each triangle that touches it. It is measured from the seed's first
    /// corner. A face that needs more rounds than these is taken as less than it is.
    [[nodiscard]] std::array<SolidExtent, 2> extentsOfAdjoining(std::vector<Corners> rest, const Corners& seed,
                                                                const Vec3& x, const Vec3& y) const {
        constexpr int mostRounds = 40;
        const auto extentOf = [&](const Corners& corners, const Vec3& way) {
            const auto [least, greatest] = std::minmax(
                {dot(corners[0] - seed[0], way), dot(corners[1] - seed[0], way), dot(corners[2] - seed[0], way)});
            return SolidExtent{least, greatest};
        };
        std::array extents{extentOf(seed, x), extentOf(seed, y)};
        const auto join = [&](const Corners& corners) {
            const std::array own{extentOf(corners, x), extentOf(corners, y)};
            const auto touches = [&](std::size_t axis) {
                return extents.at(axis).overlaps(
                    {own.at(axis).least - m_tolerance, own.at(axis).greatest + m_tolerance});
            };
            const bool adjoins = touches(0) && touches(1);
            extents = adjoins ? std::array{widenedTo(extents[0], own[0]), widenedTo(extents[1], own[1])} : extents;
            return adjoins;
        };
        for (int round = 0; round < mostRounds && std::erase_if(rest, join) > 0; ++round) {
            std::ranges::reverse(rest);
        }
        return extents;
    }

    Vec3 m_centre;
    Axes m_axes;
    Vec3 m_point;
    Vec3 m_normal;
    double m_tolerance;
};

} // namespace

double SolidExtent::at(ExtentPlace place) const {
    return std::array{least, std::midpoint(least, greatest), greatest}.at(static_cast<std::size_t>(place));
}

SolidExtent extentAlong(const Solid& solid, const Vec3& origin, const Vec3& way) {
    const Vec3 local = axesOf(solid).toLocal(way);
    return std::visit([&](const auto& form) { return extentOfForm(form, local); }, solid.form)
        .shiftedBy(dot(solid.centre - origin, way));
}

SolidExtent extentAlong(std::span<const Solid> solids, const Vec3& origin, const Vec3& way) {
    SolidExtent extent = noExtent;
    for (const Solid& solid : solids) {
        extent = widenedTo(extent, extentAlong(solid, origin, way));
    }
    return extent;
}

ExtentAlignment nearestAlignment(const SolidExtent& moving, const SolidExtent& fixed) {
    using enum ExtentPlace;
    const double tie = 1e-9 * (moving.greatest - moving.least);
    ExtentAlignment best{fixed.at(Middle) - moving.at(Middle)};
    for (const ExtentPlace own : {Least, Greatest}) {
        for (const ExtentPlace other : {Least, Greatest}) {
            if (const double shift = fixed.at(other) - moving.at(own);
                std::abs(shift) + tie < std::abs(best.shift)) {
                best = {shift, own, other};
            }
        }
    }
    return best;
}

bool SolidFace::isLevel() const {
    return pointsUpOrDown(axes.z);
}

std::optional<SolidFace> flatFaceAt(const Solid& solid, const Vec3& point, const Vec3& normal, double tolerance) {
    return std::visit(FaceSearch(solid, point, normal, tolerance), solid.form);
}

bool isPlate(const Solid& solid) {
    return std::holds_alternative<Disc>(solid.form) || std::holds_alternative<Rectangle>(solid.form);
}

Pose poseInFace(const Solid& plate, const SolidFace& face) {
    const Direction normal = Direction::along(face.axes.z);
    const Pose square = Pose::facing(normal, Direction::along(face.axes.x));
    Angle roll = pointsUpOrDown(plate.axis.vector()) ? quarterTurn : plate.roll;
    if (face.isLevel()) {
        roll = square.bearingOf(Direction::along(Rotation(plate.axis, normal)(axesOf(plate).x)));
    }
    return square.turned(Angle::degrees(90 * std::round(roll.inDegrees() / 90)));
}

} // namespace steradian
