#include "authoring/typed_numbers.h"

#include "authoring/step_entries.h"
#include "authoring/task_words.h"
#include "authoring/tolerances.h"
#include "scene/variables.h"
#include "text/round_numbers.h"
#include "text/unit_expression.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

QJsonValue typedNumber(const QString& text, Dimension dimension = Dimension::Plain) {
    try {
        const double number = parseWithUnits(text, dimension, AngleUnit::Degrees, {});
        return std::isfinite(number) ? QJsonValue(number) : QJsonValue(text);
    } catch (const Problem&) {
        return text;
    }
}

struct NumberAndWord {
    QString number;
    QString word;
};

/// Returns nothing unless the text is a plain number, with at most one word or sign after it.
std::optional<NumberAndWord> numberAndWordOf(const QString& text) {
    static const QRegularExpression pattern(R"(^\s*([-−+]?[\d.,]+)\s*([^\d\s]*)\s*$)");
    const QRegularExpressionMatch match = pattern.match(text);
    return match.hasMatch() ? std::optional(NumberAndWord{match.captured(1), match.captured(2)}) : std::nullopt;
}

} // namespace

QJsonValue typedAmount(const QString& text, const DraftStep& step, const KeyPath& path) {
    const Scene& scene = step.scene->scene();
    const QString name = valueAt(step.keys, path.section(u'/', 0, 1) + "/name").toString();
    try {
        return withoutResidue(parseValue(scene, quantityNamed(scene, name), text, step.scene->file.angleUnit));
    } catch (const Problem&) {
        // Its shape may not have been kept yet. Plain arithmetic would take "deg" for a factor.
        return text.contains(u"deg") ? QJsonValue(text) : typedNumber(text);
    }
}

QJsonValue typedRightValue(const QString& text, const DraftStep& step, const KeyPath& goal) {
    const QString unit = unitOfGoal(step, goal);
    const QString bare = withoutUnitWord(text, unit);
    const std::optional<NumberAndWord> parts = numberAndWordOf(bare);
    if (parts && parts->word.isEmpty()) {
        return typedNumber(bare);
    }
    const QString value = valueAt(step.keys, goal + "/value").toString();
    if (parts && (parts->word == u"%" || parts->word == u"deg²") &&
        measureBehind(value, step.scene->scene()) == Measure::SolidAngle) {
        // The task's text will say this number.
        const QJsonValue steradians = typedNumber(bare, Dimension::SolidAngle);
        return steradians.isDouble() ? QJsonValue(toDigits(steradians.toDouble(), 5)) : steradians;
    }
    return bare;
}

QJsonValue typedTolerance(const QString& text, const DraftStep& step, const KeyPath& goal) {
    const QString bare = withoutUnitWord(text, unitOfGoal(step, goal));
    const QJsonValue percent = bare.endsWith(u'%') ? typedNumber(bare.chopped(1)) : QJsonValue();
    if (const std::optional<double> right = percent.isDouble() ? rightValueOf(step, goal) : std::nullopt) {
        return withoutResidue(percent.toDouble() / 100 * std::abs(*right));
    }
    return typedNumber(bare);
}

void splitUnitOffAnswer(DraftStep& step) {
    const std::optional<NumberAndWord> parts = numberAndWordOf(valueAt(step.keys, "question/answer").toString());
    const Scene& scene = step.scene->scene();
    if (!parts || scene.has(parts->word) || findVariable(scene, parts->word) != nullptr) {
        return;
    }
    if (QStringList{"sr", "%", "deg²"}.contains(parts->word) || variableUnitNamed(parts->word)) {
        const bool isDegrees = withoutUnitWord(parts->word, "°").isEmpty();
        setValueAt(step.keys, "question/answer", typedNumber(parts->number));
        setValueAt(step.keys, "question/unit", isDegrees ? QString("°") : parts->word);
    }
}

} // namespace steradian::app
