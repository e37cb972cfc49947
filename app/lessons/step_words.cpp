#include "lessons/step_words.h"

#include "text/text.h"

#include <QRegularExpression>

namespace steradian::app {

QList<int> equationsCitedBy(const LessonStep& step) {
    static const QRegularExpression citation(R"(\bEq\.?[ \x{A0}]([1-9]\d?)\b)");
    QList<int> numbers;
    if (step.equation) {
        numbers << *step.equation;
    }
    for (const QRegularExpressionMatch& match : citation.globalMatch(step.text)) {
        if (const int number = match.captured(1).toInt(); !numbers.contains(number)) {
            numbers << number;
        }
    }
    return numbers;
}

QString verdictText(const LessonStep& step, Verdict verdict) {
    const StepQuestion question = step.question.value_or(StepQuestion());
    const QString answer = question.choices.isEmpty()
                               ? withUnit(shownNumber(question.answer, step.scene.measured, step), question.unit)
                               : question.choices.value(std::lround(step.rightAnswer()) - 1);
    const QStringList forms{Text::tr("✓ Right: %1"), Text::tr("Not quite. The answer: %1"),
                            Text::tr("The answer: %1")};
    return forms[static_cast<qsizetype>(verdict)].arg(answer);
}

} // namespace steradian::app
