#include "sources/random_points.h"

#include <steradian/cylinder_faces.h>

namespace steradian {
namespace {

Vec3 roundTheAxis(double turns) {
    return {std::cos(2 * pi * turns), std::sin(2 * pi * turns), 0};
}

} // namespace

RandomPoints::RandomPoints(const SourceData& source) : m_source(source) {
    for (const std::uint32_t solid : source.rules.solids()) {
        if (source.kind == SourceKind::Volume) {
            addBoxRound(solid);
        } else {
            std::visit([&](const auto& form) { addSurface(solid, form); },
                       source.rules.space().solids()[solid].form);
        }
    }
}

void RandomPoints::add(std::uint32_t solid, double size, const Picker& pick, std::uint32_t face) {
    const SolidSide counted =
        m_source.kind == SourceKind::Surface ? m_source.rules.sides()[solid] : SolidSide::Front;
    for (const SolidSide side : {SolidSide::Front, SolidSide::Back}) {
        if (size > 0 && counts(counted, side)) {
            m_pieces.push_back({solid, face, m_source.rules.space().data().placed[solid].axes,
                                side == SolidSide::Front ? 1.0 : -1, pick});
            m_ends.push_back((m_ends.empty() ? 0 : m_ends.back()) + size);
        }
    }
}

void RandomPoints::addTriangle(std::uint32_t solid, const std::array<Vec3, 3>& corners, std::uint32_t face) {
    const Vec3 normal = cross(corners[1] - corners[0], corners[2] - corners[0]);
    add(
        solid, norm(normal) / 2,
        [=](double a, double b, double /*c*/) {
            return std::array{corners[0] + std::sqrt(a) * (corners[1] - corners[0] + b * (corners[2] - corners[1])),
                              normal};
        },
        face);
}

void RandomPoints::addPlate(std::uint32_t solid, const Vec3& middle, const Vec3& width, const Vec3& height) {
    add(solid, norm(cross(width, height)), [=](double a, double b, double /*c*/) {
        return std::array{middle + (a - 0.5) * width + (b - 0.5) * height, cross(width, height)};
    });
}

void RandomPoints::addRing(std::uint32_t solid, double inner, double outer, double level, double up) {
    add(solid, pi * (outer * outer - inner * inner), [=](double a, double b, double /*c*/) {
        return std::array{std::sqrt(std::lerp(inner * inner, outer * outer, a)) * roundTheAxis(b) +
                              Vec3{0, 0, level},
                          Vec3{0, 0, up}};
    });
}

void RandomPoints::addSurface(std::uint32_t solid, const Ball& ball) {
    add(solid, 4 * pi * ball.radius * ball.radius, [ball](double a, double b, double /*c*/) {
        const Vec3 normal = 2 * std::sqrt(a * (1 - a)) * roundTheAxis(b) + Vec3{0, 0, 2 * a - 1};
        return std::array{ball.radius * normal, normal};
    });
}

void RandomPoints::addSurface(std::uint32_t solid, const Disc& disc) {
    addRing(solid, disc.innerRadius, disc.radius, 0, 1);
}

void RandomPoints::addSurface(std::uint32_t solid, const Rectangle& rectangle) {
    addPlate(solid, {}, {rectangle.sizeX, 0, 0}, {0, rectangle.sizeY, 0});
}

void RandomPoints::addSurface(std::uint32_t solid, const Cuboid& cuboid) {
    const std::array edges{Vec3{cuboid.size.x, 0, 0}, Vec3{0, cuboid.size.y, 0}, Vec3{0, 0, cuboid.size.z}};
    for (std::size_t axis = 0; axis < edges.size(); ++axis) {
        for (const double side : {-1.0, 1.0}) {
            addPlate(solid, side / 2 * edges[axis], side * edges[(axis + 1) % 3], edges[(axis + 2) % 3]);
        }
    }
}

void RandomPoints::addSurface(std::uint32_t solid, const Cylinder& cylinder) {
    const Cylinder sizes = simplified(cylinder);
    const double top = sizes.length / 2;
    const auto addWall = [&](double radius, double middle, double length, double outwards) {
        add(solid, 2 * pi * radius * length, [=](double a, double b, double /*c*/) {
            return std::array{radius * roundTheAxis(b) + Vec3{0, 0, middle + (a - 0.5) * length},
                              outwards * roundTheAxis(b)};
        });
    };
    addRing(solid, std::max(sizes.innerRadius, sizes.wellRadius), sizes.radius, -top, -1);
    addWall(sizes.innerRadius, sizes.wellDepth / 2, sizes.length - sizes.wellDepth, -1);
    addRing(solid, sizes.innerRadius, sizes.radius, top, 1);
    addWall(sizes.radius, 0, sizes.length, 1);
    // Without a well, these two have no area.
    addRing(solid, sizes.innerRadius, sizes.wellRadius, sizes.wellDepth - top, -1);
    addWall(sizes.wellRadius, sizes.wellDepth / 2 - top, sizes.wellDepth, -1);
}

void RandomPoints::addSurface(std::uint32_t solid, const ScaledMesh& scaled) {
    const std::vector<std::uint32_t> faces = facesOfTriangles(scaled, m_source.rules.space().rounding());
    const auto corner = [&](std::uint32_t vertex) { return scaled.scale * scaled.mesh.vertices()[vertex]; };
    for (std::size_t triangle = 0; triangle < faces.size(); ++triangle) {
        const auto& [a, b, c] = scaled.mesh.triangles()[triangle];
        addTriangle(solid, {corner(a), corner(b), corner(c)}, faces[triangle]);
    }
}

/// The points that are not in the solid are thrown away later.
void RandomPoints::addBoxRound(std::uint32_t solid) {
    const Solid& own = m_source.rules.space().solids()[solid];
    const SolidBounds bounds = boundsOf(own);
    const Vec3 middle = axesOf(own).toLocal(bounds.middle - own.centre);
    const Vec3 size = 2 * bounds.halfSize;
    add(solid, m_source.rules.isLine(solid) ? size.z : size.x * size.y * size.z, [=](double a, double b, double c) {
        return std::array{middle + Vec3{(a - 0.5) * size.x, (b - 0.5) * size.y, (c - 0.5) * size.z}, Vec3{}};
    });
}

std::optional<std::pair<Observer, Coverage>> RandomPoints::pointAt(const std::array<double, 4>& uniform) const {
    if (m_pieces.empty()) {
        return std::nullopt;
    }
    const Piece& piece = m_pieces[static_cast<std::size_t>(
        std::upper_bound(m_ends.begin(), m_ends.end() - 1, uniform[3] * m_ends.back()) - m_ends.begin())];
    const auto [local, front] = piece.pick(uniform[0], uniform[1], uniform[2]);
    const Vec3 point = m_source.rules.space().solids()[piece.solid].centre + piece.axes.toWorld(local);
    if (m_source.kind == SourceKind::Surface) {
        const Direction normal = Direction::along(piece.side * piece.axes.toWorld(front));
        return std::pair(Observer{point, normal},
                         m_source.rules.coverAt(piece.solid, piece.face, point, normal.vector()).coverage);
    }
    const auto found = m_source.rules.coverInVolume(point);
    return found && found->first == piece.solid
               ? std::optional(std::pair(Observer{point, m_source.normal}, found->second.coverage))
               : std::nullopt;
}

} // namespace steradian
