#pragma once

#include "solids/partition.h"
#include "solids/silhouette_values.h"

namespace steradian {

/// Finds the solid angle of one solid with no others in the way. It keeps its buffers.
class AloneFinder {
public:
    /// The contours are the solid's own, and the rims of its holes.
    [[nodiscard]] Estimate solidAngleOf(const Viewpoint& viewpoint, std::uint32_t solid,
                                        std::span<const Contour> contours);
    /// Whether it would be met in every direction if it had no holes.
    [[nodiscard]] bool surrounds(const Viewpoint& viewpoint, std::uint32_t solid);

private:
    SilhouetteIntegrator m_integrator;
    Partitioner m_partitioner;
};

} // namespace steradian
