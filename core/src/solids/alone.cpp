#include "solids/alone.h"

#include "solids/labellers.h"

namespace steradian {

Estimate AloneFinder::solidAngleOf(const Viewpoint& viewpoint, std::uint32_t solid,
                                   std::span<const Contour> contours) {
    const PlacedSolid& placed = viewpoint.space().placed[solid];
    // A ball's formula keeps all the digits of a speck, and has a bound to match.
    const std::optional<Estimate> ofBall = placed.form->roundSurfaces().sphereRadius
                                               ? placed.form->textbookSolidAngle(viewpoint.eyeIn(solid))
                                               : std::nullopt;
    if (ofBall) {
        return *ofBall;
    }
    if (const std::optional<Estimate> value = m_integrator.valueOf(viewpoint, solid, std::nullopt)) {
        return *value;
    }
    AloneLabeller labeller(viewpoint, solid, WithHoles::Open);
    Partition partition = m_partitioner.partitionBy(contours, labeller, {});
    partition.sums.resize(2);
    const double perimeter = viewpoint.perimeterOf(solid);
    return {partition.sums[0].sample == Vec3{} ? wholeSphere
                                               : std::max(0.0, static_cast<double>(partition.sums[1].solidAngle)),
            partition.sums[1].error + partition.thinErrorAlong(perimeter) + resolution * perimeter};
}

bool AloneFinder::surrounds(const Viewpoint& viewpoint, std::uint32_t solid) {
    const PlacedSolid& around = viewpoint.space().placed[solid];
    if (!around.worldBox.meets({viewpoint.position(), viewpoint.position()})) {
        return false;
    }
    // A few rays rule out most solids before a sweep is needed.
    for (std::size_t chart = 0; chart < chartCount; ++chart) {
        if (!viewpoint.hitOnWhole(solid, axesOfChart(chart).z).surface.isMet()) {
            return false;
        }
    }
    ContourList list{ContourPurpose::Values};
    ContourWriter writer(list, around, solid, viewpoint.eyeIn(solid));
    around.form->addContours(writer);
    if (list.contours.empty()) {
        return true;
    }
    AloneLabeller labeller(viewpoint, solid, WithHoles::Filled);
    const Partition partition = m_partitioner.partitionBy(list.contours, labeller, {});
    return partition.sums.empty() || partition.sums[0].sample == Vec3{};
}

} // namespace steradian
