#pragma once

#include "solids/space_data.h"

namespace steradian {

/// An eye in a space, which must outlive it.
class Viewpoint {
public:
    /// Exactly there, as a camera is.
    Viewpoint(const SpaceData& space, const Vec3& position) : m_space(&space), m_position(position) {}
    /// An observer, who is put on any surface that is within the space's rounding.
    [[nodiscard]] static Viewpoint ofObserver(const SpaceData& space, const Vec3& position);

    [[nodiscard]] const SpaceData& space() const { return *m_space; }
    [[nodiscard]] const Vec3& position() const { return m_position; }
    [[nodiscard]] LocalEye eyeIn(std::uint32_t body) const;
    [[nodiscard]] bool isOn(std::uint32_t body) const;

    /// One body's hit along a unit vector.
    [[nodiscard]] BodyHit hitOn(std::uint32_t index, const Vec3& direction, double after = 0,
                                double before = endless) const {
        const Body& body = m_space->bodies[index];
        const LocalEye eye = eyeIn(index);
        const Vec3 along = body.axes.toLocal(direction);
        const SurfaceHit surface = firstHitOn(body, eye, along, after, before);
        return {surface, index, std::abs(dot(surface.normal, along)), eye.tolerance};
    }

    /// The hit in front of all others, of those for which `counts(hit)`. That is asked of each body that may be in
    /// front.
    template <typename Counts>
    [[nodiscard]] BodyHit frontHit(const Vec3& direction, const Counts& counts) const {
        BodyHit front;
        double limit = endless;
        m_space->tree.forAlongRay(m_position, direction, limit, [&](std::uint32_t index) {
            BodyHit hit = hitOn(index, direction, 0, limit);
            if (!hit.surface.isMet() || !counts(hit)) {
                return;
            }
            const HitOrder order = orderOf(*m_space, hit, front);
            hit.wasTied = order.isTied;
            front.wasTied = front.wasTied || hit.wasTied;
            if (order.isInFront) {
                front = hit;
                const double tieDepth = 4 * (hit.tolerance + m_space->rounding.widestGap());
                limit = hit.surface.distance * (1 + 1e-9) + tieDepth / std::max(hit.cosine, 1e-9);
            }
        });
        return front;
    }

    [[nodiscard]] BodyHit opaqueHit(const Vec3& direction) const {
        return frontHit(direction, [this](const BodyHit& hit) { return m_space->bodies[hit.body].isOpaque; });
    }

private:
    struct Contact {
        std::uint32_t body;
        LocalEye eye;
    };

    const SpaceData* m_space;
    Vec3 m_position;
    /// The bodies that it is on.
    std::vector<Contact> m_contacts;
};

/// The position, moved onto the surfaces that are within that rounding of it.
[[nodiscard]] Vec3 settledPosition(const SpaceData& space, const Vec3& position, Rounding rounding);

} // namespace steradian
