#include "study/solve_for.h"

#include "measure/uncertainty.h"
#include "scene/variables.h"
#include "study/sweep_values.h"
#include "text/problem.h"
#include "text/progress.h"
#include "text/text.h"

namespace steradian::app {
namespace {

/// A count, and a variable that gives one, make no valid scene between whole numbers.
bool takesOnlyWholeNumbers(const Scene& scene, const Sweep& sweep) {
    const double now = valueOf(scene, sweep.quantity, sweep.unit).value;
    const auto isValid = [&](double value) {
        try {
            Scene changed = scene;
            setValueAndResolve(changed, sweep.quantity, value, sweep.unit);
            return true;
        } catch (const Problem&) {
            return false;
        }
    };
    constexpr double fraction = 1.234e-4;
    return now == std::round(now) && !isValid(now + fraction) && !isValid(now - fraction) &&
           (isValid(now + 1) || isValid(now - 1));
}

class QuestionSolver {
public:
    QuestionSolver(const MeasuredScene& measured, const Question& question, const Notation& notation)
        : m_measured(measured.full()), m_question(question), m_sweep(question.sweep), m_notation(notation),
          m_measurer(m_measured, m_sweep, {question.shape}, question.measure), m_placingError(m_measured),
          m_search{.range = {m_sweep.from, m_sweep.to},
                   .likely = valueOf(measured.scene(), m_sweep.quantity, m_sweep.unit).value,
                   .isWhole = takesOnlyWholeNumbers(measured.scene(), m_sweep)} {
        if (measured.source() != nullptr) { // A mean takes thousands of point values, and is the smoother for it.
            m_search.steps = 24;
            m_search.edgeTolerance = 1e-6;
        }
    }

    [[nodiscard]] Answer answer() {
        // The number of values is not known beforehand, so each takes a share of what is left.
        constexpr qint64 whole = 1'000'000;
        Progress progress(QT_TRANSLATE_NOOP("Steradian", "Solving"), whole);
        qint64 left = whole;
        const auto function = [&](double x) {
            const qint64 share = left / m_search.steps;
            left -= share;
            progress.step(share);
            return valueAt(x);
        };
        const Solutions solutions = solutionsOf(function, m_question.wanted, m_search);
        Answer answer{m_question};
        const QList<Variable>& variables = m_measured.scene().variables;
        answer.isUncertain = std::any_of(variables.begin(), variables.end(), [this](const Variable& variable) {
            return variable.uncertainty > 0 && m_sweep.quantity != Quantity::ofVariable(variable.name);
        });
        for (const Solution& solution : solutions.found) {
            const bool hasSlope = answer.isUncertain && !solution.plateauEnd && !m_search.isWhole;
            answer.values.append(
                {solution, hasSlope ? uncertaintyAt(solution.x.value, answer.warnings) : std::nullopt});
            if (solution.plateauEnd) {
                answer.warnings << warningOf(
                    WarningCode::Plateau, {solution.x.value, *solution.plateauEnd},
                    Text::tr("Every %1 from %2 to %3 gives the value: that is a plateau."));
            }
        }
        for (const NumberRange& gap : solutions.least ? solutions.gaps : std::vector<NumberRange>()) {
            if (std::abs(gap.to - gap.from) > 1e-5 * std::abs(m_sweep.to - m_sweep.from)) {
                answer.warnings << warningOf(
                    WarningCode::PassedOver, gap,
                    Text::tr("There is no value for %1 between %2 and %3, which was passed over."));
            }
        }
        answer.whyNone = solutions.found.empty() ? whyNone(solutions) : QString();
        return answer;
    }

private:
    [[nodiscard]] std::optional<Estimate> valueAt(double x) {
        try {
            return m_placingError.addedTo(m_measurer.at(x, SweepMeasurer::Need::Nothing).values.front());
        } catch (const Problem& problem) {
            m_firstRefusal = m_firstRefusal.isEmpty() ? problem.message() : m_firstRefusal;
            return std::nullopt;
        }
    }

    /// The value is as uncertain there as the other variables make it, and the slope turns that into a distance.
    [[nodiscard]] std::optional<double> uncertaintyAt(double x, Warnings& warnings) {
        const std::optional<Slope> slope =
            derivativeAt([this](double at) { return valueAt(at); }, x, (m_sweep.to - m_sweep.from) / 256);
        if (!slope || std::abs(slope->estimate.value) <= 10 * slope->estimate.error) {
            return std::nullopt;
        }
        const Uncertainty uncertainty =
            uncertaintiesOf(measuredAt(m_measured, m_sweep.quantity, x, m_sweep.unit), {m_question.shape},
                            m_question.measure, HeldQuantity{{m_sweep.quantity, x}, m_sweep.unit})
                .value(0);
        warnings << uncertainty.warnings;
        return uncertainty.total ? std::optional(*uncertainty.total / std::abs(slope->estimate.value))
                                 : std::nullopt;
    }

    [[nodiscard]] QString placeText(double x) const {
        const bool isNoise = std::abs(x) < 1e-12 * std::abs(m_sweep.to - m_sweep.from);
        // In map coordinates, seven digits would not tell the ends of the range apart.
        const double spare = std::log10(std::max(1.0, std::abs(x / (m_sweep.to - m_sweep.from))));
        return editableText(isNoise ? 0 : x,
                            std::min(15, m_notation.digits + static_cast<int>(std::min(spare, 15.0)))) +
               unitSuffix(m_measured.scene(), m_sweep.quantity, m_sweep.unit);
    }

    [[nodiscard]] QString valueText(double value) const {
        return measureText(Estimate{value}, m_question.measure, m_notation);
    }

    [[nodiscard]] QString nameOfQuantity() const { return quantityName(m_measured.scene(), m_sweep.quantity); }

    [[nodiscard]] Warning warningOf(WarningCode code, const NumberRange& stretch, const QString& sentence) const {
        return {code,
                sentence.arg(nameOfQuantity(), placeText(stretch.from), placeText(stretch.to)),
                {{"from", stretch.from}, {"to", stretch.to}}};
    }

    [[nodiscard]] QString whyNone(const Solutions& solutions) const {
        const QString none =
            Text::tr("There is no solution from %1 to %2.").arg(placeText(m_sweep.from), placeText(m_sweep.to));
        if (!solutions.least || !solutions.greatest) {
            return none + u' ' +
                   (m_firstRefusal.isEmpty() ? Text::tr("The shape has no value there.")
                                             : Text::tr("The scene is not valid there: %1").arg(m_firstRefusal));
        }
        QStringList sentences{none,
                              Text::tr("The least value is %1, at %2, and the greatest is %3, at %4.")
                                  .arg(valueText(solutions.least->value), placeText(solutions.least->x),
                                       valueText(solutions.greatest->value), placeText(solutions.greatest->x))};
        if (!solutions.jumps.empty()) {
            const auto& [before, after] = solutions.jumps.front();
            sentences << (m_search.isWhole
                              ? Text::tr("It steps from %1 at %2 to %3 at %4.")
                                    .arg(valueText(before.value), placeText(before.x), valueText(after.value),
                                         placeText(after.x))
                              : Text::tr("It jumps from %1 to %2 at %3.")
                                    .arg(valueText(before.value), valueText(after.value), placeText(after.x)));
        }
        return sentences.join(u' ');
    }

    MeasuredScene m_measured;
    Question m_question;
    Sweep m_sweep;
    Notation m_notation;
    SweepMeasurer m_measurer;
    PlacingError m_placingError;
    Search m_search;
    QString m_firstRefusal;
};

/// A size stays positive, and so does a variable that has been.
Sweep widened(const Scene& scene, Sweep sweep) {
    const double growth = 9 * (sweep.to - sweep.from);
    const std::optional<Number> number = findNumber(scene, sweep.quantity);
    if (sweep.from >= 0 && (!number || number->role != Number::Role::Position)) {
        sweep.from = std::min(sweep.from, number && number->range.step == 1 ? 1.0 : 0.0);
        sweep.to *= 10;
    } else {
        sweep.from -= growth / 2;
        sweep.to += growth / 2;
    }
    return sweep;
}

} // namespace

double parseWanted(const QString& text, Measure measure, SolidAngleUnit unit, const Scene& scene) {
    const QString typed = text.trimmed();
    const NamedValues variables = valuesOfVariables(scene);
    // Where values are shown as shares of the sphere, a percentage means what it does there.
    if (typed.endsWith(u'%')) {
        const bool isOfSphere = hasUnit(measure) && unit == SolidAngleUnit::PercentOfSphere;
        return parseNumber(typed.chopped(1), variables) / 100 *
               (isOfSphere ? wholeSphere : traitsOf(measure).whole);
    }
    if (!hasUnit(measure)) {
        return parseNumber(typed, variables);
    }
    return withoutUnit(typed, Dimension::SolidAngle) == typed ? toSteradians(parseNumber(typed, variables), unit)
                                                              : parseSolidAngle(typed, unit, variables);
}

QList<Quantity> unknownsBehind(const Scene& scene, const ShapeId& id, Measure measure) {
    QList<Quantity> quantities = quantitiesBehind(scene, id, measure);
    // Setting what follows from a variable would cut it loose.
    quantities.removeIf([&](const Quantity& quantity) {
        if (!quantity.owner) {
            return !variableNamed(scene, quantity.key).expression.isEmpty();
        }
        const auto& expressions = scene.owner(*quantity.owner).expressions;
        return expressions.contains(quantity.key) && isBound(scene, expressions.value(quantity.key));
    });
    // An uncertain variable has been measured, and is seldom free to choose.
    std::stable_partition(quantities.begin(), quantities.end(), [&](const Quantity& quantity) {
        return !quantity.isVariable() || variableNamed(scene, quantity.key).uncertainty == 0;
    });
    return quantities;
}

Answer answerTo(const MeasuredScene& measured, const Question& question, const Notation& notation) {
    return QuestionSolver(measured, question, notation).answer();
}

Answer answerWidening(const MeasuredScene& measured, Question question, const Notation& notation) {
    constexpr int mostWidenings = 4;
    const Quantity& quantity = question.sweep.quantity;
    const Variable* variable = quantity.isVariable() ? findVariable(measured.scene(), quantity.key) : nullptr;
    const bool isAnAngle =
        quantity.isAngle() || (variable != nullptr && variable->unit && !isLength(*variable->unit));
    const bool isReachable = question.wanted >= 0 && question.wanted <= traitsOf(question.measure).whole;
    // Thousands of copies would take very long to measure.
    const int widenings = takesOnlyWholeNumbers(measured.scene(), question.sweep) ? 1 : mostWidenings;
    Answer answer = answerTo(measured, question, notation);
    for (int count = 0; count < widenings && isReachable && !isAnAngle && answer.values.isEmpty(); ++count) {
        question.sweep = widened(measured.scene(), question.sweep);
        answer = answerTo(measured, question, notation);
    }
    return answer;
}

} // namespace steradian::app
