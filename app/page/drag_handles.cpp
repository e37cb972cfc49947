#include "page/drag_handles.h"

#include "figure/drawing.h"
#include "figure/projections/view_camera.h"
#include "figure/space/framing.h"
#include "figure/space/selected_solids.h"
#include "presenters/figure_builder.h"
#include "scene/observer.h"

namespace steradian::app {
namespace {

constexpr qsizetype mostShapesTried = 50;

void addSphereLandmarks(Landmarks& marks, const Snapshot& snapshot, const Camera& camera) {
    const Figure figure = buildFigure(snapshot, camera, Feedback());
    for (const auto& [grip, place] : figure.keyStops) {
        const bool isHandle = grip.part == Grip::Part::Handle || grip.part == Grip::Part::Vertex;
        if (grip.part != Grip::Part::EdgeMiddle) {
            const QString key = QString("%1 %2 ").arg(static_cast<int>(grip.part)).arg(grip.index) + grip.shape;
            marks[key] = {camera.toScreen(place.vector()), isHandle ? 1 : 0.6};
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

/// How far a landmark travels with one slider, weighted by its appeal. It is 0 for one that jumps about.
double meritOf(const QString& key, const StopGrid& grid, qsizetype slider, const QList<Landmarks>& frames) {
    const qsizetype stops = grid.sliders()[slider].stops.size();
    QPolygonF track;
    double length = 0;
    double longestStep = 0;
    for (qsizetype stop = 0; stop < stops; ++stop) {
        if (const Landmarks& marks = frames[grid.withStop(grid.start(), slider, stop)]; marks.contains(key)) {
            const double step = track.isEmpty() ? 0 : QLineF(track.last(), marks[key].pixel).length();
            length += step;
            longestStep = std::max(longestStep, step);
            track << marks[key].pixel;
        }
    }
    constexpr double leastTravel = 24;
    const double travel = std::hypot(track.boundingRect().width(), track.boundingRect().height());
    if (travel < leastTravel || length > 3 * travel || (stops > 5 && longestStep > travel / 2)) {
        return 0;
    }
    const double shareInSight = static_cast<double>(track.size()) / static_cast<double>(stops);
    return travel * shareInSight * shareInSight * frames[grid.start()][key].appeal;
}

} // namespace

Landmarks landmarksOf(const Snapshot& snapshot, Projection projection, const Drawing& drawing) {
    Landmarks marks;
    if (projection == Projection::Space) {
        addSpaceLandmarks(marks, snapshot, spaceCameraOf(snapshot, drawing.size));
    } else {
        addSphereLandmarks(marks, snapshot, cameraOf(snapshot.measured, snapshot.view, projection, drawing.size));
    }
    marks.removeIf([view = QRectF(QPointF(), drawing.size)](const Landmarks::iterator& mark) {
        return !view.contains(mark->pixel);
    });
    return marks;
}

QList<DragHandle> dragHandlesOf(const StopGrid& grid, const QList<Landmarks>& frames) {
    QMap<QString, DragHandle> handles;
    for (qsizetype slider = 0; slider < grid.sliders().size(); ++slider) {
        std::pair<double, QString> best{0, {}};
        for (const QString& key : frames[grid.start()].keys()) {
            if (const double merit = meritOf(key, grid, slider, frames); merit > 1.01 * best.first) {
                best = {merit, key};
            }
        }
        if (best.first > 0) {
            handles[best.second].sliders << slider;
        }
    }
    for (auto [key, handle] : handles.asKeyValueRange()) {
        for (const Landmarks& marks : frames) {
            handle.places << (marks.contains(key) ? std::optional(marks[key].pixel) : std::nullopt);
        }
    }
    return handles.values();
}

} // namespace steradian::app
