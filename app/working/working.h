#pragma once

#include "measure/snapshot.h"

#include <QColor>

#include <complex>

// How a shape's value was obtained, as plain lines. The panel shows them, and they can be written as LaTeX.

namespace steradian::app {

struct Heading {
    QString text;
};

struct Note {
    enum class Tone { Plain, AsPrinted, Warning };

    QString text;
    Tone tone = Tone::Plain;
    /// Of one about a formula as printed: all that shows until it is opened.
    QString title;
};

/// A symbol with its live value. It has the colour of its mark on the sphere.
struct Term {
    QString text;
    QString meaning;
    QString value;
    QColor colour;
    Symbol symbol;

    friend bool operator==(const Term&, const Term&) = default;
};

/// One term, or two side by side.
struct TermRow {
    QList<Term> terms;
};

/// An entry of resources/equations, and whose symbols it shows.
struct EquationUse {
    struct Owner {
        ShapeId shape;
        QColor colour;

        friend bool operator==(const Owner&, const Owner&) = default;
    };

    QString key;
    /// Of Ω and α.
    Owner own;
    /// Of the other symbols without an index, with the index 1, and with the index 2.
    std::array<Owner, 3> byIndex;

    friend bool operator==(const EquationUse&, const EquationUse&) = default;
};

/// Cells are made when they are asked for, since there may be a million rows. They hold until the next change.
struct Table {
    struct Cell {
        QString text;
        Symbol symbol;
    };

    QStringList headings;
    qsizetype rows = 0;
    std::function<Cell(qsizetype row, qsizetype column)> cell;
    /// The row of a symbol's index.
    std::function<qsizetype(qsizetype)> rowOf = [](qsizetype index) { return index; };
    /// Each column's share of the width, after the first. None means equal shares.
    QList<int> shares;
};

/// Eq 25's product after each factor, or after some of them if there are many.
struct Winding {
    struct Step {
        /// With its whole turns.
        double argument;
        Symbol symbol;
    };

    QList<Step> steps;
    QColor colour;
};

using WorkingLine = std::variant<Heading, Note, TermRow, EquationUse, Table, Winding>;

/// Returns the lines under a title, as a fragment for a document that uses amsmath and longtable.
[[nodiscard]] QString linesAsLatex(const QString& title, const QList<WorkingLine>& lines);

} // namespace steradian::app
