#include "figure/space/source_map.h"

#include "measure/point_values.h"

#include <steradian/stop.h>

#include <map>

namespace steradian::app {
namespace {

std::vector<SourceGrid> sourceGridsOf(const MapSubject& subject, SourceMap::Fineness fineness) {
    const Source& source = *subject.measured.source();
    const bool isFine = fineness == SourceMap::Fineness::Fine;
    if (source.size().dimension == 1) {
        return source.gridsOfSlice({}, northPole(), isFine ? 200 : 40);
    }
    const std::size_t count = isFine ? 6000 : 300;
    return subject.slice ? source.gridsOfSlice(subject.slice->point, subject.slice->normal, count)
                         : source.grids(count);
}

/// Nothing if they would have too many points.
std::optional<std::vector<MapGrid>> measuredGridsOf(const MapSubject& subject, SourceMap::Fineness fineness) {
    std::vector<SourceGrid> given = sourceGridsOf(subject, fineness);
    const auto counts = [&](const SourceGrid& grid) {
        return grid.coverage == Coverage::Counted ||
               (grid.coverage == Coverage::Touching && !isProjected(subject.measure));
    };
    std::vector<Observer> points;
    for (const SourceGrid& grid : given) {
        points.insert(points.end(), grid.points.begin(), counts(grid) ? grid.points.end() : grid.points.begin());
    }
    if (points.size() > SourceMap::mostPoints) {
        return std::nullopt;
    }
    const std::vector<std::optional<Estimate>> values =
        pointValuesOf(subject.measured, subject.shape, subject.measure, points);
    const double factor = hasUnit(subject.measure) ? fromSteradians(1, subject.unit) : 1;
    auto next = values.begin();
    std::vector<MapGrid> grids;
    for (SourceGrid& grid : given) {
        std::vector<Estimate> own;
        for (std::size_t point = 0; counts(grid) && point < grid.points.size(); ++point) {
            if (const std::optional<Estimate>& value = *next++) {
                own.push_back({factor * value->value, factor * value->error});
            }
        }
        own.resize(own.size() == grid.points.size() ? own.size() : 0);
        grids.push_back({grid.columns, std::move(grid.points), grid.solid, std::move(own)});
    }
    return grids;
}

/// `sign` is 1 for the greatest, and −1 for the least.
SourceMap::Extreme extremeOf(const std::vector<MapGrid>& grids, double sign) {
    constexpr std::size_t mostPlaces = 40;
    double best = std::numeric_limits<double>::lowest();
    for (const MapGrid& grid : grids) {
        for (const Estimate& value : grid.values) {
            best = std::max(best, sign * value.value);
        }
    }
    std::vector<std::pair<Observer, std::size_t>> ties;
    SourceMap::Extreme extreme{};
    for (const MapGrid& grid : grids) {
        for (std::size_t point = 0; point < grid.values.size(); ++point) {
            if (best - sign * grid.values[point].value <= 1e-7 * std::abs(best)) {
                ties.emplace_back(grid.points[point], grid.solid);
                extreme.value = {sign * best, std::max(extreme.value.error, grid.extremeAt(point).error)};
            }
        }
    }
    for (std::size_t tie = 0; tie < ties.size(); tie += 1 + ties.size() / mostPlaces) {
        extreme.places.push_back(ties[tie]);
    }
    return extreme;
}

/// Values that differ by no more than their errors are one value, or the colours would show rounding.
ColourScale scaleOf(const std::vector<MapGrid>& grids, double least, double greatest) {
    double error = 1e-10 * std::abs(greatest);
    for (const MapGrid& grid : grids) {
        for (const Estimate& value : grid.values) {
            error = std::max(error, value.error);
        }
    }
    return {greatest - least > 4 * error ? least : greatest, greatest};
}

void appendGrid(SurfaceMesh& mesh, const MapGrid& grid, const ColourScale& scale, double standOff) {
    const auto first = static_cast<std::uint32_t>(mesh.points.size());
    const std::vector<Vec3> places = grid.placesToTheEdge();
    for (std::size_t point = 0; point < places.size(); ++point) {
        const Vec3& normal = grid.points[point].normal.vector();
        mesh.add(places[point] - mesh.origin + standOff * normal, normal);
    }
    for (const Estimate& value : grid.values) {
        mesh.levels.push_back(scale.levelOf(value.value));
    }
    for (const auto& [a, b, c] : grid.triangles()) {
        mesh.triangles.push_back({first + a, first + b, first + c});
    }
}

std::vector<SourceMap::Piece> piecesOf(const SourceMap& map) {
    const MeasuredScene& measured = map.subject.measured;
    std::map<std::size_t, std::pair<SurfaceMesh, SurfaceMesh>> meshes;
    for (const MapGrid& grid : map.grids) {
        if (grid.isLine() || (map.subject.slice && grid.isLeftOut())) {
            continue;
        }
        auto& [coloured, leftOut] = meshes[grid.solid];
        const SolidBounds bounds = boundsOf(measured.space().solids()[grid.solid]);
        coloured.origin = leftOut.origin = bounds.middle;
        // Where both sides count, each has its own map, and must hide the other's.
        const bool standsOff = !map.subject.slice && measured.parts().sides()[grid.solid] == SolidSide::Both;
        appendGrid(grid.isLeftOut() ? leftOut : coloured, grid, map.scale, standsOff ? 1e-3 * bounds.radius : 0);
    }
    std::vector<SourceMap::Piece> pieces;
    pieces.reserve(meshes.size());
    for (auto& [solid, both] : meshes) {
        pieces.push_back({solid, std::make_shared<const SurfaceMesh>(std::move(both.first)),
                          std::make_shared<const SurfaceMesh>(std::move(both.second))});
    }
    return pieces;
}

void appendCurves(std::vector<SourceMap::Curve>& curves, const MapGrid& grid, const ColourScale& scale) {
    if (grid.isLine()) {
        for (std::size_t end = 1; end < grid.values.size(); ++end) {
            const double middle = (grid.values[end - 1].value + grid.values[end].value) / 2;
            curves.push_back({grid.solid, {grid.points[end - 1], grid.points[end]}, scale.levelOf(middle), false});
        }
    } else if (!grid.isLeftOut()) {
        for (const double value : scale.roundValues()) {
            for (std::vector<Observer>& points : grid.contoursAt(value)) {
                curves.push_back({grid.solid, std::move(points), scale.levelOf(value), true});
            }
        }
    }
}

const Shape* mappedShapeOf(const Snapshot& snapshot) {
    const Scene& scene = snapshot.scene();
    const auto isOther = [&](const Shape& shape) { return !snapshot.measured.isInSource(shape.id); };
    if (const Shape* current = reportedShape(scene, snapshot.selection); current != nullptr && isOther(*current)) {
        return current;
    }
    auto found = std::find_if(scene.shapes.begin(), scene.shapes.end(),
                              [](const Shape& shape) { return shape.kind().traits().type == u"sky"; });
    found = found != scene.shapes.end() ? found : std::find_if(scene.shapes.begin(), scene.shapes.end(), isOther);
    return found != scene.shapes.end() ? &*found : nullptr;
}

} // namespace

std::optional<MapSubject> mapSubjectOf(const Snapshot& snapshot, const LonLat& lookFrom) {
    const Shape* shape = snapshot.measured.source() != nullptr ? mappedShapeOf(snapshot) : nullptr;
    if (shape == nullptr) {
        return std::nullopt;
    }
    return MapSubject{snapshot.measured, shape->id, snapshot.view.measure, snapshot.notation.solidAngleUnit,
                      slicePlaneOf(snapshot.measured, snapshot.view.slice, lookFrom)};
}

SourceMap::SourceMap(MapSubject wanted, Fineness howFine) : subject(std::move(wanted)), fineness(howFine) {
    if (std::optional<std::vector<MapGrid>> found = measuredGridsOf(subject, fineness)) {
        grids = std::move(*found);
    } else {
        isTooLarge = true;
    }
    least = extremeOf(grids, -1);
    greatest = extremeOf(grids, 1);
    scale = scaleOf(grids, least.value.value, greatest.value.value);
    pieces = piecesOf(*this);
    for (const MapGrid& grid : grids) {
        throwIfStopped();
        appendCurves(curves, grid, scale);
        if (subject.slice && !grid.isLeftOut()) {
            rims.push_back(subject.slice->rimOf(grid));
        }
    }
}

std::optional<double> SourceMap::distanceToSlice(const Vec3& eye, const Direction& ray) const {
    if (!subject.slice) {
        return std::nullopt;
    }
    const Axes axes = subject.slice->axes();
    const Vec3 start = axes.toLocal(eye - subject.slice->point);
    const Vec3 way = axes.toLocal(ray.vector());
    if (start.z * way.z >= 0) {
        return std::nullopt;
    }
    const double distance = -start.z / way.z;
    const QPointF met(start.x + distance * way.x, start.y + distance * way.y);
    const auto holdsIt = [&](const QPolygonF& rim) { return rim.containsPoint(met, Qt::OddEvenFill); };
    return std::any_of(rims.begin(), rims.end(), holdsIt) ? std::optional(distance) : std::nullopt;
}

} // namespace steradian::app
