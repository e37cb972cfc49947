#include "io/plain_text.h"

#include <QHash>
#include <QRegularExpression>

namespace steradian::app {
namespace {

QHash<QChar, QString> latexCommands() {
    QHash<QChar, QString> commands{{u'\\', "\\textbackslash{}"},
                                   {u'^', "\\textasciicircum{}"},
                                   {u'~', "\\textasciitilde{}"},
                                   {u'<', "\\textless{}"},
                                   {u'>', "\\textgreater{}"},
                                   {u'|', "\\textbar{}"},
                                   {u'"', "\\texttt{\\char34}"},
                                   {u'`', "\\textasciigrave{}"},
                                   {u'[', "{[}"},
                                   {u']', "{]}"},
                                   {u'*', "{*}"},
                                   {u'°', "\\textdegree{}"},
                                   {u'§', "\\S{}"},
                                   {u'…', "\\dots{}"},
                                   {u'⁻', "\\textsuperscript{$-$}"},
                                   {u'′', "$'$"},
                                   {u'″', "$''$"},
                                   {u'−', "$-$"}};
    for (const QChar special : QStringLiteral("#$%&_{}")) {
        commands[special] = QString(u'\\') + special;
    }
    const auto addMathematics = [&](const QString& signs, const QString& names) {
        const QStringList words = names.split(u' ');
        for (qsizetype index = 0; index < signs.size(); ++index) {
            commands[signs[index]] = "$\\" + words[index] + u'$';
        }
    };
    addMathematics("αβγδεζηθικλμνξπρστυφχψω", "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda "
                                              "mu nu xi pi rho sigma tau upsilon varphi chi psi omega");
    addMathematics("ΓΔΘΛΞΠΣΦΨΩ", "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega");
    addMathematics("∩∪×±≈∮∫·→≤≥", "cap cup times pm approx oint int cdot to le ge");
    const QString raised = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    for (int digit = 0; digit < 10; ++digit) {
        commands[raised[digit]] = QString("\\textsuperscript{%1}").arg(digit);
        commands[QChar(u'₀' + digit)] = QString("\\textsubscript{%1}").arg(digit);
    }
    return commands;
}

} // namespace

QString asPlainCell(const QString& text) {
    static const QRegularExpression formula(R"(^\s*[-=+@]|^[\t\r])");
    return text.contains(formula) ? u'\'' + text : text;
}

QString csvText(const QString& text) {
    static const QRegularExpression special("[\",;\t\r\n]");
    QString cell = asPlainCell(text);
    return cell.contains(special) ? u'"' + cell.replace(u'"', "\"\"") + u'"' : cell;
}

QByteArray forSpreadsheets(const QString& csv) {
    return "\xEF\xBB\xBF" + csv.toUtf8();
}

QString latexText(const QString& text) {
    static const QHash<QChar, QString> commands = latexCommands();
    QString latex;
    bool isRaised = false;
    for (const QChar character : text.simplified()) {
        const QString command =
            character.category() == QChar::Other_Control ? QString() : commands.value(character, character);
        const QString raised = "\\textsuperscript{";
        if (const bool wasRaised = std::exchange(isRaised, command.startsWith(raised)); wasRaised && isRaised) {
            latex.insert(latex.size() - 1, command.sliced(raised.size()).chopped(1));
            continue;
        }

        // Two dollars in a row would open a displayed equation.
        latex += latex.endsWith(u'$') && command.startsWith(u'$') ? "{}" + command : command;
    }
    return latex;
}

} // namespace steradian::app
