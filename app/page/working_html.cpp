#include "page/working_html.h"

#include "page/html.h"
#include "text/overloaded.h"
#include "text/text.h"
#include "working/equations.h"

namespace steradian::app {
namespace {

constexpr qsizetype mostTableRows = 24;

QString termsHtml(const TermRow& row) {
    QString terms;
    for (const Term& term : row.terms) {
        const QString meaning =
            textElement("span", ofClass(row.terms.size() > 1 ? "spoken" : "meaning"), term.meaning);
        terms += element("p", {},
                         textElement("i", inColour(term.colour), term.text) + u' ' + meaning + u' ' +
                             textElement("span", ofClass("amount"), term.value));
    }
    return element("div", ofClass("terms"), terms);
}

QString tableHtml(const Table& table) {
    QString rows;
    for (qsizetype row = -1; row < std::min(table.rows, mostTableRows); ++row) {
        QString cells;
        for (qsizetype column = 0; column < table.headings.size(); ++column) {
            cells += row < 0 ? textElement("th", {}, table.headings[column])
                             : textElement("td", {}, table.cell(row, column).text);
        }
        rows += element("tr", {}, cells);
    }
    const QString caption =
        Text::tr("The first %1 of %2 rows").arg(countText(mostTableRows), countText(table.rows));
    return element("div", ofClass("table"),
                   element("table", {},
                           (table.rows > mostTableRows ? textElement("caption", {}, caption) : QString()) + rows));
}

QString noteHtml(const Note& note) {
    if (note.tone == Note::Tone::AsPrinted) {
        return element("details", ofClass("note"),
                       textElement("summary", {}, note.title) + textElement("p", {}, note.text));
    }
    return textElement("p", ofClass(note.tone == Note::Tone::Warning ? "warning" : "note"), note.text);
}

QList<WorkingLine> citedLines(const QList<WorkingLine>& lines, const QList<int>& cited) {
    QList<WorkingLine> chosen;
    for (const int wanted : cited) {
        int number = 0;
        for (const WorkingLine& line : lines) {
            if (const auto* use = std::get_if<EquationUse>(&line)) {
                number = paperNumberOf(*use);
            } else if (std::holds_alternative<Heading>(line)) {
                number = 0;
            }
            if (number == wanted && !std::holds_alternative<Note>(line)) {
                chosen << line;
            }
        }
    }
    return chosen.isEmpty() ? lines : chosen;
}

} // namespace

QStringList workingAsHtml(const QList<WorkingLine>& lines, const QList<int>& cited) {
    const Overloaded write{[](const Heading& heading) { return textElement("h3", {}, heading.text); },
                           [](const Note& note) { return noteHtml(note); },
                           [](const TermRow& row) { return termsHtml(row); },
                           [](const EquationUse& use) { return equationHtml(use); },
                           [](const Table& table) { return tableHtml(table); },
                           [](const Winding&) { return QString(); }}; // Its table has the same numbers.
    QStringList elements;
    for (const WorkingLine& line : citedLines(lines, cited)) {
        elements << std::visit(write, line);
    }
    elements.removeAll(QString());
    return elements;
}

} // namespace steradian::app
