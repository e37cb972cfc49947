#pragma once

#include "measure/measurement.h"
#include "text/measures.h"

#include <steradian/sight_query.h>

namespace steradian::app {

/// All that decides which warnings a scene has for an observer.
struct Situation {
    Surroundings surroundings;
    bool facesSkyBelow = false;

    friend auto operator<=>(const Situation&, const Situation&) = default;
};

/// Gives the values of some shapes of a scene from any observer, without measuring the scene afresh. Each thread
/// needs its own.
class ObserverSurvey {
public:
    enum class Normals { OfTheScene, OfEachObserver };

    /// Returns nothing if the value of one of the shapes needs outlines, as that of a solid within a cone does,
    /// or if the values are means.
    [[nodiscard]] static std::optional<ObserverSurvey>
    of(const MeasuredScene& measured, const QList<ShapeId>& shapes, Measure measure, Normals normals);

    [[nodiscard]] const Space& space() const { return m_space; }
    /// The space must have the same solids in the same order, though they may have other places and sizes.
    void setSpace(const Space& space);

    /// False if some value holds only for the scene's own normal, as the view factor of a cone does.
    [[nodiscard]] bool takesAnyNormal() const {
        return !isProjected(m_measure) || m_sums.size() == m_values.size();
    }

    /// Returns a value for each of the shapes. They are overwritten by the next call.
    [[nodiscard]] const std::vector<std::optional<Estimate>>& valuesFrom(const Observer& observer);
    /// Observers in the same situation get the same warnings, apart from the lengths that those name. This is
    /// quickest straight after `valuesFrom` of the same observer.
    [[nodiscard]] Situation situationOf(const Observer& observer);

private:
    /// A shape that is made of parts of the view that do not overlap.
    struct Sum {
        /// Its index in the values.
        std::size_t shape;
        /// Their indices in the query's targets.
        std::vector<std::size_t> parts;
    };

    /// The parts of the sums are given as the query's targets, and not yet as their indices.
    ObserverSurvey(const MeasuredScene& measured, Measure measure, std::vector<Sum> sums,
                   std::vector<std::optional<Estimate>> values);

    [[nodiscard]] static std::vector<std::size_t> targetsOf(const std::vector<Sum>& sums);
    [[nodiscard]] SightQuery makeQuery() const;

    Space m_space;
    Measure m_measure;
    bool m_hasSky;
    std::vector<Sum> m_sums;
    /// The values of shapes that are not sums never change.
    std::vector<std::optional<Estimate>> m_values;
    std::vector<std::size_t> m_targets;
    SightQuery m_query;
};

} // namespace steradian::app
