#include "solids/alone.h"
#include "solids/near_misses.h"
#include "solids/seen_parts.h"
#include "solids/silhouette_values.h"

#include <steradian/sight_query.h>
#include <steradian/stop.h>

#include <algorithm>

namespace steradian {
namespace {

/// Whether one solid can hide none of another. It goes by the balls round them.
bool cannotHide(const PlacedSolid& hider, const PlacedSolid& target, const Vec3& eye, double tieDepth) {
    const Vec3 toHider = hider.anchor - eye;
    const Vec3 toTarget = target.anchor - eye;
    const double margin = tieDepth + 2 * (hider.tolerance + target.tolerance);
    if (norm(toHider) - hider.extent().reach > norm(toTarget) + target.extent().reach + margin) {
        return true;
    }
    const double hiderSine = hider.sineFrom(eye);
    const double targetSine = target.sineFrom(eye);
    return std::max(hiderSine, targetSine) < 1 &&
           std::atan2(norm(cross(toHider, toTarget)), dot(toHider, toTarget)) >
               std::asin(hiderSine) + std::asin(targetSine) + resolution;
}

} // namespace

class SightQuery::Finder {
public:
    Finder(Space space, SeenMeasure measure, std::vector<std::size_t> targets)
        : m_space(std::move(space)), m_isProjected(measure == SeenMeasure::ProjectedSolidAngle),
          m_targets(std::move(targets)), m_viewpoint(m_space.data(), {}), m_parts(measure, nullptr) {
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
            const std::optional<Vec3> normal =
                m_isProjected ? std::optional(observers[row].normal.vector()) : std::nullopt;
            const std::span<Estimate> values =
                std::span(m_values).subspan(row * m_targets.size(), m_targets.size());
            if (!findFromSilhouettes(normal, values)) {
                findBySweep(observers[row].normal.vector(), values);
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
            if (m_viewpoint.isOn(solid)) {
                found.on.push_back(solid);
            } else if (isInside(solid)) {
                found.inside.push_back(solid);
            }
            if (depthUnderEarlierSolid(m_viewpoint, solid)) {
                found.justHidden.push_back(solid);
            }
        }
        return found;
    }

private:
    /// Whether it is met in every direction. A few rays rule out most solids before a sweep is needed.
    bool isInside(std::uint32_t solid) {
        const PlacedSolid& around = placed()[solid];
        if (!around.worldBox.meets({m_viewpoint.position(), m_viewpoint.position()})) {
            return false;
        }
        for (std::size_t chart = 0; chart < chartCount; ++chart) {
            if (!m_viewpoint.hitOn(solid, axesOfChart(chart).z).surface.isMet()) {
                return false;
            }
        }
        ContourList list{ContourPurpose::Values};
        ContourWriter writer(list, around, solid, m_viewpoint.eyeIn(solid));
        around.form->addContours(writer);
        return list.contours.empty() || solidAngleAlone(m_viewpoint, solid, list.contours).value == wholeSphere;
    }

    [[nodiscard]] const std::vector<PlacedSolid>& placed() const { return m_space.data().placed; }
    [[nodiscard]] const Estimate& measureOf(const SeenValues& values) const {
        return m_isProjected ? values.projectedSolidAngle : values.solidAngle;
    }

    /// Nothing unless it is plain that no other solid hides any of it, and it has a simple silhouette.
    std::optional<Estimate> valueInTheOpen(std::uint32_t solid, const std::optional<Vec3>& normal) {
        const double tieDepth = 2 * (toleranceOfEye(m_viewpoint.position()) + m_space.rounding().widestGap());
        for (std::uint32_t other = 0; other < placed().size(); ++other) {
            if (other != solid && placed()[other].isOpaque &&
                !cannotHide(placed()[other], placed()[solid], m_viewpoint.position(), tieDepth)) {
                return std::nullopt;
            }
        }
        const std::optional<SeenValues> values = m_integrator.valuesOf(m_viewpoint, solid, normal);
        return values ? std::optional(measureOf(*values)) : std::nullopt;
    }

    /// False if any of them needs a sweep, which then gives them all.
    bool findFromSilhouettes(const std::optional<Vec3>& normal, std::span<Estimate> values) {
        // Each solid is tried against every other, so with more of them the sweep is quicker.
        constexpr std::size_t mostSolids = 100;
        if (placed().size() > mostSolids && (m_targets.size() > mostSolids || m_hasSky)) {
            return false;
        }
        m_inTheOpen.assign(placed().size(), std::nullopt);
        const auto valueOf = [&](std::size_t solid) {
            std::optional<Estimate>& value = m_inTheOpen[solid];
            value = value ? value : valueInTheOpen(static_cast<std::uint32_t>(solid), normal);
            return value;
        };
        for (std::size_t index = 0; index < m_targets.size(); ++index) {
            const std::optional<Estimate> value =
                m_targets[index] < placed().size() ? valueOf(m_targets[index]) : skyBesides(valueOf);
            if (!value) {
                return false;
            }
            values[index] = *value;
        }
        return true;
    }

    template <typename ValueOf>
    [[nodiscard]] std::optional<Estimate> skyBesides(const ValueOf& valueOf) const {
        const double whole = m_isProjected ? pi : wholeSphere;
        Estimate rest{whole};
        for (std::size_t solid = 0; solid < placed().size(); ++solid) {
            const std::optional<Estimate> covered = placed()[solid].isOpaque ? valueOf(solid) : Estimate();
            if (!covered) {
                return std::nullopt;
            }
            rest = {std::max(0.0, rest.value - covered->value), rest.error + covered->error + epsilon * whole};
        }
        return rest;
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
    bool m_isProjected;
    /// The sky's index follows the solids' here, as a label's does.
    std::vector<std::size_t> m_targets;
    bool m_hasSky = false;
    std::vector<Estimate> m_values;

    Viewpoint m_viewpoint;
    SilhouetteIntegrator m_integrator;
    std::vector<std::optional<Estimate>> m_inTheOpen;
    SeenParts m_parts;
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
