#include "measure/point_values.h"

#include "scene/kind.h"

#include <steradian/stop.h>

namespace steradian::app {

std::vector<std::size_t> sortedOnceEach(std::vector<std::size_t> indices) {
    std::sort(indices.begin(), indices.end());
    indices.erase(std::unique(indices.begin(), indices.end()), indices.end());
    return indices;
}

std::optional<std::vector<std::size_t>> disjointPartsOf(const MeasuredScene& measured, const Shape& shape) {
    if (const std::optional<std::size_t> solid = measured.solidIndexOf(shape.id)) {
        return std::vector{*solid};
    }
    if (shape.kind().traits().isSeen && measured.parts().indicesOf(shape.id).empty()) {
        return std::vector{SightQuery::sky};
    }
    if (!shape.kind().traits().isAssembly && !shape.kind().traits().coversOperands) {
        return std::nullopt;
    }
    std::vector<std::size_t> parts;
    for (const ShapeId& id : shape.kind().traits().isAssembly ? QList{shape.id} : shape.operands) {
        const std::span<const std::size_t> solids = measured.parts().indicesOf(id);
        const auto isOpaque = [&](std::size_t solid) { return measured.sight().space().solids()[solid].isOpaque; };
        if (solids.empty() || !std::all_of(solids.begin(), solids.end(), isOpaque)) {
            return std::nullopt;
        }
        parts.insert(parts.end(), solids.begin(), solids.end());
    }
    return sortedOnceEach(std::move(parts));
}

QList<bool> dependenceOnSight(const Scene& scene) {
    QList<bool> isSeen(scene.shapes.size());
    for (const qsizetype index : scene.operandsFirst()) {
        const Shape& shape = scene.shapes[index];
        isSeen[index] = shape.kind().traits().isSeen ||
                        std::any_of(shape.operands.begin(), shape.operands.end(),
                                    [&](const ShapeId& operand) { return isSeen[scene.indexOf(operand)]; });
    }
    return isSeen;
}

PointFinder::PointFinder(const MeasuredScene& measured, const QList<ShapeId>& shapes, Measure measure)
    : m_measured(measured), m_measure(measure), m_wanted(wantedOf(measured, shapes)),
      m_targets(targetsOf(m_wanted)), m_query(measured.sight().space(), seenMeasureOf(measure), m_targets),
      m_values(m_wanted.size()) {}

std::vector<PointFinder::Wanted> PointFinder::wantedOf(const MeasuredScene& measured,
                                                       const QList<ShapeId>& shapes) {
    const Scene& scene = measured.scene();
    const QList<bool> isSeen = dependenceOnSight(scene);
    std::vector<Wanted> wanted;
    for (const ShapeId& id : shapes) {
        wanted.push_back({id, isSeen[scene.indexOf(id)],
                          disjointPartsOf(measured, scene.shape(id)).value_or(std::vector<std::size_t>())});
    }
    return wanted;
}

std::vector<std::size_t> PointFinder::targetsOf(const std::vector<Wanted>& wanted) {
    std::vector<std::size_t> targets;
    for (const Wanted& shape : wanted) {
        targets.insert(targets.end(), shape.parts.begin(), shape.parts.end());
    }
    return sortedOnceEach(std::move(targets));
}

Estimate PointFinder::sumOf(const Wanted& shape, std::span<const Estimate> ofTargets) const {
    Estimate sum;
    for (const std::size_t part : shape.parts) {
        const auto target = std::lower_bound(m_targets.begin(), m_targets.end(), part) - m_targets.begin();
        sum.value += ofTargets[static_cast<std::size_t>(target)].value;
        sum.error += ofTargets[static_cast<std::size_t>(target)].error;
    }
    return inMeasure(sum, m_measure);
}

std::optional<Estimate> PointFinder::unseenValueOf(const ShapeId& id, const Direction& normal) const {
    const Measurement& shape = m_measured.of(id);
    if (!shape.solidAngle || !isProjected(m_measure)) {
        return shape.solidAngle;
    }
    return inMeasure(projectedFromBoundary(shape, *shape.solidAngle, normal), m_measure);
}

const std::vector<std::optional<Estimate>>& PointFinder::valuesFrom(const Observer& observer) {
    const std::span<const Estimate> ofTargets =
        m_targets.empty() ? std::span<const Estimate>() : m_query.valuesFrom({&observer, 1});
    const bool hasTurned = std::exchange(m_normal, observer.normal.vector()) != observer.normal.vector();
    std::unique_ptr<MeasuredScene> moved;
    for (std::size_t index = 0; index < m_wanted.size(); ++index) {
        const Wanted& shape = m_wanted[index];
        if (!shape.parts.empty()) {
            m_values[index] = sumOf(shape, ofTargets);
        } else if (shape.isSeen) {
            if (!moved) {
                moved = std::make_unique<MeasuredScene>(m_measured.seenFrom(observer));
            }
            m_values[index] = moved->pointValueOf(shape.id, m_measure);
        } else if (hasTurned) {
            m_values[index] = unseenValueOf(shape.id, observer.normal);
        }
    }
    return m_values;
}

std::vector<std::optional<Estimate>> pointValuesOf(const MeasuredScene& measured, const ShapeId& id,
                                                   Measure measure, std::span<const Observer> observers) {
    PointFinder finder(measured, {id}, measure);
    std::vector<std::optional<Estimate>> values;
    values.reserve(observers.size());
    for (const Observer& observer : observers) {
        throwIfStopped();
        values.push_back(finder.valuesFrom(observer).front());
    }
    return values;
}

} // namespace steradian::app
