#include "figure/space/dimension_layout.h"

#include <QTransform>

#include <algorithm>

namespace steradian::app {
namespace {

bool runsAlong(const Vec3& unit, const Vec3& other) {
    return norm(cross(unit, other)) < 1e-9;
}

} // namespace

DimensionLayout::DimensionLayout(SpanEnd from, SpanEnd to, const SpaceCamera& camera)
    : m_ends{std::move(from), std::move(to)}, m_camera(camera), m_isSize(m_ends[0].solid == m_ends[1].solid) {
    const std::array radii{boundsOf(m_ends[0].solid).radius, boundsOf(m_ends[1].solid).radius};
    m_smaller = radii[0] == 0 || (radii[1] > 0 && radii[1] < radii[0]) ? 1 : 0;
    turnDiameter();
    m_span = spanBetween(m_ends[0], m_ends[1]);
    m_unit = radii.at(m_smaller) > 0 ? radii.at(m_smaller) : m_span.length.value;

    // It goes through the end that is a point, if there is one.
    const bool startsAtPoint = m_ends[0].part == SpanEnd::Part::Middle;
    const bool isFromEnd = !startsAtPoint && (m_ends[1].part == SpanEnd::Part::Middle || m_smaller == 1);
    m_start = isFromEnd ? m_span.to - m_span.length.value * m_span.direction : m_span.from;

    const Vec3 across = cross(m_span.direction, camera.axes().z);
    m_isEndOn = norm(across) < 0.03;
    m_outwards = m_isEndOn ? camera.axes().x : across / norm(across);
    // Names stand over solids, so lines go under them. A diameter goes round the end that is to the right.
    const Vec3 onScreen = camera.axes().toLocal(m_outwards);
    m_bestSide = (m_isDiameter ? onScreen.x + 0.3 * onScreen.y : 0.3 * onScreen.x - onScreen.y) < 0 ? -1 : 1;
    if (!isRoundAboutAxis(smaller())) {
        followBox(Vec3(m_outwards));
    }
}

/// Any diameter has the same length, so the one that joins the two sides of the outline is drawn.
void DimensionLayout::turnDiameter() {
    const Solid& solid = m_ends[0].solid;
    const bool isBall = std::holds_alternative<Ball>(solid.form);
    m_isDiameter = m_isSize && isRoundAboutAxis(solid) && m_ends[0].part == SpanEnd::Part::Face &&
                   m_ends[0].normal == -m_ends[1].normal && m_ends[0].normal.z == 0;
    if (m_isDiameter) {
        const Axes axes = axesOf(solid);
        const Vec3 across = cross(axes.z, m_camera.axes().z);
        const Vec3 way = isBall || norm(across) < 0.03 ? m_camera.axes().y : across;
        const Vec3 local = axes.toLocal(way);
        const Vec3 normal = isBall ? local : Vec3{local.x, local.y, 0};
        m_ends[1].normal = normal / norm(normal);
        m_ends[0].normal = -m_ends[1].normal;
    }
}

void DimensionLayout::followBox(const Vec3& side) {
    const Axes axes = axesOf(smaller());
    std::vector<Vec3> others{axes.x, axes.y, axes.z};
    if (std::erase_if(others, [this](const Vec3& axis) { return runsAlong(axis, m_span.direction); }) != 1) {
        return;
    }
    // Extension lines stay in the plane of a sheet, unless that is seen nearly edge on.
    const auto meritOf = [&](const Vec3& axis) {
        return std::abs(dot(axis, side)) * (reachAlong(smaller(), axis) > 1e-9 * m_unit ? 4 : 1);
    };
    const std::size_t best = meritOf(others[0]) >= meritOf(others[1]) ? 0 : 1;
    m_outwards = dot(others[best], side) < 0 ? -others[best] : others[best];
    // A size is drawn in the plane of the face that is in sight, past the edge of it that is on the outline.
    const Vec3 front = dot(others[1 - best], m_camera.axes().z) > 0 ? -others[1 - best] : others[1 - best];
    if (m_isSize) {
        m_start = m_start + reachAlong(smaller(), front) * front;
        m_bestSide = std::abs(dot(front, side)) > 0.01 ? std::copysign(1.0, dot(front, side)) : m_bestSide;
    }
}

double DimensionLayout::asideClearBy(double pixels) const {
    const double side = pixels < 0 ? -m_bestSide : m_bestSide;
    const Vec3 way = side * m_outwards;
    const Vec3 onScreen = m_camera.axes().toLocal(way);
    const double pixel = m_camera.pixelSizeAt(pointAt(0.5, 0)) / std::max(0.2, std::hypot(onScreen.x, onScreen.y));
    const double edge = std::max(0.0, dot(boundsOf(smaller()).middle - m_start, way) + reachAlong(smaller(), way));
    // The gap to a wall or to the ground is not taken round that.
    const bool isTooFar = !m_isSize && edge > 0.5 * m_camera.viewpoint().reach && edge > m_span.length.value;
    return m_unit > 0 ? side * ((isTooFar ? 0 : edge) + std::abs(pixels) * pixel) / m_unit : 0;
}

Vec3 DimensionLayout::footOf(std::size_t end, double aside) const {
    const SpanEnd& place = m_ends.at(end);
    const Vec3 point = end == 0 ? m_span.from : m_span.to;
    if (place.part == SpanEnd::Part::Middle || std::holds_alternative<Ball>(place.solid.form)) {
        return point;
    }
    const Axes axes = axesOf(place.solid);
    const Vec3 half = boundsOf(place.solid).halfSize;
    const Vec3 normal = axes.toLocal(m_span.direction);
    const Vec3 wanted = axes.toLocal(pointAt(static_cast<double>(end), aside) - point);
    const auto within = [](double offset, double size, double share) {
        return std::abs(share) < 1e-9 ? std::clamp(offset, -size, size) : 0;
    };
    Vec3 step{within(wanted.x, half.x, normal.x), within(wanted.y, half.y, normal.y),
              within(wanted.z, half.z, normal.z)};
    if (isRoundAboutAxis(place.solid)) {
        const double across = std::hypot(wanted.x, wanted.y);
        const double scale = runsAlong(normal, {0, 0, 1}) && across > 0 ? std::min(1.0, half.x / across) : 0;
        step = {scale * wanted.x, scale * wanted.y, step.z};
    }
    return point + axes.toWorld(step);
}

QPointF DimensionLayout::dragged(QPointF alongAndAside, QPointF drag) const {
    const auto pixelAt = [this](QPointF place) { return m_camera.pixelOf(pointAt(place.x(), place.y())); };
    const std::optional<QPointF> start = pixelAt(alongAndAside);
    // Newton's method, since perspective makes the two steps differ from place to place.
    QPointF place = alongAndAside;
    QPointF lastInSight = place;
    for (int round = 0; start && round < 5; ++round) {
        const double pixel = m_camera.pixelSizeAt(pointAt(place.x(), place.y()));
        const QPointF step(pixel / std::max(m_span.length.value, pixel), pixel / m_unit);
        const std::optional<QPointF> here = pixelAt(place);
        const std::optional<QPointF> aside = pixelAt(place + QPointF(0, step.y()));
        const std::optional<QPointF> along =
            m_camera.pixelOf(pointAt(place.x(), place.y()) + pixel * m_span.direction);
        if (!here || !aside || !along) {
            break;
        }
        const QPointF one = *along - *here;
        const QPointF other = *aside - *here;
        const QPointF steps =
            QTransform(one.x(), one.y(), other.x(), other.y(), 0, 0).inverted().map(*start + drag - *here);
        lastInSight = place;
        // A line shorter than a pixel has nowhere for its number to slide.
        place += QPointF(m_span.length.value > pixel ? steps.x() * step.x() : 0, steps.y() * step.y());
    }
    return lastInSight;
}

} // namespace steradian::app
