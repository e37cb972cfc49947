#include "authoring/step_entries.h"

#include "authoring/offered_numbers.h"
#include "lessons/quiet_reader.h"
#include "text/round_numbers.h"
#include "text/text.h"

#include <QJsonDocument>

namespace steradian::app {
namespace {

QString entryLabel(const QString& label) {
    constexpr qsizetype longest = 40;
    return label.size() > longest ? labelText(label, longest - 1) : label;
}

QJsonObject entryOf(const ShownValue& value) {
    return {{"value", value.expression}, {"label", entryLabel(value.label)}, {"unit", value.unit}};
}

/// A number's own range may end where the scene is not valid, as at a radius of 0. That end moves inwards.
double validEnd(const Control& control, double end, const SceneFile& file) {
    const double start = valueOf(file.measured.scene(), control.quantity, file.angleUnit).value;
    while (std::abs(start - end) > control.step) {
        try {
            Scene scene = file.measured.scene();
            setValueAndResolve(scene, control.quantity, end, file.angleUnit);
            break;
        } catch (const Problem&) {
            const double next = toDigits(end + std::copysign(control.step, start - end));
            end = next == end || std::abs(start - next) <= control.step ? start : next;
        }
    }
    return end;
}

QJsonObject entryOf(const Control& control, const SceneFile& file) {
    return {{"name", control.quantity.path()},
            {"label", entryLabel(control.label)},
            {"unit", control.unit},
            {"range", QJsonArray{validEnd(control, control.from, file), validEnd(control, control.to, file)}},
            {"step", control.step}};
}

} // namespace

double withoutResidue(double value) {
    return toDigits(value, 14) == toDigits(value, 10) ? toDigits(value, 10) : value;
}

void readParts(QJsonObject keys, LessonStep& step) {
    Warnings ignored;
    keys["task"] = QJsonObject();
    readShownParts(JsonNode::parse(QJsonDocument(keys).toJson(), ignored), step, ignored);
}

void addEntries(QJsonObject& keys, const LessonStep& step) {
    QJsonArray values;
    for (const ShownValue& value : step.values) {
        values << entryOf(value);
    }
    QJsonArray controls;
    for (const Control& control : step.controls) {
        controls << entryOf(control, step.scene);
    }
    keys["values"] = values;
    keys["controls"] = controls;
}

qsizetype indexOfEntry(const QJsonArray& entries, const QString& key, const QString& text) {
    for (qsizetype index = 0; index < entries.size(); ++index) {
        if (entries[index][key] == text) {
            return index;
        }
    }
    return -1;
}

QJsonObject valueEntry(const QString& expression, LessonStep step) {
    step.task.reset();
    readParts({{"values", QJsonArray{expression}}, {"controls", QJsonArray()}}, step);
    if (const Shape* shape = shapeOfShare(expression, step.scene.measured.scene())) {
        return entryOf(
            ShownValue{expression, Text::tr("%1's share of the sphere").arg(labelText(shape->displayName())), "%"});
    }
    return entryOf(step.values.first());
}

QJsonObject controlEntry(const QString& name, LessonStep step) {
    readParts({{"values", QJsonArray()}, {"controls", QJsonArray{name}}}, step);
    return entryOf(step.controls.first(), step.scene);
}

} // namespace steradian::app
