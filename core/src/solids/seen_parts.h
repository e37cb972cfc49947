#pragma once

#include "solids/partition.h"

#include <steradian/sight_query.h>

namespace steradian {

/// The sweep that the queries share. It finds one measure of each part and of the sky, whose number follows the
/// parts', and it keeps its buffers.
class SeenParts {
public:
    /// The parts are those of `faces`, which must outlive it. If that is null they are whole solids.
    SeenParts(SeenMeasure measure, const FaceIndex* faces) : m_measure(measure), m_faces(faces) {}

    void find(const Viewpoint& viewpoint, const Vec3& normal);

    [[nodiscard]] bool isSeen(std::uint32_t part) const { return m_partition.sums[part].sample != Vec3{}; }
    /// `perimeter` is about the most that its outline can have.
    [[nodiscard]] Estimate valueOf(std::uint32_t part, double perimeter) const;

private:
    SeenMeasure m_measure;
    const FaceIndex* m_faces;
    Contours m_contours{ContourPurpose::Values};
    Partitioner m_partitioner;
    /// Its labels are the parts.
    Partition m_partition;
};

} // namespace steradian
