#include "text/latex_text.h"

#include <QHash>
#include <QRegularExpression>

namespace steradian::app {
namespace {

using Commands = QHash<char32_t, QString>;

void addMathematics(Commands& commands, const QString& signs, const QString& names) {
    const QStringList words = names.split(u' ');
    for (qsizetype index = 0; index < signs.size(); ++index) {
        commands[signs[index].unicode()] = "$\\" + words[index] + u'$';
    }
}

Commands latexCommands() {
    Commands commands{{U'\\', "\\textbackslash{}"},
                      {U'^', "\\textasciicircum{}"},
                      {U'~', "\\textasciitilde{}"},
                      {U'<', "\\textless{}"},
                      {U'>', "\\textgreater{}"},
                      {U'|', "\\textbar{}"},
                      {U'"', "\\texttt{\\char34}"},
                      {U'`', "\\textasciigrave{}"},
                      {U'[', "{[}"},
                      {U']', "{]}"},
                      {U'*', "{*}"},
                      {U'°', "\\textdegree{}"},
                      {U'§', "\\S{}"},
                      {U'…', "\\dots{}"},
                      {U'⁻', "\\textsuperscript{$-$}"},
                      {U'⁺', "\\textsuperscript{$+$}"},
                      {U'′', "$'$"},
                      {U'″', "$''$"},
                      {U'−', "$-$"},
                      {U'ₚ', "\\textsubscript{p}"},
                      {U'ᵢ', "\\textsubscript{i}"},
                      {U'ⱼ', "\\textsubscript{j}"}};
    for (const QChar special : QStringLiteral("#$%&_{}")) {
        commands[special.unicode()] = QString(u'\\') + special;
    }
    addMathematics(commands, "αβγδεζηθικλμνξπρστυφχψω",
                   "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda "
                   "mu nu xi pi rho sigma tau upsilon varphi chi psi omega");
    addMathematics(commands, "ϕϵϑϖϱς", "phi epsilon vartheta varpi varrho varsigma");
    addMathematics(commands, "ΓΔΘΛΞΠΣΥΦΨΩ", "Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega");
    addMathematics(commands, "∩∪×±≈∮∫·→≤≥", "cap cup times pm approx oint int cdot to le ge");
    addMathematics(commands, "√∞∂∇∑∏∅∈∉⊂⊃∖",
                   "surd infty partial nabla Sigma Pi emptyset in notin subset supset setminus");
    addMathematics(commands, "≠≡∼∝∓⊥∥∠↔∘⋅", "ne equiv sim propto mp perp parallel angle leftrightarrow circ cdot");
    addMathematics(commands, "☉⊙⊕♁⊗★⋆ℓℏ∆", "odot odot oplus oplus otimes star star ell hbar Delta");
    const QString likeLatin = "ΑΒΕΖΗΙΚΜΝΟΡΤΧο";
    for (qsizetype index = 0; index < likeLatin.size(); ++index) {
        commands[likeLatin[index].unicode()] = QStringLiteral("ABEZHIKMNOPTXo").at(index);
    }
    const QString raised = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    for (int digit = 0; digit < 10; ++digit) {
        commands[raised[digit].unicode()] = QString("\\textsuperscript{%1}").arg(digit);
        commands[U'₀' + digit] = QString("\\textsubscript{%1}").arg(digit);
    }
    return commands;
}

/// In LaTeX's default font encoding, which lacks the ogonek, guillemets and a few letters.
bool isSetAsItIs(char32_t character) {
    static const QString lacking = "«»ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";
    static const QString others = "ȘșȚț‐‑‒–—―‖‘’“”†‡•‰€℃№™←↑↓";
    const QString text = QString::fromUcs4(&character, 1);
    return character < U'ſ' ? !lacking.contains(text) : others.contains(text);
}

/// Empty if pdfLaTeX cannot set it.
QString commandFor(char32_t character) {
    static const Commands commands = latexCommands();
    return commands.value(character, isSetAsItIs(character) ? QString::fromUcs4(&character, 1) : QString());
}

/// Its place in the AMS's Cyrillic font, which every LaTeX has; −1 if it has none.
qsizetype cyrillicSlotOf(char32_t character) {
    static const QString font = "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁѴѲЅЯюжйёѵѳѕя"
                                "................................"
                                ".АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ...ЬЪ"
                                ".абцдефгхијклмнопчрстувщшыз...ьъ";
    return QChar::script(character) == QChar::Script_Cyrillic ? font.indexOf(QString::fromUcs4(&character, 1)) : -1;
}

/// The letter without its accent or its style, or else its number in Unicode.
QString standInFor(char32_t character) {
    const auto nearest = [](char32_t part) {
        const qsizetype slot = cyrillicSlotOf(part);
        return slot >= 0 ? QString("\\steradiancyr{%1}").arg(slot) : commandFor(part);
    };
    if (const QString itself = nearest(character); !itself.isEmpty()) {
        return itself;
    }
    QStringList parts;
    for (const char32_t part :
         QString::fromUcs4(&character, 1).normalized(QString::NormalizationForm_KD).toUcs4()) {
        if (QChar::category(part) != QChar::Mark_NonSpacing) {
            parts << nearest(part);
        }
    }
    return parts.isEmpty() || parts.contains(QString()) || QChar::isSymbol(character)
               ? QString::asprintf("{[}U+%04X{]}", static_cast<unsigned>(character))
               : parts.join("{}");
}

} // namespace

QString latexText(const QString& text) {
    const QString raised = "\\textsuperscript{";
    QString latex;
    bool isRaised = false;
    for (const char32_t character : text.simplified().normalized(QString::NormalizationForm_C).toUcs4()) {
        if (!QChar::isPrint(character)) {
            continue;
        }
        QString command = commandFor(character);
        if (command.isEmpty()) {
            command = "\\steradianchar{" + QString::fromUcs4(&character, 1) + "}{" + standInFor(character) + u'}';
        }
        if (const bool wasRaised = std::exchange(isRaised, command.startsWith(raised)); wasRaised && isRaised) {
            latex.insert(latex.size() - 1, command.sliced(raised.size()).chopped(1));
            continue;
        }
        // Two dollars in a row would open a displayed equation.
        latex += latex.endsWith(u'$') && command.startsWith(u'$') ? "{}" + command : command;
    }
    return latex;
}

QString withLatexDefinitions(const QString& fragment) {
    if (!fragment.contains("\\steradianchar{")) {
        return fragment;
    }
    return "% A Unicode engine sets the character if its font has it. Otherwise the stand-in is set.\n"
           "\\providecommand{\\steradianchar}[2]{\\ifdefined\\Umathchar\\iffontchar\\font`#1 "
           "#1\\else#2\\fi\\else#2\\fi}%\n"
           "\\providecommand{\\steradiancyr}[1]{{\\font\\steradianfont=wncyr10 at "
           "1em\\relax\\steradianfont\\char#1}}%\n" +
           fragment;
}

} // namespace steradian::app
