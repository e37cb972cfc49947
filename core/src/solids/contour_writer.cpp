#include "solids/contour_writer.h"

#include <algorithm>

namespace steradian {

std::array<Contour, 4> greatCircleContours(const Vec3& normal, double radians, std::uint32_t solid) {
    const std::array<ConicArc, 4> quarters = circleArcs({}, normal, 1);
    std::array<Contour, 4> contours{};
    std::transform(quarters.begin(), quarters.end(), contours.begin(), [&](const ConicArc& quarter) {
        return Contour{{quarter.from, quarter.to}, radians + epsilon, endless, solid};
    });
    return contours;
}

void ContourWriter::add(const ConicArc& localArc, double ownError, int layerSide) {
    const ConicArc arc =
        mapped(localArc, [&](const Vec3& point) { return m_placed.axes.toWorld(point - m_eye.position); });
    const double error = m_error + ownError;
    const double level = m_eye.levelWithin;
    layerSide = m_hasHoles ? 0 : layerSide;
    const auto addSegment = [&](const Vec3& from, const Vec3& to, double tolerance) {
        // One that is in line with the eye has no length there.
        const Vec3 normal = cross(from, to - from);
        if (dot(normal, normal) > level * level * dot(to - from, to - from)) {
            m_list.contours.push_back({{from, to}, error, tolerance, m_solid, layerSide});
        }
    };
    if (arc.isStraight()) {
        addSegment(arc.from, arc.to, m_eye.tolerance + error);
        return;
    }
    const Vec3 normal = cross(arc.control - arc.from, arc.to - arc.from);
    if (isDrawing() || std::abs(dot(normal, arc.from)) > level * norm(normal)) {
        m_list.contours.push_back({arc, error, m_eye.tolerance + error, m_solid, layerSide});
        return;
    }
    // Seen edge-on it is straight. If it is near, it may go through the eye, and its plane has all its directions.
    // That plane is well known only if the arc is well bent: a quarter of a circle has a bend of 0.5.
    constexpr double leastBend = 0.1;
    const double size = norm(arc.to - arc.from);
    if (norm(arc.from) < 2 * size && norm(normal) > leastBend * size * size) {
        addGreatCircle(m_placed.axes.toLocal(normal), size * m_error / error);
        return;
    }
    addSegment(arc.from, arc.control, endless);
    addSegment(arc.control, arc.to, endless);
    addSegment(arc.from, arc.to, endless);
}

void ContourWriter::addCircleFacingEye(const Vec3& centre, double radius) {
    const Vec3 inWorld = m_placed.axes.toWorld(centre);
    for (const ConicArc& arc : circleArcs(inWorld, inWorld, radius)) {
        m_list.contours.push_back({arc, m_error, m_eye.tolerance, m_solid, 1});
    }
}

void ContourWriter::addGreatCircle(const Vec3& normal, double size) {
    if (!isDrawing()) {
        const std::array<Contour, 4> circle =
            greatCircleContours(m_placed.axes.toWorld(normal), m_error / size, m_solid);
        m_list.contours.insert(m_list.contours.end(), circle.begin(), circle.end());
    }
}

} // namespace steradian
