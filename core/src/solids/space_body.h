#pragma once

#include "solids/body_hits.h"
#include "solids/cuts.h"

#include <steradian/space.h>

namespace steradian {

/// All that is known of a Space.
struct SpaceBody {
    std::vector<Solid> solids;
    std::vector<Body> bodies;
    BoxTree tree;
    std::vector<std::shared_ptr<const BodyCut>> cuts;
    /// For each body, those of all its cuts, sorted.
    std::vector<std::vector<std::uint32_t>> contactEdges;

    /// Null if they have none.
    [[nodiscard]] const BodyCut* cutOf(std::uint32_t one, std::uint32_t other) const;
};

/// A hit on one of a space's bodies.
struct BodyHit {
    SurfaceHit surface;
    std::uint32_t body = 0;
    /// Of the angle between the ray and the surface's normal.
    double cosine = 0;
    double tolerance = 0;

    /// Another surface coincided with it.
    bool wasTied = false;
};

struct HitOrder {
    bool isInFront;
    /// The two are too close for their distances alone to say so.
    bool isTied;
};

/// Whether a hit is in front of another along the same ray. The other may be a miss.
[[nodiscard]] HitOrder orderOf(const SpaceBody& space, const BodyHit& hit, const BodyHit& other);

/// One body's hit along a unit vector of the world.
[[nodiscard]] inline BodyHit hitOnBody(const SpaceBody& space, std::uint32_t index, const Vec3& eye,
                                       const Vec3& direction, double after = 0, double before = endless) {
    const Body& body = space.bodies[index];
    const LocalEye local(body, eye);
    const Vec3 along = body.axes.toLocal(direction);
    const SurfaceHit surface = firstHitOn(body, local, along, after, before);
    return {surface, index, std::abs(dot(surface.normal, along)), local.tolerance};
}

/// The hit in front of all others, of those for which `counts(hit)`. That is asked of each body that may be in
/// front.
template <typename Counts>
[[nodiscard]] BodyHit frontHit(const SpaceBody& space, const Vec3& eye, const Vec3& direction,
                               const Counts& counts) {
    BodyHit front;
    double limit = endless;
    space.tree.forAlongRay(eye, direction, limit, [&](std::uint32_t index) {
        BodyHit hit = hitOnBody(space, index, eye, direction, 0, limit);
        if (!hit.surface.isMet() || !counts(hit)) {
            return;
        }
        const HitOrder order = orderOf(space, hit, front);
        hit.wasTied = order.isTied;
        front.wasTied = front.wasTied || hit.wasTied;
        if (order.isInFront) {
            front = hit;
            limit = hit.surface.distance * (1 + 1e-9) + 4 * hit.tolerance / std::max(hit.cosine, 1e-9);
        }
    });
    return front;
}

} // namespace steradian
