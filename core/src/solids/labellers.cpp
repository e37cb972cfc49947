#include "solids/labellers.h"

#include "solids/face_index.h"

#include <algorithm>

namespace steradian {
namespace {

/// The occluder of a round wall lies within its solid, where a hole in an end can show it.
bool mayHaveHole(const SpaceData& space, const SolidHit& hit) {
    const std::span<const Hole> holes = space.holes.in(hit.solid);
    return std::any_of(holes.begin(), holes.end(), [&](const Hole& hole) {
        return hit.surface.curvature != 0 || mayBeInPlaneOf(hole, hit.surface.normal);
    });
}

std::optional<Occluder> occluderAt(const Viewpoint& viewpoint, const SolidHit& hit) {
    if (!hit.surface.isMet() || mayHaveHole(viewpoint.space(), hit)) {
        return std::nullopt;
    }
    const PlacedSolid& placed = viewpoint.space().placed[hit.solid];
    std::optional<Occluder> occluder = placed.form->occluderAt(viewpoint.eyeIn(hit.solid), hit.surface);
    if (occluder) {
        occluder = occluder->turned([&](const Vec3& vector) { return placed.axes.toWorld(vector); });
        // What is only just behind the surface may coincide with it.
        occluder->behind.level += tieDepth(hit.tolerance, viewpoint.space().rounding);
    }
    return occluder;
}

} // namespace

SeenLabeller::SeenLabeller(const Viewpoint& viewpoint, const FaceIndex* faces)
    : m_viewpoint(viewpoint), m_faces(faces),
      m_sky(faces != nullptr ? faces->partCount() : static_cast<CellLabel>(viewpoint.space().placed.size())) {}

CellReading SeenLabeller::labelOf(const Vec3& direction) {
    m_clearHits.clear();
    const SolidHit front = m_viewpoint.frontHit(direction, [&](SolidHit& hit) {
        if (m_faces != nullptr) {
            m_faces->identify(m_viewpoint, direction, hit);
        }
        if (!m_viewpoint.space().placed[hit.solid].isOpaque) {
            m_clearHits.push_back(hit);
        }
        return m_viewpoint.space().placed[hit.solid].isOpaque;
    });
    const CellLabel behind = front.surface.isMet() ? front.part : m_sky;
    std::vector<std::uint32_t> seen;
    bool wasTied = front.wasTied;
    for (const SolidHit& hit : m_clearHits) {
        const HitOrder order = orderOf(m_viewpoint.space(), hit, front);
        wasTied = wasTied || order.isTied;
        if (order.isInFront) {
            seen.push_back(hit.part);
        }
    }
    if (seen.empty()) {
        return {behind, wasTied};
    }
    seen.push_back(behind);
    std::sort(seen.begin(), seen.end());
    return {
        m_layered.try_emplace(std::move(seen), static_cast<CellLabel>(m_sky + 1 + m_layered.size())).first->second,
        wasTied};
}

std::optional<Occluder> SeenLabeller::occluderOf(const Vec3& direction) {
    return occluderAt(m_viewpoint, m_viewpoint.opaqueHit(direction));
}

std::optional<CellLabel> SeenLabeller::labelBeside(CellLabel known, std::uint32_t solid, LayerChange change) const {
    if (m_faces != nullptr) {
        // Another layer may be of any face, even in front of its own solid. Less of another solid changes nothing.
        const bool stays = change == LayerChange::Lost && known <= m_sky && m_faces->solidOf(known) != solid;
        return stays ? std::optional(known) : std::nullopt;
    }
    if (known == m_sky && change == LayerChange::Gained && m_viewpoint.space().placed[solid].isOpaque) {
        return solid;
    }
    // More of what is in front stays in front, and less of anything else changes nothing.
    const bool stays = known <= m_sky && (known == solid) == (change == LayerChange::Gained);
    return stays ? std::optional(known) : std::nullopt;
}

std::vector<std::vector<std::uint32_t>> SeenLabeller::layeredLabels() const {
    std::vector<std::vector<std::uint32_t>> labels(m_layered.size());
    for (const auto& [seen, label] : m_layered) {
        labels[label - m_sky - 1] = seen;
    }
    return labels;
}

CellReading AloneLabeller::labelOf(const Vec3& direction) {
    return {hitAlong(direction).surface.isMet() ? 1U : 0U};
}

SolidHit AloneLabeller::hitAlong(const Vec3& direction) const {
    return m_holes == WithHoles::Open ? m_viewpoint.hitOn(m_solid, direction)
                                      : m_viewpoint.hitOnWhole(m_solid, direction);
}

std::optional<Occluder> AloneLabeller::occluderOf(const Vec3& direction) {
    return occluderAt(m_viewpoint, hitAlong(direction));
}

CellReading HiderLabeller::labelOf(const Vec3& direction) {
    const SolidHit own = m_viewpoint.hitOn(m_solid, direction);
    const SolidHit front = own.surface.isMet() ? m_viewpoint.opaqueHit(direction) : SolidHit();
    if (!front.surface.isMet() || front.solid == m_solid) {
        return {0, front.wasTied};
    }
    const HitOrder order = orderOf(m_viewpoint.space(), own, front);
    return {order.isInFront ? 0 : front.solid + 1, front.wasTied || order.isTied};
}

std::optional<Occluder> HiderLabeller::occluderOf(const Vec3& direction) {
    return occluderAt(m_viewpoint, m_viewpoint.opaqueHit(direction));
}

} // namespace steradian
