#include "figure/space/hidden_lines.h"

#include "figure/space/drawn_form.h"
#include "figure/theme.h"

#include <steradian/openings.h>
#include <steradian/stop.h>

#include <QLineF>

#include <map>
#include <numeric>

namespace steradian::app {
namespace {

/// The outline of a finer mesh is more scribble than line, and its shading says enough.
constexpr std::size_t mostTrianglesOutlined = 30'000;
constexpr std::size_t mostTrianglesInAll = 400'000;
constexpr std::size_t mostEdgesDrawn = 40'000;

std::size_t trianglesOf(const Solid& solid) {
    return drawnFormOf(solid).meshTriangles;
}

void extendLines(std::vector<QPolygonF>& lines, QPointF from, QPointF to) {
    if (lines.empty() || (lines.back().last() - from).manhattanLength() > 0.01) {
        lines.push_back({{from}});
    }
    lines.back().append(to);
}

} // namespace

bool SolidsInView::isDrawnOpaque(std::size_t solid) const {
    if (m_measured.isInSource(solid)) {
        return !isVolumeOfSource(m_measured, solid) &&
               (m_map != nullptr || m_measured.space().solids()[solid].isOpaque);
    }
    return m_measured.space().solids()[solid].isOpaque;
}

std::optional<RayHit> SolidsInView::hitAlong(const Direction& ray, Clear clear) const {
    return m_measured.space().firstHit(m_camera.eye(), ray, [&](const RayHit& hit) {
        return m_measured.isShown(hit.solid) &&
               !m_cutAway.removes(hit.solid, m_camera.eye() + hit.distance * ray.vector(), hit.normal) &&
               (clear == Clear::Counts || isDrawnOpaque(hit.solid));
    });
}

std::optional<std::size_t> SolidsInView::openingWithRimAt(QPointF pixel) const {
    constexpr double reachPixels = 5;
    constexpr int rays = 6;
    const std::vector<Solid>& solids = m_measured.space().solids();
    std::map<std::size_t, int> hits;
    for (int ray = 0; ray < rays; ++ray) {
        const QPointF beside = pixel + QLineF::fromPolar(reachPixels, 360.0 * ray / rays).p2();
        if (const std::optional<RayHit> hit = hitAlong(m_camera.rayThrough(beside), Clear::Counts);
            hit && solids[hit->solid].isOpening) {
            ++hits[hit->solid];
        }
    }
    const auto rim = std::ranges::find_if(hits, [](const auto& opening) { return opening.second < rays; });
    return rim != hits.end() ? std::optional(rim->first) : std::nullopt;
}

std::optional<std::size_t> SolidsInView::solidAt(QPointF pixel) const {
    if (const std::optional<std::size_t> opening = openingWithRimAt(pixel)) {
        return opening;
    }
    const Direction ray = m_camera.rayThrough(pixel);
    const std::optional<RayHit> nearest = hitAlong(ray, Clear::Counts);
    if (!nearest) {
        return std::nullopt;
    }
    if (const std::vector<std::size_t> pierced = solidsPiercedBy(m_measured.space(), nearest->solid);
        !pierced.empty()) {
        const std::optional<RayHit> behind = hitAlong(ray, Clear::Ignored);
        return behind && !std::ranges::binary_search(pierced, behind->solid) ? behind->solid : nearest->solid;
    }
    if (m_map != nullptr && isVolumeOfSource(m_measured, nearest->solid)) {
        const std::optional<RayHit> opaque = hitAlong(ray, Clear::Ignored);
        const std::optional<double> slice = m_map->distanceToSlice(m_camera.eye(), ray);
        if (opaque && (!slice || opaque->distance < *slice)) {
            return opaque->solid;
        }
    }
    return nearest->solid;
}

bool SolidsInView::isHidden(const Vec3& point) const {
    const Direction ray = Direction::along(m_camera.axes().toWorld(point));
    if (const auto distance = m_map != nullptr ? m_map->distanceToSlice(m_camera.eye(), ray) : std::nullopt;
        distance && norm(point) - *distance > 2 * point.z / m_camera.focalLength()) {
        return true;
    }
    const std::optional<RayHit> hit = hitAlong(ray, Clear::Ignored);
    // A point that is less than half a pixel under a surface is on it.
    return hit &&
           (hit->distance - norm(point)) * dot(hit->normal, ray.vector()) > 0.5 * point.z / m_camera.focalLength();
}

void SolidsInView::trace(Parts& parts, Vec3 from, Vec3 to) const {
    constexpr double stepPixels = 7;
    if (!m_camera.clip(from, to)) {
        return;
    }
    const QLineF line(m_camera.toScreen(from), m_camera.toScreen(to));
    // In equal steps on the screen, which are not equal in space.
    const auto isHiddenAt = [&](double share) {
        const double nearShare = (1 - share) / from.z;
        return isHidden((nearShare * from + share / to.z * to) / (nearShare + share / to.z));
    };
    const int steps = 1 + static_cast<int>(line.length() / stepPixels);
    bool wasHidden = isHiddenAt(0.5 / steps);
    double start = 0;
    for (int step = 1; step < steps; ++step) {
        double low = (step - 0.5) / steps;
        double high = (step + 0.5) / steps;
        if (isHiddenAt(high) == wasHidden) {
            continue;
        }
        for (int halving = 0; halving < 4; ++halving) {
            const double middle = (low + high) / 2;
            (isHiddenAt(middle) == wasHidden ? low : high) = middle;
        }
        extendLines(wasHidden ? parts.hidden : parts.visible, line.pointAt(std::exchange(start, high)),
                    line.pointAt(high));
        wasHidden = !wasHidden;
    }
    extendLines(wasHidden ? parts.hidden : parts.visible, line.pointAt(start), line.p2());
}

bool SolidsInView::isSeamOfVolume(const SolidEdge& edge) const {
    const auto liesOnOther = [&](double share) {
        const Vec3 point = edge.arc.at(share);
        const std::optional<Direction> ray = Direction::of(point);
        return ray && m_measured.space().firstHit(m_camera.eye(), *ray, [&](const RayHit& hit) {
            return hit.solid != edge.solid && isVolumeOfSource(m_measured, hit.solid) &&
                   std::abs(hit.distance - norm(point)) < 1e-3 * hit.distance / m_camera.focalLength();
        });
    };
    return isVolumeOfSource(m_measured, edge.solid) && liesOnOther(0.25) && liesOnOther(0.75);
}

bool SolidsInView::isWhollyRemoved(std::size_t solid) const {
    const Solid& wall = m_measured.space().solids()[solid];
    if (!std::holds_alternative<ScaledMesh>(wall.form) || trianglesOf(wall) > CutAway::mostTrianglesOfWall) {
        return false;
    }
    const SurfaceMesh mesh = tessellated(wall, 1);
    return std::all_of(mesh.triangles.begin(), mesh.triangles.end(), [&](const TriangleMesh::Triangle& triangle) {
        const Vec3& corner = mesh.points[triangle[0]];
        const Vec3 normal = cross(mesh.points[triangle[1]] - corner, mesh.points[triangle[2]] - corner);
        const Vec3 point = mesh.origin + corner;
        return m_cutAway.removes(solid, point, std::copysign(1.0, dot(normal, m_camera.eye() - point)) * normal);
    });
}

void SolidsInView::traceEdge(Parts& parts, const SolidEdge& edge) const {
    const auto& [arc, solid] = edge;
    const Space& space = m_measured.space();
    // A hole that straddles the edge of a sheet takes some of that away. A box keeps it for its next face.
    const bool mayHaveGaps = isPierced(space, solid) && boundsOf(space.solids()[solid]).halfSize.z == 0;
    const double nearest = std::max(std::min(norm(arc.from), norm(arc.to)), m_camera.leastDepth());
    const double pixels = m_camera.focalLength() * norm(arc.to - arc.from) / nearest;
    const double ofCurve =
        arc.isStraight() ? 1 : std::clamp(std::max(1.6 * std::sqrt(pixels), pixels / 5), 2.0, 200.0);
    const int steps = static_cast<int>(mayHaveGaps ? std::clamp(pixels, ofCurve, 1000.0) : ofCurve);
    const auto pointAt = [&](double step) { return edge.arc.at(step / steps); };
    const auto isGap = [&](int step) {
        return mayHaveGaps &&
               isInHole(space, edge.solid, m_camera.eye() + pointAt(step + 0.5), space.solids()[edge.solid].axis);
    };
    for (int first = 0; first < steps; ++first) {
        if (isGap(first)) {
            continue;
        }
        const Vec3 from = pointAt(first);
        while (arc.isStraight() && first + 1 < steps && !isGap(first + 1)) {
            ++first;
        }
        trace(parts, m_camera.axes().toLocal(from), m_camera.axes().toLocal(pointAt(first + 1)));
    }
}

std::vector<SolidsInView::Parts> SolidsInView::edges() const {
    const std::vector<Solid>& solids = m_measured.space().solids();
    std::vector<Parts> parts(solids.size());
    const std::size_t triangles =
        std::transform_reduce(solids.begin(), solids.end(), std::size_t{0}, std::plus(), trianglesOf);
    const bool isAnyOutlined = std::any_of(solids.begin(), solids.end(), [](const Solid& solid) {
        return trianglesOf(solid) <= mostTrianglesOutlined;
    });
    std::vector<SolidEdge> edges = isAnyOutlined && triangles + 12 * solids.size() <= mostTrianglesInAll
                                       ? m_measured.space().edgesFrom(m_camera.eye())
                                       : std::vector<SolidEdge>();
    std::erase_if(edges, [&](const SolidEdge& edge) {
        return !m_measured.isShown(edge.solid) || trianglesOf(solids[edge.solid]) > mostTrianglesOutlined ||
               isSeamOfVolume(edge);
    });
    for (const SolidEdge& edge : std::span(edges).first(edges.size() <= mostEdgesDrawn ? edges.size() : 0)) {
        throwIfStopped();
        traceEdge(parts[edge.solid], edge);
    }
    // The edges of walls that are cut away would be a net before the room.
    for (std::size_t solid = 0; solid < parts.size(); ++solid) {
        if (m_cutAway.solids[solid] && isWhollyRemoved(solid)) {
            std::vector<QPolygonF>& hidden = parts[solid].hidden;
            const std::vector<QPolygonF> visible = std::exchange(parts[solid].visible, {});
            hidden.insert(hidden.end(), visible.begin(), visible.end());
        }
    }
    return parts;
}

bool SolidsInView::showsMapAt(std::size_t solid, const Observer& point) const {
    const double facing = dot(point.normal.vector(), m_camera.eye() - point.position);
    const bool isOtherSide =
        facing < 0 && m_measured.parts().sides()[solid] == SolidSide::Both && !isVolumeOfSource(m_measured, solid);
    return m_measured.isShown(solid) && !isOtherSide &&
           !m_cutAway.removes(solid, point.position, std::copysign(1.0, facing) * point.normal.vector());
}

std::vector<Line> SolidsInView::curvesOfMap() const {
    std::vector<Line> lines;
    for (const SourceMap::Curve& curve :
         m_map != nullptr ? std::span(m_map->curves) : std::span<const SourceMap::Curve>()) {
        throwIfStopped();
        Parts parts;
        for (std::size_t end = 1; end < curve.points.size(); ++end) {
            if (showsMapAt(curve.solid, curve.points[end])) {
                trace(parts, m_camera.toView(curve.points[end - 1].position),
                      m_camera.toView(curve.points[end].position));
            }
        }
        const Pen pen = curve.isContour ? Pen{contourColourAt(curve.level), theme().lineWeight}
                                        : Pen{colourOfLevel(curve.level), 7};
        for (const QPolygonF& points : parts.visible) {
            lines.push_back({points, pen, Face::Near, false});
        }
    }
    return lines;
}

} // namespace steradian::app
