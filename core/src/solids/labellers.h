#pragma once

#include "solids/partition.h"

#include <map>

namespace steradian {

/// What is seen in a direction: the first opaque solid or the sky, and the other solids in front of that. The sky's
/// index follows the solids'. Most labels are just such an index, and the rest follow the sky's.
class SeenLabeller final : public Labeller {
public:
    explicit SeenLabeller(const Viewpoint& viewpoint) : m_viewpoint(viewpoint) {}

    [[nodiscard]] CellReading labelOf(const Vec3& direction) override;
    [[nodiscard]] std::optional<Occluder> occluderOf(const Vec3& direction) override;

    [[nodiscard]] std::optional<CellLabel> labelBeside(CellLabel known, std::uint32_t solid,
                                                       LayerChange change) const override;

    /// For each of the further labels, in order, all that is seen.
    [[nodiscard]] std::vector<std::vector<std::uint32_t>> layeredLabels() const;

private:
    const Viewpoint& m_viewpoint;
    std::map<std::vector<std::uint32_t>, CellLabel> m_layered;
    std::vector<SolidHit> m_clearHits;
};

/// 1 where one solid is met, and 0 elsewhere.
class AloneLabeller final : public Labeller {
public:
    AloneLabeller(const Viewpoint& viewpoint, std::uint32_t solid) : m_viewpoint(viewpoint), m_solid(solid) {}

    [[nodiscard]] CellReading labelOf(const Vec3& direction) override;
    [[nodiscard]] std::optional<Occluder> occluderOf(const Vec3& direction) override;

    [[nodiscard]] std::optional<CellLabel> labelBeside(CellLabel /*known*/, std::uint32_t /*solid*/,
                                                       LayerChange change) const override {
        return change == LayerChange::Gained ? std::optional<CellLabel>(1) : std::nullopt;
    }

private:
    const Viewpoint& m_viewpoint;
    std::uint32_t m_solid;
};

/// One more than the index of the solid that is seen in place of a given one, and 0 where that is not hidden.
class HiderLabeller final : public Labeller {
public:
    HiderLabeller(const Viewpoint& viewpoint, std::uint32_t solid) : m_viewpoint(viewpoint), m_solid(solid) {}

    [[nodiscard]] CellReading labelOf(const Vec3& direction) override;
    [[nodiscard]] std::optional<Occluder> occluderOf(const Vec3& direction) override;

private:
    const Viewpoint& m_viewpoint;
    std::uint32_t m_solid;
};

} // namespace steradian
