#include "lessons/quiet_reader.h"

#include "lessons/step_controls.h"
#include "scene/variables.h"
#include "text/text.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

constexpr qsizetype mostShownValues = 4;
constexpr qsizetype longestLabel = 40;
constexpr qsizetype longestUnit = 12;

const Scene& sceneOfStep(const LessonStep& step) {
    return step.scene.measured.scene();
}

QList<Projection> readViews(const JsonNode& node) {
    QList<Projection> views;
    for (qsizetype index = 0; index < countWithin(node, 1, 2); ++index) {
        views << static_cast<Projection>(node.item(index).choice(projectionKeys));
    }
    if (views.size() == 2 && views[0] == views[1]) {
        throw node.mismatch(Text::tr("two different views"));
    }
    return views;
}

/// With the label and the unit that the expression suggests.
ShownValue valueShowing(const QString& expression, const LessonStep& step) {
    const Scene& scene = sceneOfStep(step);
    const AngleUnit unit = step.scene.angleUnit;
    if (const Shape* shape = shapeBehind(expression, scene)) {
        const auto of = [&](const QString& symbol) {
            return Text::tr("%1 of %2").arg(symbol, labelText(shape->displayName()));
        };
        const QString key = expression.section(u'.', 1);
        if (const std::optional<Measure> measure = measureBehind(expression, scene)) {
            return {expression, of(traitsOf(*measure).symbol), hasUnit(*measure) ? "sr" : ""};
        }
        if (key == u"unobstructed") {
            return {expression, of(Text::tr("Unobstructed Ω")), "sr"};
        }
        if (step.scene.measured.of(shape->id).detail->derivedAngle(key)) {
            const QMap<QString, QString> symbols{{"turns", "Σδ"}, {"beta", "β"}, {"phi", "φ"}};
            return {expression, of(symbols.value(key, key)), unitSuffix(unit).trimmed()};
        }
    } else if (findVariable(scene, expression) == nullptr) {
        return {expression, labelText(expression, longestLabel), {}};
    }
    const Quantity quantity = quantityNamed(scene, expression);
    return {expression, quantityName(scene, quantity), unitSuffix(scene, quantity, unit).trimmed()};
}

QList<ShownValue> readValues(const JsonNode& node, const LessonStep& step, Warnings& warnings) {
    QList<ShownValue> values;
    for (qsizetype index = 0; index < countWithin(node, 0, mostShownValues); ++index) {
        const JsonNode item = node.item(index);
        const bool isObject = item.value().isObject();
        const QString expression = readExpression(isObject ? item["value"] : item, step).trimmed();
        ShownValue value = item.locating([&] { return valueShowing(expression, step); });
        if (isObject) {
            item.unknownMembers({"value", "label", "unit"}, warnings);
            value.label = item["label"].exists() ? readLabel(item["label"], longestLabel) : value.label;
            value.unit = item["unit"].exists() ? readLabel(item["unit"], longestUnit) : value.unit;
        }
        values << value;
    }
    return values;
}

QList<ShownValue> defaultValues(const LessonStep& step) {
    const Scene& scene = sceneOfStep(step);
    const Shape* shape = reportedShape(scene, initialSelection(scene, step.scene.view.selected));
    const QString key =
        QStringList{"", ".projected", ".viewFactor"}.at(static_cast<qsizetype>(step.scene.view.measure));
    return shape != nullptr ? QList{valueShowing(shape->id + key, step)} : QList<ShownValue>();
}

bool holds(const Control& control, double value) {
    const double slack = 1e-9 * (control.to - control.from);
    return value >= control.from - slack && value <= control.to + slack;
}

void readControlRange(const JsonNode& node, Control& control, const LessonStep& step) {
    const AngleUnit unit = step.scene.angleUnit;
    if (node.list().size() != 2 ||
        node.item(0).numberWithin(-1e100, 1e100) >= node.item(1).numberWithin(-1e100, 1e100)) {
        throw node.mismatch(Text::tr("two numbers, of which the first is the lower"));
    }
    control = withRange(control, node.item(0).number(), node.item(1).number(), step);
    node.locating([&] {
        Sweep{control.quantity, control.from, control.to}.requireFitEnds();
        if (const double start = valueOf(sceneOfStep(step), control.quantity, unit).value; !holds(control, start)) {
            throw Problem(
                ProblemCode::OutOfRange,
                Text::tr("the step starts with %1, which is outside this range").arg(editableText(start, 10)));
        }
        for (const double end : {control.from, control.to}) {
            Scene scene = sceneOfStep(step);
            setValueAndResolve(scene, control.quantity, end, unit);
        }
    });
}

Control readControl(const JsonNode& node, const LessonStep& step, Warnings& warnings) {
    const bool isObject = node.value().isObject();
    const JsonNode name = isObject ? node["name"] : node;
    const Quantity quantity = quantityAt(name, name.text(), sceneOfStep(step));
    Control control = name.locating([&] { return controlOf(quantity, step); });
    if (!isObject) {
        return control;
    }
    node.unknownMembers({"name", "label", "unit", "range", "step"}, warnings);
    control.label = node["label"].exists() ? readLabel(node["label"], longestLabel) : control.label;
    control.unit = node["unit"].exists() ? readLabel(node["unit"], longestUnit) : control.unit;
    if (node["range"].exists()) {
        readControlRange(node["range"], control, step);
    }
    if (const double width = control.to - control.from; node["step"].exists()) {
        control.step = node["step"].numberWithin(width / mostStops, width);
    }
    return control;
}

QList<Control> readControls(const JsonNode& node, const LessonStep& step, Warnings& warnings) {
    QList<Control> controls;
    for (qsizetype index = 0; index < countWithin(node, 0, mostControls); ++index) {
        controls << readControl(node.item(index), step, warnings);
    }
    if (controls.size() == 2 && controls[0].quantity == controls[1].quantity) {
        throw node.mismatch(Text::tr("two different controls"));
    }
    return controls;
}

/// The student must be able to do what "Show me" does.
void requireSolutionInReach(const LessonStep& step) {
    for (const Task::Setting& setting : settingsOf(step)) {
        const auto control = std::ranges::find(step.controls, setting.quantity, &Control::quantity);
        if (control == step.controls.end()) {
            throw Problem(ProblemCode::Conflict, Text::tr("it sets %1, which is not one of the step's controls; "
                                                          "a step has at most two")
                                                     .arg(setting.quantity.path()));
        }
        if (!holds(*control, setting.value)) {
            throw Problem(ProblemCode::OutOfRange,
                          Text::tr("it sets %1 to %2, which is outside its control's range")
                              .arg(setting.quantity.path(), exactText(setting.value)));
        }
    }
}

} // namespace

qsizetype countWithin(const JsonNode& list, qsizetype least, qsizetype most) {
    if (list.list().size() < least || list.list().size() > most) {
        throw list.mismatch(Text::tr("a list of %1 to %2").arg(least).arg(most));
    }
    return list.list().size();
}

QString readLabel(const JsonNode& node, qsizetype longest) {
    QString label = node.text().simplified();
    if (label.size() > longest) {
        throw node.problem(ProblemCode::OverLimit,
                           Text::tr("this text is longer than the limit of %1 characters").arg(longest));
    }
    return label;
}

QString readExpression(const JsonNode& node, const LessonStep& step) {
    QString expression = node.value().isDouble() ? exactText(node.number()) : node.text();
    node.locating([&] { return evaluate(expression, step.scene.measured, step.scene.angleUnit); });
    return expression;
}

Quantity quantityAt(const JsonNode& node, const QString& name, const Scene& scene) {
    static const QRegularExpression ofVertex(R"(\.vertex(\d{1,7})\.(lon|lat)$)");
    return node.locating([&] { return quantityNamed(scene, QString(name).replace(ofVertex, R"(.\2\1)")); });
}

void readShownParts(const JsonNode& node, LessonStep& step, Warnings& warnings) {
    if (node["views"].exists()) {
        step.views = readViews(node["views"]);
    }
    step.values = node["values"].exists() ? readValues(node["values"], step, warnings) : defaultValues(step);
    step.controls = node["controls"].exists() ? readControls(node["controls"], step, warnings)
                                              : node["controls"].locating([&] { return defaultControls(step); });
    if (!step.task) {
        return;
    }
    node["task"]["solution"].locating([&] { requireSolutionInReach(step); });
    if (step.controls.isEmpty()) {
        throw node["task"].problem(ProblemCode::Conflict, Text::tr("the step has no control with which to do it"));
    }
}

} // namespace steradian::app
