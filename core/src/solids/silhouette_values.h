#pragma once

#include "solids/viewpoint.h"

#include <steradian/estimate.h>

namespace steradian {

/// The value of one solid with nothing in the way, from an integral round its silhouette. It keeps its buffer.
class SilhouetteIntegrator {
public:
    /// It is the projected solid angle if there is a normal, and otherwise the solid angle. Nothing if the solid
    /// has no simple silhouette from there, or is so near that a sweep is better.
    [[nodiscard]] std::optional<Estimate> valueOf(const Viewpoint& viewpoint, std::uint32_t solid,
                                                  const std::optional<Vec3>& normal);

    /// Whether the last solid that had a value is a sheet that is seen from behind.
    [[nodiscard]] bool showsBack() const { return m_silhouette.showsBack; }

private:
    Silhouette m_silhouette;
};

} // namespace steradian
