#include "measure/point_counts.h"

#include "scene/kind.h"
#include "text/text.h"

#include <steradian/points_inside.h>

namespace steradian::app {
namespace {

bool isSeenFromProbe(const Scene& scene, const QList<ShapeId>& ids) {
    if (!scene.observer.source) {
        return false;
    }
    const QList<ShapeId> ingredients = scene.withIngredients(ids);
    return std::any_of(ingredients.begin(), ingredients.end(),
                       [&](const ShapeId& id) { return scene.shape(id).kind().traits().isSeen; });
}

} // namespace

std::vector<std::uint8_t> pointsInShape(const MeasuredScene& measured, const ShapeId& id,
                                        std::span<const Direction> points) {
    const Measurement& shape = measured.of(measured.scene().shape(id).id);
    if (!shape.solidAngle) {
        throw Problem(ProblemCode::NoValue,
                      Text::tr("the shape %1 has no value, so no points are counted in it").arg(inQuotes(id)));
    }
    return pointsInside(shape.region, points);
}

Warnings probeWarningsOf(const MeasuredScene& measured, const QList<ShapeId>& ids) {
    if (!isSeenFromProbe(measured.scene(), ids)) {
        return {};
    }
    return {{WarningCode::FromProbe,
             Text::tr("the scene has a source, so the points are those in what is seen from its probe")}};
}

PointCount countOf(const MeasuredScene& measured, const ShapeId& id, std::span<const std::uint8_t> inside) {
    PointCount count{.inside = std::count(inside.begin(), inside.end(), 1),
                     .total = std::ssize(inside),
                     .isFromProbe = isSeenFromProbe(measured.scene(), {id})};
    if (const auto [value, error] = measured.of(id).solidAngle.value_or(Estimate()); value > error) {
        const double density = static_cast<double>(count.inside) / value;
        count.density = Estimate{density, density * (error / (value - error) + resolution)};
    }
    return count;
}

std::optional<PointCount> countPoints(const MeasuredScene& measured, const ShapeId& id,
                                      const Catalogue& catalogue) {
    if (!measured.of(id).solidAngle) {
        return std::nullopt;
    }
    return countOf(measured, id, pointsInShape(measured, id, catalogue.pointsIn(measured.scene())));
}

} // namespace steradian::app
