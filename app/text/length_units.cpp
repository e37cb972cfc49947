#include "text/length_units.h"

#include "text/angle_units.h"
#include "text/number_text.h"
#include "text/round_numbers.h"

#include <QRegularExpression>

#include <array>

namespace steradian::app {
namespace {

struct LengthSpelling {
    const char* symbol;
    /// A whole number, so that a conversion between metric units rounds once.
    double angstroms;
    const char* pattern;
};

/// In the order of LengthUnit.
constexpr std::array<LengthSpelling, 10> lengthSpellings{{{"m", 1e10, "(?-i:m)|met(?:re|er)s?"},
                                                          {"nm", 10, "(?-i:nm)|nanomet(?:re|er)s?"},
                                                          {"Å", 1, "[ÅÅ]|[aå]ngstr[oö]ms?"},
                                                          {"µm", 1e4, "[uµμ]m|microns?|micromet(?:re|er)s?"},
                                                          {"mm", 1e7, "(?-i:mm)|millimet(?:re|er)s?"},
                                                          {"cm", 1e8, "cm|centimet(?:re|er)s?"},
                                                          {"km", 1e13, "km|kilomet(?:re|er)s?"},
                                                          {"in", 254e6, "in|inch(?:es)?|\"|″"},
                                                          {"ft", 3048e6, "ft|foot|feet|'|′"},
                                                          {"au", 1495978707e12, "au"}}};

const LengthSpelling& spellingOf(LengthUnit unit) {
    return lengthSpellings.at(static_cast<std::size_t>(unit));
}

LengthTerm lengthTermOf(const QString& text) {
    static const QRegularExpression suffix = [] {
        QStringList groups;
        for (const LengthSpelling& spelling : lengthSpellings) {
            groups << u'(' + QString(spelling.pattern) + u')';
        }
        return suffixExpression("(?:" + groups.join(u'|') + R"()\s*)");
    }();
    const QRegularExpressionMatch match = suffix.match(text);
    return match.hasMatch()
               ? LengthTerm{text, match.captured(1), static_cast<LengthUnit>(match.lastCapturedIndex() - 2)}
               : LengthTerm{text, text};
}

} // namespace

QString symbolOf(LengthUnit unit) {
    return spellingOf(unit).symbol;
}

std::optional<LengthUnit> lengthUnitNamed(const QString& text) {
    const LengthTerm term = lengthTermOf("1 " + text.left(40).trimmed());
    return term.number.trimmed() == u'1' ? term.unit : std::nullopt;
}

double convertedLength(double length, LengthUnit from, LengthUnit to) {
    if (from == to) {
        return length;
    }
    // 2.54 cm is 0.0254 m, which the product misses by a rounding.
    const double converted = length * spellingOf(from).angstroms / spellingOf(to).angstroms;
    const double round = toDigits(converted, 13);
    return std::abs(round - converted) <= 4e-16 * std::abs(converted) ? round : converted;
}

QList<LengthTerm> termsOfLength(const QString& text) {
    static const QRegularExpression unfinished(R"((^|[-−+*/^×·]|(?<![\w.])[\d.,]+[eE])\s*$)");
    QList<LengthTerm> terms;
    qsizetype start = 0;
    int depth = 0;
    for (qsizetype index = 0; index < text.size(); ++index) {
        depth += (text[index] == u'(' ? 1 : 0) - (text[index] == u')' ? 1 : 0);
        if (depth == 0 && QStringView(u"+-−").contains(text[index]) &&
            !text.sliced(start, index - start).right(40).contains(unfinished)) {
            terms << lengthTermOf(text.sliced(start, index - start));
            start = index;
        }
    }
    return terms << lengthTermOf(text.sliced(start));
}

QString withLengthUnit(const QString& text, LengthUnit unit) {
    QStringList terms;
    for (const LengthTerm& term : termsOfLength(text)) {
        terms << (term.unit ? term.text.trimmed() : term.text.trimmed() + u' ' + symbolOf(unit));
    }
    return terms.join(u' ');
}

QString lengthText(double length, LengthUnit unit, int digits) {
    return editableText(length, digits).replace(u'-', u'−') + u' ' + symbolOf(unit);
}

QString plainLengthText(double length, LengthUnit unit, int digits) {
    using enum LengthUnit;
    for (const LengthUnit other : {Kilometres, Metres, Centimetres, Millimetres, Micrometres, Nanometres}) {
        const bool isMetric = unit != Inches && unit != Feet && unit != Angstroms && unit != AstronomicalUnits;
        if (const double converted = convertedLength(length, unit, other); isMetric && std::abs(converted) >= 1) {
            return lengthText(converted, other, digits);
        }
    }
    return lengthText(length, unit, digits);
}

} // namespace steradian::app
