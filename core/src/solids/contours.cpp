#include "solids/contours.h"

#include <steradian/stop.h>

#include <algorithm>

namespace steradian {

std::array<Contour, 4> greatCircleContours(const Vec3& normal, double radians, std::uint32_t body) {
    const std::array<ConicArc, 4> quarters = circleArcs({}, normal, 1);
    std::array<Contour, 4> contours{};
    std::transform(quarters.begin(), quarters.end(), contours.begin(), [&](const ConicArc& quarter) {
        return Contour{{quarter.from, quarter.to}, radians + epsilon, endless, body};
    });
    return contours;
}

Contours::Contours(const Viewpoint& viewpoint, Purpose purpose)
    : m_viewpoint(viewpoint), m_purpose(purpose), m_starts{0} {
    const SpaceData& space = viewpoint.space();
    for (std::uint32_t index = 0; index < space.bodies.size(); ++index) {
        throwIfStopped();
        if (const Source source = sourceOf(index); source.body.isEmpty) {
            // It has none.
        } else if (source.body.mesh != nullptr) {
            addOfMesh(source);
        } else {
            source.body.type == Body::Type::Sphere ? addOfSphere(source) : addOfDrum(source);
        }
        m_starts.push_back(m_contours.size());
    }
    for (const std::shared_ptr<const BodyCut>& cut : space.cuts) {
        throwIfStopped();
        addOfCut(*cut);
    }
}

Contours::Source Contours::sourceOf(std::uint32_t index) const {
    const Body& body = m_viewpoint.space().bodies[index];
    const LocalEye eye = m_viewpoint.eyeIn(index);
    return {body, index, eye, 3 * epsilon * (norm(eye.position) + body.reach) + body.anchorError + eye.shift};
}

void Contours::addOfMesh(Source source) {
    const Body& body = source.body;
    const MeshData& mesh = *body.mesh;
    m_sides.resize(mesh.triangles.size());
    double mostOffLevel = 0;
    for (std::size_t triangle = 0; triangle < m_sides.size(); ++triangle) {
        m_sides[triangle] = static_cast<std::int8_t>(source.eye.sideOf(body, triangle));
        if (m_sides[triangle] == 0) {
            mostOffLevel = std::max(mostOffLevel, std::abs(source.eye.heightOver(body, triangle)));
        }
    }
    // To take a triangle as level is to move the eye by its height over it. Past the tolerance, that was asked for.
    source.error += std::min(mostOffLevel, source.eye.tolerance);
    const bool isDrawing = m_purpose == Purpose::Drawing;
    if (body.isCuboid && !isDrawing && std::find(m_sides.begin(), m_sides.end(), 1) != m_sides.end()) {
        std::replace(m_sides.begin(), m_sides.end(), std::int8_t{-1}, std::int8_t{0});
    }
    const std::vector<std::uint32_t>& contacts = m_viewpoint.space().contactEdges[source.index];
    auto contact = contacts.begin();
    for (std::uint32_t index = 0; index < mesh.edgeCount(); ++index) {
        // With faces on both sides of it, as the eye sees it, the surface goes on across an edge. That holds
        // however many they are, and whichever way they face.
        int most = 0;
        int least = 0;
        for (const std::uint32_t use : mesh.usesOf(index)) {
            const int side = use % 2 == 0 ? m_sides[use / 2] : -m_sides[use / 2];
            most = std::max(most, side);
            least = std::min(least, side);
        }
        const bool isContact = contact != contacts.end() && *contact == index;
        contact += isContact ? 1 : 0;
        const MeshEdge& edge = mesh.edges[index];
        if (most + least != 0 || (isDrawing ? edge.isCrease : isContact && most != 0)) {
            // A triangle that faces the eye runs clockwise from outside the sphere.
            add(source, {body.point(edge.from), body.point(edge.to)}, 0, -(most + least));
        }
    }
}

void Contours::addOfSphere(const Source& source) {
    const double radius = source.body.radii[0];
    const Vec3 centre = source.body.axes.toWorld(-source.eye.position);
    const double distance = norm(source.eye.position);
    if (distance > radius + source.eye.levelWithin) {
        const double cosine = std::sqrt((distance - radius) * (distance + radius)) / distance;
        for (const ConicArc& arc : circleArcs(cosine * cosine * centre, centre, cosine * radius)) {
            m_contours.push_back({arc, source.error, source.eye.tolerance, source.index});
        }
    } else if (distance >= radius - source.eye.levelWithin && distance > 0) {
        addGreatCircle(source, source.eye.position, source.error / radius);
    }
}

void Contours::addOfDrum(const Source& source) {
    const Body& body = source.body;
    for (const double radius : body.rims()) {
        for (const double level : body.ends()) {
            for (const ConicArc& arc : ellipseArcs({0, 0, level}, {radius, 0, 0}, {0, radius, 0})) {
                add(source, arc);
            }
        }
    }
    const Vec3 across{source.eye.position.x, source.eye.position.y, 0};
    const double distance = norm(across);
    for (const double radius : body.walls()) {
        if (distance > radius + source.eye.levelWithin) {
            const double share = radius / distance;
            const Vec3 aside =
                share * std::sqrt((distance - radius) * (distance + radius)) / distance * cross({0, 0, 1}, across);
            for (const Vec3& middle : {share * share * across + aside, share * share * across - aside}) {
                add(source, {middle - Vec3{0, 0, body.halfSize.z}, middle + Vec3{0, 0, body.halfSize.z}});
            }
        } else if (std::abs(distance - radius) <= source.eye.levelWithin && distance > 0) {
            addGreatCircle(source, across, source.error / radius);
        }
    }
}

void Contours::addOfCut(const BodyCut& cut) {
    std::array sources{sourceOf(cut.bodies[0]), sourceOf(cut.bodies[1])};
    const std::array eyes{sources[0].eye, sources[1].eye};
    for (Source& source : sources) {
        source.error += eyes[0].shift + eyes[1].shift;
        source.eye.tolerance = eyes[0].tolerance + eyes[1].tolerance;
        // A curve that passes so near is level with the eye on both bodies, and parts nothing that is seen.
        source.eye.levelWithin = std::min(eyes[0].tolerance, eyes[1].tolerance);
    }
    const auto sourceIn = [&](std::uint32_t body) -> const Source& {
        return sources[body == cut.bodies[0] ? 0 : 1];
    };
    for (const CutArc& arc : cut.arcs) {
        const Source& source = sourceIn(arc.body);
        // A scrap that was kept at a facet's corner has no direction from an eye on that corner.
        const Vec3& eye = source.eye.position;
        if (std::max(norm(arc.arc.from - eye), norm(arc.arc.to - eye)) > 8 * source.eye.tolerance) {
            add(source, arc.arc, (arc.error + source.error) / arc.sine - source.error);
        }
    }
    for (const auto& [wall, body] : cut.wallCuts) {
        const Source& source = sourceIn(body);
        wall.follow(source.eye.position, m_purpose == Purpose::Drawing ? 1e-4 : 2e-8,
                    [&](const ConicArc& arc, double error) { add(source, arc, error); });
    }
}

void Contours::add(const Source& source, const ConicArc& localArc, double ownError, int layerSide) {
    const ConicArc arc =
        mapped(localArc, [&](const Vec3& point) { return source.body.axes.toWorld(point - source.eye.position); });
    const double error = source.error + ownError;
    const double tolerance = source.eye.tolerance;
    const double level = source.eye.levelWithin;
    const auto addSegment = [&](const Vec3& from, const Vec3& to, double hiddenBy) {
        // One that is in line with the eye has no length there.
        const Vec3 normal = cross(from, to - from);
        if (dot(normal, normal) > level * level * dot(to - from, to - from)) {
            m_contours.push_back({{from, to}, error, hiddenBy, source.index, layerSide});
        }
    };
    if (arc.isStraight()) {
        addSegment(arc.from, arc.to, tolerance + error);
        return;
    }
    const Vec3 normal = cross(arc.control - arc.from, arc.to - arc.from);
    if (m_purpose == Purpose::Drawing || std::abs(dot(normal, arc.from)) > level * norm(normal)) {
        m_contours.push_back({arc, error, tolerance + error, source.index});
        return;
    }
    // Seen edge-on it is straight, and it may go through the eye. Its plane has all its directions.
    const double size = norm(arc.to - arc.from);
    if (norm(arc.from) < 2 * size && norm(normal) > 0.1 * size * size) {
        addGreatCircle(source, source.body.axes.toLocal(normal), error / size);
        return;
    }
    addSegment(arc.from, arc.control, endless);
    addSegment(arc.control, arc.to, endless);
    addSegment(arc.from, arc.to, endless);
}

void Contours::addGreatCircle(const Source& source, const Vec3& localNormal, double radians) {
    if (m_purpose == Purpose::Values) {
        const std::array<Contour, 4> circle =
            greatCircleContours(source.body.axes.toWorld(localNormal), radians, source.index);
        m_contours.insert(m_contours.end(), circle.begin(), circle.end());
    }
}

} // namespace steradian
