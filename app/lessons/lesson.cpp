#include "lessons/lesson.h"

#include "text/formula.h"
#include "text/number_text.h"
#include "text/text.h"

#include <steradian/corners.h>

#include <QRegularExpression>

namespace steradian::app {
namespace {

const QRegularExpression& placeholderPattern() {
    static const QRegularExpression pattern(R"(\{\{([^{}]*)\}\})");
    return pattern;
}

/// Those that are worked out, and cannot be set.
std::optional<double> derivedRadians(const Measurement& measurement, const QString& key) {
    const auto* segment = std::get_if<MeasuredSegment>(&measurement.detail);
    if (segment != nullptr && (key == "beta" || key == "phi")) {
        if (!segment->cut) {
            throw Problem(Text::tr("the plane does not cut the rim"));
        }
        return (key == "beta" ? segment->cut->values.beta : segment->cut->values.phi).value;
    }
    if (const auto* polygon = std::get_if<MeasuredPolygon>(&measurement.detail);
        polygon != nullptr && key == "turns") {
        if (!polygon->crossings.empty()) {
            throw Problem(Text::tr("the polygon crosses itself"));
        }
        return totalTurn(polygon->shape).value;
    }
    return std::nullopt;
}

double numberNamed(const MeasuredScene& measured, const ShapeId& id, const QString& key, AngleUnit unit) {
    const Measurement& measurement = measured.of(id);
    if (key.isEmpty()) {
        if (!measurement.solidAngle) {
            throw Problem(Text::tr("%1 has no value").arg(inQuotes(id)));
        }
        return measurement.solidAngle->value;
    }
    if (const std::optional<double> radians = derivedRadians(measurement, key)) {
        return Angle::radians(*radians).in(unit);
    }
    const Quantity quantity = quantityNamed(measured.scene(), id, key);
    const double value = valueOf(measured.scene(), quantity).value;
    return quantity.isAngle() ? Angle::radians(value).in(unit) : value;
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
    QMap<QString, double> constants;
    for (const QRegularExpressionMatch& match : name.globalMatch(expression)) {
        if (measured.scene().has(match.captured(1))) {
            const QString constant = match.captured().replace(u'.', u'_');
            constants[constant] = numberNamed(measured, match.captured(1), match.captured(2), unit);
            plain.replace(match.capturedStart(), constant.size(), constant);
        }
    }
    const double value = Formula(plain, constants, Formula::Variable::None)();
    if (!std::isfinite(value)) {
        throw Problem(Text::tr("%1 has no finite value").arg(inQuotes(expression)));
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
        setValue(scene, quantityNamed(scene, quantity.shape, quantity.keyText()), value, unit);
    }
    for (const auto& [id, vertex, place] : vertices) {
        auto* polygon = std::get_if<PolygonShape>(&scene.shape(id).geometry);
        if (polygon == nullptr || vertex < 0 || vertex >= polygon->vertices.size()) {
            throw Problem(Text::tr("%1 has no vertex %2").arg(inQuotes(id)).arg(vertex + 1));
        }
        polygon->vertices[vertex] = place;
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
    static const QRegularExpression bold(R"(\*\*([^*]+)\*\*)");
    static const QRegularExpression italic(R"((?<![\w)])\*([^*\s][^*]*)\*(?![\w(]))");
    static const QRegularExpression unbreakableSpace(R"( (?=sr\b|[=−+/] )|(?<=Eq|Figure| [−+/]|cos|sin|tan) )");
    QString filled = text;
    for (const QString& expression : placeholdersIn(text)) {
        filled.replace("{{" + expression + "}}", shownNumber(expression, measured, unit));
    }
    return "<p>" +
           filled.replace(unbreakableSpace, QChar(QChar::Nbsp))
               .toHtmlEscaped()
               .replace(bold, "<b>\\1</b>")
               .replace(italic, "<i>\\1</i>")
               .replace(u'\n', "</p><p>") +
           "</p>";
}

} // namespace steradian::app
