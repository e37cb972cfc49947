#include "sources/source_data.h"

#include <steradian/means.h>

namespace steradian {
namespace {

std::vector<SeenMeasure> measuresOf(std::optional<SeenMeasure> measure) {
    return measure ? std::vector{*measure} : std::vector{SeenMeasure::SolidAngle, SeenMeasure::ProjectedSolidAngle};
}

Component componentFor(SeenMeasure measure, SourceKind kind, double tolerance) {
    // At the usual tolerance a small mean keeps four digits, until it is lost in the rounding of point values.
    constexpr double relative = 1e-4;
    constexpr double floor = 1e-14;
    const double usual = kind == SourceKind::Surface ? surfaceTolerance : volumeTolerance;
    const double looseness = tolerance > 0 ? tolerance / usual : 1;
    const bool isProjected = measure == SeenMeasure::ProjectedSolidAngle;
    const double whole = isProjected ? pi : wholeSphere;
    return {isProjected ? Coverage::Counted : Coverage::Touching, whole, looseness * usual * whole,
            std::min(looseness * relative, 0.3), floor * whole};
}

/// Values that are integrated together. Its components are those of each measure in turn.
struct Pass {
    /// Their places among the means.
    std::vector<std::size_t> places;
    std::vector<SeenMeasure> measures;
    std::function<NodeValues()> makeFinder;
    bool isSymmetric = false;
    /// The limit for an effort that has none.
    std::size_t mostPoints = 0;
};

void runPass(const SourceData& source, const Pass& pass, Effort effort, Means& means) {
    Integrand integrand{source.rules, source.tiles, {}, pass.makeFinder};
    for (const SeenMeasure measure : pass.measures) {
        integrand.components.insert(integrand.components.end(), pass.places.size(),
                                    componentFor(measure, source.kind, effort.tolerance));
    }
    if (pass.isSymmetric) {
        useSymmetry(integrand);
    }
    effort.mostPoints = effort.mostPoints > 0 ? effort.mostPoints : pass.mostPoints;
    const Integrals integrals = integrate(integrand, effort);
    for (std::size_t index = 0; index < integrals.means.size(); ++index) {
        const Component& component = integrand.components[index];
        const Estimate mean{std::clamp(integrals.means[index].value, 0.0, component.greatest),
                            std::min(integrals.means[index].error + component.floor, component.greatest)};
        MeanValues& values = means.values[pass.places[index % pass.places.size()]];
        if (component.upTo == Coverage::Touching) {
            values.solidAngle = mean;
        } else if (source.size.counted.value > 0) {
            values.projectedSolidAngle = mean;
        }
        values.isWithinTolerance =
            values.isWithinTolerance &&
            (integrals.isWithinTolerance || integrals.means[index].error <= component.allowanceFor(mean.value));
    }
    means.points += integrals.points;
}

Means meansOf(const SourceData& source, std::size_t count, std::vector<Pass> passes, const Effort& effort) {
    Means means{std::vector<MeanValues>(count)};
    std::erase_if(
        passes, [&](const Pass& pass) { return pass.places.empty() || source.size.countedOrTouching.value == 0; });
    for (std::size_t index = 0; index < passes.size(); ++index) {
        Effort own = effort;
        if (effort.onProgress) {
            own.onProgress = [&](double share) {
                effort.onProgress((static_cast<double>(index) + share) / static_cast<double>(passes.size()));
            };
        }
        runPass(source, passes[index], own, means);
    }
    return means;
}

/// Glass that is not asked for would only add contours, so the queries get a space without it.
Pass passOfSolids(const SourceData& source, std::vector<std::size_t> targets,
                  const std::vector<SeenMeasure>& measures) {
    const Space& whole = source.rules.space();
    std::vector<bool> isTarget(whole.solids().size());
    for (const std::size_t target : targets) {
        if (target != SightQuery::sky) {
            isTarget.at(target) = true;
        }
    }
    std::vector<Solid> solids;
    std::vector<std::size_t> indices;
    for (std::size_t solid = 0; solid < isTarget.size(); ++solid) {
        indices.push_back(solids.size());
        if (isTarget[solid] || whole.solids()[solid].isOpaque || whole.data().holes.piercesAny(solid)) {
            solids.push_back(whole.solids()[solid]);
        }
    }
    for (std::size_t& target : targets) {
        target = target == SightQuery::sky ? target : indices[target];
    }
    const Space space(std::move(solids), whole.rounding(), whole);
    const auto makeFinder = [&source, space, targets, measures]() -> NodeValues {
        auto queries = std::make_shared<std::vector<SightQuery>>();
        for (const SeenMeasure measure : measures) {
            queries->emplace_back(space, measure, targets);
        }
        return [queries, &source](const SourceNode& node, std::span<Estimate> values) {
            const Observer observer = source.observerAt(node);
            auto next = values.begin();
            for (SightQuery& query : *queries) {
                const std::span<const Estimate> found = query.valuesFrom({&observer, 1});
                next = std::copy(found.begin(), found.end(), next);
            }
        };
    };
    return {.measures = measures, .makeFinder = makeFinder, .mostPoints = usualMostPoints(space, targets.size())};
}

} // namespace

Means meansOver(const Source& source, const std::vector<std::size_t>& targets, std::optional<SeenMeasure> measure,
                const Effort& effort) {
    const SourceData& data = source.data();
    // A volume's own solids are seen from inside, which is slow and seldom of interest. They must not hold up the
    // rest.
    constexpr std::size_t partOfOwnSolids = 100;
    const bool isNormalTurned = data.axis && data.kind == SourceKind::Volume &&
                                norm(cross(*data.axis, data.normal.vector())) > 4 * resolution;
    std::vector<Pass> passes;
    for (const bool isOwn : {false, true}) {
        std::vector<std::size_t> places;
        std::vector<std::size_t> some;
        for (std::size_t place = 0; place < targets.size(); ++place) {
            if (isOwn ==
                (data.kind == SourceKind::Volume &&
                 std::binary_search(data.rules.solids().begin(), data.rules.solids().end(), targets[place]))) {
                places.push_back(place);
                some.push_back(targets[place]);
            }
        }
        const auto add = [&](const std::vector<SeenMeasure>& measures, bool isSymmetric) {
            Pass& pass = passes.emplace_back(passOfSolids(data, some, measures));
            pass.places = places;
            pass.isSymmetric = isSymmetric;
            pass.mostPoints /= isOwn ? partOfOwnSolids : 1;
        };
        if (isNormalTurned) {
            for (const SeenMeasure each : measuresOf(measure)) {
                add({each}, each == SeenMeasure::SolidAngle);
            }
        } else {
            add(measuresOf(measure), data.axis.has_value());
        }
    }
    return meansOf(data, targets.size(), std::move(passes), effort);
}

Means meansOver(const Source& source, std::size_t count, const std::function<PointValues()>& makeFinder,
                std::optional<SeenMeasure> measure, const Effort& effort) {
    const std::vector<SeenMeasure> measures = measuresOf(measure);
    const auto makeNodeFinder = [&]() -> NodeValues {
        return [&, find = makeFinder(), found = std::vector<SeenValues>(count)](
                   const SourceNode& node, std::span<Estimate> values) mutable {
            find(source.data().observerAt(node), found);
            for (std::size_t index = 0; index < values.size(); ++index) {
                const SeenValues& both = found[index % count];
                values[index] =
                    measures[index / count] == SeenMeasure::SolidAngle ? both.solidAngle : both.projectedSolidAngle;
            }
        };
    };
    // The caller's values may need outlines.
    constexpr std::size_t slownessOfOthers = 4;
    std::vector<std::size_t> places(count);
    std::iota(places.begin(), places.end(), std::size_t{0});
    return meansOf(source.data(), count,
                   {{std::move(places), measures, makeNodeFinder, false,
                     usualMostPoints(source.space(), count) / slownessOfOthers}},
                   effort);
}

} // namespace steradian
