#include <steradian/outlines.h>

#include "lon_lat/lon_lat_area.h"

#include <algorithm>

namespace steradian {
namespace {

double tangentOf(Angle angle) {
    const auto [sin, cos] = sinCos(angle);
    return sin / cos;
}

} // namespace

int windingsOf(std::span<const LonLat> vertices) {
    return LonLatArea(vertices).windings;
}

double lonLatSolidAngle(std::span<const LonLat> vertices, Side side) {
    const LonLatArea area(vertices);
    return isLeft(side, area.left() <= area.right()) ? area.left() : area.right();
}

Raggedness raggednessOf(std::span<const Direction> points) {
    const auto count = static_cast<double>(points.size());
    const double sharpTurn = sinCos(Angle::degrees(100)).cos;
    const auto at = [&](std::size_t index) { return points[index % points.size()].vector(); };
    Vec3 mean{};
    for (const Direction& point : points) {
        mean = mean + point.vector() / count;
    }
    double variance = 0;
    double reversals = 0;
    std::vector<double> steps;
    for (std::size_t index = 0; index < points.size(); ++index) {
        const Vec3 step = at(index + 1) - at(index);
        const Vec3 next = at(index + 2) - at(index + 1);
        variance += dot(at(index) - mean, at(index) - mean) / count;
        reversals += dot(step, next) < sharpTurn * norm(step) * norm(next) ? 1 : 0;
        steps.push_back(norm(step));
    }
    if (variance == 0) {
        return {};
    }
    const auto median = steps.begin() + std::ssize(steps) / 2;
    std::nth_element(steps.begin(), median, steps.end());
    return {reversals / count, *median / std::sqrt(variance)};
}

std::array<Direction, 4> rectangleCorners(const Pose& centre, Angle halfLength, Angle halfWidth) {
    // Great circles are straight in the plane that touches the sphere at the centre.
    const Vec3& middle = centre.position().vector();
    const Vec3 ahead = tangentOf(halfLength) * centre.forward();
    const Vec3 left = tangentOf(halfWidth) * centre.left();
    return {Direction::along(middle + ahead + left), Direction::along(middle - ahead + left),
            Direction::along(middle - ahead - left), Direction::along(middle + ahead - left)};
}

std::vector<Direction> wedgeCorners(const Pose& centre, Angle sweep, Angle radius) {
    // In that plane, a chord over 60° or less keeps cos 30° of its ends' distance, so it clears the circle.
    const int chords = 1 + static_cast<int>(sweep.inDegrees() / 60);
    const Angle reach = Angle::radians(std::atan(1.25 * tangentOf(radius)));
    std::vector<Direction> corners{centre.position()};
    for (int index = 0; index <= chords; ++index) {
        corners.push_back(centre.turned(index * sweep / chords).ahead(reach));
    }
    return corners;
}

} // namespace steradian
