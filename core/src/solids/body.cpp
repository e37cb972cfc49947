#include "solids/body.h"

#include <steradian/pose.h>

namespace steradian {
namespace {

TriangleMesh meshOfQuads(std::vector<Vec3> vertices, const std::vector<std::array<std::uint32_t, 4>>& quads) {
    FaceList faces;
    for (const auto& quad : quads) {
        faces.add(quad);
    }
    return {std::move(vertices), std::move(faces)};
}

const MeshData& unitSquare() {
    static const TriangleMesh square =
        meshOfQuads({{-1, -1, 0}, {1, -1, 0}, {1, 1, 0}, {-1, 1, 0}}, {{0, 1, 2, 3}});
    return square.data();
}

const MeshData& unitCube() {
    static const TriangleMesh cube = meshOfQuads(
        {{-1, -1, -1}, {1, -1, -1}, {-1, 1, -1}, {1, 1, -1}, {-1, -1, 1}, {1, -1, 1}, {-1, 1, 1}, {1, 1, 1}},
        {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}});
    return cube.data();
}

void requireSizes(std::initializer_list<double> sizes) {
    for (const double size : sizes) {
        if (std::isnan(size) || size < 0 || size > greatestLength) {
            throw std::invalid_argument("a size is negative or too large, or an inner radius is the larger one");
        }
    }
}

void takeForm(Body& body, const Ball& ball) {
    requireSizes({ball.radius});
    body.radii = {ball.radius, 0};
    body.halfSize = {ball.radius, ball.radius, ball.radius};
    body.isEmpty = ball.radius == 0;
}

void takeForm(Body& body, const Cylinder& cylinder) {
    requireSizes({cylinder.radius, cylinder.length, cylinder.innerRadius, cylinder.radius - cylinder.innerRadius});
    body.type = Body::Type::Drum;
    body.radii = {cylinder.radius, cylinder.innerRadius};
    body.halfSize = {cylinder.radius, cylinder.radius, cylinder.length / 2};
    body.levels = {-body.halfSize.z, body.halfSize.z};
    body.isEmpty = cylinder.radius == 0 || (cylinder.length == 0 && cylinder.innerRadius == cylinder.radius);
}

void takeForm(Body& body, const Disc& disc) {
    takeForm(body, Cylinder{disc.radius, 0, disc.innerRadius});
}

void takeForm(Body& body, const Cuboid& cuboid) {
    const auto [x, y, z] = cuboid.size;
    requireSizes({x, y, z});
    body.type = Body::Type::Block;
    body.isCuboid = z > 0;
    body.mesh = body.isCuboid ? &unitCube() : &unitSquare();
    body.halfSize = body.stretch = cuboid.size / 2;
    body.isEmpty = x * y + y * z + z * x == 0;
}

void takeForm(Body& body, const Rectangle& rectangle) {
    takeForm(body, Cuboid{{rectangle.sizeX, rectangle.sizeY, 0}});
}

void takeForm(Body& body, const ScaledMesh& scaled) {
    requireSizes({scaled.scale});
    body.type = Body::Type::Mesh;
    body.mesh = &scaled.mesh.data();
    body.stretch = {scaled.scale, scaled.scale, scaled.scale};
    body.isEmpty = scaled.scale == 0 || body.mesh->triangles.empty();
    const Vec3 shift = body.axes.toWorld(scaled.scale * body.mesh->origin);
    const bool isExact = shift == Vec3{} || (shift == body.mesh->origin && body.anchor == Vec3{});
    body.anchorError = isExact ? 0 : 4 * epsilon * (norm(shift) + norm(body.anchor));
    body.tolerance = 32 * epsilon * norm(shift);
    body.anchor = body.anchor + shift;
}

double widthOf(const Ball& ball) {
    return 2 * ball.radius;
}
double widthOf(const Disc& disc) {
    return 2 * disc.radius;
}
double widthOf(const Rectangle& rectangle) {
    return std::max(rectangle.sizeX, rectangle.sizeY);
}
double widthOf(const Cuboid& cuboid) {
    return std::max({cuboid.size.x, cuboid.size.y, cuboid.size.z});
}
double widthOf(const Cylinder& cylinder) {
    return std::max(2 * cylinder.radius, cylinder.length);
}
double widthOf(const ScaledMesh& scaled) {
    const Box& bounds = scaled.mesh.data().bounds;
    const double unscaled = widthOf(Cuboid{bounds.high - bounds.low});
    const double least = unscaled > 0 && scaled.scale > 0 ? std::numeric_limits<double>::min() : 0;
    return std::max(least, std::min(1.0, scaled.scale) * unscaled);
}

} // namespace

bool isTooSmall(const SolidForm& form) {
    const double width = std::visit([](const auto& each) { return widthOf(each); }, form);
    return width > 0 && width < leastSize;
}

void requireWithinReach(const Vec3& point) {
    requireSizes({std::abs(point.x), std::abs(point.y), std::abs(point.z)});
}

Body::Body(const Solid& solid) : isOpaque(solid.isOpaque), anchor(solid.centre), axes(axesOf(solid)) {
    requireWithinReach(anchor);
    std::visit([this](const auto& form) { takeForm(*this, form); }, solid.form);
    if (isTooSmall(solid.form)) {
        throw std::invalid_argument("a solid is too small");
    }
    localBox = type == Type::Mesh ? Box{stretch.x * mesh->bounds.low, stretch.x * mesh->bounds.high}
                                  : Box{-halfSize, halfSize};
    const Box mirrored = localBox.joined({-localBox.high, -localBox.low});
    reach = type == Type::Sphere ? radii[0] : norm(mirrored.high);
    tolerance = std::max(tolerance, 32 * epsilon * (norm(anchor) + reach));
    worldBox =
        type == Type::Sphere
            ? Box::around(anchor, anchor, reach + 2 * tolerance)
            : boxAfter(localBox, [this](const Vec3& local) { return anchor + axes.toWorld(local); }, 2 * tolerance);
}

Axes axesOf(const Solid& solid) {
    const Pose pose = Pose::facingNorth(solid.axis).turned(solid.roll);
    return {pose.forward(), pose.left(), solid.axis.vector()};
}

SolidBounds boundsOfAll(std::span<const Solid> solids) {
    Box box = emptyBox();
    for (const Solid& solid : solids) {
        const Body body(solid);
        box = box.joined(
            boxAfter(body.localBox, [&](const Vec3& local) { return body.anchor + body.axes.toWorld(local); }, 0));
    }
    return {(box.low + box.high) / 2, (box.high - box.low) / 2, norm(box.high - box.low) / 2};
}

SolidBounds boundsOf(const Solid& solid) {
    const Body body(solid);
    const Vec3 halfSize = (body.localBox.high - body.localBox.low) / 2;
    const double roundRadius = body.type == Body::Type::Sphere ? halfSize.x : std::hypot(halfSize.x, halfSize.z);
    return {body.anchor + body.axes.toWorld((body.localBox.low + body.localBox.high) / 2), halfSize,
            body.mesh != nullptr ? norm(halfSize) : roundRadius};
}

} // namespace steradian
