#include "measure/sampling.h"

#include "measure/point_values.h"
#include "measure/source_report.h"
#include "scene/observer.h"

namespace steradian::app {

SampleTally& SampleTally::operator+=(const SampleTally& other) {
    hits += other.hits;
    samples += other.samples;
    whole = other.whole;
    if (other.rays) {
        rays = rays.value_or(RayTally()) += *other.rays;
    }
    return *this;
}

double SampleTally::estimate() const {
    // Rays are tallied in steradians, and only a view factor has a whole of less than π.
    return rays ? rays->estimate() * std::min(1.0, whole / pi) : Tally{hits, samples, whole}.estimate();
}

double SampleTally::standardError() const {
    return rays ? rays->standardError() * std::min(1.0, whole / pi) : Tally{hits, samples, whole}.standardError();
}

QString tallyText(const SampleTally& tally, SolidAngleUnit unit, Measure measure) {
    if (const std::optional<Tally> plain = tally.plain()) {
        return tallyText(*plain, unit, measure);
    }
    const auto inUnit = [&](double value) { return hasUnit(measure) ? fromSteradians(value, unit) : value; };
    const double spread = inUnit(tally.standardError());
    const int decimals = spread > 0 ? std::max(0, 1 - static_cast<int>(std::floor(std::log10(spread)))) : 0;
    return QString::number(inUnit(tally.estimate()), 'f', decimals) + " ± " +
           QString::number(spread, 'f', decimals) + (hasUnit(measure) ? unitSuffix(unit) : QString());
}

std::optional<Sampling> Sampling::of(const MeasuredScene& measured, const ShapeId& id, Measure measure, Aim aim) {
    if (!measured.of(id).solidAngle) {
        return std::nullopt;
    }
    Sampling sampling(measured.of(id).region);
    sampling.m_whole = traitsOf(measure).whole;
    const std::vector<std::size_t> solids = measured.solidsOf({id});
    if (const Source* source = measured.source()) {
        const auto targets = solids.empty() ? disjointPartsOf(measured, measured.scene().shape(id)) : solids;
        if (!targets || shareLeftOut(*source, measure).value == 1) {
            return std::nullopt;
        }
        sampling.m_targets = *targets;
        sampling.m_source = &source->data();
        sampling.m_rays = AimedRays(*source, *targets, seenMeasureOf(measure));
        return sampling;
    }
    const Observer observer = observerOf(measured.scene());
    if (isProjected(measure)) {
        sampling.m_normal = observer.normal;
    }
    if (!solids.empty() && aim == Aim::AtTheSolid) {
        sampling.m_targets = solids;
        sampling.m_rays = AimedRays(measured.space(), observer, solids, seenMeasureOf(measure));
    }
    return sampling;
}

std::optional<Sample> Sampling::sample(Seed seed, std::uint64_t index) const {
    if (m_rays) {
        const std::optional<AimedRay> ray = m_source == nullptr ? m_rays->rayAt(seed, index) : std::nullopt;
        return ray ? std::optional(Sample{ray->direction, ray->isHit}) : std::nullopt;
    }
    const Direction place = m_normal ? samplePoint(seed, index, *m_normal) : samplePoint(seed, index);
    return Sample{place, contains(m_region, place)};
}

SampleTally Sampling::tallyOf(Seed seed, std::uint64_t first, std::uint64_t count) const {
    if (m_rays) {
        const RayTally rays = m_rays->tallyOf(seed, first, count);
        return {rays.hits, count, m_whole, rays};
    }
    return {m_normal ? countHits(m_region, seed, first, count, *m_normal) : countHits(m_region, seed, first, count),
            count, m_whole};
}

bool Sampling::operator==(const Sampling& other) const {
    // Where a probe stands changes the region, but not the mean.
    return m_source == other.m_source && m_targets == other.m_targets && m_whole == other.m_whole &&
           (m_source != nullptr || (m_region == other.m_region && m_normal == other.m_normal));
}

} // namespace steradian::app
