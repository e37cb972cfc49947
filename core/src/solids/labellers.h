#pragma once

#include "solids/partition.h"

#include <map>

namespace steradian {

/// Labels a direction by what is seen there: the first opaque part or the sky, and any parts in front of it that
/// are not opaque. A part that is seen alone has its own number as its label. The sky's label comes next, and then
/// one for each set of parts that are seen together.
class SeenLabeller final : public Labeller {
public:
    /// The parts are those of `faces`. If that is null they are whole solids.
    explicit SeenLabeller(const Viewpoint& viewpoint, const FaceIndex* faces = nullptr);

    [[nodiscard]] CellReading labelOf(const Vec3& direction) override;
    [[nodiscard]] std::optional<Occluder> occluderOf(const Vec3& direction) override;

    [[nodiscard]] std::optional<CellLabel> labelBeside(CellLabel known, std::uint32_t solid,
                                                       LayerChange change) const override;

    [[nodiscard]] CellLabel skyLabel() const { return m_sky; }
    /// For each label after the sky's, in order, all the parts that are seen.
    [[nodiscard]] std::vector<std::vector<std::uint32_t>> layeredLabels() const;

private:
    const Viewpoint& m_viewpoint;
    const FaceIndex* m_faces;
    CellLabel m_sky;
    std::map<std::vector<std::uint32_t>, CellLabel> m_layered;
    std::vector<SolidHit> m_clearHits;
};

enum class WithHoles { Open, Filled };

/// 1 where one solid is met, and 0 elsewhere.
class AloneLabeller final : public Labeller {
public:
    AloneLabeller(const Viewpoint& viewpoint, std::uint32_t solid, WithHoles holes)
        : m_viewpoint(viewpoint), m_solid(solid), m_holes(holes) {}

    [[nodiscard]] CellReading labelOf(const Vec3& direction) override;
    [[nodiscard]] std::optional<Occluder> occluderOf(const Vec3& direction) override;

    [[nodiscard]] std::optional<CellLabel> labelBeside(CellLabel /*known*/, std::uint32_t /*solid*/,
                                                       LayerChange change) const override {
        return change == LayerChange::Gained ? std::optional<CellLabel>(1) : std::nullopt;
    }

private:
    [[nodiscard]] SolidHit hitAlong(const Vec3& direction) const;

    const Viewpoint& m_viewpoint;
    std::uint32_t m_solid;
    WithHoles m_holes;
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
