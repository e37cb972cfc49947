#include "lessons/step_controls.h"

#include "scene/counts.h"
#include "scene/variables.h"
#include "text/text.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

/// It is 1, 2 or 5 times a power of ten, and divides the width into 100 to 250 parts.
double roundStepFor(double width) {
    const double power = std::pow(10, std::floor(std::log10(width / 100) + 1e-9));
    for (const double factor : {5, 2}) {
        if (factor * power <= width / 100 * (1 + 1e-9)) {
            return factor * power;
        }
    }
    return power;
}

} // namespace

QList<Task::Setting> settingsOf(const LessonStep& step) {
    const Task task = step.task.value_or(Task());
    const AngleUnit unit = step.scene.angleUnit;
    QList<Task::Setting> settings = task.settings;
    for (const auto& [id, vertex, place] : task.vertices) {
        for (const auto& [key, angle] : {std::pair("lon", place.lon), std::pair("lat", place.lat)}) {
            const Quantity quantity =
                quantityNamed(step.scene.measured.scene(), id + u'.' + key + QString::number(vertex + 1));
            if (std::abs(valueOf(step.scene.measured.scene(), quantity, unit).value - angle.in(unit)) > 1e-9) {
                settings.append({quantity, angle.in(unit)});
            }
        }
    }
    return settings;
}

Control controlOf(const Quantity& quantity, const LessonStep& step) {
    const Scene& scene = step.scene.measured.scene();
    const AngleUnit unit = step.scene.angleUnit;
    const bool isBoundElsewhere =
        quantity.isVariable()
            ? !variableNamed(scene, quantity.key).expression.isEmpty()
            : isBound(scene, scene.owner(quantity.owner.value_or(OwnerId())).expressions.value(quantity.key));
    if (isBoundElsewhere) {
        throw Problem(ProblemCode::Conflict,
                      Text::tr("%1 is %2, so it cannot be a control; use a variable that it depends on")
                          .arg(quantity.path(), inQuotes(expressionOf(scene, quantity, unit))));
    }
    Range range = rangeAround(valueOf(scene, quantity, unit).value, rangeOf(scene, quantity, unit));
    for (const Task::Setting& setting : settingsOf(step)) {
        range = setting.quantity == quantity ? rangeAround(setting.value, range) : range;
    }
    if (isCount(scene, quantity)) {
        range = {std::max(1.0, std::ceil(range.low)), std::max(2.0, std::floor(range.high))};
    }
    return withRange({quantity, quantityName(scene, quantity), unitSuffix(scene, quantity, unit).trimmed()},
                     range.low, range.high, step);
}

QList<Control> defaultControls(const LessonStep& step) {
    QList<Quantity> quantities;
    for (const Task::Setting& setting : settingsOf(step)) {
        quantities << setting.quantity;
    }
    for (const Variable& variable : step.scene.measured.scene().variables) {
        if (const Quantity quantity = Quantity::ofVariable(variable.name);
            variable.expression.isEmpty() && !quantities.contains(quantity)) {
            quantities << quantity;
        }
    }
    QList<Control> controls;
    for (const Quantity& quantity : quantities.mid(0, mostControls)) {
        controls << controlOf(quantity, step);
    }
    return controls;
}

Control withRange(Control control, double from, double to, const LessonStep& step) {
    const Scene& scene = step.scene.measured.scene();
    const double ownStep = std::max(rangeOf(scene, control.quantity, step.scene.angleUnit).step,
                                    isCount(scene, control.quantity) ? 1.0 : 0.0);
    control.from = from;
    control.to = to;
    control.step = ownStep >= (to - from) / mostStops ? ownStep : roundStepFor(to - from);
    return control;
}

QString controlText(const Control& control, double value) {
    static const QRegularExpression significant("[1-9]");
    const auto isValue = [&](const QString& text) {
        return std::abs(text.toDouble() - value) <= 1e-9 * (control.to - control.from);
    };
    const qsizetype decimals = QString::number(control.step, 'f', 9).section(u'.', 1).lastIndexOf(significant) + 1;
    const QString ofStop = QString::number(value, 'f', static_cast<int>(decimals));
    QString number = ofStop.toDouble() == 0 ? QString(ofStop).remove(u'-') : ofStop;
    // A value between the stops gets as many digits as tell it from them.
    for (int digits = 6; digits <= 17 && (!isValue(ofStop) || std::abs(value) >= 1e9); ++digits) {
        const QString rounded = QString::number(value, 'g', digits);
        const bool isApart =
            std::abs(rounded.toDouble() - value) < control.step / 100 && rounded.toDouble() != ofStop.toDouble();
        if (isApart || isValue(rounded)) {
            number = editableText(value, digits);
            break;
        }
    }
    return withUnit(number.replace(u'-', u'−'), control.unit);
}

} // namespace steradian::app
