#pragma once

#include "solids/silhouette_values.h"

#include <steradian/sight_query.h>

namespace steradian {

/// One measure of solids that plainly nothing hides, which need no sweep. It keeps its buffers.
class OpenValues {
public:
    struct Value {
        Estimate estimate;
        /// It is a sheet that is seen from behind.
        bool showsBack = false;
    };

    /// Each solid is tried against every other, so with more of them a sweep is quicker.
    static constexpr std::size_t mostSolids = 100;

    explicit OpenValues(SeenMeasure measure) : m_isProjected(measure == SeenMeasure::ProjectedSolidAngle) {}

    /// The viewpoint must outlive the calls that follow.
    void lookFrom(const Viewpoint& viewpoint, const Vec3& normal);

    /// Nothing if another solid may hide some of it, or if it has no simple silhouette.
    [[nodiscard]] std::optional<Value> ofSolid(std::uint32_t solid);
    /// Nothing unless every opaque solid has a value.
    [[nodiscard]] std::optional<Estimate> ofSky();

private:
    [[nodiscard]] std::optional<Value> findValueOf(std::uint32_t solid);
    [[nodiscard]] bool isOutOfSight(std::uint32_t solid) const;

    bool m_isProjected;
    const Viewpoint* m_viewpoint = nullptr;
    /// Only a projected solid angle has one.
    std::optional<Vec3> m_normal;
    SilhouetteIntegrator m_integrator;
    std::vector<std::optional<Value>> m_values;
};

} // namespace steradian
