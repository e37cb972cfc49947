// A lesson's numbers, as they are shown.

#include "lessons/lesson.h"

#include "text/number_text.h"
#include "text/spaces.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

/// As lessons of version 1 show it.
QString fourDigitNumber(const QString& expression, const MeasuredScene& measured, AngleUnit unit) {
    try {
        const Estimate number = evaluateWithError(expression, measured, unit);
        if (std::abs(number.value) <= number.error) {
            return estimateText(number, 4);
        }
        const QStringList parts =
            QString::number(number.value, 'g', std::abs(number.value) < 9999 ? 4 : 6).split(u'e');
        return QString(parts[0]).replace(u'-', u'−') +
               (parts.size() > 1 ? " × 10" + superscript(parts[1].toInt()) : QString());
    } catch (const Problem&) {
        return "–"; // Its shape has been deleted, or has no such number now.
    }
}

} // namespace

QStringList placeholdersIn(const QString& text) {
    static const QRegularExpression placeholder(R"(\{\{([^{}]*)\}\})");
    QStringList expressions;
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(text)) {
        expressions << match.captured(1);
    }
    return expressions;
}

QString withUnit(const QString& number, const QString& unit) {
    const bool isAttached = unit.isEmpty() || QStringView(u"°%′″").contains(unit.front());
    return isAttached ? number + unit : number + u' ' + unit;
}

QString withoutUnitWord(const QString& typed, const QString& unit) {
    const QString word = unit == u"°" ? QString("°|deg|degrees?") : QRegularExpression::escape(unit);
    // It is no unit if it ends a name, or is a factor.
    return typed.trimmed().remove(QRegularExpression("(?<![A-Za-z_.*/])(" + word + ")$")).trimmed();
}

QString shownNumber(const QString& expression, const MeasuredScene& measured, const LessonStep& step) {
    // An expression takes no coarse mean, but a shape's own value goes on showing one during a drag.
    if (const std::optional<Measure> measure = measureBehind(expression, measured.scene())) {
        const std::optional<Estimate> value = measured.valueOf(expression.section(u'.', 0, 0), *measure);
        return value ? estimateText(*value, step.digits) : "–";
    }
    try {
        return estimateText(evaluateWithError(expression, measured, step.scene.angleUnit), step.digits);
    } catch (const Problem&) {
        return "–";
    }
}

QString withNumbers(const QString& text, const MeasuredScene& measured, const LessonStep& step) {
    QString filled = text;
    for (const QString& expression : placeholdersIn(text)) {
        filled.replace("{{" + expression + "}}",
                       unbroken(step.isQuiet ? shownNumber(expression, measured, step)
                                             : fourDigitNumber(expression, measured, step.scene.angleUnit)));
    }
    return filled;
}

} // namespace steradian::app
