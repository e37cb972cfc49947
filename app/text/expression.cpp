#include "text/expression.h"

#include "text/angle_units.h"
#include "text/number_text.h"
#include "text/problem.h"
#include "text/text.h"

#include <QRegularExpression>

namespace steradian::app {
namespace {

QString withDecimalPoints(QString text) {
    static const QRegularExpression listFunction(R"(\b(atan2|min|max|sum|avg) ?$)");
    QList<bool> inList{false};
    for (qsizetype index = 0; index < text.size(); ++index) {
        if (text[index] == u'(') {
            inList.append(listFunction.match(text.left(index).right(8)).hasMatch());
        } else if (text[index] == u')' && inList.size() > 1) {
            inList.removeLast();
        } else if (text[index] == u',' && !inList.last()) {
            text[index] = u'.';
        }
    }
    return text;
}

/// A word that is no part of a number, as the e of 1e3 is, and that no bracket follows.
const QRegularExpression& variablePattern() {
    static const QRegularExpression pattern(R"((?<![\w.])[A-Za-z_]\w*+(?!\s*\())");
    return pattern;
}

/// Functions and constants may be typed in any case. Variables keep theirs.
QString withOwnWordsInLowerCase(const QString& text, const NamedValues& variables) {
    QString lower = text.toLower();
    for (const QRegularExpressionMatch& name : variablePattern().globalMatch(text)) {
        if (variables.contains(name.captured()) && lower.size() == text.size()) {
            lower.replace(name.capturedStart(), name.capturedLength(), name.captured());
        }
    }
    return lower;
}

std::optional<Sexagesimal> partsOf(const QString& text) {
    return sexagesimalIn(text, [](const QString& part) { return parseNumber(part); });
}

std::optional<std::pair<WrittenUnit, double>> parseWithUnit(const QString& text, const NamedValues& variables) {
    if (const std::optional<Sexagesimal> parts = partsOf(text)) {
        if (!parts->isWellFormed) {
            throw Problem(
                ProblemCode::BadNumber,
                Text::tr(
                    "minutes and seconds must be less than 60, and only the last part can have a fraction, in %1")
                    .arg(inQuotes(text)));
        }
        return std::pair(parts->unit.value_or(WrittenUnit::Degrees), parts->value);
    }
    const auto [number, unit] = splitUnit(text);
    if (unit && text.sliced(number.size()).trimmed() == u'd' && variables.contains("d")) {
        throw Problem(ProblemCode::BadNumber,
                      Text::tr("%1 could be degrees or a product: write ° or *d").arg(inQuotes(text)));
    }
    return unit ? std::optional(std::pair(*unit, parseNumber(number, variables))) : std::nullopt;
}

Angle parseInOwnUnit(const QString& text, Dimension dimension, AngleUnit unit, const NamedValues& variables) {
    if (const auto written = parseWithUnit(text, variables)) {
        if (written->first == WrittenUnit::Hours && dimension != Dimension::Longitude) {
            throw Problem(ProblemCode::BadNumber,
                          Text::tr("%1 is in hours, which are only for longitudes; a product needs its *")
                              .arg(inQuotes(text)));
        }
        return angleIn(written->first, written->second);
    }
    if (beforeSuffix(text, "sr|%")) {
        throw Problem(
            ProblemCode::BadNumber,
            Text::tr("this is an angle; %1 goes in a cone's field for its solid angle").arg(inQuotes(text)));
    }
    const double number = parseNumber(text, variables);
    // pi/3 is far more likely to mean 60° than 1.047°, and neither may be guessed.
    static const QRegularExpression radianWords(R"(π|(?<![a-z_])pi\b|\ba(sin|cos|tan)2?\b|\bdeg$)",
                                                QRegularExpression::CaseInsensitiveOption);
    if (unit == AngleUnit::Degrees && text.contains(radianWords)) {
        throw Problem(ProblemCode::BadNumber, Text::tr("%1 needs its unit: add rad, or deg").arg(inQuotes(text)));
    }
    return {number, unit};
}

Angle parseAnyAngle(const QString& text, Dimension dimension, AngleUnit unit, const NamedValues& variables) {
    requireShortEnough(text);
    const Angle angle = parseInOwnUnit(text.trimmed(), dimension, unit, variables);
    if (!std::isfinite(angle.inDegrees())) {
        throw Problem(ProblemCode::OutOfRange, Text::tr("%1 is too large for an angle").arg(inQuotes(text)));
    }
    return tidied(angle, unit);
}

std::optional<std::pair<QString, SolidAngleUnit>> splitSolidAngleUnit(const QString& text) {
    using enum SolidAngleUnit;
    for (const auto& [pattern, unit] : {std::pair("sr", Steradians), std::pair("%", PercentOfSphere),
                                        std::pair(R"(deg(²|\^?2)|sq\.? ?deg)", SquareDegrees)}) {
        if (const auto number = beforeSuffix(text, pattern)) {
            return std::pair(*number, unit);
        }
    }
    return std::nullopt;
}

double parseSteradians(const QString& text, SolidAngleUnit unit, const NamedValues& variables) {
    if (const auto written = splitSolidAngleUnit(text)) {
        return toSteradians(parseNumber(written->first, variables), written->second);
    }
    // Someone who types 0.5π among multiples of π does not mean 0.5π².
    static const QRegularExpression namesPi(R"(π|(?<![a-z_])pi\b)", QRegularExpression::CaseInsensitiveOption);
    return toSteradians(parseNumber(text, variables),
                        unit == SolidAngleUnit::MultiplesOfPi && text.contains(namesPi) ? SolidAngleUnit::Steradians
                                                                                        : unit);
}

} // namespace

double parseNumber(const QString& text, const NamedValues& variables) {
    requireShortEnough(text);
    const QString typed = text.trimmed();
    if (const auto variable = variables.find(typed); variable != variables.end()) {
        return *variable;
    }
    if (const QStringList unknown = unknownNamesIn(typed, Dimension::Plain, variables); !unknown.isEmpty()) {
        throw Problem(ProblemCode::UnknownName, Text::tr("there is no variable %1").arg(inQuotes(unknown.first())));
    }
    const QString plain = withDecimalPoints(withOwnWordsInLowerCase(typed.simplified(), variables));
    const double value = Formula(plain, variables, Formula::Variable::None, typed)();
    if (!std::isfinite(value)) {
        throw Problem(ProblemCode::BadNumber, Text::tr("%1 has no finite value").arg(inQuotes(typed)));
    }
    return value;
}

Angle parseAngle(const QString& text, AngleUnit unit, const NamedValues& variables) {
    return parseAnyAngle(text, Dimension::Angle, unit, variables);
}

Angle parseLongitude(const QString& text, AngleUnit unit, const NamedValues& variables) {
    return parseAnyAngle(text, Dimension::Longitude, unit, variables);
}

double parseSolidAngle(const QString& text, SolidAngleUnit unit, const NamedValues& variables) {
    requireShortEnough(text);
    const double steradians = parseSteradians(text.trimmed(), unit, variables);
    if (steradians < 0 || steradians > wholeSphere) {
        throw Problem(ProblemCode::OutOfRange, Text::tr("a solid angle must be from 0 to the whole sphere, 4π sr"));
    }
    return steradians;
}

double parseLength(const QString& text, LengthUnit unit, const NamedValues& variables) {
    requireShortEnough(text);
    double sum = 0;
    try {
        for (const LengthTerm& term : termsOfLength(text.trimmed())) {
            sum += convertedLength(parseNumber(term.number, variables), term.unit.value_or(unit), unit);
        }
    } catch (const Problem& problem) {
        static const QRegularExpression namesAUnit(R"([\d)]\s*[^\W\d])");
        throw problem.withRemark(
            text.contains(namesAUnit) && unknownNamesIn(text, Dimension::Length, variables).isEmpty()
                ? Text::tr("; a term of a length may end in one of %1").arg(lengthUnitKeys.join(", "))
                : QString());
    }
    if (!std::isfinite(sum)) {
        throw Problem(ProblemCode::BadNumber, Text::tr("%1 has no finite value").arg(inQuotes(text)));
    }
    return sum;
}

double parseValue(const QString& text, Dimension dimension, AngleUnit unit, const NamedValues& variables,
                  LengthUnit lengthUnit) {
    if (dimension == Dimension::Length) {
        return parseLength(text, lengthUnit, variables);
    }
    if (isAngle(dimension)) {
        return parseAnyAngle(text, dimension, unit, variables).in(unit);
    }
    return dimension == Dimension::Plain ? parseNumber(text, variables)
                                         : parseSolidAngle(text, SolidAngleUnit::Steradians, variables);
}

QString withoutUnit(const QString& text, Dimension dimension) {
    const QString typed = text.trimmed();
    if (isAngle(dimension)) {
        return sexagesimalIn(typed, [](const QString&) { return 0; }) ? QString() : splitUnit(typed).number;
    }
    if (dimension == Dimension::Length) {
        QString blanked; // All else keeps its place.
        for (const LengthTerm& term : termsOfLength(typed)) {
            blanked += term.number.leftJustified(term.text.size());
        }
        return blanked.trimmed();
    }
    const auto written = dimension == Dimension::SolidAngle ? splitSolidAngleUnit(typed) : std::nullopt;
    return written ? written->first : typed;
}

QStringList namesIn(const QString& text, Dimension dimension) {
    QStringList names;
    for (const QRegularExpressionMatch& name : variablePattern().globalMatch(withoutUnit(text, dimension))) {
        if (isVariableName(name.captured())) {
            names << name.captured();
        }
    }
    names.removeDuplicates();
    return names;
}

QStringList unknownNamesIn(const QString& text, Dimension dimension, const NamedValues& variables) {
    QStringList names = namesIn(text, dimension);
    names.removeIf([&](const QString& name) {
        // The cm of "2.54 cm" is meant as a unit.
        return variables.contains(name) || name == u'e' || name == u"deg" || name.toLower() == u"pi" ||
               text.contains(QRegularExpression(R"((?<![\w.])[\d.]+\s+)" + name + R"(\b)"));
    });
    return names;
}

QString withNameReplaced(const QString& text, Dimension dimension, const QString& from, const QString& to) {
    const QString expression = withoutUnit(text, dimension);
    QString replaced;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& name : variablePattern().globalMatch(expression)) {
        if (name.captured() == from) {
            replaced += text.trimmed().mid(done, name.capturedStart() - done) + to;
            done = name.capturedEnd();
        }
    }
    return done == 0 ? text : replaced + text.trimmed().sliced(done);
}

bool isVariableName(const QString& name) {
    return name == u't' || Formula::isFreeName(name);
}

} // namespace steradian::app
