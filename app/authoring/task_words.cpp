#include "authoring/task_words.h"

#include "authoring/step_entries.h"
#include "text/text.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

QString taskTextOf(const DraftStep& step) {
    return valueAt(step.keys, "task/text").toString();
}

/// Returns the label and the unit that the step shows the task's value with, or would.
QJsonObject entryOfGoal(const DraftStep& step, const KeyPath& goal) {
    const QString expression = valueAt(step.keys, goal + "/value").toString();
    const QJsonArray values = step.keys["values"].toArray();
    if (const qsizetype index = indexOfEntry(values, "value", expression); index >= 0) {
        return values[index].toObject();
    }
    try {
        return valueEntry(expression, step.bare());
    } catch (const Problem&) {
        return {{"label", expression}}; // Its shape may not have been kept yet.
    }
}

/// Without a unit a whole number may count anything, so only a decimal fraction is taken for an amount.
QStringList amountsIn(const QString& text, const QString& unit) {
    const QString fraction = unit.isEmpty() ? R"([.,]\d+)" : R"((?:[.,]\d+)?)";
    const QRegularExpression amount(R"((?<![\w.,/^×{-])([-−]?\d+)" + fraction + R"((?:e-?\d+)?)\**\s?)" +
                                        QRegularExpression::escape(unit) + R"((?![\w²³]))",
                                    QRegularExpression::UseUnicodePropertiesOption);
    QStringList amounts;
    for (const QRegularExpressionMatch& match : amount.globalMatch(text)) {
        amounts << match.captured(1);
    }
    return amounts;
}

} // namespace

QString unitOfGoal(const DraftStep& step, const KeyPath& goal) {
    if (goal == u"question") {
        return valueAt(step.keys, "question/unit").toString();
    }
    return valueAt(step.keys, goal).isObject() ? entryOfGoal(step, goal).value("unit").toString() : QString();
}

QString usualTaskText(const DraftStep& step) {
    const QJsonObject entry = entryOfGoal(step, "task/checks/0");
    const QJsonValue goal = valueAt(step.keys, "task/checks/0/equals");
    const QString number =
        goal.isDouble() ? editableText(goal.toDouble(), fieldDigits) : "{{" + goal.toString().trimmed() + "}}";
    return Text::tr("Make %1 equal to %2.")
        .arg(entry["label"].toString(), withUnit(number, entry["unit"].toString()));
}

void followGoal(DraftStep& step, const DraftStep& before) {
    const auto isSame = [&](const char* path) { return valueAt(step.keys, path) == valueAt(before.keys, path); };
    const bool hasGoals =
        valueAt(step.keys, "task/checks/0").isObject() && valueAt(before.keys, "task/checks/0").isObject();
    if (hasGoals && !(isSame("task/checks") && isSame("values")) && taskTextOf(before) == usualTaskText(before)) {
        setValueAt(step.keys, "task/text", usualTaskText(step));
    }
}

QString doubtOfTaskText(const DraftStep& step) {
    const QJsonArray checks = valueAt(step.keys, "task/checks").toArray();
    if (checks.size() != 1 || !checks[0]["equals"].isDouble()) {
        return {};
    }
    const double goal = checks[0]["equals"].toDouble();
    const QString unit = unitOfGoal(step, "task/checks/0");
    const QStringList amounts = amountsIn(taskTextOf(step), unit);
    const auto doesTheTask = [&](QString amount) {
        const double miss = std::abs(amount.replace(u',', u'.').replace(u'−', u'-').toDouble() - goal);
        return miss <= checks[0]["within"].toDouble() + 1e-9 * std::abs(goal);
    };
    return amounts.isEmpty() || std::ranges::any_of(amounts, doesTheTask)
               ? QString()
               : Text::tr("The task's text says %1, but its goal is %2.")
                     .arg(withUnit(amounts.last(), unit), withUnit(editableText(goal, fieldDigits), unit));
}

} // namespace steradian::app
