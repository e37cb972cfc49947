#include "figure/space/space_marks.h"

#include "figure/space/colour_bar.h"
#include "figure/space/framing.h"
#include "figure/space/selected_solids.h"
#include "figure/theme.h"
#include "figure/tracing.h"
#include "scene/observer.h"

#include <QLineF>

namespace steradian::app {
namespace {

constexpr std::size_t mostPatchesOnObserver = 60;
constexpr double gridRadiusInReaches = 1.7;

Pen weighted(const QColor& colour, double width, bool dashed = false) {
    return {colour, width * theme().lineWeight, dashed};
}

/// The observer's sphere is too small for more to show.
std::vector<Run> runsOfFirstLoops(const Boundary& boundary, const Camera& globe) {
    constexpr std::size_t mostLoops = 300;
    std::vector<Run> runs;
    for (const Loop& loop : std::span(boundary).first(std::min(boundary.size(), mostLoops))) {
        const std::vector<Run> ofLoop = traceLoop(loop, globe);
        runs.insert(runs.end(), ofLoop.begin(), ofLoop.end());
    }
    return runs;
}

} // namespace

Vec3 worldAxis(qsizetype index) {
    return {index == 0 ? 1.0 : 0, index == 1 ? 1.0 : 0, index == 2 ? 1.0 : 0};
}

SpaceMarks::SpaceMarks(const Snapshot& snapshot, const std::optional<Feedback>& feedback, SpaceFrame& frame)
    : m_snapshot(snapshot), m_measured(snapshot.measured), m_feedback(feedback), m_frame(frame),
      m_camera(frame.camera), m_observer(observerOf(snapshot.scene())),
      m_selected(m_measured.solidsOf(snapshot.selection.shapes)) {
    if (const Shape* current = currentShape(snapshot.scene(), snapshot.selection);
        current != nullptr && m_measured.isShown(current->id)) {
        m_current = m_measured.solidIndexOf(current->id);
    }
}

bool SpaceMarks::standsOut(std::size_t solid) const {
    // So many heavy outlines would be one blot.
    constexpr std::size_t mostSolids = 400;
    if (!m_feedback) {
        return false;
    }
    const std::optional<Grip>& hovered = m_feedback->hovered;
    const bool isUnderPointer = hovered && !hovered->isOfObserver && hovered->part == Grip::Part::Inside &&
                                m_measured.parts().indicesOf(hovered->shape).size() <= mostSolids &&
                                m_measured.isPartOf(solid, hovered->shape);
    const ShapeId& maker = m_measured.makerOfSolid(solid).id;
    const bool isLit =
        m_snapshot.highlight.matches({"Omega", maker}) && m_measured.parts().indicesOf(maker).size() <= mostSolids;
    return isUnderPointer || isLit ||
           (m_selected.size() <= mostSolids && std::ranges::binary_search(m_selected, solid));
}

void SpaceMarks::addSegment(Layer& layer, const Vec3& from, const Vec3& to, const Pen& pen) {
    Vec3 start = m_camera.toView(from);
    Vec3 end = m_camera.toView(to);
    if (m_camera.clip(start, end)) {
        layer.lines.push_back({{{m_camera.toScreen(start), m_camera.toScreen(end)}}, pen, Face::Near, false});
    }
}

/// Under all that is near the middle of the view, on a line of its own grid.
double SpaceMarks::groundLevel() const {
    if (m_snapshot.view.hasGridAtZero) {
        return 0;
    }
    const SpaceViewpoint& view = m_camera.viewpoint();
    double lowest =
        norm(m_observer.position - view.target) < 6 * view.reach ? m_observer.position.z : view.target.z;
    for (std::size_t index = 0; index < m_measured.space().solids().size(); ++index) {
        const Solid& solid = m_measured.space().solids()[index];
        const SolidBounds bounds = boundsOf(solid);
        const double below = bounds.middle.z - bottomOf(solid);
        if (m_measured.isShown(index) && norm(bounds.middle - view.target) < 3 * view.reach + bounds.radius &&
            below < 3 * view.reach) {
            lowest = std::min(lowest, bounds.middle.z - below);
        }
    }
    return std::floor(lowest / m_camera.gridStep() + 1e-6) * m_camera.gridStep();
}

void SpaceMarks::addGrid(const Vec3& middle, const std::array<qsizetype, 2>& axes) {
    const double step = m_camera.gridStep();
    const double radius = gridRadiusInReaches * m_camera.viewpoint().reach;
    const Vec3 node =
        step * Vec3{std::round(middle.x / step), std::round(middle.y / step), std::round(middle.z / step)};
    const int count = static_cast<int>(radius / step) + 1;
    for (const auto& [one, other] : {std::pair(axes[0], axes[1]), {axes[1], axes[0]}}) {
        const Vec3 along = worldAxis(one);
        const Vec3 across = worldAxis(other);
        for (int line = -count; line <= count; ++line) {
            // It fades out, so that it has no edge. Cells of one shade are one line.
            const Vec3 start = node + step * line * across;
            const auto pointAt = [&](double cell) { return start + step * cell * along; };
            const auto shadeOf = [&](int cell) {
                return std::clamp(std::round(9 * (1 - norm(pointAt(cell + 0.5) - middle) / radius)), 0.0, 6.0);
            };
            for (int first = -count, end = first; first < count; first = end) {
                while (end < count && shadeOf(end) == shadeOf(first)) {
                    ++end;
                }
                if (const double shade = shadeOf(first); shade > 0) {
                    addSegment(back(), pointAt(first), pointAt(end),
                               weighted(blended(theme().background, theme().quiet, 0.04 * shade), 1));
                }
            }
        }
    }
}

void SpaceMarks::addGround() {
    const Vec3& target = m_camera.viewpoint().target;
    const Vec3 middle{target.x, target.y, groundLevel()};
    const double radius = gridRadiusInReaches * m_camera.viewpoint().reach;
    // From the front or the side the ground is a line, and the grid stands behind the solids.
    if (const qsizetype ahead = m_camera.axisLookedAlong().value_or(2); ahead != 2) {
        addGrid(target, {1 - ahead, 2});
        const Vec3 half = m_camera.viewport().width() * m_camera.pixelSizeAt(middle) * m_camera.axes().x;
        addSegment(back(), middle - half, middle + half, weighted(faded(theme().quiet, 0.6), 1.3));
    } else {
        addGrid(middle, {0, 1});
    }
    const auto addPlumbLine = [&](const Vec3& place) {
        const Vec3 foot{place.x, place.y, middle.z};
        if (norm(foot - middle) < radius) {
            addSegment(back(), place, foot, weighted(faded(theme().quiet, 0.55), 1, true));
            addSegment(back(), foot, foot + 1e-4 * m_camera.gridStep() * m_camera.axes().x,
                       {faded(theme().quiet, 0.7), 4});
        }
    };
    addPlumbLine(m_observer.position);
    if (!m_selected.empty() && m_measured.isShown(m_selected.front())) {
        addPlumbLine(pivotOf(placedSolidsOf(m_measured, m_snapshot.selection.shapes)));
    }
    if (m_snapshot.view.shows(Scenery::GridSize)) {
        addGridSize();
    }
}

void SpaceMarks::addCompass() {
    constexpr double clearance = 100;
    const QPointF usual = m_camera.viewport().bottomLeft() + QPointF(42, -44);
    const std::optional<QPointF> observer = m_camera.pixelOf(m_observer.position);
    const bool isTaken = observer && QLineF(usual, *observer).length() < clearance;
    const bool hasColourBar = m_frame.map && m_snapshot.view.shows(Scenery::ColourScale);
    if (isTaken && hasColourBar && m_camera.viewport().height() < lowestRoomyView) {
        return;
    }
    const QPointF origin =
        isTaken ? m_camera.viewport().topLeft() + QPointF(42, hasColourBar ? 44 + colourBarHeight : 52) : usual;
    // Thin grey letters would be lost among solids.
    const SolidsInView solids(m_measured, m_frame);
    QPolygonF plate;
    for (int degrees = 0; degrees < 360; degrees += 10) {
        plate << origin + QLineF::fromPolar(41, degrees).p2();
    }
    if (std::any_of(plate.begin(), plate.end(), [&](QPointF pixel) { return solids.solidAt(pixel).has_value(); })) {
        front().fills.push_back({{plate}, faded(theme().background, 0.88)});
    }
    for (const qsizetype axis : {0, 1, 2}) {
        const Vec3 view = m_camera.axes().toLocal(worldAxis(axis));
        const QPointF arm(view.x, -view.y);
        if (const double length = std::hypot(arm.x(), arm.y()); length > 0.12) {
            front().lines.push_back({{{origin, origin + 22 * arm}}, weighted(theme().quiet, 1.3)});
            m_labels.push_back(
                {origin + 22 * arm,
                 arm,
                 {Glyph::Form::Symbol, theme().quiet, QString(QChar(u'x' + static_cast<int>(axis)))}});
        }
    }
}

void SpaceMarks::addGridSize() {
    QString text = Text::tr("grid %1").arg(plainLengthText(m_camera.gridStep(), m_snapshot.scene().lengthUnit, 3));
    if (const std::optional<qsizetype> axis = m_camera.axisLookedAlong()) {
        const QStringList names{Text::tr("right side"), Text::tr("left side"), Text::tr("back"),
                                Text::tr("front"),      Text::tr("top"),       Text::tr("bottom")};
        text = names[2 * *axis + (dot(m_camera.axes().z, worldAxis(*axis)) < 0 ? 0 : 1)] + " · " + text;
    }
    const Glyph caption{Glyph::Form::Caption, theme().quiet, text};
    m_frame.drawing.sprites.push_back(
        {m_camera.viewport().bottomRight() - QPointF(12 + caption.bounds().right(), 18), caption});
}

void SpaceMarks::addEdges(const std::vector<SolidsInView::Parts>& edges) {
    constexpr std::size_t mostHiddenParts = 40;
    for (std::size_t index = 0; m_frame.drawing.solids && index < edges.size(); ++index) {
        std::vector<Line>& lines = m_frame.drawing.solids->edges;
        const Shape& shape = m_measured.shapeOfSolid(index);
        const QColor ink = inkFor(shape.colour);
        if (index == m_current && edges[index].hidden.size() <= mostHiddenParts) {
            for (const QPolygonF& points : edges[index].hidden) {
                lines.push_back({points, weighted(faded(ink, 0.55), 1, true), Face::Far, false});
            }
        }
        const Pen pen = standsOut(index)
                            ? weighted(ink, 2)
                            : weighted(blended(ink, theme().isDark() ? theme().background : theme().quiet, 0.3),
                                       edges.size() > 100 ? 0.8 : 1.2);
        // The glass round a slice must not draw the eye from it.
        const bool isFaint = isVolumeOfSource(m_measured, index) && !standsOut(index);
        for (const QPolygonF& points : edges[index].visible) {
            lines.push_back({points, isFaint ? weighted(blended(ink, theme().background, 0.4), 0.8) : pen});
        }
    }
}

void SpaceMarks::addPatches(const Camera& globe, double opacity) {
    std::vector<std::pair<double, std::size_t>> largest;
    for (std::size_t index = 0; index < m_measured.space().solids().size(); ++index) {
        if (const double value = m_measured.sight().seen(index).solidAngle.value;
            value > 0 && m_measured.isShown(index) && !isVolumeOfSource(m_measured, index)) {
            largest.emplace_back(index == m_current ? -2 * wholeSphere : -value, index);
        }
    }
    std::sort(largest.begin(), largest.end());
    largest.resize(std::min(largest.size(), mostPatchesOnObserver));
    std::vector<Fill> near; // They go over all the far ones.
    for (const auto& [rank, index] : largest) {
        const Shape& shape = m_measured.shapeOfSolid(index);
        const Measurement measurement = measurementOfSolid(m_measured, index);
        const QColor tint =
            tinted(toQColor(shape.colour), std::ranges::binary_search(m_selected, index) ? 0.95 : 0.6);
        const std::vector<Run> runs = runsOfFirstLoops(measurement.boundary, globe);
        for (const Face face : {Face::Far, Face::Near}) {
            Fill fill{
                contoursOn(
                    face, runs, [&](const Direction& direction) { return measurement.contains(direction); }, globe),
                faded(tint, opacity * (face == Face::Near ? 0.9 : 0.6))};
            std::erase_if(fill.contours, [](const QPolygonF& contour) { return contour.size() < 3; });
            for (QPolygonF& contour : fill.contours) {
                contour.translate(m_frame.observerPixel - globe.origin());
            }
            if (!fill.contours.empty()) {
                (face == Face::Near ? near : front().fills).push_back(std::move(fill));
            }
        }
    }
    front().fills.insert(front().fills.end(), near.begin(), near.end());
}

void SpaceMarks::addObserver() {
    const std::optional<QPointF> centre = m_camera.pixelOf(m_observer.position);
    if (!centre || !m_camera.viewport().adjusted(-60, -60, 60, 60).contains(*centre)) {
        return;
    }
    // It stays clear of the solids where it can.
    double room = 1e3;
    for (int index = 0; index < 60; ++index) {
        const auto hit = m_measured.space().firstHit(m_observer.position, spreadDirection(index, 60),
                                                     [](const RayHit&) { return true; });
        room = hit ? std::min(room, hit->distance / m_camera.pixelSizeAt(m_observer.position)) : room;
    }
    // A probe must leave the map in sight.
    const double radius = std::clamp(std::round(0.55 * room), 15.0, m_measured.source() != nullptr ? 15.0 : 26.0);
    m_frame.observerPixel = *centre;
    m_frame.observerRadius = radius;
    const Camera globe = m_camera.globeAt(m_observer.position, radius);
    const bool isBehind = SolidsInView(m_measured, m_frame).isHidden(m_camera.toView(m_observer.position));
    const double opacity = isBehind ? 0.6 : 1;
    const QPolygonF outline = traceHorizon(globe, 0, 2 * pi).translated(*centre - globe.origin());
    front().fills.push_back({{outline}, faded(theme().sphereLit, 0.72 * opacity)});
    addPatches(globe, opacity);
    const bool isMarked = m_feedback && (m_snapshot.selection.hasObserver || isHovered(Grip::ofObserver()));
    front().lines.push_back(
        {outline, weighted(isMarked ? theme().ink : theme().quiet, isMarked ? 2.2 : 1.3, isBehind)});
    for (const Run& run :
         traceLoop({Arc::around(Pose::facingNorth(m_observer.normal), quarterTurn, fullTurn)}, globe)) {
        front().lines.push_back({run.points.translated(*centre - globe.origin()),
                                 weighted(faded(theme().quiet, run.face == Face::Near ? 0.6 : 0.2), 1), run.face,
                                 false});
    }
    front().lines.push_back({{{*centre, *centre + QPointF(0.02, 0)}}, {theme().ink, 4.5}});

    const bool isProbe = m_measured.source() != nullptr;
    if (!isBehind && !hasSmallMap() && !(m_feedback && m_snapshot.selection.hasObserver)) {
        m_labels.push_back(
            {*centre + QPointF(0, radius),
             {0, 1},
             {Glyph::Form::Caption, isProbe ? theme().ink : theme().quiet,
              isProbe ? Text::tr("probe") : m_snapshot.scene().observer.nameOr(Text::tr("observer"))}});
        m_labels.back().owner = isProbe ? ShapeId(probeLabelKey) : ShapeId();
        // In a crowd the fewest lines are on the observer's own globe, which the name would hide.
        m_labels.back().misleadsAt = [middle = *centre, radius](QPointF pixel) {
            return std::abs(pixel.y() - middle.y()) < radius + 4 && std::abs(pixel.x() - middle.x()) < radius + 28;
        };
    }
    if (m_feedback) {
        addKeyStop(Grip::ofObserver(), *centre);
    }
    if (m_snapshot.view.shows(Scenery::Normal)) {
        addNormal(*centre, radius);
    }
}

void SpaceMarks::addNormal(QPointF centre, double radius) {
    const Vec3 tip = m_observer.position +
                     (radius + 24) * m_camera.pixelSizeAt(m_observer.position) * m_observer.normal.vector();
    if (const std::optional<QPointF> pixel = m_camera.pixelOf(tip)) {
        const Grip normal = Grip::ofObserver(Grip::Part::Tilt);
        addArrow(centre, *pixel, weighted(theme().ink, isHovered(normal) ? 2.6 : 1.5), std::nullopt);
        m_labels.push_back({*pixel, *pixel - centre + QPointF(20, 0), {Glyph::Form::Symbol, theme().ink, "n"}});
        // On a surface the normal is that surface's own.
        if (m_feedback && (m_measured.source() == nullptr || m_measured.source()->kind() == SourceKind::Volume)) {
            // The arrowhead is its handle, unless it points at the camera and would cover the observer.
            if (QLineF(centre, *pixel).length() > 9) {
                front().lines.push_back(
                    {{{*pixel, *pixel + QPointF(0.02, 0)}}, {theme().ink, 1}, Face::Near, false, normal});
            }
            addKeyStop(normal, *pixel);
        }
    }
}

} // namespace steradian::app
