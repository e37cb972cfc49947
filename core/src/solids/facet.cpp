#include "solids/facet.h"

#include "solids/conics.h"

namespace steradian {
namespace {

/// Sutherland and Hodgman's step.
std::vector<Vec3> clippedTo(const std::vector<Vec3>& polygon, const HalfSpace& side) {
    std::vector<Vec3> inside;
    for (std::size_t corner = 0; corner < polygon.size(); ++corner) {
        const Vec3& next = polygon[(corner + 1) % polygon.size()];
        const double here = side.heightOf(polygon[corner]);
        const double there = side.heightOf(next);
        if (here >= 0) {
            inside.push_back(polygon[corner]);
        }
        if (here * there < 0) {
            inside.push_back(ConicArc{polygon[corner], next}.at(here / (here - there)));
        }
    }
    return inside;
}

/// A vector along the polygon's normal, whose length is the area.
Vec3 areaVectorOf(std::span<const Vec3> polygon) {
    Vec3 sum{};
    for (std::size_t corner = 2; corner < polygon.size(); ++corner) {
        sum = sum + cross(polygon[corner - 1] - polygon[0], polygon[corner] - polygon[0]);
    }
    return sum / 2;
}

double distanceToSegment(const Vec3& point, const Vec3& from, const Vec3& to) {
    const Vec3 along = to - from;
    return norm(point - from - std::clamp(dot(point - from, along) / dot(along, along), 0.0, 1.0) * along);
}

} // namespace

double Facet::distanceTo(const Vec3& point) const {
    bool isOverIt = true;
    double toEdge = endless;
    for (std::size_t corner = 0; corner < count; ++corner) {
        isOverIt = isOverIt && dot(cross(normal, after(corner) - points[corner]), point - points[corner]) >= 0;
        toEdge = std::min(toEdge, distanceToSegment(point, points[corner], after(corner)));
    }
    return isOverIt ? std::abs(heightOf(point)) : toEdge;
}

bool Facet::holdsInItsPlane(const Facet& other, double gap) const {
    const double doubleArea = std::max(norm(cross(points[1] - points[0], points[2] - points[0])), leastDivisor);
    return std::all_of(other.corners().begin(), other.corners().end(), [&](const Vec3& point) {
        // Each corner's error counts by the size of its barycentric weight at that point.
        double weights = 0;
        for (std::size_t corner = 0; corner < 3; ++corner) {
            weights += std::abs(dot(normal, cross(points[corner] - point, points[(corner + 1) % 3] - point)));
        }
        return std::abs(heightOf(point)) <= gap / 2 * (1 + weights / doubleArea);
    });
}

bool lieOnEachOther(const Facet& one, const Facet& other, double gap) {
    const bool oneIsWider = one.width() > other.width();
    const Facet& base = oneIsWider ? one : other;
    const std::span<const Vec3> corners = (oneIsWider ? other : one).corners();
    std::vector<Vec3> overlap(corners.begin(), corners.end());
    for (std::size_t corner = 0; corner < base.count; ++corner) {
        const Vec3 inwards = cross(base.normal, base.after(corner) - base.points[corner]);
        overlap = clippedTo(overlap, {inwards, dot(inwards, base.points[corner])});
    }
    double perimeter = 0;
    for (std::size_t corner = 0; corner < overlap.size(); ++corner) {
        if (std::abs(base.heightOf(overlap[corner])) > gap) {
            return false;
        }
        perimeter += norm(overlap[(corner + 1) % overlap.size()] - overlap[corner]);
    }
    // A facet may be as narrow as a strip itself.
    const double area = std::abs(dot(areaVectorOf(overlap), base.normal));
    return area > std::min(gap * perimeter, norm(areaVectorOf(corners)) / 4);
}

} // namespace steradian
