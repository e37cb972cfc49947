#include "authoring/task_maker.h"

#include "authoring/solution_finder.h"
#include "authoring/step_entries.h"
#include "authoring/task_words.h"
#include "authoring/tolerances.h"
#include "lessons/task_search.h"
#include "text/round_numbers.h"
#include "text/text.h"

#include <ranges>

namespace steradian::app {
namespace {

/// Narrows a number's whole range to the stretch round the start and the solution, with about so many stops.
QJsonObject narrowed(QJsonObject control, const SceneFile& start, const QuantityValue& setting, int stops) {
    const Scene& scene = start.measured.scene();
    const double least = control.value("range")[0].toDouble();
    const double most = control.value("range")[1].toDouble();
    const auto [low, high] = std::minmax({valueOf(scene, setting.quantity, start.angleUnit).value, setting.value});
    const double margin = std::max((high - low) / 2, (most - least) / 20);
    const double from = std::max(least, low - margin);
    const double to = std::min(most, high + margin);
    const double ownStep = rangeOf(scene, setting.quantity, start.angleUnit).step;
    const double step = ownStep > 0 ? control.value("step").toDouble() : roundStepFrom((to - from) / (stops - 3));
    control["range"] = QJsonArray{std::max(least, toDigits(step * std::floor(from / step))),
                                  std::min(most, toDigits(step * std::ceil(to / step)))};
    control["step"] = step;
    return control;
}

bool isValidControl(const QJsonObject& control, const DraftStep& step) {
    try {
        LessonStep bare = step.bare();
        readParts({{"values", QJsonArray()}, {"controls", QJsonArray{control}}}, bare);
        return true;
    } catch (const Problem&) {
        return false;
    }
}

/// A solution at a slider's end is found without thought. So an end that is not past the solution moves to a round
/// number that is, as far as the scene allows.
QJsonObject widenedPast(QJsonObject control, double solution, const DraftStep& step) {
    const double from = control.value("range")[0].toDouble();
    const double to = control.value("range")[1].toDouble();
    const double stop = control.value("step").toDouble();
    const double slack = std::min(stop, (to - from) / 20) / 2;
    if (solution > from + slack && solution < to - slack) {
        return control;
    }
    const double outwards = solution > (from + to) / 2 ? 1 : -1;
    const double oldEnd = outwards > 0 ? to : from;
    const auto endingAt = [&](double end) {
        const auto [low, high] = std::minmax({from, to, end});
        control["range"] = QJsonArray{low, high};
        control["step"] = stop >= (high - low) / mostStops ? stop : roundStepFrom((high - low) / mostStops);
        return control;
    };
    double grain = roundStepFrom((std::max(to, solution) - std::min(from, solution)) / 10);
    for (int round = 0; round < 9; ++round) {
        const double end = toDigits(outwards * grain * std::ceil(outwards * solution / grain + 0.5)) + 0.0;
        const bool changesSign = end * solution < 0 && oldEnd * solution >= 0;
        if (!changesSign && isValidControl(endingAt(end), step)) {
            return control;
        }
        grain = roundStepFrom(grain / 3);
    }
    return endingAt(solution);
}

/// A control that the step has already keeps its words, its range and its step.
QJsonObject controlFor(const DraftStep& step, const QuantityValue& setting, int stops, QJsonArray& unused) {
    const qsizetype index = indexOfEntry(unused, "name", setting.quantity.path());
    QJsonObject own = index < 0 ? QJsonObject() : unused.takeAt(index).toObject();
    if (own.contains("range") && own.contains("step") && isValidControl(own, step)) {
        return widenedPast(own, setting.value, step);
    }
    LessonStep bare = step.bare();
    bare.task = Task{.settings = {{setting.quantity, setting.value}}};
    QJsonObject usual = narrowed(widenedPast(controlEntry(setting.quantity.path(), bare), setting.value, step),
                                 step.scene->file, setting, stops);
    own["range"] = usual.value("range");
    own["step"] = usual.value("step");
    return index < 0 ? usual : own;
}

Control sliderOf(const QJsonObject& entry) {
    return {
        .from = entry["range"][0].toDouble(), .to = entry["range"][1].toDouble(), .step = entry["step"].toDouble()};
}

/// Gives the controls ten times as many stops. Returns false if none can have more.
bool refine(QList<QJsonObject>& controls) {
    bool isFiner = false;
    for (QJsonObject& control : controls) {
        const double step = toDigits(control.value("step").toDouble() / 10);
        const QJsonValue range = control.value("range");
        if (step >= (range[1].toDouble() - range[0].toDouble()) / mostStops) {
            control["step"] = step;
            isFiner = true;
        }
    }
    return isFiner;
}

class GoalFinder {
public:
    GoalFinder(const SceneFile& start, QString expression) : m_start(start), m_expression(std::move(expression)) {}

    [[nodiscard]] Estimate valueIn(const MeasuredScene& measured) const {
        return evaluateWithError(m_expression, measured, m_start.angleUnit);
    }

    [[nodiscard]] Estimate valueWith(const QList<QuantityValue>& values) const {
        Scene scene = m_start.measured.scene();
        setValuesAndResolve(scene, values, m_start.angleUnit);
        return valueIn(MeasuredScene(scene, m_start.measured));
    }

    /// Returns the check. It may give the controls, which are in the order of the solution, finer steps.
    [[nodiscard]] QJsonObject check(const QList<QuantityValue>& solution, const Estimate& solved,
                                    QList<QJsonObject>& controls) const {
        const Estimate first = valueIn(m_start.measured);
        const double gap = std::abs(solved.value - first.value);
        if (gap <= 16 * (solved.error + first.error) + 1e-9 * std::abs(solved.value) + 1e-13) {
            throw Problem(ProblemCode::Conflict,
                          Text::tr("That value is the same as at the start, so the task would be done already. "
                                   "Choose another value, or change another number."));
        }
        const double least = std::min(std::max(std::abs(solved.value), gap) / 200, gap / 10);
        int digits = 3;
        while (digits < 15 && std::abs(toDigits(solved.value, digits) - solved.value) > least) {
            ++digits;
        }
        const double goal = std::abs(solved.value) < 1e-9 * gap ? 0 : toDigits(solved.value, digits);
        do {
            const auto toleranceFor = [&](double miss) {
                return roundStepFrom(
                    std::max(least, 1.01 * std::max(miss, std::abs(solved.value - goal)) + 2 * solved.error));
            };
            // The next stop of each slider passes too, unless the task would then be too easy.
            const double nearest = missAtStops(solution, controls, goal);
            double next = nearest;
            for (qsizetype index = 0; index < solution.size(); ++index) {
                next = std::max(next, missAtStops(solution, controls, goal, index));
            }
            const double within = toleranceFor(toleranceFor(next) < gap / 4 ? next : nearest);
            if (within < 0.6 * std::abs(goal - first.value)) {
                QJsonObject made{{"value", m_expression}, {"equals", goal}, {"within", within}};
                if (goal != 0) {
                    made[shareKey] = within / std::abs(goal);
                }
                return made;
            }
        } while (refine(controls));
        throw Problem(ProblemCode::Conflict,
                      Text::tr("The solution is too near the start for a slider. Move it further, or give the "
                               "slider a narrower range under Shows."));
    }

private:
    /// With each control at its nearest stop, but for the one with the index `further`, which is at the next.
    [[nodiscard]] double missAtStops(QList<QuantityValue> solution, const QList<QJsonObject>& controls, double goal,
                                     qsizetype further = -1) const {
        for (qsizetype index = 0; index < solution.size(); ++index) {
            solution[index].value =
                stopsNear(sliderOf(controls[index]), solution[index].value).at(index == further ? 1 : 0);
        }
        try {
            return std::abs(valueWith(solution).value - goal);
        } catch (const Problem&) {
            return 1e100; // There is no value at that stop, but a finer step may give one.
        }
    }

    const SceneFile& m_start;
    QString m_expression;
};

/// Returns the task with nothing but its checks. It has none if the step has no task.
Task goalsIn(const DraftStep& step) {
    Task task;
    for (const auto& entry : valueAt(step.keys, "task/checks").toArray()) {
        const QJsonObject check = entry.toObject();
        const QJsonValue goal = check["equals"];
        task.checks.append({check["value"].toString(),
                            goal.isDouble() ? exactText(goal.toDouble()) : goal.toString(),
                            check["within"].toDouble()});
    }
    return task;
}

/// Whether the solution does the task as it is, and the start does not.
bool suitsGoals(const DraftStep& step, const QList<QuantityValue>& solution) {
    const Task task = goalsIn(step);
    return !task.checks.isEmpty() && passes(step.bare(), task, solution) && !passes(step.bare(), task, {});
}

/// Makes the sliders finer until their stops can do the task. They stay as they are if no step is fine enough.
void refineForGoals(DraftStep& step, const QList<QuantityValue>& solution) {
    Task task = goalsIn(step);
    for (const QuantityValue& setting : solution) {
        task.settings.append({setting.quantity, setting.value});
    }
    QList<QJsonObject> controls;
    for (const auto& entry : step.keys.value("controls").toArray()) {
        controls << entry.toObject();
    }
    do {
        QJsonArray entries;
        std::ranges::copy(controls, std::back_inserter(entries));
        LessonStep read = step.bare();
        readParts({{"values", QJsonArray()}, {"controls", entries}}, read);
        if (passesAtStops(read, task)) {
            step.keys["controls"] = entries;
            return;
        }
    } while (refine(controls));
}

/// The student must see the value, so the step shows it.
void showValue(DraftStep& step, const QString& expression) {
    QJsonArray values = step.keys.value("values").toArray();
    if (indexOfEntry(values, "value", expression) < 0 && values.size() < mostValueEntries) {
        step.keys["values"] = values << valueEntry(expression, step.bare());
    }
}

} // namespace

DraftStep withTask(DraftStep step, const QString& expression, const MeasuredScene& solved) {
    const QList<QuantityValue> solution = findSolution(step, solved.scene());
    if (solution.isEmpty()) {
        throw Problem(ProblemCode::Conflict, Text::tr("No number differs from the step's picture. Change the "
                                                      "picture as a student should, and try again."));
    }
    const GoalFinder finder(step.scene->file, expression);
    const Estimate wanted = finder.valueIn(solved);
    const Estimate reached = finder.valueWith(solution);
    if (std::abs(reached.value - wanted.value) >
        4 * (reached.error + wanted.error) + 1e-7 * std::abs(wanted.value) + 1e-12) {
        throw Problem(ProblemCode::Conflict,
                      Text::tr("The picture has been changed in a way that no slider can. Keep it in the step, and "
                               "then change one or two of its numbers."));
    }

    const DraftStep before = step;
    QJsonArray unused = step.keys.value("controls").toArray();
    QList<QJsonObject> controls;
    QJsonObject settings;
    for (const QuantityValue& setting : solution) {
        // A web page holds a picture for each pair of stops.
        controls << controlFor(step, setting, solution.size() > 1 ? 50 : 125, unused);
        settings[setting.quantity.path()] = setting.value;
    }
    const bool keepsGoals = suitsGoals(step, solution);
    if (!keepsGoals) {
        setValueAt(step.keys, "task/checks", QJsonArray{finder.check(solution, reached, controls)});
    }
    for (const QJsonObject& control : controls | std::views::reverse) {
        unused.prepend(control);
    }
    while (unused.size() > mostControls) {
        unused.removeLast();
    }
    step.keys["controls"] = unused;
    if (keepsGoals) {
        refineForGoals(step, solution);
    }

    showValue(step, expression);
    setValueAt(step.keys, "task/solution", settings);
    if (valueAt(step.keys, "task/text").toString().isEmpty()) {
        setValueAt(step.keys, "task/text", usualTaskText(step));
    } else {
        followGoal(step, before);
    }
    return step;
}

DraftStep withFoundSolution(DraftStep step) {
    LessonStep read = step.bare();
    readParts({{"values", QJsonArray()}, {"controls", step.keys.value("controls")}}, read);
    const QJsonObject old = valueAt(step.keys, "task/solution").toObject();
    for (const Control& moved : std::as_const(read.controls)) {
        QList<QuantityValue> held;
        QJsonObject solution;
        for (const Control& other : std::as_const(read.controls)) {
            if (const QJsonValue value = old[other.quantity.path()]; &other != &moved && value.isDouble()) {
                held.append({other.quantity, value.toDouble()});
                solution[other.quantity.path()] = value;
            }
        }
        if (const std::optional<Task::Setting> found = passingSetting(read, goalsIn(step), moved, held)) {
            solution[found->quantity.path()] = found->value;
            setValueAt(step.keys, "task/solution", solution);
            refineForGoals(step, held << QuantityValue{found->quantity, found->value});
            return step;
        }
    }
    throw Problem(ProblemCode::NoValue,
                  Text::tr("Moving one slider within its range does not reach the goal. Change the goal, widen the "
                           "range under Shows, or solve the task in the picture."));
}

} // namespace steradian::app
