#include "lessons/task_search.h"

#include "text/round_numbers.h"

#include <steradian/solving.h>

namespace steradian::app {
namespace {

/// Where one control makes the two sides of a check equal.
std::vector<Solution> zerosAlong(const LessonStep& step, const Task::Check& check, const Control& control,
                                 const QList<QuantityValue>& held) {
    const auto difference = [&](double value) -> std::optional<Estimate> {
        try {
            return evaluateWithError(QString("(%1) - (%2)").arg(check.value, check.equals),
                                     measuredWith(step, held + QList<QuantityValue>{{control.quantity, value}}),
                                     step.scene.angleUnit);
        } catch (const Problem&) {
            return std::nullopt;
        }
    };
    return solutionsOf(difference, 0, {.range = {control.from, control.to}, .steps = 64}).found;
}

} // namespace

MeasuredScene measuredWith(const LessonStep& step, const QList<QuantityValue>& values) {
    const auto isAsAtStart = [&](const QuantityValue& each) {
        return each.value == valueOf(step.scene.measured.scene(), each.quantity, step.scene.angleUnit).value;
    };
    if (std::ranges::all_of(values, isAsAtStart)) {
        return step.scene.measured.full();
    }
    Scene scene = step.scene.measured.scene();
    setValuesAndResolve(scene, values, step.scene.angleUnit);
    return MeasuredScene(scene, step.scene.measured).full();
}

bool passes(const LessonStep& step, const Task& task, const QList<QuantityValue>& values) {
    try {
        return task.isDoneIn(measuredWith(step, values), step.scene.angleUnit);
    } catch (const Problem&) {
        return false;
    }
}

QList<double> stopsNear(const Control& control, double value) {
    QList<double> stops = control.stops();
    std::ranges::sort(stops, {}, [value](double stop) { return std::abs(stop - value); });
    return stops;
}

bool passesAtStops(const LessonStep& step, const Task& task) {
    QList<QList<QuantityValue>> trials{{}};
    for (const Control& control : step.controls) {
        const auto setting = std::ranges::find(task.settings, control.quantity, &Task::Setting::quantity);
        if (setting == task.settings.end()) {
            continue;
        }
        QList<QList<QuantityValue>> longer;
        for (const double stop : stopsNear(control, setting->value).first(2)) {
            for (const QList<QuantityValue>& trial : std::as_const(trials)) {
                longer << trial + QList<QuantityValue>{{control.quantity, stop}};
            }
        }
        trials = longer;
    }
    return std::ranges::any_of(trials, [&](const auto& trial) { return passes(step, task, trial); });
}

std::optional<Task::Setting> passingSetting(const LessonStep& step, const Task& task, const Control& control,
                                            const QList<QuantityValue>& held) {
    for (const Task::Check& check : task.checks) {
        for (const Solution& zero : zerosAlong(step, check, control, held)) {
            for (int digits = 2; digits <= 17; ++digits) {
                const double value = toDigits(zero.x.value, digits);
                if (value >= control.from && value <= control.to &&
                    passes(step, task, held + QList<QuantityValue>{{control.quantity, value}})) {
                    return Task::Setting{control.quantity, value};
                }
            }
        }
    }
    return std::nullopt;
}

} // namespace steradian::app
