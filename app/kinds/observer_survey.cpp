#include "kinds/observer_survey.h"

#include "kinds/sky/sky.h"
#include "measure/point_values.h"

namespace steradian::app {

ObserverSurvey::ObserverSurvey(const MeasuredScene& measured, Measure measure, std::vector<Sum> sums,
                               std::vector<std::optional<Estimate>> values)
    : m_space(measured.space()), m_measure(measure), m_hasSky(!measured.scene().idsOf<SkyShape>().isEmpty()),
      m_sums(std::move(sums)), m_values(std::move(values)), m_targets(targetsOf(m_sums)), m_query(makeQuery()) {
    for (Sum& sum : m_sums) {
        for (std::size_t& part : sum.parts) {
            part = static_cast<std::size_t>(std::lower_bound(m_targets.begin(), m_targets.end(), part) -
                                            m_targets.begin());
        }
    }
}

std::optional<ObserverSurvey> ObserverSurvey::of(const MeasuredScene& measured, const QList<ShapeId>& shapes,
                                                 Measure measure, Normals normals) {
    if (measured.source() != nullptr) {
        return std::nullopt;
    }
    const Scene& scene = measured.scene();
    const QList<bool> isSeen = dependenceOnSight(scene);
    std::vector<Sum> sums;
    std::vector<std::optional<Estimate>> values;
    for (const ShapeId& id : shapes) {
        if (std::optional<std::vector<std::size_t>> parts = disjointPartsOf(measured, scene.shape(id))) {
            sums.push_back({values.size(), *std::move(parts)});
            values.emplace_back();
        } else if (isSeen[scene.indexOf(id)] || (isProjected(measure) && normals == Normals::OfEachObserver)) {
            return std::nullopt;
        } else {
            values.push_back(measured.valueOf(id, measure));
        }
    }
    return ObserverSurvey(measured, measure, std::move(sums), std::move(values));
}

std::vector<std::size_t> ObserverSurvey::targetsOf(const std::vector<Sum>& sums) {
    std::vector<std::size_t> targets;
    for (const Sum& sum : sums) {
        targets.insert(targets.end(), sum.parts.begin(), sum.parts.end());
    }
    return sortedOnceEach(std::move(targets));
}

SightQuery ObserverSurvey::makeQuery() const {
    return {m_space, isProjected(m_measure) ? SeenMeasure::ProjectedSolidAngle : SeenMeasure::SolidAngle,
            m_targets};
}

void ObserverSurvey::setSpace(const Space& space) {
    if (&space.data() != &m_space.data()) {
        m_space = space;
        m_query = makeQuery();
    }
}

const std::vector<std::optional<Estimate>>& ObserverSurvey::valuesFrom(const Observer& observer) {
    const std::span<const Estimate> parts = m_query.valuesFrom({&observer, 1});
    const double divisor = isProjected(m_measure) ? pi / traitsOf(m_measure).whole : 1;
    for (const Sum& sum : m_sums) {
        long double total = 0;
        double error = 0;
        for (const std::size_t part : sum.parts) {
            total += parts[part].value;
            error += parts[part].error;
        }
        m_values[sum.shape] = Estimate{static_cast<double>(total) / divisor, error / divisor};
    }
    return m_values;
}

Situation ObserverSurvey::situationOf(const Observer& observer) {
    return {m_query.surroundingsOf(observer),
            m_hasSky &&
                facesSkyBelow(m_space, {m_space.settled(observer.position, m_space.rounding()), observer.normal})};
}

} // namespace steradian::app
