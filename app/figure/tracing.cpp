#include "figure/tracing.h"

#include "figure/simplify.h"

#include <algorithm>
#include <numeric>

namespace steradian::app {
namespace {

constexpr double tolerancePixels = 0.08;
/// Lines are wide, so what passes just outside the view still shows.
constexpr double marginPixels = 10;

/// Appends an arc's points after its first, dividing it only where the chord strays and the view can see it.
void appendArc(QPolygonF& points, const Arc& arc, double from, double to, const Camera& camera) {
    const double radius = camera.radius() * norm(arc.radial);
    const auto subdivide = [&](const auto& self, double start, QPointF first, double end, QPointF last) -> void {
        const double bulge = radius * (end - start) * (end - start) / 8;
        const double margin = bulge + marginPixels;
        const QRectF reach = QRectF(first, last).normalized().adjusted(-margin, -margin, margin, margin);
        if (bulge <= tolerancePixels || !reach.intersects(camera.viewport())) {
            points.append(last);
            return;
        }
        if (constexpr int fewSteps = 16; bulge <= fewSteps * fewSteps * tolerancePixels) {
            const auto steps = static_cast<int>(std::ceil(std::sqrt(bulge / tolerancePixels)));
            for (int step = 1; step < steps; ++step) {
                points.append(camera.toScreen(arc.at(std::lerp(start, end, 1.0 * step / steps))));
            }
            points.append(last);
            return;
        }
        const double half = (start + end) / 2;
        const QPointF middle = camera.toScreen(arc.at(half));
        self(self, start, first, half, middle);
        self(self, half, middle, end, last);
    };
    subdivide(subdivide, from, points.last(), to, camera.toScreen(arc.at(to)));
}

Arc horizonOf(const Camera& camera) {
    return {Camera::horizonDepth * camera.towardsViewer(), camera.right(), -camera.up(), 2 * pi};
}

/// Where a run meets the horizon.
struct Landing {
    double angle;
    std::size_t run;
    bool isStart;
};

/// Joins runs by the stretches of horizon that lie in the region: from each even landing to the next.
std::vector<QPolygonF> joined(const std::vector<Landing>& landings, const std::vector<Run>& runs,
                              const Camera& camera) {
    std::vector<std::array<std::size_t, 2>> landingsOfRun(runs.size());
    for (std::size_t index = 0; index < landings.size(); ++index) {
        landingsOfRun[landings[index].run].at(landings[index].isStart ? 0 : 1) = index;
    }
    std::vector<QPolygonF> contours;
    std::vector<bool> used(runs.size());
    for (std::size_t first = 0; first < landings.size(); ++first) {
        QPolygonF contour;
        // From a run's start, so that the contour keeps the sense of its loops.
        for (std::size_t at = landingsOfRun[landings[first].run].front(); !used[landings[at].run];) {
            const Landing& entry = landings[at];
            const QPolygonF& points = runs[entry.run].points;
            used[entry.run] = true;
            contour += entry.isStart ? points : QPolygonF(QList<QPointF>(points.rbegin(), points.rend()));
            const std::size_t exit = landingsOfRun[entry.run].at(entry.isStart ? 1 : 0);
            at = exit ^ 1U;
            contour += traceHorizon(camera, landings[exit].angle, landings[at].angle);
        }
        if (!contour.isEmpty()) {
            contours.push_back(contour);
        }
    }
    return contours;
}

} // namespace

std::vector<Run> trace(std::span<const Arc> path, const Camera& camera) {
    std::vector<Run> runs;
    for (const Arc& arc : path) {
        double from = 0;
        const auto extendTo = [&](double to) {
            // Off the middle, where a symmetric arc may only touch the horizon.
            const Face face = camera.faceOf(arc.at(from + 0.43 * (to - from)));
            if (runs.empty() || runs.back().face != face) {
                runs.push_back({face, {{camera.toScreen(arc.at(from))}}});
            }
            appendArc(runs.back().points, arc, from, to, camera);
            from = to;
        };
        for (const double crossing : planeCrossings(arc, camera.towardsViewer(), Camera::horizonDepth)) {
            extendTo(crossing);
        }
        extendTo(arc.sweep);
    }
    // Arcs that had to be divided have no points to spare.
    const qsizetype points = std::transform_reduce(runs.begin(), runs.end(), qsizetype{0}, std::plus(),
                                                   [](const Run& run) { return run.points.size(); });
    for (Run& run : runs) {
        if (points < 3 * std::ssize(path)) {
            simplify(run.points, tolerancePixels);
        }
    }
    return runs;
}

std::vector<Run> traceLoop(const Loop& loop, const Camera& camera) {
    std::vector<Run> runs = trace(loop, camera);
    if (runs.size() == 1) {
        runs.front().closed = true;
    } else if (!runs.empty() && runs.front().face == runs.back().face) {
        runs.front().points = runs.back().points + runs.front().points.mid(1);
        runs.pop_back();
    }
    return runs;
}

QPolygonF traceHorizon(const Camera& camera, double from, double to) {
    const Arc horizon = horizonOf(camera);
    QPolygonF points{{camera.toScreen(horizon.at(from))}};
    appendArc(points, horizon, from, to, camera);
    return points;
}

std::vector<QPolygonF> contoursOn(Face face, const std::vector<Run>& runs,
                                  const std::function<bool(const Direction&)>& contains, const Camera& camera) {
    std::vector<QPolygonF> contours;
    std::vector<Landing> landings;
    const auto angleOf = [&](QPointF point) {
        return std::atan2(point.y() - camera.origin().y(), point.x() - camera.origin().x());
    };
    for (std::size_t index = 0; index < runs.size(); ++index) {
        const Run& run = runs[index];
        if (run.face == face && run.closed) {
            contours.push_back(run.points);
        } else if (run.face == face) {
            landings.push_back({angleOf(run.points.first()), index, true});
            landings.push_back({angleOf(run.points.last()), index, false});
        }
    }
    const auto horizonIsInside = [&](double angle) {
        return contains(Direction::along(horizonOf(camera).at(angle)));
    };
    if (landings.empty()) {
        if (horizonIsInside(1)) {
            contours.push_back(traceHorizon(camera, 2 * pi, 0));
        }
        return contours;
    }

    // The horizon is in and out of the region by turns. One test, in the widest stretch, settles which is which.
    std::sort(landings.begin(), landings.end(),
              [](const Landing& a, const Landing& b) { return a.angle < b.angle; });
    Landing again = landings.front();
    again.angle += 2 * pi;
    landings.push_back(again);
    std::size_t widest = 0;
    const auto width = [&](std::size_t index) { return landings[index + 1].angle - landings[index].angle; };
    for (std::size_t index = 1; index + 1 < landings.size(); ++index) {
        widest = width(index) > width(widest) ? index : widest;
    }
    const bool evenAreInside = horizonIsInside(landings[widest].angle + width(widest) / 2) == (widest % 2 == 0);
    landings.erase(evenAreInside ? landings.end() - 1 : landings.begin());

    const std::vector<QPolygonF> cut = joined(landings, runs, camera);
    contours.insert(contours.end(), cut.begin(), cut.end());
    return contours;
}

} // namespace steradian::app
