#include "page/stop_grid.h"

#include "document/confinement.h"
#include "lessons/step_controls.h"

#include <steradian/stop.h>

namespace steradian::app {
namespace {

constexpr qsizetype fewestStops = 5;

/// Steps of 1 become steps of 2, 4, 5, 10, 20 and so on, so that the stops stay round numbers.
Control coarsened(Control control, int times) {
    constexpr std::array factors{1, 2, 4, 5};
    const int decades = times / 4;
    control.step *= factors.at(static_cast<std::size_t>(times % 4)) * std::pow(10, decades);
    return control;
}

/// Makes the value a stop, in place of one that it differs from only by rounding.
void addStop(QList<double>& stops, double value) {
    const double slack = 1e-9 * (stops.last() - stops.first());
    const auto place = std::ranges::lower_bound(stops, value - slack);
    if (place != stops.end() && *place <= value + slack) {
        *place = value;
    } else if (place != stops.begin() && place != stops.end()) {
        stops.insert(place, value);
    }
}

qsizetype nearestStop(const QList<double>& stops, double value) {
    return std::ranges::min_element(stops, {}, [value](double stop) { return std::abs(stop - value); }) -
           stops.begin();
}

double startOf(const Control& control, const LessonStep& step) {
    const Confinement::FreeNumber number{control.quantity, {control.from, control.to}};
    return number.valueIn(step.scene.measured.scene(), step.scene.angleUnit);
}

PageSlider sliderOf(const Control& control, const LessonStep& step, const QList<Task::Setting>& solution) {
    const double start = startOf(control, step);
    const auto setting = std::ranges::find(solution, control.quantity, &Task::Setting::quantity);
    const double solved = setting != solution.end() ? setting->value : start;
    QList<double> stops = control.stops();
    addStop(stops, start);
    addStop(stops, solved);
    return {control, stops, nearestStop(stops, start), nearestStop(stops, solved)};
}

} // namespace

StopGrid::StopGrid(const LessonStep& step, const QList<Task::Setting>& solution, qsizetype mostFrames) {
    for (const Control& control : step.controls) {
        m_sliders << sliderOf(control, step, solution);
    }
    QList<int> coarsenings(m_sliders.size());
    while (size() > std::max<qsizetype>(1, mostFrames)) {
        const auto finest =
            std::ranges::max_element(m_sliders, {}, [](const PageSlider& slider) { return slider.stops.size(); });
        if (finest->stops.size() <= fewestStops) {
            break;
        }
        const qsizetype index = finest - m_sliders.begin();
        *finest = sliderOf(coarsened(step.controls[index], ++coarsenings[index]), step, solution);
    }
}

qsizetype StopGrid::strideOf(qsizetype slider) const {
    qsizetype stride = 1;
    for (const PageSlider& faster : m_sliders.first(slider)) {
        stride *= faster.stops.size();
    }
    return stride;
}

qsizetype StopGrid::frameAt(qsizetype PageSlider::* stop) const {
    qsizetype frame = 0;
    for (qsizetype slider = 0; slider < m_sliders.size(); ++slider) {
        frame += m_sliders[slider].*stop * strideOf(slider);
    }
    return frame;
}

QList<qsizetype> StopGrid::startAndCorners() const {
    QList<qsizetype> corners{0};
    for (qsizetype slider = 0; slider < m_sliders.size(); ++slider) {
        for (const qsizetype corner : QList(corners)) {
            corners << withStop(corner, slider, m_sliders[slider].stops.size() - 1);
        }
    }
    return QList{start()} + corners;
}

qsizetype StopGrid::stopOf(qsizetype frame, qsizetype slider) const {
    return frame / strideOf(slider) % m_sliders[slider].stops.size();
}

qsizetype StopGrid::withStop(qsizetype frame, qsizetype slider, qsizetype stop) const {
    return frame + (stop - stopOf(frame, slider)) * strideOf(slider);
}

QList<QuantityValue> StopGrid::valuesOf(qsizetype frame) const {
    QList<QuantityValue> values;
    for (qsizetype slider = 0; slider < m_sliders.size(); ++slider) {
        values.append({m_sliders[slider].control.quantity, m_sliders[slider].stops[stopOf(frame, slider)]});
    }
    return values;
}

QList<Task::Setting> solutionWithControls(const LessonStep& step) {
    constexpr qsizetype mostTried = 2500;
    if (!step.task || step.task->hasSolution()) {
        return settingsOf(step);
    }
    const StopGrid grid(step, {}, mostTried);
    for (qsizetype frame = 0; frame < grid.size(); ++frame) {
        throwIfStopped();
        if (passes(step, *step.task, grid.valuesOf(frame))) {
            QList<Task::Setting> settings;
            for (const auto& [quantity, value] : grid.valuesOf(frame)) {
                settings.append({quantity, value});
            }
            return settings;
        }
    }
    // The task may ask for more digits than a stop has.
    for (const Control& control : step.controls) {
        if (const std::optional<Task::Setting> setting = passingSetting(step, *step.task, control)) {
            return {*setting};
        }
    }
    return {};
}

} // namespace steradian::app
