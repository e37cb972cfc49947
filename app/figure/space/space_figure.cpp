#include "figure/space/space_figure.h"

#include "figure/annotation_marks.h"
#include "figure/label_layout.h"
#include "figure/space/drawn_form.h"
#include "figure/space/framing.h"
#include "figure/space/lit_surfaces.h"
#include "figure/space/pierced_surface.h"
#include "figure/space/space_marks.h"
#include "figure/theme.h"
#include "scene/observer.h"

#include <steradian/openings.h>

#include <QLineF>

namespace steradian::app {
namespace {

/// By which the last solid is lifted over the first.
constexpr double greatestLift = 6e-4;
/// Finding the seen part takes a ray for each triangle.
constexpr qsizetype mostTrianglesInAFrame = 30'000;
/// It takes some thousands of rays for even the plainest solid, too.
constexpr std::size_t mostSeenPartsInAFrame = 3;
/// Of more solids than this, each is lit as a whole if any of it is seen.
constexpr std::size_t mostSeenParts = 100;
/// The rays to more solids than this would hide them.
constexpr std::size_t mostSolidsWithRays = 24;

int mostStepsAmong(std::size_t solids) {
    constexpr std::array<std::pair<std::size_t, int>, 3> finer{{{3, 72}, {16, 48}, {300, 28}}};
    const auto* found =
        std::find_if(finer.begin(), finer.end(), [&](const auto& entry) { return solids <= entry.first; });
    return found != finer.end() ? found->second : 10;
}

/// So many that its facets stray from its outline by no more than a third of a pixel.
int stepsFor(const Solid& solid, const SpaceCamera& camera) {
    const SolidBounds bounds = boundsOf(solid);
    const double depth = camera.toView(bounds.middle).z - bounds.radius;
    const double wanted = depth > 0 ? pi * std::sqrt(1.5 * bounds.radius * camera.focalLength() / depth) : 100;
    for (const int steps : {6, 16, 24, 32, 48}) {
        if (steps >= wanted) {
            return steps;
        }
    }
    return 72;
}

/// Whether a solid is drawn as the one before it is, but for its place. Most of a row or a grid are.
bool isShiftOfPrevious(const Space& space, std::size_t index) {
    const auto isWhole = [&](std::size_t solid) {
        return !space.solids()[solid].isOpening && !isPierced(space, solid);
    };
    if (index == 0 || !isWhole(index) || !isWhole(index - 1)) {
        return false;
    }
    Solid shifted = space.solids()[index - 1];
    shifted.centre = space.solids()[index].centre;
    return shifted == space.solids()[index];
}

QColor surfaceColourOf(const QColor& colour, double strength) {
    return theme().isDark() ? blended(QColor(22, 28, 40), inkFor(colour), std::min(1.0, 1.4 * strength))
                            : blended(QColor(246, 247, 249), colour, strength);
}

/// The selected solid is bright where the observer sees it, and dim elsewhere.
enum class Shading { Plain, Dim, Bright };

/// The colour and the glow of a Surface.
std::pair<QColor, double> paintOf(const QColor& colour, Shading shading, bool isBackdrop) {
    const double glow = isBackdrop && !theme().isDark() ? 0.55 : 0.1;
    switch (shading) {
    case Shading::Dim:
        return {blended(surfaceColourOf(colour, 0.24),
                        theme().isDark() ? QColor(40, 46, 58) : QColor(186, 192, 204), 0.4),
                glow};
    case Shading::Bright:
        return {surfaceColourOf(colour, isBackdrop ? 0.45 : 0.8), isBackdrop ? 0.5 : 0.3};
    case Shading::Plain:
        break;
    }
    return {surfaceColourOf(colour, isBackdrop ? 0.14 : 0.46), glow};
}

/// They take the place of the source's own surface, so the two cannot fight for a pixel.
void addPiecesOfMap(Stage& stage, const MeasuredScene& measured, const SpaceView& view, double liftStep) {
    if (!view.map) {
        return;
    }
    const QColor grey = theme().isDark() ? QColor(84, 88, 96) : QColor(208, 210, 214);
    for (const auto& [solid, coloured, leftOut] : view.map->pieces) {
        const bool isVisible = measured.isShown(solid);
        const bool isCutAway = view.cutAway.solids[solid];
        if (isVisible && !coloured->triangles.empty()) {
            stage.maps.push_back({coloured, Qt::black, greatestLift + liftStep / 2, isCutAway});
        }
        if (isVisible && !leftOut->triangles.empty()) {
            stage.solids.push_back({leftOut, grey, liftStep * static_cast<double>(solid), isCutAway, 0.4});
        }
    }
}

void addRays(std::vector<Line>& lines, const SolidsInView& view, const SpaceCamera& camera, const Vec3& observer,
             const std::vector<Footprint>& footprints, const QColor& colour) {
    constexpr std::size_t mostRays = 10;
    const Vec3 apex = camera.toView(observer);
    SolidsInView::Parts rays;
    SolidsInView::Parts outlines;
    for (const Footprint& footprint : footprints) {
        const std::size_t count = footprint.points.size();
        const auto at = [&](std::size_t index) { return camera.toView(footprint.points[index % count]); };
        // Seen from the camera, the wall folds where its rays turn back.
        const auto turnsLeft = [&](std::size_t index) {
            return dot(apex, cross(at(index) - apex, at(index + 1) - at(index))) > 0;
        };
        std::vector<std::size_t> folds;
        for (std::size_t index = 0; index < count; ++index) {
            if (turnsLeft(index + count - 1) != turnsLeft(index)) {
                folds.push_back(index);
            }
            // Where a nearer part of the solid ends, its outline jumps along the ray.
            const Vec3 step = at(index + 1) - at(index);
            if (footprint.isOnSurface &&
                norm(cross(step, at(index) - apex)) > 0.05 * norm(step) * norm(at(index) - apex)) {
                view.trace(outlines, at(index), at(index + 1));
            }
        }
        std::vector<std::size_t> ends = footprint.corners.size() <= mostRays && footprints.size() <= 3
                                            ? footprint.corners
                                            : std::vector<std::size_t>();
        ends.insert(ends.end(), folds.begin(), folds.size() <= mostRays ? folds.end() : folds.begin());
        std::sort(ends.begin(), ends.end());
        ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
        for (const std::size_t end : ends) {
            view.trace(rays, apex, at(end));
        }
    }
    const auto add = [&](const std::vector<QPolygonF>& parts, const Pen& pen) {
        for (const QPolygonF& points : parts) {
            lines.push_back({points, {pen.colour, pen.width * theme().lineWeight, pen.dashed}});
        }
    };
    add(rays.hidden, {faded(colour, 0.35), 1, true});
    add(rays.visible, {faded(colour, 0.75), 1.1});
    add(outlines.visible, {colour, 1.6});
}

/// A solid is a backdrop if it is a room, or if it is far larger than the way to the nearest solid and to itself.
std::vector<bool> backdropsOf(const MeasuredScene& measured, const CutAway& cutAway) {
    const Vec3& observer = measured.scene().observer.position;
    std::vector<std::pair<double, double>> radiiAndDistances;
    double nearest = std::numeric_limits<double>::infinity();
    for (const Solid& solid : measured.space().solids()) {
        const SolidBounds bounds = boundsOf(solid);
        const double distance = norm(bounds.middle - observer);
        radiiAndDistances.emplace_back(bounds.radius, distance);
        nearest = bounds.radius > 0 ? std::min(nearest, std::max(bounds.radius / 2, distance)) : nearest;
    }
    std::vector<bool> backdrops = cutAway.solids;
    for (std::size_t index = 0; index < backdrops.size(); ++index) {
        const auto [radius, distance] = radiiAndDistances[index];
        backdrops[index] = backdrops[index] || radius > std::max(10 * nearest, distance);
    }
    return backdrops;
}

} // namespace

void SpaceDrafter::updateMeshes(const Space& space, const SpaceCamera* camera) {
    const bool isNew = &space.data() != &m_space.data();
    const std::vector<Solid>& before = m_space.solids();
    const int most = mostStepsAmong(space.solids().size());
    m_meshes.resize(space.solids().size());
    m_steps.resize(m_meshes.size());
    for (std::size_t index = 0; index < m_meshes.size(); ++index) {
        const Solid& solid = space.solids()[index];
        const int steps = camera != nullptr ? std::min(most, stepsFor(solid, *camera)) : most;
        const bool isOtherwiseRound = std::exchange(m_steps[index], steps) != steps && drawnFormOf(solid).isRound();
        if (isOtherwiseRound ||
            (isNew && (index >= before.size() || before[index] != solid || !hasSameHoles(space, m_space, index)))) {
            const bool isShift = isShiftOfPrevious(space, index) && m_steps[index - 1] == steps;
            SurfaceMesh mesh = isShift ? *m_meshes[index - 1] : drawnSurfaceOf(space, index, steps);
            mesh.origin = isShift ? boundsOf(solid).middle : mesh.origin;
            m_meshes[index] = std::make_shared<const SurfaceMesh>(std::move(mesh));
        }
    }
    if (isNew) {
        m_space = space;
        m_edgesOf.reset();
    }
}

SpaceDrafter::SeenMarks SpaceDrafter::seenMarksOf(const MeasuredScene& measured, std::size_t solid,
                                                  const SurfaceMesh& mesh, int steps, bool hasRays) {
    const Sight& sight = measured.sight();
    const Vec3& observer = sight.observer().position;
    SeenMarks marks{std::make_shared<const SurfaceMesh>(seenPartOfSurface(sight, solid, mesh, steps))};
    // Rays all round would fill the picture, and explain nothing.
    if (hasRays && sight.unobstructedSolidAngle(solid).value < 4) {
        const Measurement measurement = measurementOfSolid(measured, solid);
        marks.footprints = footprintsOf(sight, solid, measurement.boundary);
        if (measurement.isRagged()) {
            marks.footprints = {envelopeOf(observer, measurement.extent.axis, marks.footprints)};
        }
    }
    marks.cone = std::make_shared<const SurfaceMesh>(coneOfRays(observer, marks.footprints));
    return marks;
}

std::vector<std::size_t> SpaceDrafter::litSolidsOf(const Snapshot& snapshot) {
    const MeasuredScene& measured = snapshot.measured;
    std::vector<std::size_t> solids = measured.solidsOf(snapshot.selection.shapes);
    std::erase_if(solids,
                  [&](std::size_t solid) { return !measured.isShown(solid) || measured.isInSource(solid); });
    return solids;
}

void SpaceDrafter::forgetSeenParts() {
    if (m_finding) {
        m_finding->stop();
    }
    m_seenWanted.reset();
    m_seenOf.reset();
    m_seen.clear();
}

void SpaceDrafter::updateSeenParts(const MeasuredScene& measured, bool isPreviewing) {
    std::vector<std::shared_ptr<const SurfaceMesh>> meshes;
    std::vector<int> steps;
    qsizetype triangles = 0;
    for (const std::size_t solid : m_lit) {
        meshes.push_back(m_meshes[solid]);
        steps.push_back(m_steps[solid]);
        triangles += std::ssize(m_meshes[solid]->triangles);
    }
    if (m_lit.empty() || m_lit.size() > mostSeenParts || (isPreviewing && triangles > mostTrianglesInAFrame)) {
        forgetSeenParts();
        return;
    }
    const SeenSubject subject(measured.sight(), m_lit);
    if (m_seenWanted == std::pair(subject, steps)) {
        return;
    }
    if (m_seenOf != subject) {
        forgetSeenParts();
    } else if (m_finding) {
        m_finding->stop();
    }
    m_seenWanted = {subject, steps};
    const auto find = [measured, solids = m_lit, meshes, steps] {
        std::vector<SeenMarks> marks;
        marks.reserve(solids.size());
        for (std::size_t index = 0; index < solids.size(); ++index) {
            marks.push_back(seenMarksOf(measured, solids[index], *meshes[index], steps[index],
                                        solids.size() <= mostSolidsWithRays));
        }
        return marks;
    };
    if (!m_finding || (triangles <= mostTrianglesInAFrame && m_lit.size() <= mostSeenPartsInAFrame)) {
        m_seen = find();
        m_seenOf = subject;
        return;
    }
    m_finding->start(find, [this, subject](const std::vector<SeenMarks>& marks) {
        m_seen = marks;
        m_seenOf = subject;
        m_redraw();
    });
}

const SpaceDrafter::SeenMarks* SpaceDrafter::seenMarksAt(std::size_t solid) const {
    const auto found = std::lower_bound(m_lit.begin(), m_lit.end(), solid);
    return m_seenOf && found != m_lit.end() && *found == solid
               ? &m_seen[static_cast<std::size_t>(found - m_lit.begin())]
               : nullptr;
}

SpaceView SpaceDrafter::viewOf(const Snapshot& snapshot, const SpaceCamera& camera) {
    const MeasuredScene& measured = snapshot.measured;
    const std::optional<MapSubject> subject = mapSubjectOf(snapshot, camera.viewpoint().lookFrom);
    std::shared_ptr<const SourceMap> map;
    if (m_maps) {
        map = m_maps->mapOf(subject);
    } else if (subject) {
        map = std::make_shared<const SourceMap>(*subject, SourceMap::Fineness::Fine);
    }
    if (measured.source() == nullptr) {
        m_cutAway.reset();
        return {camera, cutAwayOf(measured), nullptr};
    }
    if (!m_cutAway || m_cutAway->first.means() != measured.means()) {
        m_cutAway = {measured, cutAwayOf(measured)};
    }
    return {camera, m_cutAway->second, map && !map->grids.empty() ? map : nullptr, map && map->isTooLarge};
}

void SpaceDrafter::updateEdges(const MeasuredScene& measured, const SpaceFrame& frame) {
    std::vector<bool> visible(m_meshes.size());
    for (std::size_t index = 0; index < visible.size(); ++index) {
        visible[index] = measured.isShown(index);
    }
    if (const std::tuple source(frame.camera, frame.map, visible, frame.cutAway.solids); m_edgesOf != source) {
        m_edges = SolidsInView(measured, frame).edges();
        m_mapCurves = SolidsInView(measured, frame).curvesOfMap();
        m_edgesOf = source;
    }
}

void SpaceDrafter::addSolid(Stage& stage, const MeasuredScene& measured, const SpaceFrame& frame, std::size_t solid,
                            double liftStep) const {
    const bool isVolume = isVolumeOfSource(measured, solid);
    if (!measured.isShown(solid) || (frame.map && !isVolume && measured.isInSource(solid))) {
        return;
    }
    const QColor own = toQColor(measured.shapeOfSolid(solid).colour);
    const double lift = liftStep * static_cast<double>(solid);
    const bool isOpaque = m_space.solids()[solid].isOpaque && !isVolume;
    const double opacity = isVolume ? 0.08 : 0.34;
    const auto add = [&](std::vector<Surface>& ifOpaque, const std::shared_ptr<const SurfaceMesh>& mesh,
                         Shading shading, double more) {
        const auto [colour, glow] = paintOf(own, shading, frame.backdrops[solid] && isOpaque);
        (isOpaque ? ifOpaque : stage.translucent)
            .push_back(
                {mesh, faded(colour, isOpaque ? 1 : opacity), lift + more, frame.cutAway.solids[solid], glow});
    };
    if (const SeenMarks* marks = seenMarksAt(solid)) {
        add(stage.solids, m_meshes[solid], Shading::Dim, 0);
        add(stage.seen, marks->surface, Shading::Bright, std::max(liftStep / 2, 3e-5));
    } else if (m_lit.size() > 1 && std::binary_search(m_lit.begin(), m_lit.end(), solid)) {
        add(stage.solids, m_meshes[solid],
            measured.sight().seen(solid).solidAngle.value > 0 ? Shading::Bright : Shading::Dim, 0);
    } else {
        add(stage.solids, m_meshes[solid], Shading::Plain, 0);
    }
}

Stage SpaceDrafter::stageOf(const Snapshot& snapshot, const SpaceFrame& frame) const {
    const MeasuredScene& measured = snapshot.measured;
    Stage stage{.observer = frame.cutAway.inside};
    const double liftStep = greatestLift / static_cast<double>(std::max<std::size_t>(m_meshes.size(), 4));
    for (std::size_t solid = 0; solid < m_meshes.size(); ++solid) {
        addSolid(stage, measured, frame, solid, liftStep);
        if (const SeenMarks* marks = seenMarksAt(solid); marks != nullptr && snapshot.view.shows(Scenery::Rays)) {
            const QColor colour = surfaceColourOf(toQColor(measured.shapeOfSolid(solid).colour), 0.9);
            // Many cones lie over each other near the observer.
            stage.translucent.push_back(
                {marks->cone, faded(colour, m_seen.size() > 3 ? 0.06 : 0.11), 0, false, 0.5});
        }
    }
    addPiecesOfMap(stage, measured, frame, liftStep);
    return stage;
}

SpaceFrame SpaceDrafter::frameOf(const Snapshot& snapshot, const SpaceCamera& camera,
                                 const std::optional<Feedback>& feedback) {
    const MeasuredScene& measured = snapshot.measured;
    SpaceFrame frame{viewOf(snapshot, camera), {camera.viewport().size()}};
    updateMeshes(measured.space(), feedback ? &camera : nullptr);
    frame.backdrops = backdropsOf(measured, frame.cutAway);
    m_lit = litSolidsOf(snapshot);
    updateSeenParts(measured, feedback && feedback->isPreviewing);
    updateEdges(measured, frame);
    SolidLayer& layer = frame.drawing.solids.emplace(SolidLayer{stageOf(snapshot, frame), camera});
    SpaceMarks marks(snapshot, feedback, frame);
    if (snapshot.view.shows(Scenery::Graticule)) {
        marks.addGround();
    }
    if (snapshot.view.shows(Scenery::Axes)) {
        marks.addCompass();
    }
    marks.addEdges(m_edges);
    if (snapshot.view.shows(Scenery::Rays) && m_seen.size() <= mostSeenPartsInAFrame) {
        for (std::size_t index = 0; index < m_seen.size(); ++index) {
            addRays(layer.edges, {measured, frame}, camera, observerOf(measured.scene()).position,
                    m_seen[index].footprints, inkFor(measured.shapeOfSolid(m_lit[index]).colour));
        }
    }
    if (feedback) {
        addLitSurfaces(snapshot, frame);
        m_cuts.addTo(frame.drawing, camera, snapshot, m_redraw);
    }
    addAnnotations(frame.drawing, snapshot, Projection::Space,
                   feedback ? snapshot.selection.annotation : std::nullopt);
    marks.addObserver();
    marks.addMap(m_mapCurves);
    marks.addSourceHandles(m_meshes);
    marks.addHandles(m_sizeHandlesOf);
    marks.addNames(m_edges);
    return frame;
}

std::vector<Hit> hitsInSpace(QPointF pixel, const SpaceFrame& frame, const MeasuredScene& measured) {
    std::vector<Hit> hits = handlesAt(pixel, frame.drawing);
    if (QLineF(pixel, frame.observerPixel).length() < frame.observerRadius) {
        // Its own arrows begin inside it, and a solid's may cross it.
        const auto line = std::find_if(hits.begin(), hits.end(), [](const Hit& hit) {
            return hit.grip.part == Grip::Part::Arrow || hit.grip.part == Grip::Part::Side;
        });
        hits.insert(line, {Grip::ofObserver(), pixel});
    }
    if (const std::optional<std::size_t> solid = SolidsInView(measured, frame).solidAt(pixel)) {
        hits.push_back({{measured.makerOfSolid(*solid).id}, pixel});
    }
    return hits;
}

} // namespace steradian::app
