#include "lessons/lesson.h"

#include "kinds/polygon/polygon.h"
#include "measure/source_means.h"
#include "scene/variables.h"
#include "text/formula.h"
#include "text/number_text.h"
#include "text/text.h"

#include <QRegularExpression>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextDocumentFragment>

namespace steradian::app {
namespace {

const QRegularExpression& placeholderPattern() {
    static const QRegularExpression pattern(R"(\{\{([^{}]*)\}\})");
    return pattern;
}

double numberNamed(const MeasuredScene& measured, const ShapeId& id, const QString& key, AngleUnit unit) {
    const Measurement& measurement = measured.of(id);
    // In the order of `Measure`.
    const qsizetype measure = QStringList{"", "projected", "viewFactor"}.indexOf(key);
    if (measure >= 0 || key == u"unobstructed") {
        // Neither a coarse mean nor what a probe sees may pass for a full mean.
        if (const auto wanted = static_cast<Measure>(std::max<qsizetype>(measure, 0));
            measure >= 0 && !isCoarse(measured, wanted)) {
            if (const std::optional<Estimate> value = measured.valueOf(id, wanted)) {
                return value->value;
            }
        } else if (measure < 0 && measured.source() == nullptr && measurement.unobstructedSolidAngle) {
            return measurement.unobstructedSolidAngle->value;
        }
        throw Problem(ProblemCode::NoValue,
                      Text::tr("%1 has no value").arg(inQuotes(key.isEmpty() ? id : id + u'.' + key)));
    }
    if (const std::optional<Angle> angle = measurement.detail->derivedAngle(key)) {
        return angle->in(unit);
    }
    return valueOf(measured.scene(), quantityNamed(measured.scene(), id + u'.' + key), unit).value;
}

QString shownNumber(const QString& expression, const MeasuredScene& measured, AngleUnit unit) {
    try {
        const double value = evaluate(expression, measured, unit);
        // What is left when equal values are subtracted is rounding.
        const QStringList parts =
            QString::number(std::abs(value) < 1e-12 ? 0 : value, 'g', std::abs(value) < 9999 ? 4 : 6).split(u'e');
        return QString(parts[0]).replace(u'-', u'−') +
               (parts.size() > 1 ? "\u00A0×\u00A010" + superscript(parts[1].toInt()) : QString());
    } catch (const Problem&) {
        return "–"; // Its shape has been deleted, or has no such number now.
    }
}

} // namespace

double evaluate(const QString& expression, const MeasuredScene& measured, AngleUnit unit) {
    static const QRegularExpression name(R"((?<![\w.])([A-Za-z_]\w*)(?:\.([A-Za-z_]\w*))?)");
    requireShortEnough(expression);
    QString plain = expression;
    NamedValues constants = valuesOfVariables(measured.scene());
    for (const QRegularExpressionMatch& match : name.globalMatch(expression)) {
        if (measured.scene().has(match.captured(1))) { // It hides a variable of that name.
            const QString constant = match.captured().replace(u'.', u'_');
            constants[constant] = numberNamed(measured, match.captured(1), match.captured(2), unit);
            plain.replace(match.capturedStart(), constant.size(), constant);
        }
    }
    const double value = Formula(plain, constants, Formula::Variable::None)();
    if (!std::isfinite(value)) {
        throw Problem(ProblemCode::NoValue, Text::tr("%1 has no finite value").arg(inQuotes(expression)));
    }
    return value;
}

bool Task::isDoneIn(const MeasuredScene& measured, AngleUnit unit) const {
    try {
        return std::all_of(checks.begin(), checks.end(), [&](const Check& check) {
            return std::abs(evaluate(check.value, measured, unit) - evaluate(check.equals, measured, unit)) <=
                   check.within;
        });
    } catch (const Problem&) {
        return false;
    }
}

void Task::solve(Scene& scene, AngleUnit unit) const {
    for (const auto& [quantity, value] : settings) {
        setValue(scene, quantity, value, unit);
    }
    for (const auto& [id, vertex, place] : vertices) {
        if (!findNumber(scene, scene.shape(id), vertexQuantity(id, vertex, Component::Longitude).key)) {
            throw Problem(ProblemCode::UnknownName,
                          Text::tr("%1 has no vertex %2").arg(inQuotes(id)).arg(vertex + 1));
        }
        setValue(scene, vertexQuantity(id, vertex, Component::Longitude), place.lon.in(unit), unit);
        setValue(scene, vertexQuantity(id, vertex, Component::Latitude), place.lat.in(unit), unit);
    }
}

QStringList placeholdersIn(const QString& text) {
    QStringList expressions;
    for (const QRegularExpressionMatch& match : placeholderPattern().globalMatch(text)) {
        expressions << match.captured(1);
    }
    return expressions;
}

QString lessonHtml(const QString& text, const MeasuredScene& measured, AngleUnit unit) {
    // Of Markdown, only emphasis is meant: every other sign is escaped, and so is a star that multiplies.
    static const QRegularExpression literal(R"(([!-)+-/:-@\[-`{-~]|(?<=[\w)])\*(?=[\w(])|(?<!\S)\*(?=\s)))");
    static const QRegularExpression lineBreak(R"(\s*\n\s*)");
    static const QRegularExpression unbreakableSpace(R"( (?=sr\b|[=−+/] )|(?<=Eq|Figure| [−+/]|cos|sin|tan) )");
    QString filled = text;
    for (const QString& expression : placeholdersIn(text)) {
        filled.replace("{{" + expression + "}}", shownNumber(expression, measured, unit));
    }
    filled = filled.trimmed().replace(unbreakableSpace, QChar(QChar::Nbsp)).replace(literal, R"(\\1)");
    QTextDocument page;
    page.setMarkdown(filled.replace(lineBreak, "\n\n"), QTextDocument::MarkdownNoHTML);
    QTextCursor whole(&page);
    whole.select(QTextCursor::Document);
    QTextBlockFormat spacing;
    spacing.setBottomMargin(6);
    whole.setBlockFormat(spacing);
    return whole.selection().toHtml(); // A fragment names no font, and so takes its label's.
}

} // namespace steradian::app
