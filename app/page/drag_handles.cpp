#include "page/drag_handles.h"

#include "figure/projections/view_camera.h"
#include "figure/space/framing.h"
#include "figure/space/selected_solids.h"
#include "presenters/figure_builder.h"
#include "scene/observer.h"

#include <steradian/pose.h>

#include <QLineF>
#include <QPolygonF>

namespace steradian::app {
namespace {

constexpr qsizetype mostShapesTried = 50;
constexpr qsizetype mostStopsTried = 16;

/// A point of a picture that might be dragged.
struct Landmark {
    QPointF pixel;
    /// How much one would expect to drag it, from 0 to 1.
    double appeal = 1;
};
using Landmarks = QMap<QString, Landmark>;

/// Where a shape ends, up and to the right of its middle. Nothing if the middle is not in it.
std::optional<Direction> rimOf(const Measurement& measurement, const Camera& camera) {
    constexpr int halvings = 12;
    const Cone& extent = measurement.extent;
    if (!contains(measurement.region, extent.axis)) {
        return std::nullopt;
    }
    const Pose outwards = Pose::facing(extent.axis, Direction::along(camera.right() + camera.up()));
    Angle inside;
    Angle step = extent.halfAngle;
    for (int halving = 0; halving < halvings; ++halving) {
        step = step / 2;
        inside = contains(measurement.region, outwards.ahead(inside + step)) ? inside + step : inside;
    }
    return outwards.ahead(inside);
}

void addSphereLandmarks(Landmarks& marks, const Snapshot& snapshot, const Camera& camera) {
    const Figure figure = buildFigure(snapshot, camera, Feedback());
    for (const auto& [grip, place] : figure.keyStops) {
        const bool isHandle = grip.part == Grip::Part::Handle || grip.part == Grip::Part::Vertex;
        if (grip.part != Grip::Part::EdgeMiddle) {
            const QString key = QString("%1 %2 ").arg(static_cast<int>(grip.part)).arg(grip.index) + grip.shape;
            marks[key] = {camera.toScreen(place.vector()), isHandle ? 1 : 0.6};
        }
    }
    // A solid that comes nearer only grows, so its rim is what moves.
    for (const Shape& shape : snapshot.scene().shapes.mid(0, mostShapesTried)) {
        const bool isTried = shape.operands.isEmpty() && snapshot.measured.isShown(shape.id);
        if (const auto rim = isTried ? rimOf(snapshot.measured.of(shape.id), camera) : std::nullopt) {
            marks["rim " + shape.id] = {camera.toScreen(rim->vector()), 0.45};
        }
    }
}

void addSpaceLandmarks(Landmarks& marks, const Snapshot& snapshot, const SpaceCamera& camera) {
    const auto add = [&](const QString& key, const Vec3& point, double appeal) {
        if (const std::optional<QPointF> pixel = camera.pixelOf(point)) {
            marks[key] = {*pixel, appeal};
        }
    };
    add("observer", observerOf(snapshot.scene()).position, 1);
    for (const Shape& shape : snapshot.scene().shapes.mid(0, mostShapesTried)) {
        const bool isTried = shape.kind().traits().hasParts() && snapshot.measured.isShown(shape.id);
        const std::vector<Solid> solids =
            isTried ? placedSolidsOf(snapshot.measured, {shape.id}) : std::vector<Solid>();
        if (solids.empty()) {
            continue;
        }
        const SolidBounds bounds = boundsOf(solids.front());
        add("middle " + shape.id, bounds.middle, 1);
        const auto [x, y, z] = bounds.halfSize;
        for (int side = 0; const Vec3& reach : {Vec3{x, 0, 0}, Vec3{0, y, 0}, Vec3{0, 0, z}}) {
            for (const double sign : {1, -1}) {
                add(QString("side %1 ").arg(side++) + shape.id,
                    bounds.middle + sign * axesOf(solids.front()).toWorld(reach), 0.45);
            }
        }
    }
}

/// Those that are in sight.
Landmarks landmarksOf(const Snapshot& snapshot, Projection view) {
    const QSizeF size = pageSizeOf(view);
    Landmarks marks;
    if (view == Projection::Space) {
        addSpaceLandmarks(marks, snapshot, spaceCameraOf(snapshot, size));
    } else {
        addSphereLandmarks(marks, snapshot, cameraOf(snapshot.measured, snapshot.view, view, size));
    }
    marks.removeIf([&size](const Landmarks::iterator& mark) { return !QRectF({}, size).contains(mark->pixel); });
    return marks;
}

/// How far a landmark travels in a run of frames, if it stays in sight. It is 0 for one that jumps about.
double travelOf(const QString& key, const QList<Landmarks>& run) {
    QPolygonF track;
    double length = 0;
    double longestStep = 0;
    for (const Landmarks& marks : run) {
        if (marks.contains(key)) {
            const double step = track.isEmpty() ? 0 : QLineF(track.last(), marks[key].pixel).length();
            length += step;
            longestStep = std::max(longestStep, step);
            track << marks[key].pixel;
        }
    }
    constexpr double leastTravel = 24;
    const double travel = std::hypot(track.boundingRect().width(), track.boundingRect().height());
    if (travel < leastTravel || length > 3 * travel || (run.size() > 5 && longestStep > travel / 2)) {
        return 0;
    }
    const double shareInSight = static_cast<double>(track.size()) / static_cast<double>(run.size());
    return travel * shareInSight * shareInSight;
}

/// Some stops of one slider, from end to end.
QList<Snapshot> runAlong(const StopGrid& grid, qsizetype slider, const SnapshotSource& snapshotAt) {
    const qsizetype last = grid.sliders()[slider].stops.size() - 1;
    const qsizetype steps = std::min(last, mostStopsTried);
    QList<Snapshot> run;
    for (qsizetype step = 0; step <= steps; ++step) {
        if (const std::optional<Snapshot> snapshot =
                snapshotAt(grid.withStop(grid.start(), slider, step * last / steps))) {
            run << *snapshot;
        }
    }
    return run;
}

/// It is empty if none of those at the start follows the run.
QString bestLandmark(const Snapshot& start, const QList<Snapshot>& run, Projection view) {
    QList<Landmarks> marks;
    for (const Snapshot& snapshot : run) {
        marks << landmarksOf(snapshot, view);
    }
    const Landmarks atStart = landmarksOf(start, view);
    std::pair<double, QString> best{0, {}};
    for (const auto& [key, mark] : atStart.asKeyValueRange()) {
        if (const double merit = mark.appeal * travelOf(key, marks); merit > 1.01 * best.first) {
            best = {merit, key};
        }
    }
    return best.second;
}

} // namespace

QSize pageSizeOf(Projection projection) {
    constexpr std::array<QSize, 6> sizes{{{480, 410}, {540, 380}, {500, 390}, {540, 320}, {480, 410}, {480, 410}}};
    return sizes.at(static_cast<std::size_t>(projection));
}

QList<DragHandle> dragHandlesOf(const StopGrid& grid, const QList<Projection>& views,
                                const SnapshotSource& snapshotAt) {
    const std::optional<Snapshot> start = snapshotAt(grid.start());
    if (!start) {
        return {};
    }
    QMap<std::pair<qsizetype, QString>, DragHandle> handles;
    for (qsizetype slider = 0; slider < grid.sliders().size(); ++slider) {
        const QList<Snapshot> run = runAlong(grid, slider, snapshotAt);
        for (qsizetype view = 0; view < views.size(); ++view) {
            if (const QString key = bestLandmark(*start, run, views[view]); !key.isEmpty()) {
                handles[{view, key}] = {view, key, handles.value({view, key}).sliders << slider};
            }
        }
    }
    return handles.values();
}

QMap<qsizetype, QPointF> placesOf(const QList<DragHandle>& handles, const Snapshot& snapshot,
                                  const QList<Projection>& views, qsizetype view) {
    if (std::ranges::find(handles, view, &DragHandle::view) == handles.end()) {
        return {};
    }
    const Landmarks marks = landmarksOf(snapshot, views[view]);
    QMap<qsizetype, QPointF> places;
    for (qsizetype index = 0; index < handles.size(); ++index) {
        if (handles[index].view == view && marks.contains(handles[index].landmark)) {
            places[index] = marks[handles[index].landmark].pixel;
        }
    }
    return places;
}

} // namespace steradian::app
