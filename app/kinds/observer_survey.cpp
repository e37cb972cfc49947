#include "kinds/observer_survey.h"

#include "kinds/combination/combination.h"
#include "kinds/sky/sky.h"

#include <numeric>

namespace steradian::app {
namespace {

/// Every solid, and then the sky if it is asked for.
std::vector<std::size_t> surveyTargets(const Space& space, bool hasSky) {
    std::vector<std::size_t> targets(space.solids().size());
    std::iota(targets.begin(), targets.end(), 0U);
    if (hasSky) {
        targets.push_back(SightQuery::sky);
    }
    return targets;
}

/// Of a solid, of the sky, or of a union of opaque solids. Nothing for any other shape.
std::optional<std::vector<std::size_t>> disjointPartsOf(const MeasuredScene& measured, const Shape& shape) {
    if (const std::optional<std::size_t> solid = measured.solidIndexOf(shape.id)) {
        return std::vector{*solid};
    }
    if (shape.geometry.is<SkyShape>()) {
        return std::vector{measured.space().solids().size()};
    }
    if (!shape.geometry.is<CombinedShape>() || shape.geometry.get<CombinedShape>().operation != Operation::Union) {
        return std::nullopt;
    }
    std::vector<std::size_t> parts;
    for (const ShapeId& operand : shape.operands) {
        const std::optional<std::size_t> solid = measured.solidIndexOf(operand);
        if (!solid || !measured.space().solids()[*solid].isOpaque) {
            return std::nullopt;
        }
        parts.push_back(*solid);
    }
    std::sort(parts.begin(), parts.end());
    parts.erase(std::unique(parts.begin(), parts.end()), parts.end());
    return parts;
}

} // namespace

ObserverSurvey::ObserverSurvey(const MeasuredScene& measured, Measure measure)
    : m_space(measured.space()), m_hasSky(!measured.scene().idsOf<SkyShape>().isEmpty()),
      m_divisor(isProjected(measure) ? pi / traitsOf(measure).whole : 1),
      m_query(m_space, isProjected(measure) ? SeenMeasure::ProjectedSolidAngle : SeenMeasure::SolidAngle,
              surveyTargets(m_space, m_hasSky)),
      m_values(static_cast<std::size_t>(measured.scene().shapes.size())) {}

std::optional<ObserverSurvey> ObserverSurvey::of(const MeasuredScene& measured, Measure measure, Normals normals) {
    const Scene& scene = measured.scene();
    ObserverSurvey survey(measured, measure);
    QList<bool> isSeen(scene.shapes.size());
    for (const qsizetype index : scene.operandsFirst()) {
        const Shape& shape = scene.shapes[index];
        isSeen[index] = shape.kind().traits().isSeen ||
                        std::any_of(shape.operands.begin(), shape.operands.end(),
                                    [&](const ShapeId& operand) { return isSeen[scene.indexOf(operand)]; });
        if (std::optional<std::vector<std::size_t>> parts = disjointPartsOf(measured, shape)) {
            survey.m_sums.push_back({static_cast<std::size_t>(index), *std::move(parts)});
        } else if (isSeen[index] || (isProjected(measure) && normals == Normals::OfEachObserver)) {
            return std::nullopt;
        } else if (const std::optional<Estimate> value = measured.valueOf(shape.id, measure)) {
            survey.m_values[static_cast<std::size_t>(index)] = value->value;
        }
    }
    return survey;
}

const std::vector<std::optional<double>>& ObserverSurvey::valuesFrom(const Observer& observer) {
    const std::span<const Estimate> parts = m_query.valuesFrom({&observer, 1});
    for (const Sum& sum : m_sums) {
        long double total = 0;
        for (const std::size_t part : sum.parts) {
            total += parts[part].value;
        }
        m_values[sum.shape] = static_cast<double>(total) / m_divisor;
    }
    return m_values;
}

Situation ObserverSurvey::situationOf(const Observer& observer) {
    const Observer settled{m_space.settled(observer.position, m_space.rounding()), observer.normal};
    return {m_query.surroundingsOf(observer), m_hasSky && facesSkyBelow(m_space, settled)};
}

} // namespace steradian::app
