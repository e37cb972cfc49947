#include "figure/camera.h"

#include <algorithm>

namespace steradian::app {
namespace {

/// The sphere's radius at zoom 1, as a share of the view's shorter side. The rest is for the axes' labels.
constexpr double radiusShare = 0.425;
constexpr double closeUpZoom = 4;
/// How far round the back a pointer goes for each sphere radius that it is outside the outline.
constexpr double radiansPastHorizon = 2;

double distanceFromZero(QPointF point) {
    return std::hypot(point.x(), point.y());
}

Vec3 eastAt(const Coordinates& coordinates) {
    const SinCos longitude = sinCos(lonLatOf(coordinates).lon);
    return {-longitude.sin, longitude.cos, 0};
}

/// Keeps the sphere in view, and brings it back to the middle as the view zooms out.
Viewpoint keptInView(Viewpoint viewpoint) {
    const double allowed = std::clamp(1.5 * (1 - 1 / viewpoint.zoom), 0.0, 1.0);
    if (const double distance = distanceFromZero(viewpoint.centre); distance > allowed) {
        viewpoint.centre *= allowed / distance;
    }
    return viewpoint;
}

} // namespace

Camera::Camera(const Viewpoint& viewpoint, QSizeF size)
    : m_viewpoint(viewpoint), m_size(size.expandedTo({1, 1})),
      m_radius(viewpoint.zoom * radiusShare * std::min(m_size.width(), m_size.height())),
      m_origin(viewport().center() + m_radius * QPointF(-viewpoint.centre.x(), viewpoint.centre.y())),
      m_towardsViewer(directionOf(viewpoint.lookFrom).vector()), m_right(eastAt(viewpoint.lookFrom)),
      m_up(cross(m_towardsViewer, m_right)) {}

QPointF Camera::toScreen(const Vec3& point) const {
    return m_origin + m_radius * QPointF(dot(point, m_right), -dot(point, m_up));
}

Face Camera::faceOf(const Vec3& point) const {
    return dot(point, m_towardsViewer) >= horizonDepth ? Face::Near : Face::Far;
}

bool Camera::isOnSphere(QPointF pixel) const {
    return distanceFromZero(pixel - m_origin) <= m_radius;
}

Direction Camera::toSphere(QPointF pixel, Face face) const {
    const QPointF offset = (pixel - m_origin) / m_radius;
    const double distance = distanceFromZero(offset);
    const Vec3 across = offset.x() * m_right - offset.y() * m_up;
    const Vec3 outwards = face == Face::Near ? m_towardsViewer : -m_towardsViewer;
    if (distance <= 1) {
        return Direction::along(across + std::sqrt((1 - distance) * (1 + distance)) * outwards);
    }
    const double beyond = std::min(radiansPastHorizon * (distance - 1), pi / 2);
    return Direction::along(std::cos(beyond) / distance * across - std::sin(beyond) * outwards);
}

Cone Camera::visibleCone() const {
    const auto visibleNear = [&](QPointF pixel) {
        const QPointF offset = pixel - m_origin;
        return toSphere(m_origin + offset / std::max(1.0, distanceFromZero(offset) / m_radius));
    };
    const QRectF view = viewport();
    Cone cone{visibleNear(view.center()), Angle()};
    for (const QPointF corner : {view.topLeft(), view.topRight(), view.bottomLeft(), view.bottomRight()}) {
        cone.halfAngle = std::max(cone.halfAngle, angleBetween(cone.axis, visibleNear(corner)));
    }
    return cone;
}

VisibleArea Camera::visibleArea(AngleUnit unit) const {
    return {visibleCone().axis, quarterTurn / std::max(1.0, m_viewpoint.zoom), unit};
}

bool Camera::isCloseUp() const {
    return m_viewpoint.zoom > closeUpZoom;
}

Viewpoint Camera::orbitedBy(QPointF drag) const {
    const LonLat from = lonLatOf(m_viewpoint.lookFrom);
    Viewpoint viewpoint = m_viewpoint;
    viewpoint.lookFrom = LonLat{wrapped(from.lon - pixels(drag.x())),
                                std::clamp(from.lat + pixels(drag.y()), -quarterTurn, quarterTurn)};
    return viewpoint;
}

Viewpoint Camera::slidBy(QPointF drag) const {
    Viewpoint viewpoint = m_viewpoint;
    viewpoint.centre += QPointF(-drag.x(), drag.y()) / m_radius;
    return keptInView(viewpoint);
}

Viewpoint Camera::zoomedAt(QPointF pixel, double factor) const {
    Viewpoint viewpoint = m_viewpoint;
    viewpoint.zoom = std::clamp(viewpoint.zoom * factor, Viewpoint::leastZoom, Viewpoint::greatestZoom);
    const QPointF offset = (pixel - viewport().center()) / m_radius * (1 - m_viewpoint.zoom / viewpoint.zoom);
    viewpoint.centre += QPointF(offset.x(), -offset.y());
    return keptInView(viewpoint);
}

} // namespace steradian::app
