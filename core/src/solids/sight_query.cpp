#include "solids/alone.h"
#include "solids/near_misses.h"
#include "solids/open_values.h"
#include "solids/seen_parts.h"

#include <steradian/sight_query.h>
#include <steradian/stop.h>

#include <algorithm>

namespace steradian {

class SightQuery::Finder {
public:
    Finder(Space space, SeenMeasure measure, std::vector<std::size_t> targets)
        : m_space(std::move(space)), m_targets(std::move(targets)), m_viewpoint(m_space.data(), {}),
          m_open(measure), m_parts(measure, nullptr) {
        for (std::size_t& target : m_targets) {
            if (target != sky && target >= placed().size()) {
                throw std::out_of_range("there is no such solid");
            }
            m_hasSky = m_hasSky || target == sky;
            target = std::min(target, placed().size());
        }
    }

    std::span<const Estimate> valuesFrom(std::span<const Observer> observers) {
        m_values.resize(observers.size() * m_targets.size());
        for (std::size_t row = 0; row < observers.size() && !m_targets.empty(); ++row) {
            throwIfStopped();
            m_viewpoint.moveObserverTo(observers[row].position);
            const Vec3& normal = observers[row].normal.vector();
            const std::span<Estimate> values =
                std::span(m_values).subspan(row * m_targets.size(), m_targets.size());
            if (!findInTheOpen(normal, values)) {
                findBySweep(normal, values);
            }
        }
        return m_values;
    }

    Surroundings surroundingsOf(const Observer& observer) {
        m_viewpoint.moveObserverTo(observer.position);
        Surroundings found{.isMoved = m_viewpoint.position() != observer.position};
        if (const std::optional<NearMiss> ahead = surfaceJustAhead(m_viewpoint, observer.normal.vector())) {
            found.justAhead.push_back(ahead->solid);
        }
        for (std::uint32_t solid = 0; solid < placed().size(); ++solid) {
            if (m_placesToTry.size() == solid) {
                m_placesToTry.push_back(placesNearEarlierSolids(m_space.data(), solid));
            }
            if (m_viewpoint.isOn(solid) && !m_viewpoint.isInHoleOf(solid)) {
                found.on.push_back(solid);
            } else if (m_alone.surrounds(m_viewpoint, solid)) {
                found.inside.push_back(solid);
            }
            if (depthUnderEarlierSolid(m_viewpoint, solid, m_placesToTry[solid])) {
                found.justHidden.push_back(solid);
            }
        }
        return found;
    }

private:
    [[nodiscard]] const std::vector<PlacedSolid>& placed() const { return m_space.data().placed; }

    /// It returns false if any target needs a sweep, which then gives all the values.
    bool findInTheOpen(const Vec3& normal, std::span<Estimate> values) {
        if (placed().size() > OpenValues::mostSolids && (m_targets.size() > OpenValues::mostSolids || m_hasSky)) {
            return false;
        }
        m_open.lookFrom(m_viewpoint, normal);
        for (std::size_t index = 0; index < m_targets.size(); ++index) {
            const std::optional<Estimate> value = valueInTheOpen(static_cast<std::uint32_t>(m_targets[index]));
            if (!value) {
                return false;
            }
            values[index] = *value;
        }
        return true;
    }

    std::optional<Estimate> valueInTheOpen(std::uint32_t target) {
        if (target == placed().size()) {
            return m_open.ofSky();
        }
        const std::optional<OpenValues::Value> value = m_open.ofSolid(target);
        return value ? std::optional(value->estimate) : std::nullopt;
    }

    void findBySweep(const Vec3& normal, std::span<Estimate> values) {
        m_parts.find(m_viewpoint, normal);
        for (std::size_t index = 0; index < m_targets.size(); ++index) {
            const auto target = static_cast<std::uint32_t>(m_targets[index]);
            values[index] =
                m_parts.valueOf(target, target < placed().size() ? m_viewpoint.perimeterOf(target) : 2 * pi);
        }
    }

    Space m_space;
    /// The sky's index follows the solids' here, as a label's does.
    std::vector<std::size_t> m_targets;
    bool m_hasSky = false;
    std::vector<Estimate> m_values;

    Viewpoint m_viewpoint;
    OpenValues m_open;
    SeenParts m_parts;
    AloneFinder m_alone;
    /// For each solid, its `placesNearEarlierSolids`. They are found when they are first needed.
    std::vector<std::vector<Vec3>> m_placesToTry;
};

SightQuery::SightQuery(const Space& space, SeenMeasure measure, std::vector<std::size_t> targets)
    : m_finder(std::make_unique<Finder>(space, measure, std::move(targets))) {}

SightQuery::~SightQuery() = default;
SightQuery::SightQuery(SightQuery&& other) noexcept = default;
SightQuery& SightQuery::operator=(SightQuery&& other) noexcept = default;

std::span<const Estimate> SightQuery::valuesFrom(std::span<const Observer> observers) {
    return m_finder->valuesFrom(observers);
}

Surroundings SightQuery::surroundingsOf(const Observer& observer) {
    return m_finder->surroundingsOf(observer);
}

} // namespace steradian
