#include "solids/ray_check.h"
#include "sources/random_points.h"

#include <steradian/mean_check.h>
#include <steradian/pose.h>
#include <steradian/stop.h>

namespace steradian {

RayTally& RayTally::operator+=(const RayTally& other) {
    return *this = {hits + other.hits, rays + other.rays, sum + other.sum, squares + other.squares,
                    std::max(mostWeight, other.mostWeight)};
}

double RayTally::estimate() const {
    return rays > 0 ? sum / static_cast<double>(rays) : 0;
}

double RayTally::standardError() const {
    const auto count = static_cast<double>(rays);
    return rays > 0 ? std::max(std::sqrt(std::max(0.0, squares - sum * estimate())), mostWeight) / count
                    : wholeSphere;
}

class AimedRays::Caster {
public:
    Caster(Space space, std::optional<Source> source, const Observer& observer, std::vector<std::size_t> targets,
           SeenMeasure measure)
        : m_space(std::move(space)), m_source(std::move(source)), m_observer(observer),
          m_targets(std::move(targets)), m_isProjected(measure == SeenMeasure::ProjectedSolidAngle) {
        std::vector<Solid> solids;
        for (std::size_t& target : m_targets) {
            if (target == SightQuery::sky) {
                target = m_space.solids().size();
            } else {
                solids.push_back(m_space.solids().at(target));
            }
        }
        std::sort(m_targets.begin(), m_targets.end());
        if (!solids.empty() && solids.size() == m_targets.size()) {
            m_aim = solids.size() == 1 ? boundsOf(solids.front()) : boundsOfAll(solids);
        }
        if (m_source) {
            m_points.emplace(m_source->data());
        }
    }

    [[nodiscard]] Viewpoint viewpoint() const { return {m_space.data(), {}}; }

    [[nodiscard]] std::optional<AimedRay> rayAt(Viewpoint& viewpoint, Seed seed, std::uint64_t index) const {
        // The height of a point that is uniform on the sphere is uniform too.
        const auto uniform = [&](std::uint64_t which) {
            return (samplePoint(seed, 6 * index + which).vector().z + 1) / 2;
        };
        Observer observer = m_observer;
        if (m_points) {
            const auto point = m_points->pointAt({uniform(2), uniform(3), uniform(4), uniform(5)});
            if (!point || point->second > (m_isProjected ? Coverage::Counted : Coverage::Touching)) {
                return std::nullopt;
            }
            observer = point->first;
        }
        viewpoint.moveObserverTo(observer.position);
        const auto [axis, versine] = coneFrom(viewpoint.position(), observer.normal);
        const double depth = uniform(0) * versine;
        const double sine = std::sqrt(depth * (2 - depth));
        const double turn = 2 * pi * uniform(1);
        const Pose pose = Pose::facingNorth(axis);
        const Vec3 direction =
            (1 - depth) * axis.vector() + sine * (std::cos(turn) * pose.forward() + std::sin(turn) * pose.left());
        const double weight =
            2 * pi * versine * (m_isProjected ? std::max(0.0, dot(direction, observer.normal.vector())) : 1);
        const std::vector<std::uint32_t> seen =
            weight > 0 ? seenByRay(viewpoint, direction) : std::vector<std::uint32_t>();
        const bool isHit = std::any_of(seen.begin(), seen.end(), [this](std::uint32_t solid) {
            return std::binary_search(m_targets.begin(), m_targets.end(), solid);
        });
        return AimedRay{viewpoint.position(), Direction::along(direction), weight, isHit};
    }

private:
    /// The axis of a cone that holds all that counts of the targets, and 1 − cos of its half-angle.
    [[nodiscard]] std::pair<Direction, double> coneFrom(const Vec3& eye, const Direction& normal) const {
        // With a margin, so that a fault in a solid's bounds would show.
        constexpr double margin = 1.05;
        if (!m_aim || norm(m_aim->middle - eye) <= margin * m_aim->radius) {
            return {normal, m_isProjected ? 1 : 2};
        }
        const double sine = margin * m_aim->radius / norm(m_aim->middle - eye);
        return {Direction::along(m_aim->middle - eye), sine * sine / (1 + std::sqrt(1 - sine * sine))};
    }

    Space m_space;
    std::optional<Source> m_source;
    Observer m_observer;
    /// Sorted. The sky's index follows the solids'.
    std::vector<std::size_t> m_targets;
    bool m_isProjected;
    std::optional<SolidBounds> m_aim;
    std::optional<RandomPoints> m_points;
};

AimedRays::AimedRays(const Space& space, const Observer& observer, std::vector<std::size_t> targets,
                     SeenMeasure measure)
    : m_caster(std::make_shared<const Caster>(space, std::nullopt, observer, std::move(targets), measure)) {}

AimedRays::AimedRays(const Source& source, std::vector<std::size_t> targets, SeenMeasure measure)
    : m_caster(std::make_shared<const Caster>(source.space(), source, Observer(), std::move(targets), measure)) {}

std::optional<AimedRay> AimedRays::rayAt(Seed seed, std::uint64_t index) const {
    Viewpoint viewpoint = m_caster->viewpoint();
    return m_caster->rayAt(viewpoint, seed, index);
}

RayTally AimedRays::tallyOf(Seed seed, std::uint64_t first, std::uint64_t count) const {
    Viewpoint viewpoint = m_caster->viewpoint();
    RayTally tally;
    for (std::uint64_t done = 0; done < count; ++done) {
        throwIfStopped();
        if (const std::optional<AimedRay> ray = m_caster->rayAt(viewpoint, seed, first + done)) {
            const double score = ray->isHit ? ray->weight : 0;
            tally += {ray->isHit ? 1U : 0U, 1, score, score * score, ray->weight};
        }
    }
    return tally;
}

} // namespace steradian
