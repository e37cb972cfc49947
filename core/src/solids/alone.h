#pragma once

#include "solids/partition.h"
#include "solids/silhouette_values.h"

namespace steradian {

/// Finds the solid angle of one solid with no others in the way. It keeps its buffers.
class AloneFinder {
public:
    /// The contours are the solid's own.
    [[nodiscard]] Estimate solidAngleOf(const Viewpoint& viewpoint, std::uint32_t solid,
                                        std::span<const Contour> contours);

private:
    SilhouetteIntegrator m_integrator;
    Partitioner m_partitioner;
};

} // namespace steradian
