#include <steradian/polygon.h>

#include "fan.h"

#include <algorithm>

namespace steradian {
namespace {

/// Whether the edge from `a` to `b` crosses the shortest arc from `from` to `to`, whose normal is given.
/// A vertex on the arc's plane counts for one side only, so its two edges never both count.
bool crosses(const Vec3& a, const Vec3& b, const Vec3& from, const Vec3& to, const Vec3& normal) {
    const double heightA = dot(normal, a - to);
    const double heightB = dot(normal, b - to);
    if ((heightA > 0) == (heightB > 0)) {
        return false;
    }
    const Vec3 onPlane = std::abs(heightB) * a + std::abs(heightA) * b;
    return dot(cross(from, onPlane), normal) > 0 && dot(cross(onPlane, to), normal) > 0;
}

} // namespace

double polygonSolidAngle(std::span<const Vec3> unitVertices) {
    return unitVertices.size() < 3 ? 0 : Fan(unitVertices).leftSolidAngle();
}

InvalidPolygon::InvalidPolygon(Fault fault, std::size_t vertex)
    : std::invalid_argument(fault == Fault::TooFewVertices ? "a polygon needs three different vertices"
                                                           : "opposite vertices have no shortest arc"),
      m_fault(fault), m_vertex(vertex) {}

Polygon::Polygon(std::span<const Direction> vertices, Side side) {
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        if (m_vertices.empty() || !coincide(m_vertices.back(), vertices[index])) {
            m_vertices.push_back(vertices[index]);
            m_givenIndices.push_back(index);
        }
    }
    while (m_vertices.size() > 1 && coincide(m_vertices.back(), m_vertices.front())) {
        m_vertices.pop_back();
        m_givenIndices.pop_back();
    }
    const std::size_t count = m_vertices.size();
    if (count < 3) {
        throw InvalidPolygon(InvalidPolygon::Fault::TooFewVertices, 0);
    }
    std::vector<Vec3> units(count);
    for (std::size_t index = 0; index < count; ++index) {
        const std::size_t next = (index + 1) % count;
        if (coincide(m_vertices[index], -m_vertices[next])) {
            throw InvalidPolygon(InvalidPolygon::Fault::OppositeNeighbours,
                                 (m_givenIndices[next] + vertices.size() - 1) % vertices.size());
        }
        units[index] = m_vertices[index].vector();
    }

    const Fan fan(units);
    // Equal halves go to the left, whichever way the rounding falls.
    m_insideIsLeft = side == Side::Smaller ? fan.leftSolidAngle() <= 2 * pi * (1 + 1e-14) : side == Side::Left;
    m_solidAngle = m_insideIsLeft ? fan.leftSolidAngle() : fan.rightSolidAngle();

    // A compact loop leaves all of its origin's horizon on one side, and short arcs are better conditioned.
    const Direction origin = Direction::along(fan.origin);
    m_reference = fan.isCompact ? Pose::facingNorth(origin).turned(Angle::radians(1)).ahead(quarterTurn) : -origin;
    m_referenceIsInside = (fan.sum < 0) == m_insideIsLeft;
}

double solidAngle(const Polygon& polygon) {
    return polygon.m_solidAngle;
}

Estimate estimateSolidAngle(const Polygon& polygon) {
    double perimeter = 0;
    double swing = 0;
    const Vec3* previous = &polygon.vertices().back().vector();
    for (const Direction& vertex : polygon.vertices()) {
        const double halfTangent = norm(vertex.vector() - *previous) / norm(vertex.vector() + *previous);
        perimeter += 2 * std::atan(halfTangent);
        swing += halfTangent > 10 ? resolution * halfTangent : 0;
        previous = &vertex.vector();
    }
    Estimate estimate = withPromisedError(solidAngle(polygon), perimeter);
    estimate.error += swing;
    return estimate;
}

bool contains(const Polygon& polygon, const Direction& direction) {
    const Vec3& from = polygon.m_reference.vector();
    const Vec3& to = direction.vector();
    const Vec3 normal = crossOfUnits(from, to);
    bool inside = polygon.m_referenceIsInside;
    const Vec3* previous = &polygon.m_vertices.back().vector();
    for (const Direction& vertex : polygon.m_vertices) {
        inside = inside != crosses(*previous, vertex.vector(), from, to, normal);
        previous = &vertex.vector();
    }
    return inside;
}

Boundary boundary(const Polygon& polygon) {
    std::vector<Direction> vertices = polygon.vertices();
    if (!polygon.insideIsLeft()) {
        std::reverse(vertices.begin(), vertices.end());
    }
    Boundary loops(1);
    loops[0].reserve(vertices.size());
    for (std::size_t index = 0; index < vertices.size(); ++index) {
        loops[0].push_back(Arc::between(vertices[index], vertices[(index + 1) % vertices.size()]));
    }
    return loops;
}

} // namespace steradian
