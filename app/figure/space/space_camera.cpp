#include "figure/space/space_camera.h"

#include "text/round_numbers.h"

namespace steradian::app {

SpaceCamera::SpaceCamera(const SpaceViewpoint& viewpoint, QSizeF size)
    : m_viewpoint(viewpoint), m_size(size.expandedTo({1, 1})),
      m_distanceInReaches(viewpoint.isParallel ? parallelDistanceInReaches : distanceInReaches),
      m_focalLength(m_distanceInReaches * std::min(m_size.width(), m_size.height()) / 2) {
    const Camera globe({viewpoint.lookFrom}, size);
    m_axes = {globe.right(), globe.up(), -globe.towardsViewer()};
    m_eye = viewpoint.target + distance() * globe.towardsViewer();
}

std::optional<qsizetype> SpaceCamera::axisLookedAlong() const {
    const std::array ahead{m_axes.z.x, m_axes.z.y, m_axes.z.z};
    const auto* along = std::ranges::find_if(ahead, [](double part) { return std::abs(part) == 1; });
    return m_viewpoint.isParallel && along != ahead.end() ? std::optional(along - ahead.begin()) : std::nullopt;
}

std::optional<QPointF> SpaceCamera::pixelOf(const Vec3& world) const {
    constexpr double mostReachesAside = 38;
    const Vec3 view = toView(world);
    const double aside = (std::abs(view.x) + std::abs(view.y)) * m_distanceInReaches;
    return view.z > leastDepth() && aside < mostReachesAside * view.z ? std::optional(toScreen(view))
                                                                      : std::nullopt;
}

Vec3 SpaceCamera::lifted(const Vec3& view, double share) const {
    const double depthInPerspective = distanceInReaches * m_viewpoint.reach + std::abs(view.z - distance());
    return (1 -
            (m_viewpoint.isParallel && depthInPerspective < view.z ? share * depthInPerspective / view.z : share)) *
           view;
}

Direction SpaceCamera::rayThrough(QPointF pixel) const {
    const QPointF offset = pixel - viewport().center();
    return Direction::along(m_axes.toWorld({offset.x(), -offset.y(), m_focalLength}));
}

Vec3 SpaceCamera::pointAt(QPointF pixel, const Vec3& beside) const {
    const Vec3 ray = rayThrough(pixel).vector();
    return m_eye + pixelSizeAt(beside) * m_focalLength / dot(ray, m_axes.z) * ray;
}

double SpaceCamera::heightOver(std::size_t side, const Vec3& view) const {
    constexpr double marginPixels = 8;
    if (side == 0) {
        return view.z - leastDepth();
    }
    const double half = (side < 3 ? m_size.width() : m_size.height()) / 2 + marginPixels;
    return half * view.z + (side % 2 == 0 ? 1 : -1) * m_focalLength * (side < 3 ? view.x : view.y);
}

bool SpaceCamera::holds(const Vec3& view) const {
    return view.z >= leastDepth() && std::abs(view.x) * m_focalLength <= m_size.width() / 2 * view.z &&
           std::abs(view.y) * m_focalLength <= m_size.height() / 2 * view.z;
}

namespace {

/// From the end that is nearer to the plane: the other may be too far away to have the digits.
Vec3 crossingOfSide(const Vec3& from, double atFrom, const Vec3& to, double atTo) {
    return std::abs(atFrom) < std::abs(atTo) ? from + atFrom / (atFrom - atTo) * (to - from)
                                             : to + atTo / (atTo - atFrom) * (from - to);
}

} // namespace

std::vector<Vec3> SpaceCamera::clipped(std::vector<Vec3> polygon) const {
    for (std::size_t side = 0; side < sideCount; ++side) {
        const std::vector<Vec3> before = std::exchange(polygon, {});
        for (std::size_t corner = 0; corner < before.size(); ++corner) {
            const Vec3& next = before[(corner + 1) % before.size()];
            const double here = heightOver(side, before[corner]);
            if (here >= 0) {
                polygon.push_back(before[corner]);
            }
            if (const double there = heightOver(side, next); (here >= 0) != (there >= 0)) {
                polygon.push_back(crossingOfSide(before[corner], here, next, there));
            }
        }
    }
    std::erase_if(polygon, [this](const Vec3& corner) { return corner.z < leastDepth() / 2; });
    return polygon;
}

bool SpaceCamera::clip(Vec3& from, Vec3& to) const {
    for (std::size_t side = 0; side < sideCount; ++side) {
        const double atFrom = heightOver(side, from);
        const double atTo = heightOver(side, to);
        if (atFrom < 0 && atTo < 0) {
            return false;
        }
        if (atFrom < 0 || atTo < 0) {
            Vec3& outside = atFrom < 0 ? from : to;
            outside = crossingOfSide(from, atFrom, to, atTo);
        }
    }
    return std::min(from.z, to.z) > leastDepth() / 2;
}

Camera SpaceCamera::globeAt(const Vec3& centre, double radius) const {
    const Direction towardsEye = Direction::of(m_eye - centre).value_or(Direction(m_viewpoint.lookFrom));
    // Next to a pole, the way to the eye says little about which way is up on the screen.
    const bool isSteep = magnitude(m_viewpoint.lookFrom.lat) > Angle::degrees(50);
    const double side = radius / Camera({}, {1, 1}).radius();
    return {{isSteep ? m_viewpoint.lookFrom : towardsEye.lonLat()}, {side, side}};
}

double SpaceCamera::gridStep() const {
    return roundStepFrom(m_viewpoint.reach / 6);
}

SpaceViewpoint SpaceCamera::orbitedBy(QPointF drag) const {
    constexpr double degreesAPixel = 0.35;
    SpaceViewpoint viewpoint = m_viewpoint;
    viewpoint.lookFrom = {
        wrapped(viewpoint.lookFrom.lon - Angle::degrees(degreesAPixel * drag.x())),
        std::clamp(viewpoint.lookFrom.lat + Angle::degrees(degreesAPixel * drag.y()), -quarterTurn, quarterTurn)};
    viewpoint.isParallel = viewpoint.isParallel && !axisLookedAlong();
    viewpoint.chosen = std::max(viewpoint.chosen, SpaceViewpoint::Chosen::Direction);
    return viewpoint;
}

SpaceViewpoint SpaceCamera::slidBy(QPointF drag) const {
    SpaceViewpoint viewpoint = m_viewpoint;
    viewpoint.target = viewpoint.target + pixelSizeAt(viewpoint.target) * m_axes.toWorld({-drag.x(), drag.y(), 0});
    viewpoint.chosen = SpaceViewpoint::Chosen::All;
    return viewpoint;
}

SpaceViewpoint SpaceCamera::zoomedAt(const Vec3& point, double factor) const {
    SpaceViewpoint viewpoint = m_viewpoint;
    viewpoint.reach = std::clamp(viewpoint.reach / factor,
                                 std::max(SpaceViewpoint::leastReach, 1e-11 * norm(point)), 1e4 * greatestLength);
    viewpoint.target = point + viewpoint.reach / m_viewpoint.reach * (viewpoint.target - point);
    viewpoint.chosen = SpaceViewpoint::Chosen::All;
    return viewpoint;
}

} // namespace steradian::app
