#include "measure/source_means.h"

#include "measure/point_values.h"
#include "scene/observer.h"
#include "scene/scene_source.h"
#include "text/progress.h"

#include <steradian/means.h>

namespace steradian::app {
namespace {

/// Two or three digits, in about the time that a frame takes to draw.
const Effort coarseEffort{.tolerance = 1e-3, .mostPoints = 200, .threads = 1};

ShapeMean meanIn(const MeanValues& values, Measure measure) {
    return {isProjected(measure) ? values.projectedSolidAngle : values.solidAngle, values.isWithinTolerance};
}

/// Finds the means of a scene's shapes in steradians, which are projected if the measure is.
class MeanFinder {
public:
    MeanFinder(const MeasuredScene& measured, Measure measure, bool wantsCoarse)
        : m_measured(measured), m_source(*measured.source()),
          m_measure(isProjected(measure) ? Measure::Projected : Measure::SolidAngle),
          m_effort(wantsCoarse ? coarseEffort : Effort{.tolerance = measured.scene().tolerance}),
          m_means(measured.scene().shapes.size()) {}

    /// Returns a mean for each shape of the scene. Only the wanted ones have values, or all if none is named.
    QList<ShapeMean> find(const QList<ShapeId>& wanted = {}) {
        const Scene& scene = m_measured.scene();
        const QList<bool> isSeen = dependenceOnSight(scene);
        const bool hasOneNormal = !isProjected(m_measure) || m_source.kind() == SourceKind::Volume;
        std::vector<Sum> sums;
        QList<ShapeId> others;
        for (qsizetype index = 0; index < scene.shapes.size(); ++index) {
            const Shape& shape = scene.shapes[index];
            if (!wanted.isEmpty() && !wanted.contains(shape.id)) {
                continue;
            }
            if (std::optional<std::vector<std::size_t>> parts = disjointPartsOf(m_measured, shape)) {
                sums.push_back({index, *std::move(parts)});
            } else if (isSeen[index] || !hasOneNormal) {
                others << shape.id;
            } else if (m_source.size().countedOrTouching.value > 0) {
                m_means[index].value = m_measured.pointValueOf(shape.id, m_measure);
            }
        }
        Progress progress(QT_TRANSLATE_NOOP("Steradian", "Averaging"), others.isEmpty() ? 1 : 2);
        progress.step();
        findSums(sums);
        if (!others.isEmpty()) {
            progress.step();
            findOthers(others);
        }
        return m_means;
    }

private:
    struct Sum {
        qsizetype shape;
        std::vector<std::size_t> parts;
    };

    static constexpr qint64 progressSteps = 1000;

    [[nodiscard]] Effort effortWith(Progress& progress) const {
        Effort effort = m_effort;
        effort.onProgress = [&progress, done = qint64{0}](double share) mutable {
            const auto now = static_cast<qint64>(share * progressSteps);
            progress.step(now - std::exchange(done, now));
        };
        return effort;
    }

    void findSums(const std::vector<Sum>& sums) {
        std::vector<std::size_t> targets;
        for (const Sum& sum : sums) {
            targets.insert(targets.end(), sum.parts.begin(), sum.parts.end());
        }
        targets = sortedOnceEach(std::move(targets));
        Progress progress(measuringStage, progressSteps);
        const Means means = meansOver(m_source, targets, seenMeasureOf(m_measure), effortWith(progress));
        for (const Sum& sum : sums) {
            ShapeMean& total = m_means[sum.shape];
            for (const std::size_t part : sum.parts) {
                const auto target = std::lower_bound(targets.begin(), targets.end(), part) - targets.begin();
                const ShapeMean mean = meanIn(means.values[static_cast<std::size_t>(target)], m_measure);
                if (mean.value) {
                    const Estimate before = total.value.value_or(Estimate());
                    total = {Estimate{before.value + mean.value->value, before.error + mean.value->error},
                             total.isWithinTolerance && mean.isWithinTolerance};
                }
            }
        }
    }

    void findOthers(const QList<ShapeId>& ids) {
        // A shape that has no value from some point has no mean.
        std::vector<std::atomic<bool>> lacksValue(static_cast<std::size_t>(ids.size()));
        const auto makeFinder = [&]() -> PointValues {
            return [&lacksValue, finder = std::make_shared<PointFinder>(m_measured, ids, m_measure)](
                       const Observer& observer, std::span<SeenValues> values) {
                const std::vector<std::optional<Estimate>>& found = finder->valuesFrom(observer);
                for (std::size_t index = 0; index < values.size(); ++index) {
                    if (!found[index]) {
                        lacksValue[index] = true;
                    }
                    const Estimate value = found[index].value_or(Estimate());
                    values[index] = {value, value}; // Only the measure that is asked for is read.
                }
            };
        };
        Progress progress(measuringStage, progressSteps);
        const Means means =
            meansOver(m_source, lacksValue.size(), makeFinder, seenMeasureOf(m_measure), effortWith(progress));
        for (std::size_t index = 0; index < lacksValue.size(); ++index) {
            if (!lacksValue[index]) {
                m_means[m_measured.scene().indexOf(ids[static_cast<qsizetype>(index)])] =
                    meanIn(means.values[index], m_measure);
            }
        }
    }

    const MeasuredScene& m_measured;
    const Source& m_source;
    Measure m_measure;
    Effort m_effort;
    QList<ShapeMean> m_means;
};

} // namespace

SourceMeans::SourceMeans(const MeasuredScene& measured, Source source)
    : m_scene(measured.scene()), m_space(measured.space()), m_sides(measured.parts().sides()),
      m_source(std::move(source)) {}

std::shared_ptr<const SourceMeans> SourceMeans::of(const MeasuredScene& measured, const SceneSource& given,
                                                   const std::shared_ptr<const SourceMeans>& earlier) {
    if (earlier && earlier->hasSourceOf(measured)) {
        return earlier->hasShapesOf(measured.scene())
                   ? earlier
                   : std::make_shared<const SourceMeans>(measured, earlier->source());
    }
    return std::make_shared<const SourceMeans>(
        measured, sourceOf(measured.scene(), given, measured.parts(), measured.space()));
}

bool SourceMeans::hasSourceOf(const MeasuredScene& measured) const {
    const Scene& scene = measured.scene();
    // A group that takes in another solid may change the source, though it moves nothing.
    const auto isSameShape = [](const Shape& one, const Shape& other) {
        return one.id == other.id && (!one.kind().traits().isAssembly || one.operands == other.operands);
    };
    return &m_space.data() == &measured.space().data() && m_sides == measured.parts().sides() &&
           m_scene.observer.source == scene.observer.source &&
           std::ranges::equal(m_scene.shapes, scene.shapes, isSameShape) &&
           (m_source.kind() == SourceKind::Surface ||
            observerOf(m_scene).normal.vector() == observerOf(scene).normal.vector());
}

bool SourceMeans::hasShapesOf(const Scene& scene) const {
    return m_scene.tolerance == scene.tolerance &&
           std::ranges::equal(m_scene.shapes, scene.shapes, [](const Shape& one, const Shape& other) {
               return one.geometry == other.geometry && one.operands == other.operands;
           });
}

const QList<ShapeMean>& SourceMeans::find(const MeasuredScene& measured, Measure measure) const {
    const bool wantsCoarse = isCoarse(measured, measure);
    Slot& slot = (wantsCoarse ? m_coarse : m_full).at(isProjected(measure) ? 1 : 0);
    std::unique_lock lock(slot.finding, std::defer_lock);
    while (!slot.isFound && !lock.try_lock_for(std::chrono::milliseconds(20))) {
        throwIfStopped();
    }
    if (!slot.isFound) {
        slot.means = MeanFinder(measured, measure, wantsCoarse).find();
        slot.isFound = true;
    }
    return slot.means;
}

std::vector<std::optional<Estimate>> meansOfShapes(const MeasuredScene& measured, const QList<ShapeId>& ids,
                                                   Measure measure, bool wantsCoarse) {
    const QList<ShapeMean> means = measured.means()->isFull(measure)
                                       ? measured.means()->find(measured, measure)
                                       : MeanFinder(measured, measure, wantsCoarse).find(ids);
    std::vector<std::optional<Estimate>> values;
    for (const ShapeId& id : ids) {
        const std::optional<Estimate>& mean = means[measured.scene().indexOf(id)].value;
        values.push_back(mean ? std::optional(inMeasure(*mean, measure)) : std::nullopt);
    }
    return values;
}

} // namespace steradian::app
