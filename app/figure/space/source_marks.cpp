// The marks of SpaceMarks that only a scene with a source has.

#include "figure/space/space_marks.h"

#include "figure/space/colour_bar.h"
#include "figure/theme.h"

#include <QLineF>

#include <numeric>

namespace steradian::app {
namespace {

/// Among the labels that the user has moved.
const QString greatestKey = ".max";
const QString leastKey = ".min";

/// Points spread evenly over a mesh, with the normals of its front.
std::vector<Observer> pointsSpreadOver(const SurfaceMesh& mesh, int count) {
    constexpr std::size_t mostTried = 4000;
    const std::size_t stride = 1 + mesh.triangles.size() / mostTried;
    const auto twiceAreaOf = [&](std::size_t index) {
        const auto& [a, b, c] = mesh.triangles[index];
        return cross(mesh.points[b] - mesh.points[a], mesh.points[c] - mesh.points[a]);
    };
    std::vector<double> ends;
    for (std::size_t index = 0; index < mesh.triangles.size(); index += stride) {
        ends.push_back(norm(twiceAreaOf(index)));
    }
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector<Observer> points;
    for (int point = 0; !ends.empty() && point < count; ++point) {
        const auto found = std::lower_bound(ends.begin(), ends.end(), ends.back() * (point + 0.5) / count);
        const std::size_t index = stride * static_cast<std::size_t>(found - ends.begin());
        const auto& [a, b, c] = mesh.triangles[index];
        // Multiples of two irrational numbers spread the points that share a triangle.
        const double out = std::sqrt(0.15 + 0.7 * std::fmod(0.618 * point, 1));
        const double across = 0.15 + 0.7 * std::fmod(0.5 + 0.414 * point, 1);
        const auto mixed = [out, across](const Vec3& first, const Vec3& second, const Vec3& third) {
            return (1 - out) * first + out * ((1 - across) * second + across * third);
        };
        const Vec3 normal = mixed(mesh.normals[a], mesh.normals[b], mesh.normals[c]);
        if (const auto front = Direction::of(normal == Vec3{} ? twiceAreaOf(index) : normal)) {
            points.push_back({mesh.origin + mixed(mesh.points[a], mesh.points[b], mesh.points[c]), *front});
        }
    }
    return points;
}

} // namespace

bool SpaceMarks::hasSmallMap() const {
    constexpr double leastWidthPixels = 150;
    if (!m_frame.map || m_measured.source() == nullptr) {
        return false;
    }
    const Vec3& middle = m_measured.source()->size().centroid;
    const auto widthAlong = [&](const Vec3& way) {
        const auto [low, high] = spanOfSource(m_measured, middle, way);
        return high - low;
    };
    return std::max(widthAlong(m_camera.axes().x), widthAlong(m_camera.axes().y)) <
           leastWidthPixels * m_camera.pixelSizeAt(middle);
}

void SpaceMarks::addMap(const std::vector<Line>& curves) {
    if (m_frame.isTooLargeToMap) {
        const Glyph note{Glyph::Form::Caption, theme().ink, Text::tr("No map: the source has too many faces")};
        m_frame.drawing.sprites.push_back({{m_camera.viewport().center().x(), 15}, note});
    }
    if (!m_frame.map || !m_frame.map->hasValues() || !m_frame.drawing.solids) {
        return;
    }
    const SourceMap& map = *m_frame.map;
    std::vector<Line>& edges = m_frame.drawing.solids->edges;
    edges.insert(edges.begin(), curves.begin(), curves.end());
    if (m_snapshot.view.shows(Scenery::ColourScale)) {
        addColourBar(m_frame.drawing, map, m_snapshot);
    }
    if (const auto [least, greatest] = extremeTextsOf(map, m_measured);
        !map.scale.isConstant() && !least.isEmpty() && !hasSmallMap() && m_snapshot.view.shows(Scenery::Extremes)) {
        addExtreme(map.greatest, greatest, greatestKey);
        addExtreme(map.least, least, leastKey);
    }
}

/// Of the places that have the value, it takes the lowest on the screen that is in sight and clear of the probe.
void SpaceMarks::addExtreme(const SourceMap::Extreme& extreme, const QString& text, const QString& key) {
    const SolidsInView view(m_measured, m_frame);
    std::optional<QPointF> best;
    const auto rankOf = [&](QPointF pixel) {
        return std::pair(QLineF(pixel, m_frame.observerPixel).length() > m_frame.observerRadius + 45, pixel.y());
    };
    for (const auto& [point, solid] : extreme.places) {
        const std::optional<QPointF> pixel = m_camera.pixelOf(point.position);
        if (pixel && pixel->y() > colourBarHeight && m_camera.viewport().contains(*pixel) &&
            (!best || rankOf(*pixel) > rankOf(*best)) && view.showsMapAt(solid, point) &&
            !view.isHidden(m_camera.toView(point.position))) {
            best = pixel;
        }
    }
    if (best) {
        m_frame.drawing.sprites.push_back({*best, {Glyph::Form::Dot, theme().ink}});
        m_labels.push_back({*best, {0, 1}, {Glyph::Form::Number, theme().ink, text}});
        m_labels.back().owner = key;
    }
}

void SpaceMarks::addPlatesOnMap() {
    for (const Sprite& sprite : m_frame.drawing.sprites) {
        if (sprite.key == greatestKey || sprite.key == leastKey || sprite.key == probeLabelKey ||
            m_measured.isInSource(sprite.key)) {
            addPlate(sprite);
        }
    }
}

void SpaceMarks::addSliceHandle(const SlicePlane& plane) {
    const Axes axes = plane.axes();
    const double margin = 10 * m_camera.pixelSizeAt(plane.point);
    const auto [left, right] = spanOfSource(m_measured, plane.point, axes.x);
    const auto [bottom, top] = spanOfSource(m_measured, plane.point, axes.y);
    const auto cornerAt = [&](double x, double y) { return plane.point + axes.toWorld({x, y, 0}); };
    const std::array corners{cornerAt(left - margin, bottom - margin), cornerAt(right + margin, bottom - margin),
                             cornerAt(right + margin, top + margin), cornerAt(left - margin, top + margin)};
    const SolidsInView view(m_measured, m_frame);
    SolidsInView::Parts frame;
    for (std::size_t corner = 0; corner < corners.size(); ++corner) {
        view.trace(frame, m_camera.toView(corners[corner]),
                   m_camera.toView(corners[(corner + 1) % corners.size()]));
    }
    for (const QPolygonF& points : frame.visible) {
        front().lines.push_back({points, {faded(theme().quiet, 0.7), theme().lineWeight, true}});
    }
    const Vec3 place = *std::max_element(corners.begin(), corners.end(), [this](const Vec3& a, const Vec3& b) {
        return dot(a - b, m_camera.axes().x + m_camera.axes().y) < 0;
    });
    // The handle runs along this rail.
    const auto [behind, ahead] = spanOfSource(m_measured, plane.point, axes.z);
    addSegment(front(), place + behind * axes.z, place + ahead * axes.z, {theme().quiet, 1.5 * theme().lineWeight});
    addHandle(place, Glyph::Form::Handle, theme().ink, Grip::ofObserver(Grip::Part::Slice));
}

void SpaceMarks::addSideArrows(std::size_t solid, const SurfaceMesh& mesh) {
    constexpr double lengthPixels = 20;
    const Shape& shape = m_measured.shapeOfSolid(solid);
    const SolidSide side = m_measured.parts().sides()[solid];
    const bool isSheet = boundsOf(m_measured.space().solids()[solid]).halfSize.z == 0;
    const SolidsInView view(m_measured, m_frame);
    std::array<std::vector<QLineF>, 2> arrows; // Those in sight, and the hidden ones.
    const auto add = [&](const Vec3& foot, const Vec3& way) {
        const Vec3 tip = foot + lengthPixels * m_camera.pixelSizeAt(foot) * way;
        const std::optional<QPointF> from = m_camera.pixelOf(foot);
        const std::optional<QPointF> to = m_camera.pixelOf(tip);
        if (from && to && QLineF(*from, *to).length() > 5 && from->y() > colourBarHeight &&
            QLineF(*from, m_frame.observerPixel).length() > m_frame.observerRadius + lengthPixels) {
            arrows.at(view.isHidden(m_camera.toView(0.5 * (foot + tip))) ? 1 : 0).emplace_back(*from, *to);
        }
    };
    const bool isOneOfMany = !m_measured.solidIndexOf(m_snapshot.selection.current());
    const int count = isSheet ? 6 : 10;
    for (const auto& [foot, normal] : pointsSpreadOver(mesh, hasSmallMap() || isOneOfMany ? count / 2 : count)) {
        if (side != SolidSide::Back) {
            add(foot, normal.vector());
        }
        if (side != SolidSide::Front) {
            add(foot, -normal.vector());
        }
    }
    const Grip grip{shape.id, Grip::Part::Side};
    const bool areHidden = arrows[0].size() < 2;
    const Pen pen{faded(inkFor(shape.colour), areHidden ? 0.7 : 1),
                  (isHovered(grip) ? 2.4 : 1.4) * theme().lineWeight};
    for (const QLineF& arrow : arrows.at(areHidden ? 1 : 0)) {
        addArrow(arrow.p1(), arrow.p2(), {faded(theme().background, areHidden ? 0.4 : 0.8), 3.6}, std::nullopt);
        addArrow(arrow.p1(), arrow.p2(), pen, grip);
    }
}

void SpaceMarks::addSourceHandles(const std::vector<std::shared_ptr<const SurfaceMesh>>& meshes) {
    if (!m_feedback || m_measured.source() == nullptr) {
        return;
    }
    if (const std::optional<SlicePlane> plane = m_frame.map ? m_frame.map->subject.slice : std::nullopt) {
        addSliceHandle(*plane);
    }
    constexpr std::size_t mostSolidsWithArrows = 40;
    const std::span<const std::size_t> solids = m_measured.parts().indicesOf(m_snapshot.selection.current());
    if (m_snapshot.selection.hasObserver || solids.size() > mostSolidsWithArrows ||
        !m_snapshot.view.shows(Scenery::Sides)) {
        return;
    }
    for (const std::size_t solid : solids) {
        const SolidBounds bounds = boundsOf(m_measured.space().solids()[solid]);
        // A volume has no side, and on a speck the arrows would be all that shows.
        if (m_measured.isShown(solid) && !isVolumeOfSource(m_measured, solid) &&
            bounds.radius > 30 * m_camera.pixelSizeAt(bounds.middle)) {
            addSideArrows(solid, *meshes[solid]);
        }
    }
}

} // namespace steradian::app
