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

/// The value of each shape of a scene from any observer, without measuring the scene afresh. Each thread needs its
/// own.
class ObserverSurvey {
public:
    enum class Normals { OfTheScene, OfEachObserver };

    /// Nothing if a shape's value needs outlines, as that of a solid within a cone does.
    [[nodiscard]] static std::optional<ObserverSurvey> of(const MeasuredScene& measured, Measure measure,
                                                          Normals normals);

    /// One for each shape. They are overwritten by the next call.
    [[nodiscard]] const std::vector<std::optional<double>>& valuesFrom(const Observer& observer);
    /// Observers in the same one get the same warnings, but for the lengths that those name.
    [[nodiscard]] Situation situationOf(const Observer& observer);

private:
    /// A shape that is made of parts of the view that do not overlap.
    struct Sum {
        std::size_t shape;
        /// Among the query's targets.
        std::vector<std::size_t> parts;
    };

    ObserverSurvey(const MeasuredScene& measured, Measure measure);

    Space m_space;
    bool m_hasSky;
    /// What the query's values are divided by.
    double m_divisor;
    SightQuery m_query;
    std::vector<Sum> m_sums;
    /// Those of the other shapes never change.
    std::vector<std::optional<double>> m_values;
};

} // namespace steradian::app
