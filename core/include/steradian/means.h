#pragma once

#include <steradian/sight.h>
#include <steradian/source.h>

namespace steradian {

inline constexpr double surfaceTolerance = 1e-6;
inline constexpr double volumeTolerance = 1e-5;

/// How far to take the work on a mean or a matrix. A StopScope on the calling thread stops all of its threads.
struct Effort {
    /// As a share of the whole, which is 4π for a solid angle and 1 for a view factor. A mean of less than a
    /// hundredth or so keeps four digits at the default, and more or fewer in proportion. 0 means
    /// `surfaceTolerance` or `volumeTolerance`.
    double tolerance = 0;
    /// The work ends after about so many points, within the tolerance or not. With 0 the limit suits the scene, and
    /// is some tens of seconds of one processor's time.
    std::size_t mostPoints = 0;
    /// 0 means one for each core. Every digit of the result is the same for any number.
    unsigned threads = 0;
    /// If given, it is called on the calling thread with a rising share from 0 to 1.
    std::function<void(double)> onProgress;
};

/// Each is absent if it was not asked for, or if nothing of the source is left to average over.
struct MeanValues {
    std::optional<Estimate> solidAngle;
    /// The view factor is this over π.
    std::optional<Estimate> projectedSolidAngle;
    /// If not, the errors say how far the work came.
    bool isWithinTolerance = true;
};

struct Means {
    std::vector<MeanValues> values;
    /// How many point values it took.
    std::size_t points = 0;
};

/// The mean values of solids, by their indices, and of `SightQuery::sky`. Without a measure it finds both. The
/// errors are estimates with a wide margin, and not proofs. A volume's own solids get only a little of the effort.
/// Throws std::out_of_range for a target that is neither a solid nor the sky.
///
///     const Source paper = Source::surfaceOf(space, {0});
///     const Estimate crystal = *meansOver(paper, {1}, SeenMeasure::SolidAngle).values[0].solidAngle;
[[nodiscard]] Means meansOver(const Source& source, const std::vector<std::size_t>& targets,
                              std::optional<SeenMeasure> measure = std::nullopt, const Effort& effort = {});

/// Fills in the values that an observer has. Only one thread calls each.
using PointValues = std::function<void(const Observer&, std::span<SeenValues>)>;

/// The means of `count` values of the caller's own, such as those of a solid within a cone. `makeFinder` is called
/// once for each thread.
[[nodiscard]] Means meansOver(const Source& source, std::size_t count,
                              const std::function<PointValues()>& makeFinder,
                              std::optional<SeenMeasure> measure = std::nullopt, const Effort& effort = {});

} // namespace steradian
