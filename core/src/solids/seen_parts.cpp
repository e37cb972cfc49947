#include "solids/seen_parts.h"

#include "solids/labellers.h"

namespace steradian {

void SeenParts::find(const Viewpoint& viewpoint, const Vec3& normal) {
    m_contours.find(viewpoint, m_faces);
    SeenLabeller labeller(viewpoint, m_faces);
    m_partition = m_partitioner.partitionBy(m_contours.all(), labeller,
                                            m_measure == SeenMeasure::ProjectedSolidAngle
                                                ? PartitionOptions{normal, Borders::Skipped, Swept::AboveHorizon}
                                                : PartitionOptions());
    // A cell in which several parts are seen counts for each of them.
    const std::vector<std::vector<std::uint32_t>> layered = labeller.layeredLabels();
    const std::size_t firstLayered = labeller.skyLabel() + 1;
    m_partition.sums.resize(firstLayered + layered.size());
    for (std::size_t label = 0; label < layered.size(); ++label) {
        const LabelSum& shared = m_partition.sums[firstLayered + label];
        for (const std::uint32_t part : layered[label]) {
            LabelSum& sum = m_partition.sums[part];
            sum = {sum.solidAngle + shared.solidAngle, sum.projected + shared.projected, sum.error + shared.error,
                   shared.sample};
        }
    }
}

Estimate SeenParts::valueOf(std::uint32_t part, double perimeter) const {
    const SeenValues values = m_partition.valuesOf(std::span(&part, 1), perimeter);
    return m_measure == SeenMeasure::ProjectedSolidAngle ? values.projectedSolidAngle : values.solidAngle;
}

} // namespace steradian
