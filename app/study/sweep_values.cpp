#include "study/sweep_values.h"

#include "measure/source_means.h"
#include "measure/source_report.h"
#include "scene/observer.h"
#include "text/number_text.h"
#include "text/plain_text.h"
#include "text/problem.h"
#include "text/progress.h"
#include "text/text.h"

#include <QSet>

namespace steradian::app {
namespace {

/// Whether two steps of one sweep differ in nothing but their solids and their observer.
bool differOnlyInWhatIsSeen(const Scene& one, const Scene& other) {
    return std::equal(one.shapes.begin(), one.shapes.end(), other.shapes.begin(), other.shapes.end(),
                      [](const Shape& first, const Shape& second) {
                          return first.kind().traits().isSeen || first.geometry == second.geometry;
                      });
}

/// The shapes that have warnings and are not yet in `warned`. They are added to it.
QList<ShapeId> newlyWarnedShapes(const MeasuredScene& measured, QSet<ShapeId>& warned) {
    QList<ShapeId> ids;
    for (const Shape& shape : measured.scene().shapes) {
        if (!measured.of(shape.id).warnings.isEmpty() && !warned.contains(shape.id)) {
            warned << shape.id;
            ids << shape.id;
        }
    }
    return ids;
}

} // namespace

SweepMeasurer::SweepMeasurer(MeasuredScene start, Sweep sweep, QList<ShapeId> shapes, Measure measure)
    : m_start(std::move(start)), m_sweep(std::move(sweep)), m_shapes(std::move(shapes)), m_measure(measure) {
    if (m_start.hasSight()) {
        m_survey = ObserverSurvey::of(m_start, m_shapes, measure, ObserverSurvey::Normals::OfTheScene);
    }
    if (m_survey) {
        m_contacts.insert(contactsOf(*m_survey, observerOf(m_start.scene())));
    }
}

SweepStep SweepMeasurer::at(double value, Need need) {
    const std::optional<Observer> observer =
        m_survey && need != Need::WholeScene ? moveSurveyTo(*m_survey, value) : std::nullopt;
    if (!m_survey || !observer) {
        const MeasuredScene measured = measuredAt(m_start, m_sweep.quantity, value, m_sweep.unit);
        // The warnings are of all means, which the scene then keeps.
        const bool needsFewMeans = measured.source() != nullptr && need != Need::NewWarnings;
        return {needsFewMeans ? meansOfShapes(measured, m_shapes, m_measure, need == Need::CoarseMeans)
                              : valuesOfShapes(measured, m_shapes, m_measure),
                measured};
    }
    SweepStep step{m_survey->valuesFrom(*observer)};
    const bool mayWarn = need == Need::NewWarnings && m_contacts.insert(contactsOf(*m_survey, *observer)).second;
    if (mayWarn || std::any_of(step.values.begin(), step.values.end(), std::logical_not())) {
        step.measured = measuredAt(m_start, m_sweep.quantity, value, m_sweep.unit);
    }
    return step;
}

std::optional<Observer> SweepMeasurer::moveSurveyTo(ObserverSurvey& survey, double value) const {
    Scene scene = m_start.scene();
    try {
        setValueAndResolve(scene, m_sweep.quantity, value, m_sweep.unit);
    } catch (const Problem&) {
        return std::nullopt; // Measuring the whole scene then gives the refusal.
    }
    const Observer observer = observerOf(scene);
    const bool hasTurned = observer.normal.vector() != m_start.sight().observer().normal.vector();
    if (!differOnlyInWhatIsSeen(m_start.scene(), scene) || (hasTurned && !survey.takesAnyNormal())) {
        return std::nullopt;
    }
    // Two counts can change and leave the number of solids as it was.
    const SceneParts parts(scene);
    const auto keepsItsParts = [&](const Shape& shape) {
        return std::ranges::equal(parts.indicesOf(shape.id), m_start.parts().indicesOf(shape.id));
    };
    if (!std::ranges::all_of(std::as_const(scene.shapes), keepsItsParts)) {
        return std::nullopt;
    }
    std::vector<Solid> solids = parts.solids();
    // Where no solid has changed and the observer is where they were, the first scene's sight has the values.
    if (solids == m_start.space().solids() && roundingOf(scene) == m_start.space().rounding() &&
        observer == m_start.sight().observer()) {
        return std::nullopt;
    }
    survey.setSpace(Space(std::move(solids), roundingOf(scene), survey.space()));
    return observer;
}

SweepMeasurer::Contacts SweepMeasurer::contactsOf(ObserverSurvey& survey, const Observer& observer) {
    std::vector<std::size_t> coinciding;
    for (std::size_t solid = 0; solid < survey.space().solids().size(); ++solid) {
        if (survey.space().coincidesByRounding(solid)) {
            coinciding.push_back(solid);
        }
    }
    return {survey.situationOf(observer), coinciding};
}

ValueRows valuesOfSweep(const MeasuredScene& measured, const Sweep& sweep, Measure measure) {
    ValueRows all;
    measureSweep(measured, sweep, measure, [&](const ValueRows& rows) { all.append(rows); });
    return all;
}

void measureSweep(const MeasuredScene& measured, const Sweep& sweep, Measure measure, const RowsReceiver& receive) {
    SweepMeasurer measurer(measured, sweep, idsOfShapes(measured.scene()), measure);
    QSet<ShapeId> warned;
    newlyWarnedShapes(measured, warned);
    FirstWarnings ofMeans;
    static_cast<void>(ofMeans.among(warningsOfSource(measured)));
    Progress progress(QT_TRANSLATE_NOOP("Steradian", "Sweeping"), sweep.count);
    for (qsizetype index = 0; index < sweep.count; ++index) {
        progress.step();
        const double value = sweep.valueAt(index);
        SweepStep step = measurer.at(value, SweepMeasurer::Need::NewWarnings);
        ValueRows row{index, 1, std::move(step.values)};
        if (step.measured) {
            for (const Warning& warning :
                 ofMeans.among(warningsOfSource(*step.measured) + warningsOfMeans(*step.measured, {measure}))) {
                row.warnings << warning.within(
                    Text::tr("first with %1 = %2").arg(csvText(sweep.quantity.path()), exactText(value)));
            }
            for (const ShapeId& id : newlyWarnedShapes(*step.measured, warned)) {
                row.warnings << Warning{step.measured->of(id).warnings.first().code,
                                        Text::tr("first with %1 = %2: shape %3: %4")
                                            .arg(csvText(sweep.quantity.path()), exactText(value), inQuotes(id),
                                                 sentencesOf(step.measured->of(id).warnings).join(u' ')),
                                        {{"shape", id}}};
            }
        }
        receive(row);
    }
}

} // namespace steradian::app
