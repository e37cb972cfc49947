#pragma once

#include "measure/snapshot.h"

#include <steradian/mean_check.h>

namespace steradian::app {

/// What some random points, or some aimed rays, say of a value in one measure.
struct SampleTally {
    std::uint64_t hits = 0;
    std::uint64_t samples = 0;
    /// The measure's value for the whole sphere.
    double whole = wholeSphere;
    /// Aimed rays differ in weight, and plain points do not.
    std::optional<RayTally> rays;

    /// The two must come from the same Sampling.
    SampleTally& operator+=(const SampleTally& other);

    [[nodiscard]] double estimate() const;
    [[nodiscard]] double standardError() const;
    /// Nothing if the rays were aimed.
    [[nodiscard]] std::optional<Tally> plain() const {
        return rays ? std::nullopt : std::optional(Tally{hits, samples, whole});
    }
};

[[nodiscard]] QString tallyText(const SampleTally& tally, SolidAngleUnit unit, Measure measure);

/// A shape's value in one measure, as something to check with random points or rays.
class Sampling {
public:
    /// How a solid is checked from a point. The rays that check a mean are always aimed.
    enum class Aim { Everywhere, AtTheSolid };

    /// Samples the region's solid angle.
    Sampling(Region region) : m_region(std::move(region)) {}

    /// Nothing if the shape has no value, or a mean that rays cannot check. They check that of a solid or an
    /// assembly, of the sky and of a union of opaque solids.
    [[nodiscard]] static std::optional<Sampling> of(const MeasuredScene& measured, const ShapeId& id,
                                                    Measure measure, Aim aim = Aim::Everywhere);

    [[nodiscard]] bool isAimed() const { return m_rays.has_value(); }
    /// Nothing if it starts from a point of a source, and so has no place on the probe's sphere.
    [[nodiscard]] std::optional<Sample> sample(Seed seed, std::uint64_t index) const;
    [[nodiscard]] SampleTally tallyOf(Seed seed, std::uint64_t first, std::uint64_t count) const;

    /// Whether the two check the same value in the same way.
    [[nodiscard]] bool operator==(const Sampling& other) const;

private:
    Region m_region;
    std::optional<Direction> m_normal;
    double m_whole = wholeSphere;
    std::optional<AimedRays> m_rays;
    std::vector<std::size_t> m_targets;
    /// It only tells sources apart. The rays keep it alive.
    const SourceData* m_source = nullptr;
};

} // namespace steradian::app
