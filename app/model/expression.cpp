#include "model/expression.h"

#include "model/limits.h"
#include "model/number_text.h"
#include "model/problem.h"
#include "model/scene.h"
#include "model/text.h"

#include <QRegularExpression>

#include <muParser.h>

namespace steradian::app {
namespace {

void requireShortEnough(const QString& text) {
    if (text.size() > limits::expressionLength) {
        throw Problem(Text::tr("an expression is no longer than the limit of %1 characters")
                          .arg(countText(limits::expressionLength)));
    }
}

QString withDecimalPoints(QString text) {
    static const QRegularExpression listFunction(R"(\b(atan2|min|max|sum|avg)$)");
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

/// Typeset signs, as pasted from a paper, and 2π for 2*pi.
QString inPlainSymbols(QString text) {
    static const QRegularExpression impliedProduct(R"(([\d.)])\s*pi\b)");
    static const QRegularExpression spaceBeforeBracket(R"(\s+\()");
    text.replace(u'−', u'-').replace(u'×', u'*').replace(u'·', u'*').replace(u'π', "pi").replace("**", "^");
    return text.replace(impliedProduct, "\\1*pi").replace(spaceBeforeBracket, "(");
}

QString causeOf(const mu::ParserError& error, const QString& text) {
    switch (error.GetCode()) {
    case mu::ecMISSING_PARENS:
        return Text::tr("a closing bracket is missing");
    case mu::ecUNEXPECTED_EOF:
        return Text::tr("%1 stops short").arg(inQuotes(text));
    case mu::ecTOO_MANY_PARAMS:
    case mu::ecTOO_FEW_PARAMS:
        return Text::tr("%1 has the wrong number of arguments")
            .arg(inQuotes(QString::fromStdString(error.GetToken())));
    default:
        const QString token = QString::fromStdString(error.GetToken()).trimmed();
        return token.isEmpty() || token == text
                   ? Text::tr("%1 is not a number or an expression").arg(inQuotes(text))
                   : Text::tr("%1 is not understood in %2").arg(inQuotes(token), inQuotes(text));
    }
}

/// The text before a unit that `pattern` matches at its end.
std::optional<QString> beforeUnit(const QString& text, const QString& pattern) {
    const QRegularExpression unit("(?:" + pattern + ")$", QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = unit.match(text);
    return match.hasMatch() ? std::optional(text.left(match.capturedStart())) : std::nullopt;
}

std::optional<Angle> parseSexagesimal(const QString& text) {
    static const QRegularExpression pattern(
        R"(^([-−+]?)(?:([\d.,]+)\s*°\s*)?(?:([\d.,]+)\s*['′’](?!')\s*)?(?:([\d.,]+)\s*(?:["″”]|''))?$)");
    const QRegularExpressionMatch match = pattern.match(text);
    if (!match.hasMatch() || match.lastCapturedIndex() < 3) {
        return std::nullopt;
    }
    double seconds = 0;
    bool hasLargerPart = false;
    for (const int group : {2, 3, 4}) {
        const bool present = match.capturedLength(group) > 0;
        const double part = present ? parseNumber(match.captured(group)) : 0;
        if (hasLargerPart && part >= 60) {
            throw Problem(Text::tr("minutes and seconds must be less than 60 in %1").arg(inQuotes(text)));
        }
        seconds = 60 * seconds + part;
        hasLargerPart = hasLargerPart || present;
    }
    const bool negative = match.capturedLength(1) > 0 && match.captured(1) != u'+';
    return Angle::degrees((negative ? -seconds : seconds) / 3600);
}

Angle parseInOwnUnit(const QString& text, AngleUnit unit) {
    struct Unit {
        const char* pattern;
        AngleUnit base;
        double perBase;
    };
    static constexpr std::array<Unit, 7> units{{{"arcsec|\"|″|”|''", AngleUnit::Degrees, 3600},
                                                {"arcmin|'|′|’", AngleUnit::Degrees, 60},
                                                {"mas", AngleUnit::Degrees, 3'600'000},
                                                {"°|º|deg(rees?)?", AngleUnit::Degrees, 1},
                                                {"mrad", AngleUnit::Radians, 1e3},
                                                {"[uµμ]rad", AngleUnit::Radians, 1e6},
                                                {"rad(ians?)?", AngleUnit::Radians, 1}}};
    if (const auto angle = parseSexagesimal(text)) {
        return *angle;
    }
    for (const Unit& candidate : units) {
        if (const auto number = beforeUnit(text, candidate.pattern)) {
            return {parseNumber(*number) / candidate.perBase, candidate.base};
        }
    }
    return {parseNumber(text), unit};
}

double parseSteradians(const QString& text, SolidAngleUnit unit) {
    using enum SolidAngleUnit;
    for (const auto& [pattern, named] : {std::pair("sr", Steradians), std::pair("%", PercentOfSphere),
                                         std::pair(R"(deg(²|\^?2)|sq\.? ?deg)", SquareDegrees)}) {
        if (const auto number = beforeUnit(text, pattern)) {
            return toSteradians(parseNumber(*number), named);
        }
    }
    // Someone who types 0.5π among multiples of π does not mean 0.5π².
    const bool namesPi = text.contains(u'π') || text.contains("pi", Qt::CaseInsensitive);
    return toSteradians(parseNumber(text), unit == MultiplesOfPi && namesPi ? Steradians : unit);
}

} // namespace

double parseNumber(const QString& text) {
    requireShortEnough(text);
    const QString typed = text.trimmed();
    if (typed.isEmpty()) {
        throw Problem(Text::tr("a number is missing"));
    }
    try {
        mu::Parser parser;
        parser.ClearConst(); // Its own _pi has only 13 digits.
        parser.DefineConst("pi", pi);
        parser.DefineConst("e", std::numbers::e);
        parser.SetExpr(withDecimalPoints(inPlainSymbols(typed.simplified().toLower())).toStdString());
        const double value = parser.Eval();
        if (!std::isfinite(value)) {
            throw Problem(Text::tr("%1 has no finite value").arg(inQuotes(typed)));
        }
        return value;
    } catch (const mu::ParserError& error) {
        throw Problem(causeOf(error, typed));
    }
}

Angle parseAngle(const QString& text, AngleUnit unit) {
    requireShortEnough(text);
    const Angle angle = parseInOwnUnit(text.trimmed(), unit);
    if (!std::isfinite(angle.inDegrees())) {
        throw Problem(Text::tr("%1 is too large for an angle").arg(inQuotes(text)));
    }
    return tidied(angle, unit);
}

double parseSolidAngle(const QString& text, SolidAngleUnit unit) {
    requireShortEnough(text);
    const double steradians = parseSteradians(text.trimmed(), unit);
    if (steradians < 0 || steradians > wholeSphere) {
        throw Problem(Text::tr("a solid angle must be from 0 to the whole sphere, 4π sr"));
    }
    return steradians;
}

} // namespace steradian::app
