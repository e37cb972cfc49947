#include "authoring/tolerances.h"

#include "authoring/step_entries.h"
#include "text/expression.h"
#include "text/round_numbers.h"
#include "text/text.h"

namespace steradian::app {
namespace {

double toleranceOf(double right, double share) {
    return right == 0 ? 0.01 : toDigits(share * std::abs(right), 1);
}

} // namespace

QList<KeyPath> goalsOf(const QJsonObject& keys) {
    QList<KeyPath> goals;
    if (!valueAt(keys, "question/within").isUndefined()) {
        goals << "question";
    }
    for (qsizetype index = 0; index < valueAt(keys, "task/checks").toArray().size(); ++index) {
        goals << "task/checks/" + QString::number(index);
    }
    return goals;
}

KeyPath rightValuePath(const KeyPath& goal) {
    return goal + (goal == u"question" ? "/answer" : "/equals");
}

std::optional<double> rightValueOf(const DraftStep& step, const KeyPath& goal) {
    const QJsonValue right = valueAt(step.keys, rightValuePath(goal));
    if (right.isDouble()) {
        return right.toDouble();
    }
    try {
        // A task's goal that names a number of the scene moves with the sliders.
        return goal == u"question"
                   ? evaluate(right.toString(), step.scene->file.measured, step.scene->file.angleUnit)
                   : parseNumber(right.toString());
    } catch (const Problem&) {
        return std::nullopt;
    }
}

void followRightValues(DraftStep& step) {
    for (const KeyPath& goal : goalsOf(step.keys)) {
        const QJsonValue share = valueAt(step.keys, goal + u'/' + shareKey);
        if (const auto right = share.isDouble() ? rightValueOf(step, goal) : std::nullopt) {
            setValueAt(step.keys, goal + "/within", toleranceOf(*right, share.toDouble()));
        }
    }
}

void noteUsualTolerances(DraftStep& step) {
    for (const KeyPath& goal : goalsOf(step.keys)) {
        const std::optional<double> right = rightValueOf(step, goal);
        if (valueAt(step.keys, goal + "/within") == toleranceOf(right.value_or(0), usualShare) &&
            (right || goal == u"question")) {
            setValueAt(step.keys, goal + u'/' + shareKey, usualShare);
        }
    }
}

QJsonObject withoutShares(QJsonObject keys) {
    for (const KeyPath& goal : goalsOf(keys)) {
        setValueAt(keys, goal + u'/' + shareKey, QJsonValue::Undefined);
    }
    return keys;
}

QString acceptedText(const DraftStep& step, const KeyPath& goal) {
    const double within = valueAt(step.keys, goal + "/within").toDouble(-1);
    const std::optional<double> right = within >= 0 ? rightValueOf(step, goal) : std::nullopt;
    if (!right || !std::isfinite(std::abs(*right) + within)) {
        return {};
    }
    if (within <= 1e-12 * std::abs(*right) || within < 1e-300) {
        return Text::tr("Only %1 is right.").arg(editableText(*right, 15));
    }
    // The ends are rounded inwards, so that both are accepted.
    const double grain = std::pow(10, std::floor(std::log10(within)) - 1);
    return Text::tr("From %1 to %2 is right.")
        .arg(editableText(grain * std::ceil((*right - within) / grain - 1e-9) + 0.0, 14),
             editableText(grain * std::floor((*right + within) / grain + 1e-9), 14));
}

} // namespace steradian::app
