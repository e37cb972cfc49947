// A lesson's texts and numbers, as they are shown.

#include "lessons/lesson.h"

#include "text/number_text.h"

#include <QRegularExpression>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextDocumentFragment>

namespace steradian::app {
namespace {

/// What is left when equal values are subtracted is rounding.
double withoutResidue(double value) {
    return std::abs(value) < 1e-12 ? 0 : value;
}

QString fourDigitNumber(const QString& expression, const MeasuredScene& measured, AngleUnit unit) {
    try {
        const double value = withoutResidue(evaluate(expression, measured, unit));
        const QStringList parts = QString::number(value, 'g', std::abs(value) < 9999 ? 4 : 6).split(u'e');
        return QString(parts[0]).replace(u'-', u'−') +
               (parts.size() > 1 ? "\u00A0×\u00A010" + superscript(parts[1].toInt()) : QString());
    } catch (const Problem&) {
        return "–"; // Its shape has been deleted, or has no such number now.
    }
}

template <typename Write>
QString withNumbers(const QString& text, const Write& write) {
    QString filled = text;
    for (const QString& expression : placeholdersIn(text)) {
        filled.replace("{{" + expression + "}}", write(expression));
    }
    return filled;
}

/// Markdown has no sub- and superscripts, so they go through it between two of these noncharacters.
QString withScriptMarks(QString text) {
    static const QRegularExpression marks(R"([\x{FDE0}-\x{FDE2}])");
    static const QRegularExpression lowered(R"(_\{([^{}\n]+)\})");
    static const QRegularExpression raised(R"(\^\{([^{}\n]+)\})");
    const QString content = QString(R"(\1)") + QChar(0xFDE2);
    return text.remove(marks).replace(lowered, QChar(0xFDE0) + content).replace(raised, QChar(0xFDE1) + content);
}

void setScripts(QTextDocument& page) {
    static const QRegularExpression marked(R"([\x{FDE0}\x{FDE1}][^\x{FDE0}-\x{FDE2}]*\x{FDE2})");
    for (QTextCursor found = page.find(marked); !found.isNull(); found = page.find(marked)) {
        QTextCharFormat script;
        script.setVerticalAlignment(found.selectedText().front() == QChar(0xFDE0)
                                        ? QTextCharFormat::AlignSubScript
                                        : QTextCharFormat::AlignSuperScript);
        found.mergeCharFormat(script);
        for (const int position : {found.selectionEnd() - 1, found.selectionStart()}) {
            found.setPosition(position);
            found.deleteChar();
        }
    }
}

QString htmlOfEmphasis(QString text, bool hasScripts) {
    // Of Markdown, only emphasis is meant: every other sign is escaped, and so is a star that multiplies.
    static const QRegularExpression literal(R"(([!-)+-/:-@\[-`{-~]|(?<=[\w)])\*(?=[\w(])|(?<!\S)\*(?=\s)))");
    static const QRegularExpression lineBreak(R"(\s*\n\s*)");
    static const QRegularExpression unbreakableSpace(R"( (?=sr\b|[=−+/] )|(?<=Eq|Figure| [−+/]|cos|sin|tan) )");
    text = hasScripts ? withScriptMarks(text) : text;
    text = text.trimmed().replace(unbreakableSpace, QChar(QChar::Nbsp)).replace(literal, R"(\\1)");
    QTextDocument page;
    page.setMarkdown(text.replace(lineBreak, "\n\n"), QTextDocument::MarkdownNoHTML);
    if (hasScripts) {
        setScripts(page);
    }
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        QTextBlockFormat format;
        format.setBottomMargin(6);
        format.setLayoutDirection(block.text().isRightToLeft() ? Qt::RightToLeft : Qt::LeftToRight);
        QTextCursor(block).setBlockFormat(format);
    }
    QTextCursor whole(&page);
    whole.select(QTextCursor::Document);
    return whole.selection().toHtml(); // A fragment names no font, and so takes its label's.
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

QString shownNumber(const QString& expression, const MeasuredScene& measured, const LessonStep& step) {
    // A shape's own value knows its error, and so shows no digit that may be wrong.
    if (const std::optional<Measure> measure = measureBehind(expression, measured.scene())) {
        const std::optional<Estimate> value = measured.valueOf(expression.section(u'.', 0, 0), *measure);
        return value ? estimateText(*value, step.digits) : "–";
    }
    try {
        const Estimate value = evaluateWithError(expression, measured, step.scene.angleUnit);
        return estimateText(withoutResidue(value.value) == 0 ? Estimate() : value, step.digits);
    } catch (const Problem&) {
        return "–";
    }
}

QString lessonHtml(const QString& text, const MeasuredScene& measured, AngleUnit unit) {
    const auto write = [&](const QString& expression) { return fourDigitNumber(expression, measured, unit); };
    return htmlOfEmphasis(withNumbers(text, write), false);
}

QString lessonHtml(const QString& text, const MeasuredScene& measured, const LessonStep& step) {
    const auto write = [&](const QString& expression) {
        return shownNumber(expression, measured, step).replace(u' ', QChar::Nbsp);
    };
    return step.isQuiet ? htmlOfEmphasis(withNumbers(text, write), true)
                        : lessonHtml(text, measured, step.scene.angleUnit);
}

} // namespace steradian::app
