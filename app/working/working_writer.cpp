#include "working/working_writer.h"

#include "figure/theme.h"
#include "scene/kind.h"

namespace steradian::app {

Term WorkingWriter::valueTerm(const Shape& owner, const QString& text, const QString& meaning) const {
    const std::optional<Estimate>& steradians = m_snapshot.measured.of(owner.id).solidAngle;
    return {text,
            meaning,
            steradians ? solidAngleText(*steradians, notation()) : Text::tr("no value"),
            inkFor(owner.colour),
            {"Omega", owner.id}};
}

Term WorkingWriter::measureTerm(Measure measure, const QString& meaning) const {
    constexpr std::array names{"Omega", "projected", "factor"};
    return {traitsOf(measure).symbol,
            meaning,
            measureText(m_snapshot.measured.pointValueOf(m_shape.id, measure), measure, notation()),
            inkFor(m_shape.colour),
            {names.at(static_cast<std::size_t>(measure)), m_shape.id}};
}

void WorkingWriter::addBoth(const std::function<Term(std::size_t)>& termOf) const {
    const Term first = termOf(0);
    const Term second = termOf(1);
    if (notation().digits <= 7 && std::max(first.value.size(), second.value.size()) <= 15) {
        add(TermRow{{first, second}});
    } else {
        add(first);
        add(second);
    }
}

EquationUse::Owner WorkingWriter::ownerOf(const Shape& shape) {
    return {shape.id, inkFor(shape.colour)};
}

void WorkingWriter::addEquation(const QString& key, const Shape& owner) const {
    add(EquationUse{key, ownerOf(m_shape), {ownerOf(owner)}});
}

Term WorkingWriter::angleTerm(const Shape& owner, const char* name, const QString& text, const QString& meaning,
                              const Estimate& radians) const {
    return {text, meaning, angleText(radians, notation()), inkFor(owner.colour), {name, owner.id}};
}

Term WorkingWriter::radianTerm(const char* name, const QString& text, const QString& meaning,
                               const Estimate& radians) const {
    Term term = angleTerm(m_shape, name, text, meaning, radians);
    term.value = angleText(radians, {.angleUnit = AngleUnit::Radians, .digits = notation().digits});
    // Ω = 2π − Σδ needs radians, but the turns that are added up are shown in the user's unit.
    constexpr double mostTurnWithRoom = 170; // 10,000° would be cut off.
    if (text == u"Σδ" && notation().angleUnit == AngleUnit::Degrees && radians.value != 0 &&
        std::abs(radians.value) < mostTurnWithRoom) {
        term.meaning += ": " + angleText(radians, {.digits = 4});
    }
    return term;
}

bool WorkingWriter::noteIfPrintedDiffers(int equation, double printed, const QString& why) const {
    const double unnoticed = std::max(std::pow(10, 1 - notation().digits) * value().value, 10 * value().error);
    if (std::abs(printed - value().value) <= unnoticed) {
        return false;
    }
    const QString result = std::isfinite(printed) ? Text::tr("gives %1").arg(solidAngleText({printed}, notation()))
                                                  : Text::tr("has no value");
    add(Note{Text::tr("The value above is right. As printed in Mazonka's 2012 paper, Eq %1 %2 here: %3")
                 .arg(QString::number(equation), result, why),
             Note::Tone::AsPrinted, Text::tr("A note on Eq %1 in Mazonka's paper").arg(equation)});
    return true;
}

void WorkingWriter::writeProjected() const {
    add(Heading{Text::tr("Weighted by the cosine from the normal n")});
    addEquation("projected", m_shape);
    add(measureTerm(Measure::Projected, Text::tr("projected")));
    add(measureTerm(Measure::ViewFactor, Text::tr("view factor")));
    add(measureTerm(Measure::SolidAngle, Text::tr("not weighted")));
}

} // namespace steradian::app
