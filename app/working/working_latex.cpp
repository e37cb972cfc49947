#include "working/working.h"

#include "text/latex_text.h"
#include "text/overloaded.h"
#include "text/text.h"
#include "working/equations.h"

namespace steradian::app {
namespace {

QString tableAsLatex(const Table& table) {
    constexpr qsizetype mostRows = 1000;
    const auto rowOf = [](QStringList cells) {
        std::transform(cells.begin(), cells.end(), cells.begin(), latexText);
        return cells.join(" & ") + " \\\\\n";
    };
    QString latex =
        "\\begin{longtable}{" + QString(table.headings.size(), u'r') + "}\n" + rowOf(table.headings) + "\\hline\n";
    for (qsizetype row = 0; row < std::min(table.rows, mostRows); ++row) {
        QStringList cells;
        for (qsizetype column = 0; column < table.headings.size(); ++column) {
            cells << table.cell(row, column).text;
        }
        latex += rowOf(cells);
    }
    latex += "\\end{longtable}";
    return table.rows > mostRows
               ? latex + u'\n' + Text::tr("and %1 more rows").arg(countText(table.rows - mostRows))
               : latex;
}

QString termsAsLatex(const TermRow& row) {
    QStringList terms;
    for (const Term& term : row.terms) {
        terms << latexText(term.text + " = " + term.value +
                           (term.meaning.isEmpty() ? QString() : " (" + term.meaning + u')'));
    }
    return "\\noindent " + terms.join("\\qquad ");
}

} // namespace

QString linesAsLatex(const QString& title, const QList<WorkingLine>& lines) {
    QStringList paragraphs{"% \\usepackage{amsmath,longtable}\n\\subsection*{" + latexText(title) + u'}'};
    for (const WorkingLine& line : lines) {
        paragraphs << std::visit(
            Overloaded{
                [](const Heading& heading) -> QString {
                    return "\\subsubsection*{" + latexText(heading.text) + u'}';
                },
                [](const Note& note) -> QString { return "\\noindent\\emph{" + latexText(note.text) + u'}'; },
                [](const TermRow& row) { return termsAsLatex(row); },
                [](const Table& table) { return tableAsLatex(table); },
                [](const EquationUse& use) {
                    const Equation equation = equationNamed(use.key);
                    const QString tag = equation.number.isEmpty() ? "\\notag" : "\\tag{" + equation.number + u'}';
                    return QString("\\begin{equation}\n%1 %2\n\\end{equation}").arg(equation.tex, tag);
                },
                [](const Winding&) { return QString(); }},
            line);
    }
    paragraphs.removeAll(QString());
    return withLatexDefinitions(paragraphs.join("\n\n") + u'\n');
}

} // namespace steradian::app
