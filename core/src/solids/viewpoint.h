#pragma once

#include "solids/space_data.h"

namespace steradian {

/// An eye in a space, which must outlive it.
class Viewpoint {
public:
    /// An eye that is exactly at that position, as a camera is. It is quick to make, which suits a ray or two.
    Viewpoint(const SpaceData& space, const Vec3& position) : m_space(&space), m_position(position) {}
    /// An observer, who is put on any surface that is within the space's rounding.
    [[nodiscard]] static Viewpoint ofObserver(const SpaceData& space, const Vec3& position);

    /// Makes it that of another observer, in the same buffers. It does nothing if the position is the same as
    /// before.
    void moveObserverTo(const Vec3& position);

    [[nodiscard]] const SpaceData& space() const { return *m_space; }
    [[nodiscard]] const Vec3& position() const { return m_position; }
    [[nodiscard]] LocalEye eyeIn(std::uint32_t solid) const {
        return m_eyes.empty() ? m_space->placed[solid].localEye(m_position) : m_eyes[solid];
    }
    /// Whether the observer is on that solid's surface, or in a hole in it.
    [[nodiscard]] bool isOn(std::uint32_t solid) const {
        return std::find(m_touched.begin(), m_touched.end(), solid) != m_touched.end();
    }

    /// Whether the observer is in a hole in that solid.
    [[nodiscard]] bool isInHoleOf(std::uint32_t solid) const;

    /// About the greatest length that the outline of a solid can have, in radians.
    [[nodiscard]] double perimeterOf(std::size_t solid) const {
        return 2 * pi * m_space->placed[solid].sineFrom(m_position);
    }

    /// One solid's hit along a unit vector. The ray passes through the solid's holes.
    [[nodiscard]] SolidHit hitOn(std::uint32_t index, const Vec3& direction, double after = 0,
                                 double before = endless) const {
        SolidHit hit = hitOnWhole(index, direction, after, before);
        while (hit.surface.isMet() && m_space->holes.isPierced(index) && isInHole(hit, direction)) {
            hit = hitOnWhole(index, direction, hit.surface.distance, before);
        }
        return hit;
    }

    /// The same as if the solid had no holes.
    [[nodiscard]] SolidHit hitOnWhole(std::uint32_t index, const Vec3& direction, double after = 0,
                                      double before = endless) const {
        const PlacedSolid& placed = m_space->placed[index];
        const LocalEye eye = eyeIn(index);
        const Vec3 along = placed.axes.toLocal(direction);
        const SurfaceHit surface =
            placed.extent().isEmpty ? SurfaceHit() : placed.form->firstHit(eye, {along, after, before});
        return {surface, index, std::abs(dot(surface.normal, along)), eye.tolerance};
    }

    /// The nearest hit for which `counts(hit)` is true. That is called for each solid that may be in front, and may
    /// change the hit.
    template <typename Counts>
    [[nodiscard]] SolidHit frontHit(const Vec3& direction, const Counts& counts) const {
        SolidHit front;
        double limit = endless;
        m_space->tree.forAlongRay(m_position, direction, limit, [&](std::uint32_t index) {
            SolidHit hit = hitOn(index, direction, 0, limit);
            if (!hit.surface.isMet() || !counts(hit)) {
                return;
            }
            const HitOrder order = orderOf(*m_space, hit, front);
            hit.wasTied = order.isTied;
            front.wasTied = front.wasTied || hit.wasTied;
            if (order.isInFront) {
                front = hit;
                limit = endOfTies(hit.surface.distance, std::max(hit.cosine, grazingCosine), hit.tolerance,
                                  m_space->rounding);
            }
        });
        return front;
    }

    [[nodiscard]] SolidHit opaqueHit(const Vec3& direction) const {
        return frontHit(direction, [this](const SolidHit& hit) { return m_space->placed[hit.solid].isOpaque; });
    }

private:
    [[nodiscard]] bool isInHole(const SolidHit& hit, const Vec3& direction) const;
    [[nodiscard]] bool goesThrough(const Hole& hole, const Vec3& direction) const;

    const SpaceData* m_space;
    Vec3 m_position;
    /// The observer's position before it was settled.
    std::optional<Vec3> m_given;
    /// The eye in the frame of each solid. Only an observer has these.
    std::vector<LocalEye> m_eyes;
    /// The solids that the observer is on.
    std::vector<std::uint32_t> m_touched;
};

/// The position, moved onto the surfaces that are within that rounding of it.
[[nodiscard]] Vec3 settledPosition(const SpaceData& space, const Vec3& position, Rounding rounding);

} // namespace steradian
