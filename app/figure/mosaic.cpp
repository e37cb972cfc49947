#include "figure/mosaic.h"

#include "figure/clipping.h"
#include "figure/theme.h"
#include "figure/thinning.h"
#include "figure/tracing.h"

#include <steradian/stop.h>

#include <algorithm>

namespace steradian::app {
namespace {

constexpr double mosaicTolerancePixels = 0.2;
/// Hairlines this close together leave no gap.
constexpr double hairSpacingPixels = 0.7;
constexpr std::size_t mostArcsUnthinned = 64;

QRgb rgbaOf(const QColor& colour) {
    return colour.isValid() ? colour.rgba() : 0;
}

/// Whether a disc of the screen may show in a rectangle.
bool reaches(QPointF centre, double radius, const QRectF& area) {
    return centre.x() + radius >= area.left() && centre.x() - radius <= area.right() &&
           centre.y() + radius >= area.top() && centre.y() - radius <= area.bottom();
}

} // namespace

bool isIntricate(std::span<const Loop> loops, const Camera& camera) {
    constexpr std::size_t fewArcs = 200;
    constexpr double longestPixels = 50'000;
    constexpr double pixelsALoop = 100; // What one costs, however small it is.
    const QRectF view = camera.viewport();
    double pixels = 0;
    std::size_t arcs = 0;
    for (const Loop& loop : loops) {
        pixels += pixelsALoop;
        const std::size_t stride = 1 + loop.size() / 1000 * 2;
        for (std::size_t index = 0; index < loop.size(); index += stride) {
            const double length = loop[index].length() * camera.radius();
            if (reaches(camera.toScreen(loop[index].start()), length, view)) {
                pixels += static_cast<double>(stride) * std::min(length, view.width());
            }
        }
        arcs += loop.size();
        if (arcs > fewArcs && pixels > longestPixels) {
            return true;
        }
    }
    return false;
}

void MosaicBuilder::add(std::span<const Tile> tiles) {
    // The more outline there is, the fainter, so that a pile does not turn into a blot.
    double pixels = 1;
    for (const Tile& tile : tiles) {
        pixels +=
            std::min(5 * tile.measurement->extent.halfAngle.inRadians() * m_camera.radius(), 2 * m_window.width());
    }
    const double opacity = std::clamp(std::pow(20'000 / pixels, 0.6), 0.06, 0.8);
    Colour lastColour;
    const Shape* cover = nullptr;
    Paint paint{};
    Paint selected{};
    for (const Tile& tile : tiles) {
        const Shape& lead = tile.cover != nullptr ? *tile.cover : *tile.shape;
        if (lastColour != lead.colour || cover != tile.cover) {
            lastColour = lead.colour;
            const QColor colour = toQColor(lead.colour);
            cover = tile.cover;
            paint = {cover != nullptr ? 0 : faded(tinted(colour, 0.62), 0.4).rgba(),
                     faded(outlineFor(colour), opacity).rgba(), 0};
            selected = {faded(colour, 0.8).rgba(), faded(theme().ink, opacity).rgba(), 0};
        }
        const Measurement& measurement = *tile.measurement;
        addRegion(
            measurement.boundary, [&](const Direction& place) { return measurement.contains(place); },
            measurement.extent.halfAngle > quarterTurn, tile.isSelected ? selected : paint);
    }
}

void MosaicBuilder::add(const Patch& patch) {
    const QColor ink = patch.outline.width > 0 ? patch.outline.colour : QColor(Qt::transparent);
    const bool showsFar =
        patch.boundary.size() <= mostArcsUnthinned && !patch.isNearOnly && m_camera.showsInterior();
    addRegion(patch.boundary, patch.contains, true,
              {rgbaOf(patch.tint), ink.rgba(), showsFar ? faded(ink, 0.08).rgba() : 0});
}

void MosaicBuilder::add(const Stroke& stroke) {
    for (const Run& run : trace(thinned(stroke.arcs, m_camera.pixels(hairSpacingPixels)), m_camera)) {
        addLine(run.points, faded(stroke.pen.colour, run.face == Face::Near ? 1 : 0.08).rgba());
    }
}

void MosaicBuilder::addRegion(const Boundary& boundary, const std::function<bool(const Direction&)>& contains,
                              bool mayBeLarge, const Paint& paint) {
    std::vector<Run> runs;
    Loop thinner;
    for (const Loop& given : boundary) {
        throwIfStopped();
        const Loop& loop =
            given.size() > mostArcsUnthinned ? thinner = thinned(given, m_camera.pixels(hairSpacingPixels)) : given;
        if ((paint.farInk != 0 || !isOutOfSight(loop)) && !addWhole(loop, paint)) {
            const std::vector<Run> ofLoop = traceLoop(loop, m_camera);
            runs.insert(runs.end(), ofLoop.begin(), ofLoop.end());
        }
    }
    if (paint.tint != 0 && (!runs.empty() || mayBeLarge)) { // A large one can hold all of the horizon.
        for (const QPolygonF& contour : contoursOn(Face::Near, runs, contains, m_camera)) {
            addPath(clippedContour(contour, m_window), paint.tint, 0);
        }
    }
    for (const Run& run : runs) {
        addLine(run.points, run.face == Face::Near ? paint.ink : paint.farInk);
    }
}

bool MosaicBuilder::isOutOfSight(const Loop& loop) const {
    double reach = 0;
    for (const Arc& arc : loop) {
        reach += arc.length() / 2;
    }
    // A loop that crosses the horizon is needed to tell which parts of that are inside.
    const Vec3 start = loop.front().start();
    const double clearance = m_camera.clearanceOf(start);
    return clearance < -reach ||
           (clearance > reach && reach < m_camera.smoothReachAt(start) &&
            !reaches(m_camera.toScreen(start), 2 * reach * m_camera.stretchAt(start), m_window));
}

bool MosaicBuilder::addWhole(const Loop& loop, const Paint& paint) {
    std::vector<QPointF>& points = m_mosaic.points;
    const std::size_t first = points.size();
    for (const Arc& arc : loop) {
        // On a map only a short arc is sure to miss the cut, and the projection bends it further.
        double bulge = m_camera.radius() * arc.length() * arc.sweep / 8;
        if (const Vec3 start = arc.start(); !m_camera.isOrthographic()) {
            const double reach = m_camera.smoothReachAt(start);
            if (arc.length() > std::min(reach, m_camera.clearanceOf(start))) {
                points.resize(first);
                return false;
            }
            bulge = m_camera.stretchAt(start) * arc.length() * (arc.sweep + arc.length() / reach / 4) / 8;
        }
        const int steps =
            1 + static_cast<int>(std::sqrt(std::max(bulge / mosaicTolerancePixels, arc.sweep * arc.sweep)));
        for (int step = 0; step < steps; ++step) {
            const Vec3 point = step == 0 ? arc.start() : arc.at(arc.sweep * step / steps);
            // Well clear of the horizon, since it could dip behind that between two points.
            if (m_camera.clearanceOf(point) < 0.002 ||
                !reaches(points.emplace_back(m_camera.toScreen(point)), 0, m_window)) {
                points.resize(first);
                return false;
            }
        }
    }
    const QPointF start = points[first];
    points.push_back(start);
    endPath(first, paint.tint, paint.ink);
    return true;
}

void MosaicBuilder::addPath(const QPolygonF& points, QRgb tint, QRgb ink) {
    if (points.size() >= 2 && qAlpha(tint) + qAlpha(ink) > 0) {
        const std::size_t first = m_mosaic.points.size();
        m_mosaic.points.insert(m_mosaic.points.end(), points.begin(), points.end());
        if (qAlpha(tint) > 0) {
            m_mosaic.points.push_back(points.first());
        }
        endPath(first, tint, ink);
    }
}

void MosaicBuilder::endPath(std::size_t first, QRgb tint, QRgb ink) {
    if (m_camera.isMirrored()) { // The tint is of its left.
        std::reverse(m_mosaic.points.begin() + static_cast<std::ptrdiff_t>(first), m_mosaic.points.end());
    }
    m_mosaic.paths.push_back({m_mosaic.points.size(), tint, ink});
}

void MosaicBuilder::addLine(const QPolygonF& points, QRgb ink) {
    for (const QPolygonF& piece : qAlpha(ink) > 0 ? clippedLine(points, m_window) : std::vector<QPolygonF>()) {
        addPath(piece, 0, ink);
    }
}

} // namespace steradian::app
