#pragma once

#include "kinds/observer_survey.h"
#include "scene/sweep.h"
#include "study/value_rows.h"

#include <set>

namespace steradian::app {

struct SweepStep {
    /// These are in the order in which the shapes were asked for.
    ShapeValues values;
    /// It is there if the whole scene was measured, which is always so if some shape has no value.
    std::optional<MeasuredScene> measured;
};

/// Finds the values of some shapes while one quantity of their scene varies. It takes them from a survey where it
/// can, and measures the whole scene where a shape needs outlines or a shape that is not seen has changed.
class SweepMeasurer {
public:
    /// What the caller needs of a step beside its values. For NewWarnings, the whole scene is measured only if it
    /// may have other warnings than the first scene and the earlier steps had. CoarseMeans asks for less than
    /// Nothing.
    enum class Need { CoarseMeans, Nothing, NewWarnings, WholeScene };

    /// It uses only the quantity and the unit of the sweep.
    SweepMeasurer(MeasuredScene start, Sweep sweep, QList<ShapeId> shapes, Measure measure);

    /// Throws a Problem that names the value, if the scene is invalid with it.
    [[nodiscard]] SweepStep at(double value, Need need);

private:
    /// The observer's situation, and the solids that coincide with others only thanks to the rounding.
    using Contacts = std::pair<Situation, std::vector<std::size_t>>;

    /// Moves the survey to the scene with that value, and returns its observer. Returns nothing if the survey
    /// cannot give the values there.
    [[nodiscard]] std::optional<Observer> moveSurveyTo(ObserverSurvey& survey, double value) const;
    [[nodiscard]] static Contacts contactsOf(ObserverSurvey& survey, const Observer& observer);

    MeasuredScene m_start;
    Sweep m_sweep;
    QList<ShapeId> m_shapes;
    Measure m_measure;
    std::optional<ObserverSurvey> m_survey;
    /// The warnings that go with these are known.
    std::set<Contacts> m_contacts;
};

/// Finds the value of each shape at each step. A shape that had no warning before the sweep gets those of the first
/// step at which it has any. Throws a Problem that names the first value at which the scene is invalid.
[[nodiscard]] ValueRows valuesOfSweep(const MeasuredScene& measured, const Sweep& sweep, Measure measure);

/// Does the same, but hands the rows over as they are found and keeps none.
void measureSweep(const MeasuredScene& measured, const Sweep& sweep, Measure measure, const RowsReceiver& receive);

} // namespace steradian::app
