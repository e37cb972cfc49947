#include "polygons/hull.h"

#include <limits>

namespace steradian {
namespace {

/// In the gnomonic projection, where great circles are straight.
struct FlatPoint {
    double x;
    double y;
};

struct FlatLine {
    double height;
    double slope;

    [[nodiscard]] double at(double x) const { return height + slope * x; }
};

/// The lines below and above the points that are closest together at x = 0: those of the least trapezium.
std::array<FlatLine, 2> supportingLines(std::span<const FlatPoint> points) {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    FlatLine below{infinity, 0};
    FlatLine above{-infinity, 0};
    for (const FlatPoint& left : points) {
        for (const FlatPoint& right : left.x < 0 ? points : points.first(0)) {
            if (right.x >= 0) {
                const double slope = std::clamp((right.y - left.y) / (right.x - left.x), -4.0, 4.0);
                const FlatLine line{left.y - slope * left.x, slope};
                below = line.height < below.height ? line : below;
                above = line.height > above.height ? line : above;
            }
        }
    }
    // Whatever rounding did to the slopes, this makes the lines true bounds.
    for (const FlatPoint& point : points) {
        below.height = std::min(below.height, point.y - below.slope * point.x);
        above.height = std::max(above.height, point.y - above.slope * point.x);
    }
    return {below, above};
}

Vec3 furthestFrom(const Vec3& start, std::span<const Vec3> points) {
    Vec3 furthest = start;
    double greatest = 0;
    for (const Vec3& point : points) {
        if (const double square = dot(point - start, point - start); square > greatest) {
            greatest = square;
            furthest = point;
        }
    }
    return furthest;
}

Vec3 unit(const Vec3& vector) {
    return 1 / norm(vector) * vector;
}

} // namespace

Hull Hull::around(std::span<const Vec3> points) {
    constexpr double leastCosine = 0.05;
    const Vec3 one = furthestFrom(points.front(), points);
    const Vec3 other = furthestFrom(one, points);
    const Vec3 normal = crossOfUnits(one, other);
    if (dot(normal, normal) == 0) {
        return {};
    }
    const Vec3 centre = unit(one + other);
    const Vec3 across = unit(normal - dot(normal, centre) * centre);
    const Vec3 along = cross(across, centre);

    std::array<FlatPoint, mostPoints> flat{};
    double left = 0;
    double right = 0;
    double padding = 0;
    for (std::size_t index = 0; index < points.size(); ++index) {
        const double depth = dot(points[index], centre);
        if (depth < leastCosine) {
            return {};
        }
        const double scale = 1 / depth;
        flat.at(index) = {scale * dot(points[index], along), scale * dot(points[index], across)};
        left = std::min(left, flat[index].x);
        right = std::max(right, flat[index].x);
        padding = std::max(padding, 4e-15 * scale * scale);
    }
    auto [below, above] = supportingLines(std::span(flat).first(points.size()));
    left -= padding;
    right += padding;
    below.height -= 9 * padding;
    above.height += 9 * padding;
    const auto corner = [&](double x, const FlatLine& line) {
        return unit(centre + x * along + line.at(x) * across);
    };
    return {{corner(left, below), corner(right, below), corner(right, above), corner(left, above)},
            {unit(across - below.slope * along - below.height * centre),
             unit(above.height * centre + above.slope * along - across), unit(along - left * centre),
             unit(right * centre - along)}};
}

} // namespace steradian
